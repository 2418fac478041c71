#include "dns/host_name.h"

#include "address/ip.h"

namespace nsap {

namespace {

enum Class : uint8_t { is_dot = 1, has_digit = 2, has_letter = 4, is_unfit = 8 };

constexpr auto classes = [] {
    std::array<uint8_t, 256> table{};
    for (size_t code = 0; code < table.size(); ++code) {
        const auto c = static_cast<char>(code);
        table[code] = c == '.'            ? is_dot
                      : is_digit(c)       ? has_digit
                      : is_letter(c)      ? has_letter
                      : contains("-_", c) ? 0
                                          : is_unfit;
    }
    return table;
}();

bool has_short_labels(std::string_view name) {
    while (name.size() > longest_label)
        if (take_until(name, '.').size() > longest_label)
            return false;
    return true;
}

} // namespace

bool is_host_name(std::string_view text) {
    text.remove_suffix(text.ends_with('.') ? 1 : 0);
    unsigned seen = 0;
    unsigned doubled = 0;
    unsigned last = is_dot;
    for (const char c : text) {
        const unsigned now = classes[static_cast<unsigned char>(c)];
        seen |= now;
        doubled |= now & last;
        last = now;
    }
    return (seen & is_unfit) == 0 && ((doubled | last) & is_dot) == 0 &&
           text.size() <= longest_name && has_short_labels(text) &&
           ((seen & has_letter) != 0 || ((seen & has_digit) != 0 && !parse_ipv4(text)));
}

Problem not_a_host_name(std::string_view text) {
    if (parse_ipv4(text))
        return {concat(quote(text), " is an IP address, not a host name")};
    return {concat(quote(text), " is not a host name: use letters, digits, '-', '_' and dots, 63 "
                                "at most between dots and 253 in all")};
}

Checked Qualifier::qualify(std::string_view text, Name& out) const {
    if (!is_host_name(text))
        return not_a_host_name(text);
    if (!domain && required && !contains(text, '.'))
        return Problem{
            concat(quote(text), " has no domain; give --domain, or write the name in full")};
    const Name root;
    return out.assign(text, domain && !is_under(text, domain->text()) ? &*domain : &root);
}

} // namespace nsap
