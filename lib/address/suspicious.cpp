// The warnings for text that is a valid address, but probably not the one that was meant.
#include "address/afi.h"
#include "address/shape.h"
#include "address/spelling.h"
#include "address/style.h"

namespace nsap {
namespace {

/// A spreadsheet keeps fifteen digits of a number, and turns the rest into zeros.
bool is_rounded_number(std::string_view text) {
    constexpr size_t kept = 15;
    if (text.size() < kept + 2 || text[kept] != '0' || text[2] == '.' ||
        text.find_first_not_of('0', kept) != npos || !all_digits(text))
        return false;
    // RFC 4548 fills an address with zeros after an IPv4 address.
    const bool zeros_are_expected = text.starts_with("35") || text.find_first_not_of('0') == npos;
    return !zeros_are_expected;
}

bool is_reverse_name_without_suffix(std::string_view text) {
    return text.size() >= 11 && text[1] == '.' && Shape(text).all_widths(1, 1) &&
           !contains(text, '/');
}

/// A quick test that most addresses fail: whether a group of three digits follows the first group
/// and any groups of four.
bool fours_are_followed_by_three(std::string_view text) {
    if (text.size() < 5)
        return false;
    size_t dot = text[2] == '.' ? 2 : 4;
    while (dot < text.size() && text[dot] == '.')
        dot += 5;
    return dot <= text.size() && text[dot - 1] == '.';
}

/// Two lost zeros leave an even number of digits, so nothing else reveals them.
bool has_two_groups_of_three(std::string_view text) {
    text.remove_prefix(starts_with_fold(text, "0x") ? 2 : 0);
    if (!fours_are_followed_by_three(text) || contains(text, '/'))
        return false;
    size_t threes = 0;
    size_t fours = 0;
    for (bool is_first = true; !text.empty(); is_first = false) {
        const size_t width = take_until(text, '.').size();
        const bool is_afi_or_selector = width == 2 && (is_first || text.empty());
        if (width != 3 && width != 4 && !is_afi_or_selector)
            return false;
        threes += width == 3 ? 1 : 0;
        fours += width == 4 ? 1 : 0;
    }
    return threes == 2 && fours > 0;
}

} // namespace

std::optional<std::string> area_length_warning(std::string_view text) {
    constexpr size_t longest_text = 3 * (1 + longest_area);
    if (!text.starts_with('0') || text.size() > longest_text || Shape(text).other_characters > 0)
        return {};
    const Address whole = Address::from_hex_digits_in(text);
    if (whole.octets() < 2 || hex_value(whole.digits()[1]) != whole.octets() - 1)
        return {};
    const Address area(whole.digits().substr(2));
    if (find_afi(area) == nullptr)
        return {};
    return concat(quote(text), " looks like the area ", to_string(area, {AddressStyle::pairs}),
                  " with its length in front, as tshark prints it; remove the first octet, or put "
                  "0x before it if it is right");
}

std::optional<std::string> suspicious_address_warning(std::string_view text) {
    if (is_rounded_number(text))
        return concat(quote(text), " has only zeros after its first fifteen digits, so a "
                                   "spreadsheet may have rounded it; if it is right, put 0x "
                                   "before it");
    if (is_reverse_name_without_suffix(text))
        return concat(quote(text), " looks like a reverse name with no suffix; use ptr2nsap to "
                                   "read it, or put 0x before it if it is an NSAP");
    if (has_two_groups_of_three(text))
        return concat(quote(text), " has two groups of three digits, so two zeros may be missing; "
                                   "write four digits in each group");
    return area_length_warning(text);
}

} // namespace nsap
