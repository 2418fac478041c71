#include "formats/table/values.h"

#include "address/rfc1278.h"
#include "address/shape.h"
#include "dns/host_name.h"

namespace nsap {
namespace {

/// Removes the selectors from a presentation address such as "ftam"/'01'H/NS+490001.
std::string_view without_selectors(std::string_view text) {
    const size_t slash = text.rfind('/', text.find_first_of("+="));
    return slash != npos && is_rfc1278(text.substr(slash + 1)) ? text.substr(slash + 1) : text;
}

bool is_quote(char c) { return c == '"' || c == '\''; }

/// Whether quotes, Markdown's emphasis or brackets enclose the text, which has three characters or
/// more. Brackets count only around a number or a quotation.
bool is_enclosed(std::string_view text) {
    if (const size_t bracket = std::string_view("([<").find(text[0]); bracket != npos)
        return (is_digit(text[1]) || is_quote(text[1])) && text.back() == ")]>"[bracket];
    return contains("\"'`*", text[0]) && text.back() == text[0];
}

} // namespace

std::string split_into_words(std::string_view heading) {
    std::string words;
    char previous = ' ';
    for (const char c : heading) {
        const bool is_in_word = is_letter_or_digit(c) || (c & 0x80) != 0;
        const bool is_capital_after_small = c != to_lower(c) && previous != to_upper(previous);
        if (is_in_word && !words.empty() && (previous == ' ' || is_capital_after_small))
            words += ' ';
        if (is_in_word)
            words += to_lower(c);
        previous = is_in_word ? c : ' ';
    }
    if (const size_t at = concat(' ', words, ' ').find(" is is "); at != npos)
        words.erase(at + 2, 1);
    return words;
}

std::string_view unwrap(std::string_view cell) {
    auto text = trim(cell);
    if (text.size() > 1 && text.starts_with('"') && text.ends_with('"'))
        text = trim(text.substr(1, text.size() - 2));
    const bool ends_json_object =
        text.size() > 2 && text.ends_with('}') && (is_digit(text[0]) || is_quote(text[0]));
    if (ends_json_object)
        text.remove_suffix(1);
    if (text.size() < 3 || is_letter_or_digit(text[0]) || is_bracketed(text))
        return text;

    // A spreadsheet keeps digits as text when they are written ="49" or '49.
    if (text.starts_with("=\""))
        text.remove_prefix(1);
    while (text.size() > 2 && !is_bracketed(text) && is_enclosed(text))
        text = trim(text.substr(1, text.size() - 2));
    text = without_selectors(text);
    if (text.size() > 1 && text[0] == '\'' && is_digit(text[1]))
        text.remove_prefix(1);
    return text;
}

namespace {

/// 02-Jan-2024, as spreadsheets write it.
bool is_date_with_month_name(std::string_view value) {
    return all_digits(take_until(value, '-')) &&
           is_one_of(take_until(value, '-'), "jan feb mar apr may jun jul aug sep oct nov dec") &&
           all_digits(value);
}

} // namespace

bool is_likely_name(std::string_view value, const KeyType& key_type) {
    const bool is_record_keyword = value == "IN" || value == "NSAP" || value == "TYPE22";
    if (!is_host_name(value) || is_empty_value(value) || is_record_keyword ||
        is_date_with_month_name(value) || std::ranges::none_of(value, is_letter))
        return false;
    const AddressMatch match = key_type.address_match(value);
    if (match == AddressMatch::bare || match > AddressMatch::damaged)
        return false;
    const Shape shape(value);
    return shape.other_characters > 0 || look_alike(value, shape) == LookAlike::none;
}

bool is_numbered_name(std::string_view value) {
    const Shape shape(value);
    const bool is_date = shape.groups == 3 && shape.first_width() <= 2 && shape.digits <= 8;
    return is_host_name(value) && is_digit(value[0]) && value.find_first_of("-_") != npos &&
           !contains(value, '.') && !is_date && look_alike(value, shape) == LookAlike::none &&
           address_match(value, {}) <= AddressMatch::prefix;
}

bool is_numeric(std::string_view value) {
    return !value.empty() && (std::ranges::none_of(value, is_letter) || identifies_router(value) ||
                              is_ipv6(value.substr(0, value.find('/'))));
}

bool identifies_router(std::string_view value) {

    const LookAlike kind = look_alike(value, Shape(value.substr(0, value.find('/'))));
    return kind == LookAlike::ipv4 || kind == LookAlike::mac || is_isis_id(kind);
}

bool is_hex_group(std::string_view value) {
    value.remove_prefix(starts_with_fold(value, "0x") ? 2 : 0);
    return all_hex(value) && is_digit(value[0]) && value.size() < 2 * shortest_net;
}

bool begins_with_afi(std::string_view value) {
    return value.size() >= 2 && contains("345", value[0]) && is_hex_group(value);
}

std::optional<std::string> wrapped_value_warning(std::string_view line, std::string_view key) {
    constexpr size_t sixteen_spaced_octets = 16 * 3 - 1;
    if (key.size() != sixteen_spaced_octets || key[2] != ' ' || line.find("Hex-STRING:") == npos)
        return {};
    return concat(quote(key), " may be cut short, because snmpwalk wraps a value after 16 octets; "
                              "run it with --hexOutputLength=0");
}

} // namespace nsap
