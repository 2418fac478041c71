// The routers of a running network, put together from saved output that may fill several files.
#pragma once

#include "formats/show/database.h"

#include <deque>

namespace nsap::show {

/// A row of "show isis hostname".
struct NamedId {
    std::string id, name; // the ID is in lower case
    Place place;
};

/// What one file holds.
struct SavedOutput {
    std::vector<NamedId> names;
    std::vector<Lsp> lsps;
    bool has_other_hosts = false; // from a configuration or a table in the same session

    bool empty() const { return names.empty() && lsps.empty(); }
    size_t lsps_with_areas() const {
        return std::ranges::count_if(lsps, [](const Lsp& lsp) { return !lsp.areas.empty(); });
    }
};

class RunningNetwork {
public:
    struct File {
        SavedOutput saved;
        HostOptions options;
        bool is_done = false; // its names have become hosts
    };

    explicit RunningNetwork(HostSink& sink) : sink_(sink) {}

    /// Names that need no database become hosts at once, unless a database has been seen.
    File prepare(SavedOutput saved, HostValidator& validator) const;
    void add(File file);
    /// After the last file.
    void finish();

private:
    void report_missing_areas(const File& file);

    HostSink& sink_;
    std::deque<File> files_;
    bool has_areas_ = false;
};

} // namespace nsap::show
