// The settings that resolv.conf(5) describes, from the file and from the environment.
#pragma once

#include "io/reporter.h"
#include "resolve/settings.h"

namespace nsap {

struct ResolverEnvironment {
    std::optional<std::string> local_domain; // LOCALDOMAIN, which counts even when it is empty
    std::string options;                     // RES_OPTIONS
    std::string host_name;

    static ResolverEnvironment of_process();
};

class ResolvConf {
public:
    /// Without `takes_servers`, the nameserver lines are skipped, whatever they hold.
    ResolvConf(Reporter& reporter, uint16_t port, bool takes_servers)
        : reporter_(reporter), port_(port), takes_servers_(takes_servers) {}

    /// Throws a Failure.
    void read(const std::string& path);
    void read_line(std::string_view line, Place place);
    /// What was read, amended by the environment and filled in with the defaults.
    ResolverSettings settings(const ResolverEnvironment& environment) const;

private:
    Reporter& reporter_;
    uint16_t port_;
    bool takes_servers_;
    ResolverSettings settings_;
    std::optional<std::string> search_;
};

/// Adds a numeric address, or warns if this machine has no way to use it.
void add_server(Server server, std::vector<Server>& servers, Reporter& reporter, Place place);

} // namespace nsap
