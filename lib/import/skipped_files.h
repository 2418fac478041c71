// The account of the files that a run skips, and of what may have been lost with them.
#pragma once

#include "import/screening.h"

#include <set>

namespace nsap {

class SkippedFiles {
public:
    SkippedFiles(HostSink& sink, bool verbose) : sink_(sink), verbose_(verbose) {}

    void add(Place file, Screening screening);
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
void add_gap_for(Place file, SkipReason reason, std::string_view explanation, HostSink& sink);

} // namespace nsap
