#include "formats/show/running_network.h"

#include "address/net_in_area.h"
#include "address/style.h"

#include <map>
#include <unordered_set>

namespace nsap::show {
namespace {

// Finding the router that each LSP belongs to. An LSP may show only a name or only a system ID,
// and the lists of host names supply the other.

/// It refers to the files.
struct RunningRouter {
    std::string_view id, name;
    std::vector<std::pair<const Lsp*, const HostOptions*>> lsps{};
};

struct Identification {
    std::vector<RunningRouter> routers;
    std::unordered_set<std::string_view> identified;   // the IDs and names of those routers
    std::unordered_set<std::string_view> unidentified; // the IDs and names that have a warning
    std::vector<std::pair<Place, std::string>> warnings;
    std::set<std::string_view> files_lacking_ids; // a router in each is skipped
};

using File = RunningNetwork::File;
using IdsByName = std::unordered_map<std::string_view, std::set<std::string_view>>;

class RouterIdentifier {
public:
    explicit RouterIdentifier(const std::deque<File>& files) {
        for (const File& file : files) {
            for (const NamedId& row : file.saved.names) {
                name_by_id_.emplace(row.id, row.name);
                ids_by_name_[row.name].insert(row.id);
            }
        }
    }

    void identify(const File& file) {
        IdsByName own_ids;
        for (const NamedId& row : file.saved.names)
            own_ids[row.name].insert(row.id);
        std::unordered_map<std::string_view, std::vector<const Lsp*>> lsps_by_name;
        for (const Lsp& lsp : file.saved.lsps)
            if (lsp.id.empty() && !lsp.areas.empty())
                lsps_by_name[listed_name_of(lsp)].push_back(&lsp);

        for (const Lsp& lsp : file.saved.lsps) {
            if (lsp.areas.empty())
                continue;
            if (!lsp.id.empty())
                add(lsp.id, lsp, file);
            else if (auto& same_name = lsps_by_name[listed_name_of(lsp)]; !same_name.empty())
                identify_by_name(std::exchange(same_name, {}), own_ids, file);
        }
    }

    /// A failure is reported only if no other LSP identified the router.
    Identification finish() {
        for (auto& [subject, place, message, lacks_id] : failures_) {
            if (found_.identified.contains(subject))
                continue;
            if (lacks_id)
                found_.files_lacking_ids.insert(place.file);
            if (found_.unidentified.insert(subject).second)
                found_.warnings.emplace_back(place, std::move(message));
        }
        return std::move(found_);
    }

private:
    struct Unidentified {
        std::string_view subject;
        Place place;
        std::string message;
        bool lacks_id = true; // or else it lacks a name
    };

    /// An LSP's ID may show only the start of the name, or a name that was configured locally.
    const std::string& listed_name_of(const Lsp& lsp) const {
        const bool only_label_is_listed =
            !ids_by_name_.contains(lsp.name) && ids_by_name_.contains(lsp.label);
        return lsp.name.empty() || only_label_is_listed ? lsp.label : lsp.name;
    }

    void identify_by_name(const std::vector<const Lsp*>& lsps, const IdsByName& own_ids,
                          const File& file) {
        const Lsp& first = *lsps.front();
        const std::string_view name = listed_name_of(first);
        // The file's own list comes first, since another file may be another network's.
        const IdsByName& list = own_ids.contains(name) ? own_ids : ids_by_name_;
        const auto ids = list.find(name);
        if (ids == list.end()) {
            failures_.push_back({name, first.place,
                                 concat("cannot find the system ID of ", quote(name),
                                        "; add the output of 'show isis hostname'")});
            return;
        }

        std::map<size_t, size_t> count_by_listing;
        size_t routers = 0;
        bool have_same_areas = true;
        for (const Lsp* lsp : lsps) {
            routers = std::max(routers, ++count_by_listing[lsp->listing]);
            have_same_areas = have_same_areas && lsp->areas == first.areas;
        }
        if (ids->second.size() != routers || (routers > 1 && !have_same_areas)) {
            failures_.push_back({name, first.place,
                                 concat("several routers are called ", quote(name),
                                        ", and nothing says which has which areas, so they are "
                                        "skipped; give each a name of its own")});
        } else if (routers > 1) {
            for (const auto id : ids->second)
                add(id, first, file);
        } else {
            for (const Lsp* lsp : lsps)
                add(*ids->second.begin(), *lsp, file);
        }
    }

    std::string_view name_of(std::string_view id, const Lsp& lsp) const {
        if (!lsp.name.empty())
            return lsp.name;
        if (const auto listed = name_by_id_.find(id); listed != name_by_id_.end())
            return listed->second;
        return equal_fold(lsp.label, id) ? std::string_view() : lsp.label;
    }

    void add(std::string_view id, const Lsp& lsp, const File& file) {
        const auto name = name_of(id, lsp);
        if (name.empty()) {
            failures_.push_back({id, lsp.place,
                                 concat("cannot find the name of ", id,
                                        ", so it is skipped; add "
                                        "the output of 'show isis hostname'"),
                                 false});
            return;
        }
        const auto [position, is_new] =
            positions_.emplace(std::pair(id, name), found_.routers.size());
        if (is_new) {
            found_.routers.push_back({id, name});
            found_.identified.insert({id, name});
        }
        found_.routers[position->second].lsps.emplace_back(&lsp, &file.options);
    }

