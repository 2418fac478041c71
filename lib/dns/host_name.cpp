#include "dns/host_name.h"

#include "address/ip.h"

namespace nsap {
namespace {

constexpr auto is_host_name_character = make_character_set(
    [](char c) { return is_letter_or_digit(c) || c == '-' || c == '_' || c == '.'; });

/// Whether every character is allowed, and no label before the last is empty.
bool has_host_name_characters(std::string_view text) {
    return std::ranges::all_of(text, std::cref(is_host_name_character)) && !text.starts_with('.') &&
           text.find("..") == npos;
}

bool has_short_labels(std::string_view name) {
    while (name.size() > longest_label)
        if (take_until(name, '.').size() > longest_label)
            return false;
    return true;
}

} // namespace

bool is_host_name(std::string_view text) {
    text.remove_suffix(text.ends_with('.') ? 1 : 0);
    if (text.empty() || text.size() > longest_name || text.back() == '.' ||
        !has_host_name_characters(text) || !has_short_labels(text))
        return false;
    if (is_letter(text[0]))
        return true;
    return std::ranges::any_of(text, is_letter_or_digit) && !parse_ipv4(text);
}

Problem not_a_host_name(std::string_view text) {
    if (parse_ipv4(text))
        return {concat(quote(text), " is an IP address, not a host name")};
    return {concat(quote(text), " is not a host name: use letters, digits, '-', '_' and dots, with "
                                "at most 63 characters between dots and 253 in all")};
}

Result<void> Qualifier::qualify(std::string_view text, Name& out) const {
    if (!is_host_name(text))
        return not_a_host_name(text);
    if (!domain && required && !contains(text, '.'))
        return Problem{
            concat(quote(text), " has no domain; give --domain, or write the name in full")};
    const Name root;
    const bool needs_domain = domain && !is_under(text, domain->text());
    return out.assign(text, needs_domain ? &*domain : &root);
}

} // namespace nsap
