#include "table/subject.h"

namespace nsap {
namespace {

constexpr std::string_view nsap_headers =
    "nsap|net|nsap address|iso address|net address|osi address|clns address|atm address|isis "
    "net|network entity title";

Likeness reverse_name_likeness(std::string_view word, const ReverseTree& tree) {
    const auto name = word.substr(0, word.size() - (word.ends_with('.') ? 1 : 0));
    const bool nibbles = name.size() >= 3 && is_hex(name[0]) && name[1] == '.' && is_hex(name[2]) &&
                         (name.size() == 3 || name[3] == '.');
    if (contains(name, '.') && is_hex(name[0]) && tree.dialect_of(name) != nullptr)
        return Likeness::dotted;
    if (nibbles && !parse_ipv4(name))
        return Likeness::damaged;
    if (tree.has_origin() && !tree.dialect().nibble_labels && all_hex(name))
        return name.size() >= 14 ? Likeness::bare : Likeness::prefix;
    return name == "@" ? Likeness::bare : Likeness::none;
}

Likeness ipv4_likeness(std::string_view word) {
    const auto address = word.substr(0, word.find('/'));
    if (parse_ipv4(address))
        return address.size() < word.size() ? Likeness::dotted : Likeness::bare;
    const bool numeric = word.find_first_not_of("0123456789./") == npos;
    return numeric && std::count(word.begin(), word.end(), '.') >= 3 ? Likeness::damaged_bare
                                                                     : Likeness::none;
}

} // namespace

Subject nsap_subject(const Syntax& syntax) {
    return {"NSAP", [&syntax](std::string_view word) { return likeness(word, syntax); }, true,
            nsap_headers,
            syntax.area ? "address|loopback|system id|router id|mac|mac address|ip|ip address"
                        : "address"};
}

Subject reverse_name_subject(const ReverseTree& tree) {
    return {"reverse name",
            [&tree](std::string_view word) { return reverse_name_likeness(word, tree); }, false,
            nsap_headers, "address"};
}

Subject ipv4_subject() {
    return {"IPv4 address", ipv4_likeness, false, "",
            "network|net|subnet|prefix|cidr|address|ip|ip address"};
}

Subject value_subject() {
    return {"value", [](std::string_view) { return Likeness::none; }, false, "", ""};
}

} // namespace nsap
