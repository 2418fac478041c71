// Finding the router that each LSP belongs to. An LSP may show only a name or only a system ID,
// and the lists of host names supply the other.
#pragma once

#include "formats/show/running_network.h"

#include <unordered_set>

namespace nsap::show {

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
};

Identification identify_routers(const std::deque<RunningNetwork::File>& files);

} // namespace nsap::show
