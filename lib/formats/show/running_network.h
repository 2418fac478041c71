// The routers of a running network, put together from saved output that may fill several files.
#pragma once

#include "hosts/validator.h"

#include <deque>
#include <unordered_set>

namespace nsap::session {

/// A row of "show isis hostname".
struct NamedId {
    std::string id, name; // the ID in lower case
    Place place;
};

/// What a router says of itself at one level of the link-state database.
struct Lsp {
    std::string label;
    std::string id, name;           // either may be missing
    std::vector<std::string> areas; // their digits
    Place place;
    int level = 0;
    size_t listing = 0; // LSPs that were listed together are different routers'
};

struct Saved {
    std::vector<NamedId> names;
    std::vector<Lsp> lsps;
    bool has_config = false;
};

class RunningNetwork {
public:
    explicit RunningNetwork(HostSink& sink) : sink_(sink) {}

    /// Names that need no database become hosts at once, unless one has been seen.
    void add(Saved saved, HostValidator& validator);
    /// After the last file.
    void finish();

private:
    struct File {
        Saved saved;
        HostOptions options;
        bool is_done = false; // its names have been given
    };

    class Join;

    HostSink& sink_;
    std::deque<File> files_;
    bool has_areas_ = false;
};

} // namespace nsap::session
