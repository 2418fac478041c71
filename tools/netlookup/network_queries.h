// The three jobs of netlookup: each reads rows, and writes answers or records.
#pragma once

#include "cli/lookups.h"
#include "dns/host_name.h"
#include "network/yellow_pages.h"

namespace nsap {

struct NetworkOutput {
    bool answer_only = false;
    bool full = false;
};

void look_up_networks(Tool& tool, const LookupOptions& options, NetworkOutput output);
void look_up_values(Tool& tool, const LookupOptions& options, const YellowPages& pages,
                    bool answer_only);

struct PlanOptions {
    Qualifier qualifier{{}, true};
    std::optional<Name> organisation;
    std::optional<uint32_t> ttl;
};

void write_network_records(Tool& tool, const LookupOptions& options,
                           const PlanOptions& plan_options);

} // namespace nsap
