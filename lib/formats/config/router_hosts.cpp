#include "formats/config/router_sequence.h"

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

/// From best to worst. Another vendor's keyword for the name may mean something else here.
enum class NameSource { own_vendor, second_name, other_vendor, isis_name, none };

NameSource rank_as_name(const Setting& setting, VendorSet vendors) {
    if (setting.fact == Fact::name && (setting.vendors & vendors) != 0)
        return NameSource::own_vendor;
    if (setting.fact == Fact::second_name)
        return NameSource::second_name;
    if (setting.fact == Fact::name && is_host_name(setting.value))
        return NameSource::other_vendor;
    if (setting.fact == Fact::isis_name && is_host_name(setting.value))
        return NameSource::isis_name;
    return NameSource::none;
}

/// Returns null if the configuration gives no name.
const Setting* find_name(const SettingList& settings, VendorSet vendors) {
    const Setting* best = nullptr;
    NameSource best_rank = NameSource::none;
    for (const Setting* setting : settings) {
        if (const NameSource rank = rank_as_name(*setting, vendors); rank < best_rank) {
            best = setting;
            best_rank = rank;
        }
    }
    return best;
}

void warn_of_other_isis_names(const SettingList& settings, const Setting& chosen,
                              HostValidator& validator) {
    for (const Setting* other : settings) {
        if (other->fact == Fact::isis_name && !equal_fold(other->value, chosen.value)) {
            validator.warn_of_guess(other->place,
                                    concat("IS-IS calls this router both ", quote(chosen.value),
                                           " and ", quote(other->value),
                                           "; using the first, so add a hostname line to choose"));
            return;
        }
    }
}

RouterFacts facts_of(const SettingList& settings, const std::vector<RouterNet>& nets,
                     const Name& name, Place place) {
    RouterFacts facts{std::string(name.text()), place, {}, {}};
    std::map<std::string_view, size_t> instances; // by scope
    std::set<uint32_t> loopbacks;
    const auto add_loopback = [&loopbacks](const Setting& setting) {
        if (const auto address = interface_address(setting.value))
            loopbacks.insert(*address);
    };
    for (const RouterNet& net : nets) {
        const auto [instance, is_new] = instances.try_emplace(net.source->scope, instances.size());
        if (is_new)
            facts.instances.emplace_back();
        facts.instances[instance->second].nets.push_back({net.parsed.address, net.source->place});
        if (net.id != nullptr) // a router ID counts as a loopback if the system ID is made from it
            add_loopback(*net.id);
    }
    for (const Setting* setting : settings) {
        if (setting->fact == Fact::loopback || setting->fact == Fact::system_address) {
            add_loopback(*setting);
        } else if (setting->fact == Fact::level_1_only) {
            if (const auto instance = instances.find(setting->scope); instance != instances.end())
                facts.instances[instance->second].level_1_only = true;
        }
    }
    facts.loopbacks.assign(loopbacks.begin(), loopbacks.end());
    return facts;
}

/// "nsapzone check" reports this as a finding instead.
void warn_of_mixed_system_ids(const std::vector<RouterNet>& nets, HostValidator& validator) {
    std::map<std::string_view, const RouterNet*> first_by_instance;
    for (const RouterNet& net : nets) {
        if (is_shorter_than_net(net.parsed))
            continue;
        const RouterNet& first =
            *first_by_instance.try_emplace(net.source->scope, &net).first->second;
        if (system_id_of(first.parsed) != system_id_of(net.parsed)) {
            validator.warning(net.source->place,
                              concat("this NET has another system ID than the one on line ",
                                     first.source->place.line,
                                     ", in the same IS-IS instance; if these are two routers, give "
                                     "each a file of its own"));
            return;
        }
    }
}

