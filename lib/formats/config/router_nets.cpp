#include "formats/config/router_nets.h"

#include "address/layout.h"
#include "address/net_scanner.h"
#include "formats/config/groups.h"

#include <set>

namespace nsap {
namespace {

Problem bad_value(const Setting& setting, std::string_view fault) {
    if (is_template(setting.value))
        fault = "is still a template; fill it in first";
    return {concat(quote(setting.value), ' ', fault)};
}

/// Reads from `least` to `most` octets, with dots anywhere among them.
std::optional<Address> dotted_octets(std::string_view text, size_t least, size_t most) {
    std::string digits(text);
    std::erase(digits, '.');
    if (!all_hex(digits) || digits.size() % 2 != 0 || digits.size() < 2 * least ||
        digits.size() > 2 * most)
        return {};
    return Address(digits);
}

Result<ParsedAddress> whole_net(const Setting& net, const AddressSyntax& syntax) {
    if (is_template(net.value))
        return bad_value(net, "");
    auto parsed =
        parse_address(net.value, AddressSyntax{syntax.allow_long}); // --area does not apply
    if (parsed && net.fact == Fact::net && net.value.ends_with("00"))
        parsed->lacks_selector = false;
    return parsed;
}

class NetMaker {
public:
    NetMaker(const SettingList& settings, HostValidator& validator)
        : settings_(settings), validator_(validator) {
        for (const Setting* setting : settings)
            sources_.add(*setting);
    }

    RouterNets make() {
        const size_t errors = validator_.errors();
        for (const Setting* setting : settings_) {
            if (is_isis_address(setting->fact) || setting->fact == Fact::unknown_part)
                validator_.claims().note_address_setting();
            if (is_isis_address(setting->fact))
                warn_if_under_pattern(*setting, validator_);
            if (setting->fact == Fact::area)
                add_in_area(*setting);
            else if (setting->fact == Fact::net || setting->fact == Fact::iso_address)
                add_whole(*setting);
        }
        std::ranges::stable_sort(nets_, [](const auto& a, const auto& b) {
            return a.source->place.line < b.source->place.line;
        });
        const bool has_errors = validator_.errors() != errors;
        const bool has_leftovers = account_for_leftovers(has_errors);
        return {std::move(nets_), has_errors || has_leftovers};
    }

private:
    void add_whole(const Setting& net) {
        const auto parsed = whole_net(net, validator_.options().syntax);
        if (!parsed) {
            validator_.error(net.place, parsed.problem());
            return;
        }
        nets_.push_back({*parsed, &net, nullptr});
        validator_.warn_if_doubtful(net.value, net.place);
        // A sink that takes incomplete addresses, as that of "check" does, judges them itself.
        const bool is_short = parsed->address.octets() < shortest_net && !parsed->lacks_selector;
        if (is_short && validator_.sink().without_selector() != NoSelector::pass)
            validator_.warning(
                net.place,
                concat(quote(net.value),
                       " is too short for a NET; check that the file was not cut short"));
    }

    void add_in_area(const Setting& area) {
        const auto area_address = dotted_octets(area.value, 1, longest_area);
        const Setting* source = sources_.source_for(area);
        if (!area_address) {
            validator_.error(area.place, bad_value(area, "is not an area address, which is 1 to 13 "
                                                         "octets such as 49.0001"));
        } else if (source == nullptr) {
            validator_.unread(area.place, bad_value(area, "is an area with no system ID, so it "
                                                          "makes no NET; add a system-id"));
        } else if (const auto id = system_id_from(*source)) {
            nets_.push_back({{net_of(*area_address, id->digits())}, &area, source});
        } else if (reported_.insert(source).second) {
            validator_.error(source->place, id.problem());
        }
    }

    bool is_id_without_area(const Setting& setting) const {
        return setting.fact == Fact::system_id &&
               sources_.find(Fact::area, setting.scope) == nullptr &&
               sources_.find(Fact::system_id, setting.scope) == &setting;
    }

