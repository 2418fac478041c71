#include "formats/structured/host_ranges.h"

#include "base/result.h"

namespace nsap::document {
namespace {

constexpr uint32_t most_range_names = 100'000;
constexpr std::string_view range_letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

struct NameRange {
    uint64_t first, last, step;
    size_t width; // with leading zeros
    bool is_of_letters;

    std::string text_of(uint64_t value) const {
        if (is_of_letters)
            return {range_letters[value]};
        const auto digits = std::to_string(value);
        return std::string(width - std::min(width, digits.size()), '0') + digits;
    }
};

/// Reads FIRST:LAST or FIRST:LAST:STEP.
std::optional<NameRange> parse_name_range(std::string_view text) {
    auto first = take_until(text, ':');
    const auto last = take_until(text, ':');
    first = first.empty() ? "0" : first;
    const auto step = parse_number(text.empty() ? "1" : text, UINT32_MAX);
    if (!step || *step == 0)
        return {};
    if (first.size() == 1 && last.size() == 1 && is_letter(first[0]) && is_letter(last[0]))
        return NameRange{range_letters.find(first), range_letters.find(last), *step, 0, true};
    const auto from = parse_number(first, UINT32_MAX);
    const auto to = parse_number(last, UINT32_MAX);
    if (!from || !to)
        return {};
    return NameRange{*from, *to, *step, first[0] == '0' ? first.size() : 0, false};
}

void check_range_names(size_t count, Place place) {
    if (count > most_range_names)
        throw Failure(Status::failed,
                      concat(place.text(), ": ranges of hosts expand past the limit of ",
                             most_range_names, " names"));
}

} // namespace

void HostRanges::append_names(const std::string& start, std::string_view rest, Place place,
                              std::vector<std::string>& names) {
    const size_t open = rest.find('[');
    const size_t close = rest.find(']', open);
    std::optional<NameRange> range;
    if (close != npos)
        range = parse_name_range(rest.substr(open + 1, close - open - 1));
    if (!range || range->first > range->last) {
        names.push_back(concat(start, rest));
        check_range_names(++count_, place);
        return;
    }
    for (uint64_t value = range->first; value <= range->last; value += range->step)
        append_names(concat(start, rest.substr(0, open), range->text_of(value)),
                     rest.substr(close + 1), place, names);
}

const std::vector<std::string>& HostRanges::expand(std::string_view pattern, Place place) {
    const auto [found, is_new] = names_.try_emplace(std::string(pattern));
    if (is_new)
        append_names("", pattern, place, found->second);
    return found->second;
}

} // namespace nsap::document
