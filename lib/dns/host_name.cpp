#include "dns/host_name.h"

#include "address/ip.h"

#include <bit>
#include <cstring>

namespace nsap {

namespace {

/// Letters, digits, '-', '_' and dots, with no two dots together.
bool has_fit_characters(std::string_view text) {
    const auto is_unfit = [](auto before, auto c) {
        const auto fit = (((c | 0x20) >= 'a') & ((c | 0x20) <= 'z')) |
                         ((c >= '-') & (c <= '9') & (c != '/')) | (c == '_');
        return (fit == 0) | ((c == '.') & (before == '.'));
    };
    using Sixteen [[gnu::vector_size(16)]] = signed char;
    if (text.size() <= sizeof(Sixteen)) {
        bool unfit = false;
        char before = '.';
        for (const char c : text)
            unfit |= is_unfit(std::exchange(before, c), c);
        return !unfit;
    }
    Sixteen unfit{};
    for (size_t wanted = 1; wanted < text.size(); wanted += sizeof(Sixteen)) {
        const char* at = text.data() + std::min(wanted, text.size() - sizeof(Sixteen));
        std::array<Sixteen, 2> bytes;
        std::memcpy(bytes.data(), at - 1, sizeof(Sixteen));
        std::memcpy(&bytes[1], at, sizeof(Sixteen));
        unfit |= is_unfit(bytes[0], bytes[1]);
    }
    return std::bit_cast<std::array<uint64_t, 2>>(unfit) == std::array<uint64_t, 2>{} &&
           is_unfit('.', text[0]) == 0;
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
    return !text.empty() && text.size() <= longest_name && text.back() != '.' &&
           has_fit_characters(text) && has_short_labels(text) &&
           (is_letter(text[0]) ||
            (std::any_of(text.begin(), text.end(), is_letter_or_digit) && !parse_ipv4(text)));
}

Problem not_a_host_name(std::string_view text) {
    if (parse_ipv4(text))
        return {concat(quote(text), " is an IP address, not a host name")};
    return {concat(quote(text), " is not a host name: use letters, digits, '-', '_' and dots, 63 "
                                "at most between dots and 253 in all")};
}

Result<void> Qualifier::qualify(std::string_view text, Name& out) const {
    if (!is_host_name(text))
        return not_a_host_name(text);
    if (!domain && required && !contains(text, '.'))
        return Problem{
            concat(quote(text), " has no domain; give --domain, or write the name in full")};
    const Name root;
    return out.assign(text, domain && !is_under(text, domain->text()) ? &*domain : &root);
}

} // namespace nsap
