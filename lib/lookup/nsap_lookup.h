// The lookup procedures of RFC 1637 and its forerunners, answered from files and from the DNS.
#pragma once

#include "address/layout.h"
#include "dns/reverse.h"
#include "hosts/hosts_index.h"
#include "resolve/records.h"

namespace nsap {

struct HostAnswer {
    Type type;       // of the record that gives the answer
    Address address; // empty for an IP address
    Name name;
    std::optional<uint32_t> ttl;
    std::string ip{};
    Name pointer_owner{};
    bool bare_id = false; // the address is a system ID, because the files give no area
};

using HostAnswers = Answers<HostAnswer>;

/// What completes a system ID to a NET, and a short name to a full one.
struct LookupDefaults {
    std::vector<Address> areas;
    std::optional<Name> domain;
};

/// An address or a system ID whose name is wanted.
struct AddressQuery {
    enum class Kind {
        address,
        // For the next two, the Address holds six octets.
        system_id,
        derived_id, // made from a loopback or a MAC address, so it counts only in the given areas
    };
    Kind kind;
    ParsedAddress parsed;
    /// The reverse name that the user typed, if it is in the tree of an older standard.
    std::optional<Name> legacy_name{};
};

/// Chooses which of the files' matches become answers. A caller that wants one particular answer
/// uses this to avoid building thousands of others. An empty function keeps them all.
using MatchFilter = std::function<HostIndex(HostsIndex::Matches)>;

/// Whether the next candidate is worth asking for. A server refuses names outside its zones, so a
/// refusal says no more about a guess than NXDOMAIN does.
inline bool is_absent_or_refused(const LookupStatus& status) {
    return status.is_absent() || status.kind == LookupStatus::refused;
}

/// The failure for a host whose whole address is needed, when the files give only its system ID.
LookupStatus only_system_id_known(const HostAnswer& bare_id);

class NsapLookup {
public:
    /// The files are asked first. Either source may be null, but not both.
    NsapLookup(const HostsIndex* files, Resolver* dns, ReverseTree tree,
               LookupDefaults defaults = {})
        : files_(files), dns_(dns), tree_(std::move(tree)), defaults_(std::move(defaults)) {}

    /// A bare system ID from the files is the answer only if the DNS has no address.
    Task<HostAnswers> forward(std::string name, MatchFilter filter = {}) const;
    /// An address is sought in the files and then in the DNS. A system ID is sought as a NET in
    /// each of the areas, in the same two places, and then by itself in the files.
    Task<HostAnswers> reverse(const AddressQuery& query, MatchFilter filter = {}) const;
    /// The zone's name servers with their NSAPs and IP addresses. This needs the DNS.
    Task<HostAnswers> name_servers(std::string zone) const;

    /// The hosts of that name in the files, sorted by address. Empty if there are no files.
    Result<HostsIndex::Matches> hosts_named(std::string_view name) const;
    /// The NET that the files have for the system ID, in the first of the areas that has one.
    std::optional<ParsedAddress> net_in_files(const Address& id) const;

    const HostsIndex* files() const { return files_; }
    bool has_dns() const { return dns_ != nullptr; }
    const ReverseTree& tree() const { return tree_; }
    const LookupDefaults& defaults() const { return defaults_; }

private:
    HostAnswers answers_for_address(const ParsedAddress& asked, HostsIndex::Matches hosts) const;
    HostAnswers answers_for_system_id(HostsIndex::Matches hosts) const;
    std::optional<Name> in_domain(std::string_view name) const;
    Task<RecordSet> find_records(std::string name, Type type) const;
    Result<std::vector<Name>> reverse_names(const Address& address) const;
    Task<RecordSet> pointers(Address address) const;
    Task<HostAnswers> address_in_dns(ParsedAddress parsed) const;
    Task<HostAnswers> by_address(AddressQuery query, MatchFilter filter) const;
    Task<HostAnswers> in_areas(Address id, MatchFilter filter) const;
    Task<HostAnswers> by_system_id(Address id, MatchFilter filter) const;
    Task<HostAnswers> server_addresses(Name server, std::vector<Record> additional) const;

    const HostsIndex* files_;
    Resolver* dns_;
    ReverseTree tree_;
    LookupDefaults defaults_;
};

} // namespace nsap
