// nsaplookup's options, and the sources of answers that they select.
#pragma once

#include "host_queries.h"
#include "lookup/name_writer.h"

namespace nsap {

struct LookupSettings {
    LookupOptions lookups;
    HostQueryOptions queries;
    ReverseTree tree;
    LookupDefaults defaults;

    std::vector<std::string> hosts;
    bool hosts_are_from_environment = false;
    Columns host_columns;
    std::vector<std::string> ignored;
    std::string host_path;
    bool skip_empty = false;

    bool annotate = false;
    NameStyle style;

    void set_areas(std::vector<Address> areas);
    /// --verify is a test of the server that the user names, so NSAP_HOSTS must not answer for it.
    bool uses_files() const;
    bool uses_dns() const;
};

/// Parses and checks the command line. Throws as CommandLine::parse() does.
LookupSettings read_lookup_settings(Tool& tool);

/// Null if the settings use no files. Faults in the files go to the reporter.
std::unique_ptr<HostsIndex> read_hosts_files(const LookupSettings& settings, Reporter& reporter);
/// Null if the settings do not use the DNS.
std::unique_ptr<Resolver> open_resolver(const LookupSettings& settings, Reporter& reporter);

} // namespace nsap
