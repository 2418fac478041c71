#include "master/fit.h"

#include "address/spelling.h"
#include "dns/type.h"

namespace nsap {
namespace {

/// Whether the words are a type and data that fits it. A class before them is proof by itself.
bool is_type_and_data(std::string_view words, bool has_class) {
    const auto type = parse_type(take_word(words));
    const auto first = take_word(words);
    if (!type || first.empty())
        return false;
    if (has_class || first == "\\#")
        return true;
    switch (*type) {
    case Type::nsap: return is_digit(first[0]);
    case Type::a: return parse_ipv4(first) && trim(words).empty();
    case Type::aaaa: return is_ipv6(first);
    case Type::soa:
        return !take_word(words).empty() && (contains(words, '(') || all_digits(take_word(words)));
    case Type::ns:
    case Type::cname:
    case Type::ptr:
    case Type::nsap_ptr:
        return trim(words).empty() && likeness(first, {}) == Likeness::none &&
               !is_one_of(first, "nsap net address");
    default: return first.starts_with('"');
    }
}

bool is_zone_line(std::string_view line) {
    line = line.substr(0, line.find(';'));
    if (line.empty())
        return false;
    const bool indented = is_blank(line[0]);
    const auto owner = indented ? "" : take_word(line);
    if (is_one_of(owner, "$ORIGIN $TTL $INCLUDE $GENERATE"))
        return true;
    bool has_class = false;
    for (int i = 0; i < 2; ++i) {
        auto rest = line;
        const auto word = take_word(rest);
        has_class = has_class || is_one_of(word, "IN CLASS1");
        if (is_one_of(word, "IN CLASS1") || parse_ttl(word))
            line = rest;
    }
    // In "49.0001.1921.6800.1001.00 ns gw" the words are names; in RFC 1348's zones, the hex is.
    auto rest = line;
    const bool pointer = is_one_of(take_word(rest), "PTR NSAP-PTR");
    return (pointer || likeness(owner, {}) == Likeness::none) && is_type_and_data(line, has_class);
}

} // namespace

size_t zone_fit(const Sample& sample) {
    const auto start = sample.text().substr(0, 256);
    if (start.find("; <<>> DiG") != npos || start.find("; Transfer failed") != npos)
        return sample.lines().size() + 1;
    return std::count_if(sample.lines().begin(), sample.lines().end(), is_zone_line);
}

} // namespace nsap
