// The account of the files that a run skips, and of what may have been lost with them.
#pragma once

#include "import/screening.h"

#include <set>

namespace nsap {

class SkippedFiles {
public:
    SkippedFiles(HostSink& sink, bool verbose) : sink_(sink), verbose_(verbose) {}

    /// If the file has a NET, it is opened again to list them.
    void add(Place file, const Skip& skip, bool has_net = false);
    /// For a file that was read. The path must outlive this object.
    void note_configuration(std::string_view path);
    /// After the last host.
    void finish(HostLog& hosts);

private:
    HostSink& sink_;
    bool verbose_;
    size_t count_ = 0;
    std::vector<std::vector<UnclaimedNet>> nets_by_file_;
    std::vector<Place> empty_files_;
    std::set<std::string_view> configuration_folders_, configuration_names_;
};

/// Tells the sink if a file that gave no host is a reason to doubt that some host has gone.
void add_gap_for(Place file, const Skip& skip, HostSink& sink);

} // namespace nsap
