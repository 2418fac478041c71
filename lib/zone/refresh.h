// Brings a table of hosts up to date with its sources.
#pragma once

#include "import/detect.h"
#include "zone/removals.h"

namespace nsap {

struct RefreshOptions {
    std::string table;
    std::optional<RemovalLimit> max_removals;
    bool dry_run = false;
};

/// Prints the hosts that are removed and added. A faulty source raises the status to 1, and the
/// rest of the table is written all the same.
void refresh_table(const RefreshOptions& options, const std::vector<std::string>& operands,
                   const SourceOptions& sources, Reporter& reporter, Writer& out);

} // namespace nsap
