#include "formats/show/identify.h"

#include <map>

namespace nsap::show {
namespace {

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
        for (auto& [subject, place, message] : failures_)
            if (!found_.identified.contains(subject) && found_.unidentified.insert(subject).second)
                found_.warnings.emplace_back(place, std::move(message));
        return std::move(found_);
    }

private:
    struct Unidentified {
        std::string_view subject;
        Place place;
        std::string message;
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
                                        "the output of 'show isis hostname'")});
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

} // namespace

Identification identify_routers(const std::deque<File>& files) {
    RouterIdentifier identifier(files);
    for (const File& file : files)
        identifier.identify(file);
    return identifier.finish();
}

} // namespace nsap::show
