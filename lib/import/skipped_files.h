// The account of the files that a run skips, and of what may have been lost with them.
#pragma once

#include "import/screening.h"

namespace nsap {

class SkippedFiles {
public:
    SkippedFiles(HostSink& sink, bool verbose) : sink_(sink), verbose_(verbose) {}

    void add(Place file, Screening screening);
    /// After the last host.
    void finish(HostLog& hosts);

private:
    HostSink& sink_;
    bool verbose_;
    size_t count_ = 0;
    std::vector<std::vector<UnclaimedNet>> nets_by_file_;
};

/// Tells the sink if a file that gave no host is a reason to doubt that some host has gone.
void add_gap_for(Place file, SkipReason reason, std::string_view explanation, HostSink& sink);

} // namespace nsap
