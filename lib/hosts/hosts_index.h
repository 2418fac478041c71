// Answers from files, for --hosts. No question costs more than a binary search.
#pragma once

#include "hosts/host_list.h"

namespace nsap {

/// Whether the host is known by nothing but its system ID, which is then its address.
bool is_bare_id(const StoredHost& host);

/// The address as the DNS stores it: with selector 00, in place of its own or a missing one.
Address stored_form(const ParsedAddress& parsed);

class HostsIndex final : public HostSink {
public:
    using HostSink::HostSink;
    /// Without repeats. A name's are sorted by address, and the others by their first labels.
    using Hosts = std::span<const HostRef>;

    void add(const Host& host) override;
    /// As "show route" on Junos lists a NET.
    NoSelector without_selector() const override { return NoSelector::complete; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    bool takes_system_ids() const override { return true; }
    /// Call once, after the last file and before the first question.
    void build();

    /// By full name, alias, or the first label of just one name.
    Result<Hosts> by_name(std::string_view name) const;
    /// By the address as it stands, or else in its stored form, or else by its bare system ID.
    Hosts by_address(const ParsedAddress& parsed) const;
    Hosts by_system_id(std::string_view digits) const;
    /// The first two routers of different names that have the address, or the bare ID, if any.
    std::optional<std::array<const StoredHost*, 2>> rivals_for(const Address& address) const;
    Place place_of(const StoredHost& host) const { return list_.place_of(host); }

private:
    struct Tier {
        HostIndex names, addresses, bare_ids, system_ids;
        std::unordered_map<std::string, std::string> aliases;
        std::vector<std::string_view> full_names; // by first label; one for each host that has it

        void build();
        void list_full_names();
        Hosts by_full_name(std::string_view name) const;
        Result<Hosts> by_name(std::string_view name) const;
        Hosts by_address(const ParsedAddress& parsed) const;
        Hosts by_system_id(std::string_view digits) const;
    };

    HostList list_;
    /// A router's static names for others go stale, so they answer only what nothing else does.
    Tier first_hand_, name_maps_;
    HostIndex routers_; // sorted by address
};

/// Among the hosts of one name, the first with this address, whatever its selector. Else null.
const StoredHost* find_any_selector(HostsIndex::Hosts hosts, const Address& address);

/// Among the hosts of one address or system ID, those whose names begin with this label.
HostsIndex::Hosts with_first_label(HostsIndex::Hosts hosts, std::string_view label);

} // namespace nsap
