#include "formats/table/table_sample.h"

#include "formats/table/header.h"
#include "io/line_ends.h"
#include "io/sample.h"

namespace nsap {

void TableSample::add(std::string_view raw_line, uint64_t number) {
    const std::string_view line = cleaner_.clean(raw_line);
    const LineKind kind = classifier_.classify(line, '\0');
    if (kind == LineKind::comment && !has_key_)
        add_comment(line, number);
    if (kind != LineKind::data)
        return;
    if (use_ == TableUse::hosts && is_name_map(line)) {
        ++name_maps_;
        return;
    }
    const char separator = find_separator(line, key_type_);
    const bool has_key = holds_key(line, separator, key_type_);
    lines_.push_back({std::string(line), number, false, has_key, separator});
    has_key_ = has_key_ || has_key;
    bytes_ += line.size();
    ++rows_;
}

/// Keeps the last few comments that have the words of a header.
void TableSample::add_comment(std::string_view line, uint64_t number) {
    constexpr size_t most_comments = 8;
    if (!has_header_words(header_in_comment(line), key_type_))
        return;
    if (lines_.size() - rows_ == most_comments)
        lines_.erase(
            std::ranges::find_if(lines_, [](const SampleLine& kept) { return kept.is_comment; }));
    lines_.push_back({std::string(line), number, true, false, blanks});
}

void TableSample::add_text(std::string_view text) {
    for (uint64_t number = 1; !text.empty() && !is_full(); ++number)
        add(take_line(text), number);
}

void TableSample::clear() {
    lines_.clear();
    rows_ = name_maps_ = bytes_ = 0;
    has_key_ = false;
}

bool TableSample::is_full() const {
    constexpr size_t most_bytes = 4 << 20;
    return rows_ + name_maps_ > sample_lines + most_title_lines || bytes_ >= most_bytes;
}

} // namespace nsap
