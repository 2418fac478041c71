// The words of a master file (RFC 1035 section 5.1), one record or directive at a time.
#pragma once

#include "io/line_reader.h"

#include <optional>

namespace nsap {

/// A view into Entry::raw, with escapes as they stand.
struct Token {
    std::string_view text;
    bool quoted = false;

    std::string_view with_quotes() const {
        return quoted ? std::string_view(text.data() - 1, text.size() + 2) : text;
    }
};

struct Entry {
    std::string_view raw;      // every byte of its lines
    std::vector<Token> tokens; // none for a blank line or a comment
    bool indented = false;
    Place place;
    std::optional<Problem> problem;
};

class EntryReader {
public:
    explicit EntryReader(LineReader& lines) : lines_(lines) {}

    /// Throws a Failure for an entry over the limit.
    bool next(Entry& entry);

private:
    struct Extent {
        size_t start, end;
        bool quoted;
    };

    void read_general(Line line, Entry& entry);
    void scan(size_t at, size_t end, Entry& entry);

    LineReader& lines_;
    std::string joined_;
    std::vector<Extent> extents_; // offsets, because joined_ moves as it grows
    size_t depth_ = 0;
    bool in_quotes_ = false;
};

} // namespace nsap
