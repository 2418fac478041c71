#pragma once

#include "io/writer.h"

#include <vector>

namespace nsap {

/// Memory that is handed out in order and never moves. It comes in huge pages where it can, to
/// spare a million hosts their page faults.
class Spool {
public:
    /// Room for `bytes`, contiguous. Write into it, then commit() the end of what counts.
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
    struct Block {
        std::unique_ptr<char, Free> memory;
        size_t used; // set when the next block begins
    };

    void grow(size_t bytes);

    std::vector<Block> blocks_;
    char* next_ = nullptr;
    char* limit_ = nullptr;
};

} // namespace nsap
