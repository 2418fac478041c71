#include "formats/config/router_hosts.h"

#include "address/shape.h"
#include "hosts/file_name.h"

#include <map>
#include <set>

namespace nsap {
namespace {

std::string_view last_word_of(std::string_view scope) {
    scope = trim(scope);
    return scope.substr(scope.rfind(' ') + 1);
}

/// A name as the NET's vendor writes it beats one that may mean something else to that vendor.
std::optional<Name> choose_name(const Settings& settings, const Setting& net,
                                HostValidator& validator) {
    const auto rank = [&net](const Setting* setting) {
        if (setting->fact == Fact::name)
            return (setting->vendors & net.vendors) != 0 ? 0 : is_host_name(setting->value) ? 2 : 3;
        return setting->fact == Fact::other_name ? 1 : 3;
    };
    const Setting* best = *std::min_element(settings.begin(), settings.end(),
                                            [&](auto* a, auto* b) { return rank(a) < rank(b); });
    const bool given = rank(best) < 3;
    const auto text = given ? best->value : borrow_file_name(net.place, "configuration", validator);
    if (!text)
        return {};
    Name name;
    if (const auto qualified = validator.options().qualifier.qualify(*text, name); !qualified) {
        validator.error(given ? best->place : net.place, qualified.problem());
        return {};
    }
    return name;
}

RouterFacts facts_of(const Settings& settings, const std::vector<RouterNet>& nets,
                     const Name& name) {
    RouterFacts facts{std::string(name.text()), {}, {}, {}};
    std::map<std::string_view, size_t> instances;
    std::set<uint32_t> loopbacks;
    const auto add_loopback = [&loopbacks](const Setting& setting) {
        if (const auto address = interface_address(setting.value))
            loopbacks.insert(*address);
    };
    for (const RouterNet& net : nets) {
        const auto [at, added] = instances.try_emplace(net.source->scope, instances.size());
        (added ? facts.instances.emplace_back() : facts.instances[at->second])
            .nets.push_back({net.parsed.address, net.source->place});
        if (net.id != nullptr) // a router ID that a system ID is made of stands for one
            add_loopback(*net.id);
    }
    for (const Setting* setting : settings) {
        if (setting->fact == Fact::loopback || setting->fact == Fact::system_address)
            add_loopback(*setting);
        else if (const auto at = instances.find(setting->scope);
                 setting->fact == Fact::level_1_only && at != instances.end())
            facts.instances[at->second].level_1_only = true;
    }
    facts.loopbacks.assign(loopbacks.begin(), loopbacks.end());
    return facts;
}

void admit_own_hosts(const Settings& settings, HostValidator& validator) {
    const auto nets = make_nets(settings, validator);
    const auto name =
        nets.empty() ? std::nullopt : choose_name(settings, *nets[0].source, validator);
    if (!name)
        return;
    const size_t errors = validator.errors();
    std::set<std::string_view> seen; // one NET may serve several instances
    for (const RouterNet& net : nets)
        if (seen.insert(net.parsed.address.digits()).second)
            if (auto done =
                    validator.add(net.parsed, name->with_dot(), net.source->place, Source::config);
                !done)
                validator.error(net.source->place, done.problem());
    if (validator.sink().wants_routers() && validator.errors() == errors &&
        !validator.excludes(name->text()))
        validator.sink().add_router(facts_of(settings, nets, *name));
}

void admit_name_map(const Setting& map, HostValidator& validator) {
    const bool six_octets = Shape(map.value).is({4, 4, 4});
    const auto parsed = parse_address(concat(six_octets ? "0x" : "", map.value), {});
    const auto done =
        parsed ? validator.add(*parsed, last_word_of(map.scope), map.place, Source::name_map)
               : parsed.problem();
    if (!done)
        validator.warning(map.place, concat("leaving out this name map: ", done.problem().message));
}

} // namespace

void admit_router(const Settings& settings, HostValidator& validator) {
    admit_own_hosts(settings, validator);
    for (const Setting* setting : settings) {
        if (setting->fact == Fact::name_map)
            admit_name_map(*setting, validator);
        else if (setting->fact == Fact::foreign_net)
            validator.reporter().notice(setting->place,
                                        concat("leaving out the NET of logical system ",
                                               quote(last_word_of(setting->scope)),
                                               ", which is another router"));
    }
}

} // namespace nsap
