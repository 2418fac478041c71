#pragma once

#include "io/writer.h"

#include <vector>

namespace nsap {

/// Memory that is handed out in order and never moves. It uses huge pages where the system has
/// them, because page faults would otherwise take much of the time for a large zone.
class Spool {
public:
    /// Returns room for `bytes` in one piece. Write into it, and then commit() the end of the data.
    char* reserve(size_t bytes) {
        if (static_cast<size_t>(limit_ - next_) < bytes)
            grow(bytes);
        return next_;
    }
    void commit(char* end) { next_ = end; }
    std::string_view add(std::string_view bytes);
    void write_to(Writer& out) const;

private:
    struct Free {
        void operator()(char* memory) const;
    };
    struct Chunk {
        std::unique_ptr<char, Free> memory;
        size_t used; // set when the next chunk begins
    };

    void grow(size_t bytes);

    std::vector<Chunk> chunks_;
    char* next_ = nullptr;
    char* limit_ = nullptr;
};

} // namespace nsap
