#include "formats/show/running_network.h"

#include "address/style.h"
#include "hosts/area_and_id.h"

#include <map>
#include <unordered_map>

namespace nsap::session {
namespace {

bool can_do_without_areas(const HostValidator& validator) {
    return validator.options().syntax.area || validator.sink().takes_system_ids();
}

void admit_without_area(const NamedId& row, HostValidator& validator) {
    const Syntax& syntax = validator.options().syntax;
    const auto parsed = parse_address(concat(syntax.area ? "" : "0x", row.id), syntax);
    const auto done = parsed ? validator.add(*parsed, row.name, row.place,
                                             syntax.area ? Source::table : Source::system_id)
                             : parsed.problem();
    if (!done)
        validator.error(row.place, done.problem());
}

bool share_area(const Lsp& a, const Lsp& b) {
    return std::find_first_of(a.areas.begin(), a.areas.end(), b.areas.begin(), b.areas.end()) !=
           a.areas.end();
}

} // namespace

/// Gives each LSP its name and system ID, and makes the hosts.
class RunningNetwork::Join {
public:
    Join(const std::deque<File>& files, HostSink& sink) : files_(files), sink_(sink) {
        for (const File& file : files) {
            for (const NamedId& row : file.saved.names) {
                names_.emplace(row.id, row.name);
                ids_[row.name][&file].push_back(row.id);
                if (file.is_done && file.options.syntax.area)
                    given_.emplace(row.id, file.options.syntax.area->digits());
            }
        }
    }

    void run() {
        for (const File& file : files_)
            identify(file);
        for (const Router& router : routers_)
            admit(router);
        for (const auto& [subject, place, message] : doubts_)
            if (!made_.contains(subject) && said_.insert(subject).second)
                sink_.warning(place, message);
        for (const File& file : files_)
            if (!file.is_done)
                admit_the_rest(file);
    }

private:
    struct Router {
        std::string id, name;
        std::vector<std::pair<const Lsp*, const File*>> lsps{};
    };

    /// Not said if another LSP settles it.
    struct Doubt {
        std::string subject;
        Place place;
        std::string message;
    };

    void identify(const File& file) {
        std::unordered_map<std::string_view, std::vector<const Lsp*>> namesakes;
        for (const Lsp& lsp : file.saved.lsps)
            if (lsp.id.empty() && !lsp.areas.empty())
                namesakes[table_name_of(lsp)].push_back(&lsp);
        for (const Lsp& lsp : file.saved.lsps) {
            if (lsp.areas.empty())
                continue;
            if (!lsp.id.empty())
                add(lsp.id, lsp, file);
            else if (auto& all = namesakes[table_name_of(lsp)]; !all.empty())
                identify_by_name(std::exchange(all, {}), file);
        }
    }

    /// An LSP's ID may show only the start of the name, or one that was configured here.
    const std::string& table_name_of(const Lsp& lsp) const {
        return lsp.name.empty() || (!ids_.contains(lsp.name) && ids_.contains(lsp.label))
                   ? lsp.label
                   : lsp.name;
    }

    /// The file's own table comes first, since another file may be another network's.
    std::vector<std::string_view> ids_of(std::string_view name, const File& file) const {
        std::vector<std::string_view> ids;
        if (const auto found = ids_.find(name); found != ids_.end()) {
            if (const auto own = found->second.find(&file); own != found->second.end())
                return own->second;
            for (const auto& [other, theirs] : found->second)
                ids.insert(ids.end(), theirs.begin(), theirs.end());
        }
        std::sort(ids.begin(), ids.end());
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
        return ids;
    }

    void identify_by_name(const std::vector<const Lsp*>& lsps, const File& file) {
        const Lsp& first = *lsps.front();
        const auto& name = table_name_of(first);
        const auto ids = ids_of(name, file);
        std::map<size_t, size_t> listed;
        size_t routers = 0;
        bool same_areas = true;
        for (const Lsp* lsp : lsps) {
            routers = std::max(routers, ++listed[lsp->listing]);
            same_areas = same_areas && lsp->areas == first.areas;
        }
        if (ids.empty())
            return doubt(name, first.place,
                         concat("the system ID of ", quote(name),
                                " is not to be had; add the output of 'show isis hostname'"));
        if (ids.size() != routers || (routers > 1 && !same_areas))
            return doubt(name, first.place,
                         concat("several routers are called ", quote(name),
                                ", and nothing says which has which areas; they make no hosts"));
        for (const auto id : ids)
            for (size_t at = 0; at < (routers == 1 ? lsps.size() : 1); ++at)
                add(id, *lsps[at], file);
    }

