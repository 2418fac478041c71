#include "formats/structured/collector.h"

#include "address/afi.h"
#include "formats/structured/values.h"
#include "hosts/file_name.h"

#include <unordered_set>

namespace nsap::document {
namespace {

class HostOutput {
public:
    HostOutput(const DocumentTree& tree, const DocumentFile& file, CollectedAddresses collected,
               NetClaims& claims, HostValidator& validator)
        : tree_(tree), file_(file), collected_(std::move(collected)), claims_(claims),
          validator_(validator), syntax_(validator.options().syntax), is_reported_(tree.size()) {}

    void run() {
        auto& addresses = collected_.addresses;
        const auto is_earlier = [&](const HostAddress& a, const HostAddress& b) {
            return order_of(a) < order_of(b);
        };
        if (!std::ranges::is_sorted(addresses, is_earlier))
            std::ranges::stable_sort(addresses, is_earlier);
        has_named_hosts_ = std::ranges::any_of(addresses, is_owned);
        for (const HostAddress& address : addresses)
            add(address);
        for (const NodeId net : collected_.unknown_nets)
            report_unknown_net(net);
        report_non_addresses();
        for (const UnpairedArea& unpaired : collected_.unpaired_areas)
            report_unpaired_area(unpaired);
    }

private:
    /// What the hosts' addresses have in common with other values. Most documents never need it.
    struct AddressIndex {
        std::vector<size_t> systems; // sorted hashes of addresses without their selectors
        std::unordered_set<std::string> areas;
        bool has_whole_net = false;
    };

    static bool is_owned(const HostAddress& address) {
        return address.name.source != NameSource::none;
    }
    static size_t digest_of(const ParsedAddress& parsed) {
        return std::hash<std::string_view>()(without_selector(parsed));
    }
    std::tuple<uint32_t, bool, NodeId> order_of(const HostAddress& address) const {
        const DocumentNode& node = tree_[address.value];
        return {node.line, !is_whole_net(node.role), address.value};
    }
    Place place_of(NodeId node) const { return {file_.path, tree_[node].line}; }
    std::string quoted(NodeId node) const { return quote(tree_.text(node)); }
    /// Many hosts may inherit one value, whose fault is reported only once.
    bool is_first_report(NodeId node) {
        const bool is_first = !is_reported_[node];
        is_reported_[node] = true;
        return is_first;
    }

    const AddressIndex& index() {
        if (index_)
            return *index_;
        AddressIndex& index = index_.emplace(AddressIndex{});
        for (const HostAddress& address : collected_.addresses) {
            const auto parsed = parse_host_address(tree_, address, syntax_);
            if (!parsed || !is_owned(address))
                continue;
            index.systems.push_back(digest_of(*parsed));
            index.areas.emplace(parsed->address.digits().data(), system_id_of(*parsed).data());
            index.has_whole_net |= !is_shorter_than_net(*parsed);
        }
        std::ranges::sort(index.systems);
        return index;
    }

    bool is_some_hosts_address(const ParsedAddress& parsed) {
        return std::binary_search(index().systems.begin(), index().systems.end(),
                                  digest_of(parsed));
    }

    bool is_area_in_use(NodeId node) {
        const auto area = parse_area(tree_.text(node));
        return area && index().areas.contains(std::string(area->digits()));
    }

    void add(const HostAddress& address) {
        const DocumentNode& node = tree_[address.value];
        const bool is_whole = is_whole_net(node.role);
        const bool lacks_area = !is_whole && address.area == no_node && !syntax_.area;
        // A group's variables often hold a template, which Ansible fills in for each host.
        const bool is_group_template = file_.is_for_group && is_template(tree_.text(address.value));
        if ((!lacks_area || node.is_isis || file_.is_for_one_host) && !is_group_template)
            validator_.claims().note_address_setting();
        const auto parsed = parse_host_address(tree_, address, syntax_);
        if (address.area != no_node) // A long area looks like a NET.
            claims_.claim(address.area);
        if (!parsed) {
            if (address.name.source == NameSource::value)
                validator_.note_host_name(tree_.text(address.name.node), place_of(address.value));
            const bool is_bad_area =
                address.area != no_node && !parse_area(tree_.text(address.area));
            const NodeId culprit = is_bad_area ? address.area : address.value;
            if (is_first_report(culprit))
                validator_.error(place_of(culprit), parsed.problem());
        } else if (lacks_area && !validator_.sink().takes_system_ids()) {
            report_unread(address, concat("the system ID ", quoted(address.value),
                                          " has no area beside it; add one, or give --area"));
        } else if (is_owned(address)) {
            warn_of_doubts(address, *parsed);
            add_named(address, *parsed, lacks_area ? Source::system_id : Source::table);
        } else if (is_some_hosts_address(*parsed)) {
            claims_.claim(address.value); // as where a YAML anchor is defined
        } else {
            report_unread(address, concat(quoted(address.value),
                                          " belongs to no host; add a hostname beside it, or give "
                                          "--host-path or --name-column"));
        }
    }

    /// What lies outside a path that the user gave, and that does select hosts, is only a warning.
    void report_unread(const HostAddress& address, const std::string& message) {
        const bool is_left_out = collected_.is_path_given && has_named_hosts_ && !is_owned(address);
        if (!is_left_out)
            validator_.unread(place_of(address.value), {message});
        else if (!is_whole_net(tree_[address.value].role)) // the audit warns of a NET
            validator_.warning(place_of(address.value), message);
    }

