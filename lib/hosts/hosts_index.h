// Answers from files, for --hosts.
#pragma once

#include "hosts/host_list.h"

namespace nsap {

class HostsIndex final : public HostSink {
public:
    using HostSink::HostSink;
    using Hosts = std::vector<const StoredHost*>;

    void add(const Host& host) override;
    /// As "show route" on Junos lists a NET.
    NoSelector without_selector() const override { return NoSelector::complete; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    bool takes_system_ids() const override { return true; }
    /// Call once, after the last file and before the first question.
    void build();

    // Each gives its hosts in input order, without repeats.

    /// By full name, alias, or the first label of just one name.
    Result<Hosts> by_name(std::string_view name) const;
    Hosts by_address(const Address& address) const;
    /// `bare_only`: just those known by nothing but their system ID.
    Hosts by_system_id(std::string_view digits, bool bare_only) const;

private:
    std::string resolve_aliases(std::string name) const;

    HostList list_;
    HostIndex addresses_, names_, system_ids_;
    std::unordered_map<std::string, std::string> aliases_;
    std::vector<std::string_view> full_names_; // of hosts and aliases, sorted by first label
};

} // namespace nsap