void add_own_hosts(const SettingList& settings, const std::vector<RouterNet>& nets,
                   HostValidator& validator) {
    const Setting& first_net = *nets[0].source;
    const Setting* given = find_name(settings, first_net.vendors);
    if (given != nullptr && given->fact == Fact::isis_name)
        warn_of_other_isis_names(settings, *given, validator);
    const auto text = given != nullptr
                          ? given->value
                          : borrow_file_name(first_net.place, "configuration", validator);
    if (!text)
        return;
    const Place place = given != nullptr ? given->place : first_net.place;
    Name name;
    if (const auto qualified = validator.qualify(*text, place, name); !qualified) {
        validator.error(place, qualified.problem());
        return;
    }

    if (!validator.sink().wants_routers())
        warn_of_mixed_system_ids(nets, validator);
    const size_t errors = validator.errors();
    std::set<std::string_view> seen; // one NET may serve several instances
    for (const RouterNet& net : nets) {
        for (const Setting* setting : {given, net.source, net.id})
            if (setting != nullptr && setting->place.line == validator.unended_line)
                validator.sink().add_symptom(place.file, FileSymptom::unended_host);
        if (!seen.insert(net.parsed.address.digits()).second)
            continue;
        const auto added = validator.add(net.parsed, *text, net.source->place, Source::config);
        if (!added)
            validator.error(net.source->place, added.problem());
    }
    if (validator.sink().wants_routers() && validator.errors() == errors &&
        !validator.excludes(name.text()))
        validator.sink().add_router(facts_of(settings, nets, name, place));
}

/// Tells the sink of a router that has a host name and runs IS-IS, but has no NET.
void add_router_without_net(const SettingList& settings, HostValidator& validator) {
    const auto isis = std::ranges::find_if(
        settings, [](const Setting* setting) { return setting->fact == Fact::runs_isis; });
    if (isis == settings.end())
        return;
    const Setting* given = find_name(settings, (*isis)->vendors);
    Name name;
    if (given != nullptr && validator.options().qualifier.qualify(given->value, name) &&
        !validator.excludes(name.text()))
        validator.sink().add_router(facts_of(settings, {}, name, given->place));
}

bool gives_only_system_id(const Setting& map) { return Shape(map.value).is({4, 4, 4}); }

/// Such a map serves only to look up what no other source gives.
void add_name_map_for_lookups(const Setting& map, HostValidator& validator) {
    const auto parsed = parse_address(concat(gives_only_system_id(map) ? "0x" : "", map.value), {});
    const auto added =
        parsed ? validator.add(*parsed, last_word_of(map.scope), map.place, Source::name_map)
               : parsed.problem();
    if (!added)
        validator.warning(map.place, concat("skipping this name map: ", added.problem().message));
}

void add_name_map_as_host(const Setting& map, HostValidator& validator) {
    const AddressSyntax& syntax = validator.options().syntax;
    const auto name = last_word_of(map.scope);
    if (gives_only_system_id(map) && !syntax.area) {
        validator.warning(map.place, concat("skipping the name map for ", quote(name), ", since ",
                                            quote(map.value),
                                            " is only a system ID; give its area with --area"));
        return;
    }
    if (const auto added = validator.add(map.value, name, map.place, Source::table); !added)
        validator.error(map.place, added.problem());
}

} // namespace

void add_router_hosts(const SettingList& settings, HostValidator& validator) {
    for (const Setting* setting : settings)
        if (setting->fact == Fact::name)
            validator.note_host_name(setting->value, setting->place);
    const RouterNets found = make_nets(settings, validator);
    if (!found.nets.empty())
        add_own_hosts(settings, found.nets, validator);
    else if (!found.may_lack_some && validator.sink().wants_routers())
        add_router_without_net(settings, validator);

    for (const Setting* setting : settings) {
        if (setting->fact == Fact::name_map && validator.options().name_maps)
            add_name_map_as_host(*setting, validator);
        else if (setting->fact == Fact::name_map)
            add_name_map_for_lookups(*setting, validator);
        else if (setting->fact == Fact::logical_system_net)
            validator.notice(setting->place, concat("leaving out the NET of logical system ",
                                                    quote(last_word_of(setting->scope)),
                                                    ", which is another router"));
    }
}

} // namespace nsap
