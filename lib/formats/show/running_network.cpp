#include "formats/show/running_network.h"

#include "address/net_in_area.h"
#include "address/style.h"
#include "formats/show/identify.h"

namespace nsap::show {
namespace {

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

    AreaSet done;
    for (const auto& [lsp, options] : router.lsps) {
        // At level 2 a router lists all the addresses of its area, and not only its own
        // (ISO 10589 section 7.2.11).
        if (lsp->level != 1 && std::any_of(lsp->areas.begin(), lsp->areas.end(), is_level_1_area))
            continue;
        for (const auto& area : lsp->areas) {
            if (!done.insert(area).second)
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
    for (const File& file : files_)
        if (!file.is_done)
            add_remaining_names(file, found, sink_);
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
