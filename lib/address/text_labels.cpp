#include "address/text_labels.h"

#include "address/text_search.h"

namespace nsap {
namespace {

/// Looking back no further than this keeps the cost of a line in proportion to its length.
constexpr size_t longest_look_back = 64;

template <class Test>
std::string_view without_trailing(std::string_view text, Test is_dropped) {
    for (size_t i = 0; i < longest_look_back && !text.empty() && is_dropped(text.back()); ++i)
        text.remove_suffix(1);
    return text;
}

/// "(length 9): ", "(length: 9): " or "(length: 9) ".
bool ends_with_octet_count(std::string_view before, size_t octets) {
    before = without_trailing(before, [](char c) { return contains(": ", c); });
    if (!before.ends_with(')'))
        return false;
    return before.ends_with(concat("(length ", octets, ')')) ||
           before.ends_with(concat("(length: ", octets, ')'));
}

} // namespace

bool ends_with_address_label(std::string_view before) {
    const auto label =
        without_trailing(before, [](char c) { return contains(" \t:=\"'\\$>([", c); });
    if (ends_with_fold(label, "nsap") || ends_with_fold(label, "ssap") ||
        ends_with_fold(label, "dsap"))
        return true;
    if (!ends_with_fold(label, "net"))
        return false;
    const auto stem = label.substr(0, label.size() - 3);
    // "example.net" is a domain name, but "esis.net" in quotes is one of tshark's keys.
    if (stem.ends_with('.'))
        return before.substr(label.size()).starts_with("\":");
    return stem.empty() || !is_letter_or_digit(stem.back());
}

bool ends_with_link_state_label(std::string_view before) {
    return before.ends_with("[s") || before.ends_with("-router-id");
}

bool is_tcpdump_context(std::string_view before, size_t octets, std::string_view after) {
    const bool is_source = has_pattern_at(after, 0, " > hh.hhhh.");
    const bool is_destination = before.ends_with(" > ") && after.starts_with(", ");
    // The destination of an ES-IS redirect has a line to itself.
    constexpr std::string_view indent = "\t  ";
    const bool is_redirected = (before == indent || before.ends_with("\n\t  ")) &&
                               (after.empty() || is_line_end(after[0]));
    return is_source || is_destination || is_redirected || ends_with_octet_count(before, octets);
}

bool ends_inside_colour_code(std::string_view before) {
    return without_trailing(before, [](char c) { return is_digit(c) || c == ';'; })
        .ends_with("\x1b[");
}

} // namespace nsap
