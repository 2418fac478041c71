#include "dns/host_name.h"

#include "address/ip.h"

namespace nsap {

bool is_host_name(std::string_view text) {
    if (text.ends_with('.'))
        text.remove_suffix(1);
    size_t label = 0;
    bool alphanumeric = false;
    for (const char c : text) {
        if (c == '.' && label == 0)
            return false;
        label = c == '.' ? 0 : label + 1;
        if (is_letter(c) || is_digit(c))
            alphanumeric = true;
        else if (c != '.' && c != '-' && c != '_')
            return false;
        if (label > longest_label)
            return false;
    }
    return alphanumeric && label > 0 && text.size() <= longest_name && !parse_ipv4(text);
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
