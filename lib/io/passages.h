// Free text, read many lines at a time, since most lines hold nothing of interest.
#pragma once

#include "io/line_reader.h"

namespace nsap {

class Passages {
public:
    explicit Passages(LineReader& lines) : lines_(lines) { lines.keep_every_byte(); }

    /// The whole lines that are at hand, byte for byte. They last until the next call.
    bool next(std::string_view& passage);
    /// `part` is a view of the passage, no earlier than the last that was asked about.
    Place place_of(std::string_view part);

private:
    LineReader& lines_;
    size_t borrowed_ = 0;        // bytes of the passage that the reader has yet to skip
    std::string_view uncounted_; // the end of the passage
    uint64_t line_ends_ = 0;     // in the rest of it
};

} // namespace nsap
