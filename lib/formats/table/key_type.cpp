#include "formats/table/key_type.h"

namespace nsap {
namespace {

AddressMatch reverse_name_match(std::string_view word, const ReverseTree& tree) {
    const auto name = word.substr(0, word.size() - (word.ends_with('.') ? 1 : 0));
    const bool has_nibble_labels = name.size() >= 3 && is_hex(name[0]) && name[1] == '.' &&
                                   is_hex(name[2]) && (name.size() == 3 || name[3] == '.');
    if (contains(name, '.') && is_hex(name[0]) && tree.dialect_of(name) != nullptr)
        return AddressMatch::dotted;
    if (has_nibble_labels && !parse_ipv4(name))
        return AddressMatch::damaged;
    if (tree.has_origin() && !tree.dialect().nibble_labels && all_hex(name))
        return name.size() >= 14 ? AddressMatch::bare : AddressMatch::prefix;
    return name == "@" ? AddressMatch::bare : AddressMatch::none;
}

AddressMatch ipv4_match(std::string_view word) {
    const auto address = word.substr(0, word.find('/'));
    if (parse_ipv4(address))
        return address.size() < word.size() ? AddressMatch::dotted : AddressMatch::bare;
    const bool numeric = word.find_first_not_of("0123456789./") == npos;
    return numeric && std::ranges::count(word, '.') >= 3 ? AddressMatch::damaged_bare
                                                         : AddressMatch::none;
}

} // namespace

KeyType nsap_key_type(const AddressSyntax& syntax) {
    using enum Topic;
    return {"NSAP", [&syntax](std::string_view word) { return address_match(word, syntax); },
            syntax.area ? std::vector{nsap, system_id, loopback, address, ip}
                        : std::vector{nsap, address},
            &syntax};
}

KeyType nsap_or_system_id_key_type(const AddressSyntax& syntax) {
    KeyType key_type = nsap_key_type(syntax);
    key_type.takes_system_ids = true;
    // This is the weakest match above a prefix, so that any column of NSAPs comes first.
    key_type.address_match = [&syntax](std::string_view word) {
        return is_dotted_system_id(word) ? AddressMatch::bare_system_id
                                         : address_match(word, syntax);
    };
    return key_type;
}

KeyType reverse_name_key_type(const ReverseTree& tree) {
    return {"reverse name",
            [&tree](std::string_view word) { return reverse_name_match(word, tree); },
            {Topic::nsap, Topic::address}};
}

KeyType ipv4_key_type() {
    return {"IPv4 address", ipv4_match, {Topic::network, Topic::nsap, Topic::address, Topic::ip}};
}

KeyType network_key_type() {
    KeyType key_type = ipv4_key_type();
    key_type.address_match = [](std::string_view word) {
        const bool numeric =
            !word.empty() && is_digit(word[0]) && word.find_first_not_of("0123456789./") == npos;
        return std::max(ipv4_match(word), numeric ? AddressMatch::prefix : AddressMatch::none);
    };
    return key_type;
}

KeyType value_key_type() {
    return {"value", [](std::string_view) { return AddressMatch::none; }, {}};
}

} // namespace nsap
