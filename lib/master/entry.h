// The words of a master file (RFC 1035 section 5.1), one record or directive at a time.
#pragma once

#include "io/line_reader.h"

#include <optional>

namespace nsap {

/// A view into Entry::raw, with escapes as they stand. A Block may be read from any part of it.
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
    void begin(Entry& entry);
    void scan(std::string_view line, Entry& entry);
    bool is_open(const Entry& entry) const { return (depth_ > 0 || in_quotes_) && !entry.problem; }
    void join_lines(Line line, Entry& entry);

    LineReader& lines_;
    std::string joined_;
    size_t depth_ = 0;
    bool in_quotes_ = false;
};

} // namespace nsap