    void warn_of_doubts(const HostAddress& address, const ParsedAddress& parsed) {
        if (address.area != no_node && is_first_report(address.area))
            warn_of_doubtful_area(address.area, parsed);
        if (!is_whole_net(tree_[address.value].role))
            return;
        const Place place = place_of(address.value);
        validator_.warn_if_doubtful(tree_.text(address.value), place);
        if (is_shorter_than_net(parsed) && !parsed.address.marked_as_prefix() &&
            index().has_whole_net && !is_area_in_use(address.value))
            validator_.warning(place, concat(quoted(address.value),
                                             " is too short for a NET; if it is a prefix, write it "
                                             "as ADDRESS/BITS"));
    }

    void warn_of_doubtful_area(NodeId area, const ParsedAddress& net) {
        if (tree_[area].is_number)
            validator_.warning(place_of(area),
                               concat("the area ", quoted(area),
                                      " is a JSON number, so its last zeros may have been lost; "
                                      "put it in quotes where it is first written"));
        else if (all_digits(tree_.text(area)) && find_afi(net.address) == nullptr)
            validator_.warning(place_of(area),
                               concat("the area ", quoted(area),
                                      " does not begin with an AFI such as 49; if it is only part "
                                      "of the area, give the whole with --area"));
    }

    void add_named(const HostAddress& address, const ParsedAddress& parsed, Source source) {
        const Place place = place_of(address.value);
        const bool is_short = source == Source::table && is_shorter_than_net(parsed);
        if (address.name.source == NameSource::file && is_short) {
            validator_.unread(place,
                              {concat(quoted(address.value),
                                      " is too short for a NET, so it is not named after the "
                                      "file; if it is a prefix, add a hostname beside it")});
            return;
        }
        claims_.claim(address.value);
        if (const auto name = name_text(address.name, place.line))
            if (const auto added = validator_.add(parsed, *name, place, source); !added)
                validator_.error(place, added.problem());
    }

    /// Reports why there is none.
    std::optional<std::string_view> name_text(HostName name, uint64_t line) {
        if (name.source == NameSource::file) {
            if (!std::exchange(has_asked_for_file_name_, true))
                file_name_ = borrow_file_name({file_.name_source, line}, "document", validator_);
            if (file_.is_for_one_host) // Ansible's own rule is no guess
                validator_.borrowed_name.clear();
            return file_name_;
        }
        if (name.source == NameSource::range)
            return collected_.range_names[name.node];
        const auto text =
            name.source == NameSource::key ? tree_.key(name.node) : tree_.text(name.node);
        if (is_host_name(text))
            return text;
        validator_.error(place_of(name.node), not_a_host_name(text));
        return {};
    }

    void report_unknown_net(NodeId net) {
        if (!is_first_report(net))
            return;
        if (const auto parsed = parse_address(tree_.text(net), any_length);
            parsed && is_some_hosts_address(*parsed)) {
            claims_.claim(net);
            return;
        }
        auto remedy = concat("its key is not known; if it is the host's own, give --column ",
                             quote(tree_.key(net)));
        if (tree_[net].is_item())
            remedy = "has no key that we know; put it under a key such as 'net'";
        report_unread({net}, concat(quoted(net), " looks like a NET, but ", remedy));
    }

    /// "net: TBD" is an error only if the same key holds an address elsewhere.
    void report_non_addresses() {
        if (collected_.non_addresses.empty())
            return;
        std::unordered_set<std::string_view> address_keys;
        for (const HostAddress& address : collected_.addresses)
            if (tree_[address.value].role != NodeRole::bare_net)
                address_keys.insert(tree_.key(address.value));
        for (const NodeId value : collected_.non_addresses)
            if (address_keys.contains(tree_.key(value)) && is_first_report(value))
                validator_.error(
                    place_of(value),
                    {concat(quoted(value), " is not an address, but the other values "
                                           "of its key are; fix it or leave it empty")});
    }

    /// An area alone does not make the file data, since repositories keep one among their defaults.
    void report_unpaired_area(UnpairedArea unpaired) {
        const NodeId area = unpaired.area;
        if (syntax_.area || !has_usual_area_form(tree_.text(area)) || !is_first_report(area))
            return;
        const auto message = concat("the area ", quoted(area), " has no system ID beside it");
        if (collected_.addresses.empty())
            validator_.unread(place_of(area), {message + "; add one, or give the whole NET"});
        else if (unpaired.is_of_host || !is_area_in_use(area))
            validator_.warning(place_of(area), message + ", and makes no host");
    }

    const DocumentTree& tree_;
    const DocumentFile& file_;
    CollectedAddresses collected_;
    NetClaims& claims_;
    HostValidator& validator_;
    const AddressSyntax& syntax_;
    std::vector<bool> is_reported_;
    std::optional<AddressIndex> index_;
    std::optional<std::string> file_name_;
    bool has_asked_for_file_name_ = false;
    bool has_named_hosts_ = false;
};

} // namespace

void add_hosts(const DocumentTree& tree, const DocumentFile& file, CollectedAddresses collected,
               NetClaims& claims, HostValidator& validator) {
    HostOutput(tree, file, std::move(collected), claims, validator).run();
}

} // namespace nsap::document
