#include "formats/config/router_nets.h"

#include <map>
#include <set>

namespace nsap {
namespace {

constexpr size_t longest_area = 13; // octets

Problem unfit_value(const Setting& setting, std::string_view fault) {
    return {concat(quote(setting.value), ' ',
                   is_template(setting.value) ? "is still a template; fill it in first" : fault)};
}

/// The digits of `least` to `most` octets, which dots may part.
std::optional<Address> dotted_octets(std::string_view text, size_t least, size_t most) {
    std::string digits(text);
    std::erase(digits, '.');
    if (!all_hex(digits) || digits.size() % 2 != 0 || digits.size() < 2 * least ||
        digits.size() > 2 * most)
        return {};
    return Address(digits);
}

Result<ParsedAddress> whole_net(const Setting& net, const Syntax& syntax) {
    if (is_template(net.value))
        return unfit_value(net, "");
    auto parsed = parse_address(net.value, Syntax{syntax.allow_long}); // whatever --area says
    if (parsed && net.fact == Fact::net && net.value.ends_with("00"))
        parsed->lacks_selector = false;
    return parsed;
}

Result<Address> system_id_from(const Setting& source) {
    if (source.fact == Fact::system_id) {
        if (const auto id = dotted_octets(source.value, 6, 6))
            return *id;
        return unfit_value(source,
                           "is not a system ID, which is 12 hex digits such as 1921.6800.1001");
    }
    const auto ipv4 = interface_address(source.value);
    if (!ipv4)
        return unfit_value(source, "is not an IPv4 address, and the system ID is made of it");
    Address id;
    append_system_id(id, *ipv4, IdScheme::decimal);
    return id;
}

class NetMaker {
public:
    NetMaker(const Settings& settings, HostValidator& validator)
        : settings_(settings), validator_(validator) {
        for (const Setting* setting : settings) {
            // SR OS lists the lack of either as zeros.
            const bool unset = setting->value == "0000.0000.0000" || setting->value == "0.0.0.0";
            if (!unset)
                by_scope_.try_emplace({setting->fact, setting->scope}, setting);
        }
    }

    std::vector<RouterNet> make() {
        const size_t errors = validator_.errors();
        for (const Setting* setting : settings_) {
            if (setting->fact == Fact::area)
                add_in_area(*setting);
            else if (setting->fact == Fact::net || setting->fact == Fact::iso_address)
                add_whole(*setting);
        }
        std::stable_sort(nets_.begin(), nets_.end(), [](const auto& a, const auto& b) {
            return a.source->place.line < b.source->place.line;
        });
        if (validator_.errors() == errors)
            report_unread();
        return std::move(nets_);
    }

private:
    const Setting* find(Fact fact, std::string_view scope) const {
        const auto found = by_scope_.find({fact, scope});
        return found == by_scope_.end() ? nullptr : found->second;
    }

    const Setting* id_source(const Setting& area) const {
        const std::string_view scope = area.scope;
        const auto router = scope.substr(0, scope.rfind(" isis ") + 1);
        for (const Setting* source :
             {find(Fact::system_id, scope), find(Fact::instance_router_id, scope),
              find(Fact::router_id, router), find(Fact::system_address, "")})
            if (source != nullptr && (source->vendors & area.vendors) != 0)
                return source;
        return nullptr;
    }

    void add_whole(const Setting& net) {
        if (const auto parsed = whole_net(net, validator_.options().syntax))
            nets_.push_back({*parsed, &net, nullptr});
        else
            validator_.error(net.place, parsed.problem());
    }

    void add_in_area(const Setting& area) {
        auto net = dotted_octets(area.value, 1, longest_area);
        if (!net)
            return validator_.error(
                area.place,
                unfit_value(area,
                            "is not an area address, which is 1 to 13 octets such as 49.0001"));
        const Setting* source = id_source(area);
        if (source == nullptr)
            return validator_.unread(
                area.place,
                unfit_value(area,
                            "is an area with no system ID to make a NET of; add a system-id"));
        if (const auto id = system_id_from(*source)) {
            net->append(concat(id->digits(), "00"));
            nets_.push_back({{*net}, &area, source});
        } else if (reported_.insert(source).second) {
            validator_.error(source->place, id.problem());
        }
    }

    void report_unread() {
        std::set<std::string_view> known;
        for (const RouterNet& net : nets_)
            known.insert(net.parsed.address.digits());
        // A system ID that was made by default may be the very thing that was not understood.
        const bool sure = std::any_of(nets_.begin(), nets_.end(), [](const RouterNet& net) {
            return net.id == nullptr || net.id->fact == Fact::system_id;
        });
        for (const Setting* setting : settings_) {
            const bool lone_id = setting->fact == Fact::system_id &&
                                 find(Fact::area, setting->scope) == nullptr &&
                                 find(Fact::system_id, setting->scope) == setting;
            if (setting->fact != Fact::unread && !lone_id)
                continue;
            if (const auto net = dotted_octets(setting->value, 1, longest_nsap);
                net && known.contains(net->digits()))
                continue;
            const auto problem = unfit_value(
                *setting, lone_id ? "is a system ID with no area to make a NET of; add the area"
                                  : "seems to give a NET, in a statement that is not understood; "
                                    "if it does, list the router in a table");
            if (sure)
                validator_.warning(setting->place, problem.message);
            else
                validator_.unread(setting->place, problem);
        }
    }

    const Settings& settings_;
    HostValidator& validator_;
    std::map<std::pair<Fact, std::string_view>, const Setting*> by_scope_;
    std::set<const Setting*> reported_;
    std::vector<RouterNet> nets_;
};

} // namespace

std::optional<uint32_t> interface_address(std::string_view value) {
    return parse_ipv4(take_until(value, '/'));
}

std::vector<RouterNet> make_nets(const Settings& settings, HostValidator& validator) {
    return NetMaker(settings, validator).make();
}

} // namespace nsap
