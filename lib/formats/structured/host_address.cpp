#include "formats/structured/host_address.h"

#include "address/net_in_area.h"

namespace nsap::document {
namespace {

Result<ParsedAddress> parse_whole_net(const DocumentNode& node, std::string_view text,
                                      const AddressSyntax& syntax) {
    auto parsed = parse_address(text, {syntax.allow_long});
    if (!parsed || !node.is_isis)
        return parsed;
    // As in a configuration, a NET that ends in 00 is whole however it is dotted.
    if (parsed->lacks_selector && text.ends_with("00"))
        parsed->lacks_selector = false;
    if (is_shorter_than_net(*parsed))
        return Problem{concat(quote(text), " is too short for a NET, which has an area, a system "
                                           "ID and the selector 00")};
    return parsed;
}

} // namespace

Result<ParsedAddress> parse_host_address(const DocumentTree& tree, const HostAddress& address,
                                         const AddressSyntax& syntax) {
    const DocumentNode& node = tree[address.value];
    const auto text = tree.text(address.value);
    if (is_whole_net(node.role))
        return parse_whole_net(node, text, syntax);
    if (address.area == no_node && syntax.area)
        return net_from_parts(*syntax.area, text, syntax.id_scheme);
    if (address.area == no_node) {
        // Any area will do to check the ID.
        const auto net = net_from_parts(Address("49"), text, syntax.id_scheme);
        if (!net)
            return net.problem();
        return ParsedAddress{Address(system_id_of(*net))};
    }
    const auto area = parse_area(tree.text(address.area));
    if (!area)
        return area.problem();
    return net_from_parts(*area, text, syntax.id_scheme);
}

} // namespace nsap::document
