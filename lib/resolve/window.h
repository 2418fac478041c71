// Runs lookups side by side and prints their outcomes in input order, in bounded memory.
#pragma once

#include "io/reporter.h"
#include "resolve/resolver.h"
#include "resolve/task.h"

namespace nsap {

struct Outcome {
    std::string text{};
    std::string message{};
    Place place{};
    Status status = Status::ok;
    /// Writes what depends on earlier outcomes, which by then are all in.
    std::function<void(Writer&)> write_late{};
};

enum class Progress { hidden, shown, shown_among_results };

class Window {
public:
    /// `resolver` is null where no task can ask anything.
    Window(Resolver* resolver, Writer& out, Reporter& reporter, Progress progress);

    /// Both return when there is room for more. `size` is the memory that write_late holds.
    void add(Task<Outcome> task);
    void add(Outcome outcome, size_t size = 0);
    /// Goes on with the lookups until the descriptor is readable, or none is left.
    void wait_for_input(int fd);
    void drain();
    /// An exception has passed through, and the lookups cannot go on.
    bool is_broken() const { return busy_; }

private:
    struct Slot {
        std::optional<Outcome> outcome;
        size_t size;
    };
    struct Running {
        Task<Outcome> task;
        Slot* slot;
    };

    Slot& new_slot(size_t size);
    void fill(Slot& slot, Outcome outcome);
    void make_room();
    bool step(int fd);
    void print(const Outcome& outcome);
    void flush();

    Resolver* resolver_;
    Writer& out_;
    Reporter& reporter_;
    Progress progress_;
    std::deque<Slot> slots_;
    std::vector<Running> running_;
    bool busy_ = false;
    size_t held_bytes_ = 0;
    size_t done_ = 0;
    size_t failed_ = 0;
    Time started_, flush_due_ = Time::max(), progress_due_ = Time::max();
};

} // namespace nsap