    /// Deals with the settings that look like a NET or a part of one, but made none. Returns
    /// whether there are any.
    bool account_for_leftovers(bool has_errors) {
        for (const RouterNet& net : nets_) {
            own_nets_.insert(net.parsed.address.digits());
            // A system ID that was made by default may be the very thing that was not understood.
            has_sure_net_ = has_sure_net_ || net.id == nullptr || net.id->fact == Fact::system_id;
        }
        bool has_leftovers = false;
        for (const Setting* setting : settings_) {
            if (setting->fact == Fact::unknown_net) {
                leave_for_audit(*setting);
            } else if (setting->fact == Fact::unknown_part && !has_errors) {
                report(*setting, "seems to give a NET, in a statement that is not understood; "
                                 "if it does, list the router in a table");
            } else if (is_id_without_area(*setting) && !has_errors) {
                report(*setting, "is a system ID with no area, so it makes no NET; add the area");
            } else {
                continue;
            }
            has_leftovers = true;
        }
        return has_leftovers;
    }

    bool is_own_net(std::string_view text) const {
        const auto net = dotted_octets(text, 1, longest_nsap);
        return net && own_nets_.contains(net->digits());
    }

    void leave_for_audit(const Setting& setting) {
        std::string_view text = setting.value;
        for (auto net = take_net(text); !net.empty(); net = take_net(text))
            if (is_own_net(net))
                validator_.claims().claim_nets_in(net, setting.lines());
        if (!has_sure_net_)
            validator_.claims().require_claims(setting.lines());
    }

    void report(const Setting& setting, std::string_view fault) {
        if (is_own_net(setting.value))
            return;
        if (has_sure_net_)
            validator_.warning(setting.place, bad_value(setting, fault).message);
        else
            validator_.unread(setting.place, bad_value(setting, fault));
    }

    const SettingList& settings_;
    HostValidator& validator_;
    SystemIdSources sources_;
    std::set<const Setting*> reported_;
    std::vector<RouterNet> nets_;
    std::set<std::string_view> own_nets_; // their digits
    bool has_sure_net_ = false;
};

} // namespace

void SystemIdSources::add(const Setting& setting) {
    const bool is_unset = setting.value == "0000.0000.0000" || setting.value == "0.0.0.0";
    if (!is_unset && (is_id_source(setting.fact) || setting.fact == Fact::area))
        by_scope_.try_emplace({setting.fact, setting.scope}, &setting);
}

const Setting* SystemIdSources::find(Fact fact, std::string_view scope) const {
    const auto found = by_scope_.find({fact, scope});
    return found == by_scope_.end() ? nullptr : found->second;
}

const Setting* SystemIdSources::source_for(const Setting& area) const {
    const std::string_view scope = area.scope;
    const auto router = scope.substr(0, scope.rfind(" isis ") + 1);
    for (const Setting* source :
         {find(Fact::system_id, scope), find(Fact::instance_router_id, scope),
          find(Fact::router_id, router), find(Fact::system_address, "")})
        if (source != nullptr && (source->vendors & area.vendors) != 0)
            return source;
    return nullptr;
}

Result<Address> system_id_from(const Setting& source) {
    if (source.fact == Fact::system_id) {
        if (const auto id = dotted_octets(source.value, 6, 6))
            return *id;
        return bad_value(source,
                         "is not a system ID, which is 12 hex digits such as 1921.6800.1001");
    }
    const auto ipv4 = interface_address(source.value);
    if (!ipv4)
        return bad_value(source, "is not an IPv4 address, so no system ID can be made from it; "
                                 "fix it, or add a system-id");
    return system_id_from_ipv4(*ipv4, IdScheme::decimal);
}

std::optional<uint32_t> interface_address(std::string_view value) {
    return parse_ipv4(take_until(value, '/'));
}

RouterNets make_nets(const SettingList& settings, HostValidator& validator) {
    return NetMaker(settings, validator).make();
}

} // namespace nsap
