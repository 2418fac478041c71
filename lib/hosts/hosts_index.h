// The hosts of the --hosts files, indexed so that no question costs more than a binary search.
#pragma once

#include "hosts/host_list.h"
#include "hosts/system_id_scope.h"

namespace nsap {

/// Whether only the host's system ID is known. Its address is then those six octets.
bool is_bare_id(const StoredHost& host);

/// The address as the DNS stores it: with selector 00, in place of its own or a missing one.
Address stored_form(const ParsedAddress& parsed);

/// Two hosts that have an address or a system ID which only one should have.
struct HostConflict {
    const StoredHost* first;
    const StoredHost* second;
};

class HostsIndex final : public HostSink {
public:
    using HostSink::HostSink;
    /// The hosts that answer one question, without repeats. The hosts of a name are sorted by
    /// address. Those of an address or a system ID are sorted by the first label of their names.
    using Matches = std::span<const HostRef>;

    void add(const Host& host) override;
    /// Junos lists a NET without its selector in "show route".
    NoSelector without_selector() const override { return NoSelector::complete; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    bool takes_system_ids() const override { return true; }
    /// Call once, after the last file and before the first question.
    void build();

    /// Finds a full name, an alias, or a first label that only one name has. The matches are bare
    /// system IDs only if the name has no whole address.
    Result<Matches> by_name(std::string_view name) const;
    /// Finds the address as it is, or else its stored form, or else its bare system ID.
    Matches by_address(const ParsedAddress& parsed) const;
    Matches by_system_id(std::string_view digits) const;

    /// The first two hosts for which "nsapzone check" would report duplicate-system-id.
    std::optional<HostConflict> duplicate_system_id(std::string_view digits) const;
    /// The first two routers with different names that claim the address or the bare system ID.
    std::optional<HostConflict> duplicate_address(const Address& address) const;
    /// "a (FILE:LINE) and b (FILE:LINE)".
    std::string describe(const HostConflict& conflict) const;

private:
    /// The hosts of sources that are equally trusted.
    struct Tier {
        HostIndex names, addresses, bare_ids, system_ids;
        std::unordered_map<std::string, std::string> aliases;
        /// Sorted by first label. Names that share that label and lead to one host are listed once.
        std::vector<std::string_view> full_names;
        std::unordered_map<uint64_t, HostConflict> duplicate_ids;

        void build();
        void drop_bare_ids_of_known_names();
        void list_full_names();
        void list_duplicate_ids();
        bool is_name_of(std::string_view name, std::string_view host) const;
        Matches by_full_name(std::string_view name) const;
        Result<Matches> by_name(std::string_view name) const;
        Matches by_address(const ParsedAddress& parsed) const;
        Matches by_system_id(std::string_view digits) const;
    };

    void keep_conflicting_routers();

    HostList list_;
    /// A router's static names for other routers go stale, so they answer only when no other
    /// source does.
    Tier primary_, name_maps_;
    /// After build(): two routers for each address that is in conflict, sorted by address.
    HostIndex routers_;
};

/// Among the hosts of one name, the first with this address, whatever its selector. Else null.
const StoredHost* find_any_selector(HostsIndex::Matches hosts, const Address& address);

/// Among the hosts of one address or system ID, those whose names begin with this label.
HostsIndex::Matches with_first_label(HostsIndex::Matches hosts, std::string_view label);

/// A copy of the hosts, in the order in which they were read.
HostIndex in_input_order(HostsIndex::Matches hosts);

} // namespace nsap
