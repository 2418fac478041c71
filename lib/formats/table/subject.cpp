#include "formats/table/subject.h"

namespace nsap {
namespace {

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
    using enum Topic;
    return {"NSAP", [&syntax](std::string_view word) { return likeness(word, syntax); },
            syntax.area ? std::vector{nsap, system_id, loopback, address, ip}
                        : std::vector{nsap, address},
            &syntax};
}

Subject reverse_name_subject(const ReverseTree& tree) {
    return {"reverse name",
            [&tree](std::string_view word) { return reverse_name_likeness(word, tree); },
            {Topic::nsap, Topic::address}};
}

Subject ipv4_subject() {
    return {
        "IPv4 address", ipv4_likeness, {Topic::network, Topic::nsap, Topic::address, Topic::ip}};
}

Subject network_subject() {
    Subject subject = ipv4_subject();
    subject.likeness = [](std::string_view word) {
        const bool numeric =
            !word.empty() && is_digit(word[0]) && word.find_first_not_of("0123456789./") == npos;
        return std::max(ipv4_likeness(word), numeric ? Likeness::prefix : Likeness::none);
    };
    return subject;
}

Subject value_subject() {
    return {"value", [](std::string_view) { return Likeness::none; }, {}};
}

} // namespace nsap