    void add(std::string_view id, const Lsp& lsp, const File& file) {
        auto name = lsp.name;
        if (const auto named = names_.find(id); name.empty() && named != names_.end())
            name = named->second;
        if (name.empty() && !equal_fold(lsp.label, id))
            name = lsp.label;
        if (name.empty())
            return doubt(id, lsp.place,
                         concat("the name of ", id, " is not to be had, so it makes no host"));
        const auto [at, is_new] = router_at_.emplace(concat(id, ' ', name), routers_.size());
        if (is_new)
            routers_.push_back({std::string(id), name});
        auto& lsps = routers_[at->second].lsps;
        if (std::none_of(lsps.begin(), lsps.end(), [&](const auto& had) {
                return had.first->level == lsp.level && had.first->areas == lsp.areas;
            }))
            lsps.emplace_back(&lsp, &file);
        made_.emplace(id);
        made_.insert(name);
    }

    void doubt(std::string_view subject, Place place, std::string message) {
        doubts_.push_back({std::string(subject), place, std::move(message)});
    }

    void admit(const Router& router) {
        std::unordered_set<std::string_view> areas;
        for (const auto& [lsp, file] : router.lsps) {
            // At level 2 a router lists all the addresses of its area, and not only its own
            // (ISO 10589 section 7.2.11).
            const bool own =
                lsp->level == 1 ||
                std::none_of(router.lsps.begin(), router.lsps.end(),
                             [lsp = lsp](const auto& other) {
                                 return other.first->level == 1 && share_area(*other.first, *lsp);
                             });
            HostValidator validator(file->options, sink_);
            for (const auto& area : lsp->areas)
                if (own && areas.insert(area).second)
                    if (const auto done = admit(router, Address(area), lsp->place, validator);
                        !done)
                        validator.error(lsp->place, done.problem());
        }
    }

    Result<void> admit(const Router& router, const Address& area, Place place,
                       HostValidator& validator) const {
        if (const auto given = given_.find(router.id); given != given_.end()) {
            if (given->second == area.digits())
                return ok;
            return Problem{concat(quote(router.name), " is in area ",
                                  to_string(area, {Style::pairs}),
                                  ", and not in that of --area; drop --area, or name this file "
                                  "before the list of host names")};
        }
        const auto net = net_from_parts(area, router.id, IdScheme::decimal);
        return net ? validator.add(*net, router.name, place, Source::running) : net.problem();
    }

    void admit_the_rest(const File& file) {
        HostValidator validator(file.options, sink_);
        for (const NamedId& row : file.saved.names) {
            if (!made_.insert(row.id).second)
                continue;
            if (can_do_without_areas(validator))
                admit_without_area(row, validator);
            else if (!said_.contains(row.name))
                sink_.warning(row.place, concat("no LSP gives the area of ", quote(row.name),
                                                ", so it makes no host; --area gives one"));
        }
    }

    const std::deque<File>& files_;
    HostSink& sink_;
    std::unordered_map<std::string_view, std::string_view> names_; // by ID
    std::unordered_map<std::string_view, std::map<const File*, std::vector<std::string_view>>> ids_;
    std::unordered_map<std::string_view, std::string_view> given_; // by ID, the area of --area
    std::vector<Router> routers_;
    std::unordered_map<std::string, size_t> router_at_;
    std::vector<Doubt> doubts_;
    std::unordered_set<std::string> made_, said_; // IDs and names
};

void RunningNetwork::add(Saved saved, HostValidator& validator) {
    has_areas_ = has_areas_ || std::any_of(saved.lsps.begin(), saved.lsps.end(),
                                           [](const Lsp& lsp) { return !lsp.areas.empty(); });
    File& file = files_.emplace_back(File{std::move(saved), validator.options()});
    file.is_done = !has_areas_ && can_do_without_areas(validator);
    if (file.is_done)
        for (const NamedId& row : file.saved.names)
            admit_without_area(row, validator);
}

void RunningNetwork::finish() {
    if (has_areas_)
        return Join(files_, sink_).run();
    for (const File& file : files_) {
        const auto& [names, lsps, has_config] = file.saved;
        if (names.empty() ? lsps.empty() : file.is_done)
            continue;
        const Place place = names.empty() ? lsps[0].place : Place{names[0].place.file, 1};
        const Problem problem{
            names.empty() ? "these LSPs show no area addresses; save 'show isis database detail', "
                            "or on Junos 'extensive'"
                          : "this list of IS-IS host names holds system IDs; --area makes NETs of "
                            "them, as does the output of 'show isis database detail'"};
        if (has_config)
            sink_.warning(place, problem.message);
        else
            sink_.error(place, problem);
    }
}

} // namespace nsap::session