    std::unordered_map<std::string_view, std::string_view> name_by_id_;
    IdsByName ids_by_name_;
    std::map<std::pair<std::string_view, std::string_view>, size_t> positions_; // in found_.routers
    std::vector<Unidentified> failures_;
    Identification found_;
};

Identification identify_routers(const std::deque<File>& files) {
    RouterIdentifier identifier(files);
    for (const File& file : files)
        identifier.identify(file);
    return identifier.finish();
}

using AreaSet = std::unordered_set<std::string_view>;
using AreasById = std::unordered_map<std::string_view, std::string_view>;

bool can_do_without_areas(const HostValidator& validator) {
    return validator.options().syntax.area || validator.sink().takes_system_ids();
}

void add_without_area(const NamedId& row, HostValidator& validator) {
    const AddressSyntax& syntax = validator.options().syntax;
    const auto parsed = parse_address(concat(syntax.area ? "" : "0x", row.id), syntax);
    const Source source = syntax.area ? Source::table : Source::system_id;
    const auto added =
        parsed ? validator.add(*parsed, row.name, row.place, source) : parsed.problem();
    if (!added)
        validator.error(row.place, added.problem());
}

/// The routers that became hosts through --area before any database was seen.
AreasById areas_from_option(const std::deque<RunningNetwork::File>& files) {
    AreasById areas;
    for (const auto& file : files)
        if (file.is_done && file.options.syntax.area)
            for (const NamedId& row : file.saved.names)
                areas.emplace(row.id, file.options.syntax.area->digits());
    return areas;
}

Result<void> add_in_area(const RunningRouter& router, const Address& area, Place place,
                         const AreasById& given_areas, HostValidator& validator) {
    if (const auto given = given_areas.find(router.id); given != given_areas.end()) {
        if (given->second == area.digits())
            return ok;
        return Problem{concat(quote(router.name), " is in area ",
                              to_string(area, {AddressStyle::pairs}),
                              ", and not in that of --area; drop --area, or name this file "
                              "before the list of host names")};
    }
    const auto net = net_from_parts(area, router.id, IdScheme::decimal);
    return net ? validator.add(*net, router.name, place, Source::running) : net.problem();
}

void add_router(const RunningRouter& router, const AreasById& given_areas, HostSink& sink) {
    AreaSet level_1_areas;
    for (const auto& [lsp, options] : router.lsps)
        if (lsp->level == 1)
            level_1_areas.insert(lsp->areas.begin(), lsp->areas.end());
    const auto is_level_1_area = [&](const auto& area) { return level_1_areas.contains(area); };

    std::set<std::pair<std::string_view, std::string_view>> done; // areas, with their files
    for (const auto& [lsp, options] : router.lsps) {
        // At level 2 a router lists all the addresses of its area, and not only its own
        // (ISO 10589 section 7.2.11).
        if (lsp->level != 1 && std::ranges::any_of(lsp->areas, is_level_1_area))
            continue;
        for (const auto& area : lsp->areas) {
            if (!done.emplace(area, sink.wants_each_source() ? lsp->place.file : "").second)
                continue;
            HostValidator validator(*options, sink);
            const auto added =
                add_in_area(router, Address(area), lsp->place, given_areas, validator);
            if (!added)
                validator.error(lsp->place, added.problem());
        }
    }
}

/// The rows of "show isis hostname" that no LSP goes with.
void add_remaining_names(const RunningNetwork::File& file, Identification& found, HostSink& sink) {
    HostValidator validator(file.options, sink);
    for (const NamedId& row : file.saved.names) {
        if (!found.identified.insert(row.id).second)
            continue;
        if (can_do_without_areas(validator))
            add_without_area(row, validator);
        else if (!found.unidentified.contains(row.name))
            sink.warning(row.place, concat("no LSP gives the area of ", quote(row.name),
                                           ", so it is skipped; give its area with --area"));
    }
}

} // namespace

RunningNetwork::File RunningNetwork::prepare(SavedOutput saved, HostValidator& validator) const {
    File file{std::move(saved), validator.options()};
    file.is_done =
        !has_areas_ && file.saved.lsps_with_areas() == 0 && can_do_without_areas(validator);
    if (file.is_done)
        for (const NamedId& row : file.saved.names)
            add_without_area(row, validator);
    return file;
}

void RunningNetwork::add(File file) {
    has_areas_ = has_areas_ || file.saved.lsps_with_areas() > 0;
    files_.push_back(std::move(file));
}

void RunningNetwork::finish() {
    if (!has_areas_) {
        for (const File& file : files_)
            report_missing_areas(file);
        return;
    }
    Identification found = identify_routers(files_);
    const AreasById given_areas = areas_from_option(files_);
    for (const RunningRouter& router : found.routers)
        add_router(router, given_areas, sink_);
    for (const auto& [place, message] : found.warnings)
        sink_.warning(place, message);
    for (const std::string_view file : found.files_lacking_ids)
        sink_.add_file_group({file}, false);
    for (const File& file : files_) {
        if (file.is_done)
            continue;
        add_remaining_names(file, found, sink_);
        // The databases may have taken all of its names.
        if (!file.saved.names.empty() && file.saved.lsps.empty())
            sink_.add_file_group({file.saved.names[0].place.file}, true);
    }
}

void RunningNetwork::report_missing_areas(const File& file) {
    const SavedOutput& saved = file.saved;
    const auto report = [&](Place place, const std::string& message) {
        if (saved.has_other_hosts)
            sink_.warning(place, message);
        else
            sink_.error(place, {message});
    };
    if (saved.names.empty() && !saved.lsps.empty())
        report(saved.lsps[0].place, "these LSPs show no area addresses; save 'show isis database "
                                    "detail', or on Junos 'show isis database extensive'");
    else if (!saved.names.empty() && !file.is_done)
        report({saved.names[0].place.file, 1},
               "this list of IS-IS host names holds system IDs, but no areas; give --area, or add "
               "the output of 'show isis database detail'");
}

} // namespace nsap::show
