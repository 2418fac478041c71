#include "formats/structured/values.h"

#include "address/afi.h"
#include "address/net_scanner.h"
#include "address/shape.h"
#include "address/spelling.h"
#include "formats/table/values.h"

namespace nsap::document {
namespace {

/// An address or a network, of either version.
bool is_ip_value(std::string_view text) {
    constexpr size_t longest_ipv4 = 15;
    text = text.substr(0, text.find('/'));
    if (contains(text, ':'))
        return is_ipv6(text);
    return !text.empty() && text.size() <= longest_ipv4 && is_digit(text[0]) && parse_ipv4(text);
}

bool starts_with_afi(std::string_view text) {
    return text.size() >= 2 && all_hex(text.substr(0, 2)) &&
           find_afi(Address(text.substr(0, 2))) != nullptr;
}

/// 49.0001 and whatever else begins so, but neither 49.0.0.1 nor a price.
bool starts_like_area(std::string_view text) {
    return text.size() >= 6 && text[2] == '.' && starts_with_afi(text) && !is_ip_value(text);
}

bool is_loopback_interface(std::string_view name) {
    if (!starts_with_fold(name, "lo"))
        return false;
    const size_t unit = name.find_first_of("0123456789");
    return unit != npos && is_one_of(name.substr(0, unit), "lo loopback") &&
           name.find_first_not_of("0123456789.", unit) == npos;
}

bool has_twelve_digits(std::string_view text) {
    const Shape shape(text);
    return shape.digits == 12 && shape.other_characters == 0;
}

/// An IPv4 address with its mask or port, or decimal numbers such as 200 101 102 80.
bool is_other_numbers(std::string_view text) {
    if (parse_ipv4(text.substr(0, text.find_first_of(" \t,:/-"))))
        return true;
    if (!contains(text, ' ') || text.find_first_not_of("0123456789 ") != npos)
        return false;
    const Shape shape(text);
    return shape.all_widths(1, 3) && !shape.all_widths(2, 2);
}

bool is_net_value(std::string_view text, NetEvidence evidence, bool is_isis) {
    if (evidence == NetEvidence::hint)
        return is_lone_net(text);
    if (evidence == NetEvidence::certain && is_isis)
        return !is_ip_value(text);
    if (is_other_numbers(text))
        return false;
    if (evidence == NetEvidence::certain)
        return starts_like_area(text) || address_match(text, {}) >= AddressMatch::damaged_bare;
    const AddressMatch match = address_match(text, {});
    if (match < AddressMatch::damaged_bare)
        return match != AddressMatch::none && starts_like_area(text);
    return contains(text, '.') || contains(text, '+') || starts_with_afi(text);
}

bool is_area_value(std::string_view text, bool is_isis) {
    if (!is_isis)
        return starts_like_area(text);
    // Some routers call the name of a process its area, so not every text is an address.
    const bool is_dotted_hex = is_digit(text[0]) || contains(text, '.');
    const bool has_any_afi =
        is_dotted_hex && Shape(text).other_characters == 0 && !is_ip_value(text);
    return has_any_afi || has_usual_area_form(text) || is_template(text);
}

bool matches_key(std::string_view text, const KeyMeaning& key, bool is_isis) {
    switch (key.scalar) {
    case NodeRole::net: return is_net_value(text, key.evidence, is_isis);
    case NodeRole::area: return is_area_value(text, is_isis);
    case NodeRole::system_id: return is_isis || has_twelve_digits(text);
    case NodeRole::router_id:
    case NodeRole::loopback:
        return is_digit(text[0]) && !contains(text, ':') && contains(text, '.');
    case NodeRole::ip: return is_ip_value(text) ? contains(text, '.') : Shape(text).digits == 12;
    case NodeRole::name: return is_name_value(text);
    default: return false;
    }
}

} // namespace

bool is_unset(std::string_view text) {
    return text.size() <= 5 && (is_empty_value(text) || is_one_of(text, "false true"));
}

bool is_template(std::string_view text) { return text.find("{{") != npos; }

bool has_usual_area_form(std::string_view text) {
    return starts_like_area(text) ||
           (starts_with_afi(text) && text[0] >= '3' && text[0] <= '5' && !is_ip_value(text));
}

bool is_whole_area(std::string_view text) {
    return has_usual_area_form(text) || !(all_digits(text) || is_template(text));
}

bool is_lone_net(std::string_view text) {
    // The scanner does not look at what follows a slash.
    return text.size() >= 2 * shortest_net && !contains(text, ' ') && looks_like_net(text);
}

bool is_name_value(std::string_view text) {
    return !is_ip_value(text) && !is_lone_net(text) && !text.starts_with("{{") &&
           text != "dynamic" && !is_loopback_interface(text);
}

bool has_net_in(std::string_view text) {
    return text.size() >= 2 * shortest_net && !find_net(text).empty();
}

NodeRole role_of_value(std::string_view text, const KeyMeaning& key, bool is_isis) {
    if (key.scalar == NodeRole::dismissed)
        return is_lone_net(text) ? NodeRole::dismissed : NodeRole::none;
    if (key.scalar == NodeRole::system_id && is_lone_net(text))
        return NodeRole::net;
    if (matches_key(text, key, is_isis))
        return key.scalar;
    if (is_lone_net(text))
        return NodeRole::bare_net;
    const bool promises_net = key.scalar == NodeRole::net && key.evidence == NetEvidence::certain;
    if ((promises_net || key.scalar == NodeRole::system_id) && !is_ip_value(text))
        return NodeRole::not_an_address;
    return NodeRole::none;
}

} // namespace nsap::document
