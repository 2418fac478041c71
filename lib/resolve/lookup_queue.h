// Runs lookups side by side and prints their outcomes in input order, in bounded memory.
#pragma once

#include "io/reporter.h"
#include "resolve/resolver.h"
#include "resolve/task.h"

namespace nsap {

struct LookupOutput {
    std::string text{};
    std::string message{};
    Place place{};
    Status status = Status::ok;
    bool is_warning = false;
    /// Writes text that depends on earlier outcomes. It is called when those are all complete.
    std::function<void(Writer&)> write_late{};
};

enum class Progress { hidden, shown, shown_among_results };

struct LookupsInterrupted : std::exception {};

class LookupQueue {
public:
    /// `resolver` is null where no task can ask anything.
    LookupQueue(Resolver* resolver, Writer& out, Reporter& reporter, Progress progress);

    /// Both return when there is room for more. `size` is the memory that write_late holds.
    void add(Task<LookupOutput> task);
    void add(LookupOutput outcome, size_t size = 0);
    /// Goes on with the lookups until the descriptor is readable, or none is left.
    void wait_for_input(int fd);
    void drain();
    /// From now on, add() and drain() throw LookupsInterrupted if `fd` is readable while they wait.
    void interrupt_on(int fd) { interrupt_fd_ = fd; }
    /// Drops the unfinished lookups, and prints the outcomes that were waiting behind them.
    void abandon();
    /// Whether an exception came from a lookup or from the output, so that neither can continue.
    bool is_broken() const { return busy_; }

private:
    struct Slot {
        std::optional<LookupOutput> outcome;
        size_t size;
    };
    struct Running {
        Task<LookupOutput> task;
        Slot* slot;
    };

    Slot& new_slot(size_t size);
    void fill(Slot& slot, LookupOutput outcome);
    void make_room();
    void wait_for_replies();
    bool step(int fd);
    void print(const LookupOutput& outcome);
    void flush();

    Resolver* resolver_;
    Writer& out_;
    Reporter& reporter_;
    Progress progress_;
    std::deque<Slot> slots_;
    std::vector<Running> running_;
    int interrupt_fd_ = -1;
    bool busy_ = false;
    size_t held_bytes_ = 0;
    size_t done_ = 0;
    size_t failed_ = 0;
    Time started_, flush_due_ = Time::max(), progress_due_ = Time::max();
};

} // namespace nsap
