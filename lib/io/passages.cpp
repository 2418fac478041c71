#include "io/passages.h"

#include "io/line_ends.h"

namespace nsap {

bool Passages::next(std::string_view& passage) {
    if (borrowed_ > 0) // the reader has counted the first line
        lines_.skip(borrowed_, line_ends_ + count_line_ends(uncounted_) - 1);
    borrowed_ = line_ends_ = 0;
    Line first;
    if (!lines_.next(first))
        return false;
    const auto more = lines_.buffered().substr(0, longest_line);
    // A final CR may be half of a line end.
    borrowed_ =
        more.substr(0, more.size() - (more.ends_with('\r') ? 1 : 0)).find_last_of("\r\n") + 1;
    uncounted_ = passage = {first.raw.data(), first.raw.size() + borrowed_};
    return true;
}

Place Passages::place_of(std::string_view part) {
    const auto before = uncounted_.substr(0, static_cast<size_t>(part.data() - uncounted_.data()));
    line_ends_ += count_line_ends(before);
    uncounted_.remove_prefix(before.size());
    return {lines_.place().file, lines_.place().line + line_ends_};
}

} // namespace nsap
