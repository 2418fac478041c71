#include "zone/host_tree.h"

#include "address/afi.h"
#include "address/layout.h"
#include "io/writer.h"

namespace nsap {
namespace {

/// A host, with the number of its leading digits that are its prefix and its area.
struct Leaf {
    const StoredHost* host;
    uint8_t prefix_digits;
    uint8_t area_digits;

    std::string_view leading(size_t digits) const {
        return host->packed().substr(0, (digits + 1) / 2);
    }
    auto prefix() const { return std::pair(leading(prefix_digits), prefix_digits); }
    auto area() const { return std::pair(leading(area_digits), area_digits); }
    /// Whether the address is the area itself, so that the name is the area's and not a host's.
    bool names_area() const { return area_digits == host->digits; }
    bool names_prefix() const { return prefix_digits == host->digits; }
};
using Leaves = std::span<const Leaf>;

/// ISO 10589 gives the last two octets of an area address to the area, and the rest to its domain.
/// An address with no system ID goes under its AFI and IDI.
Leaf leaf_of(const StoredHost& host) {
    const Address address = host.address();
    size_t area = address.digits().size();
    size_t prefix = 2;
    if (is_prefix(address) || has_system_id(address)) {
        area = is_prefix(address) ? area : area_of(address).size();
        prefix = std::max<size_t>(area + area % 2, 6) - 4;
    } else if (const Afi* afi = find_afi(address)) {
        area = std::min(afi->idp_digits() / 2 * 2, area - 2);
    }
    return {&host, static_cast<uint8_t>(std::min(prefix, area)), static_cast<uint8_t>(area)};
}

/// A name that seems to belong to an area belongs to a prefix if other areas have that prefix.
void lift_prefix_names(std::vector<Leaf>& leaves) {
    std::set<std::pair<std::string_view, uint8_t>> prefixes;
    for (const Leaf& leaf : leaves)
        prefixes.insert(prefixes.end(), leaf.prefix());
    for (Leaf& leaf : leaves)
        if (leaf.names_area() && prefixes.contains(leaf.area()))
            leaf.prefix_digits = leaf.area_digits;
}

bool leaf_before(const Leaf& a, const Leaf& b) {
    if (a.prefix() != b.prefix())
        return a.prefix() < b.prefix();
    if (a.area() != b.area())
        return a.area() < b.area();
    if (!a.host->same_address(*b.host))
        return a.host->address_key() < b.host->address_key();
    return compare_fold(a.host->name(), b.host->name()) < 0;
}

/// Removes and returns the leading leaves that agree in `part`.
template <class Part>
Leaves take_branch(Leaves& rest, Part part) {
    const auto wanted = (rest[0].*part)();
    const Leaves branch(rest.begin(), std::ranges::find_if(rest, [&](const Leaf& leaf) {
                            return (leaf.*part)() != wanted;
                        }));
    rest = rest.subspan(branch.size());
    return branch;
}

class TreeDrawing {
public:
    TreeDrawing(const TreeStyle& style, Writer& out) : style_(style), out_(out) {}

    void draw_prefix(Leaves leaves) {
        out_.write(paint(label(leaves[0], leaves[0].prefix_digits), TextStyle::bold));
        for (; !leaves.empty() && leaves[0].names_prefix(); leaves = leaves.subspan(1))
            out_.write("  ", name_of(leaves[0]));
        size_t areas = 0;
        for (Leaves rest = leaves; !rest.empty(); take_branch(rest, &Leaf::area))
            ++areas;
        out_.write("  ",
                   paint(concat('(', counted(areas, "area", "areas"), ", ", hosts_in(leaves), ')'),
                         TextStyle::faint),
                   '\n');
        while (style_.depth >= TreeStyle::areas && !leaves.empty()) {
            const Leaves area = take_branch(leaves, &Leaf::area);
            draw_area(area, leaves.empty());
        }
    }

private:
    void draw_area(Leaves leaves, bool is_last) {
        out_.write(connector(is_last),
                   paint(label(leaves[0], leaves[0].area_digits), TextStyle::cyan));
        for (; !leaves.empty() && leaves[0].names_area(); leaves = leaves.subspan(1))
            out_.write("  ", name_of(leaves[0]));
        out_.write("  ", paint(concat('(', hosts_in(leaves), ')'), TextStyle::faint), '\n');
        if (style_.depth < TreeStyle::hosts)
            return;
        const std::string_view vertical_line = style_.unicode ? "│   " : "|   ";
        const std::string_view indent = is_last ? "    " : vertical_line;
        for (const Leaf& leaf : leaves)
            out_.write(indent, connector(&leaf == &leaves.back()), identifier(leaf), "  ",
                       name_of(leaf), '\n');
    }

    std::string_view connector(bool is_last) const {
        if (style_.unicode)
            return is_last ? "└── " : "├── ";
        return is_last ? "`-- " : "|-- ";
    }
    std::string paint(std::string_view text, TextStyle style) const {
        return painted(text, style, style_.colour);
    }

    static std::string label(const Leaf& leaf, size_t digits) {
        Address address = leaf.host->address();
        address.resize(digits);
        // An area is dotted as it is within its hosts' addresses.
        return to_string(address, {find_layout(address) != nullptr ? AddressStyle::fields
                                                                   : AddressStyle::pairs});
    }
    static std::string hosts_in(Leaves leaves) {
        const auto count =
            std::ranges::count_if(leaves, [](const Leaf& leaf) { return !leaf.names_area(); });
        return counted(static_cast<size_t>(count), "host", "hosts");
    }
    static std::string_view name_of(const Leaf& leaf) {
        return leaf.host->name().empty() ? "." : leaf.host->name();
    }
    static std::string identifier(const Leaf& leaf) {
        const Address address = leaf.host->address();
        if (!has_system_id(address))
            return to_string(address);
        const auto selector = selector_of(address);
        return dotted_system_id(system_id_of(address)) +
               (selector == "00" ? "" : concat('.', selector));
    }

    const TreeStyle& style_;
    Writer& out_;
};

} // namespace

void draw_tree(HostIndex hosts, const TreeStyle& style, Writer& out) {
    // This sort is fast, and nearly always gives the final order already.
    sort_by_address(hosts);
    std::vector<Leaf> leaves;
    leaves.reserve(hosts.size());
    for (const HostRef& ref : hosts)
        leaves.push_back(leaf_of(*ref.host));
    lift_prefix_names(leaves);
    if (!std::ranges::is_sorted(leaves, leaf_before))
        std::ranges::stable_sort(leaves, leaf_before);
    // A forward zone and its reverse give every host twice.
    leaves.erase(std::unique(leaves.begin(), leaves.end(),
                             [](const Leaf& a, const Leaf& b) {
                                 return a.host->same_address(*b.host) &&
                                        equal_fold(a.host->name(), b.host->name());
                             }),
                 leaves.end());
    TreeDrawing drawing(style, out);
    for (Leaves rest = leaves; !rest.empty();)
        drawing.draw_prefix(take_branch(rest, &Leaf::prefix));
}

} // namespace nsap
