// The procedures of RFC 1637 and its forerunners, over files and the DNS.
#pragma once

#include "dns/reverse.h"
#include "hosts/hosts_index.h"
#include "resolve/records.h"

namespace nsap {

struct HostAnswer {
    Type type;       // of the record that says so
    Address address; // empty for an IP address
    Name name;
    std::optional<uint32_t> ttl;
    std::string ip{};
    Name pointer_owner{};
    bool bare_id = false; // the address is a system ID, since the files give no area
};

using HostAnswers = Found<HostAnswer>;

/// What completes a question that is only part of an address or a name.
struct Scope {
    std::vector<Address> areas;
    std::optional<Name> domain;
};

/// What a line gives in the way of an address.
struct HostKey {
    enum class Kind {
        address,
        // For these the Address holds six octets.
        system_id,
        in_area, // a system ID that is made of a loopback or a MAC address
    };
    Kind kind;
    ParsedAddress parsed;
};

inline Address net_of(const Address& area, std::string_view system_id) {
    return Address(concat(area.digits(), system_id, "00"));
}

/// For a question that is a guess: a server refuses the names that are not in its zones.
inline bool may_be_elsewhere(const Verdict& verdict) {
    return verdict.not_there() || verdict.kind == Verdict::refused;
}

class NsapLookup {
public:
    /// The files are asked first. Either source may be null, but not both.
    NsapLookup(const HostsIndex* files, Resolver* dns, ReverseTree tree, Scope scope = {})
        : files_(files), dns_(dns), tree_(std::move(tree)), scope_(std::move(scope)) {}

    Task<HostAnswers> forward(std::string name) const;
    Task<HostAnswers> reverse(ParsedAddress parsed) const;
    /// The first answer for a NET that is made of a system ID and one of the areas.
    Task<HostAnswers> in_areas(Address id) const;
    /// As reverse() or in_areas(). A system ID then gets whatever the files have with it.
    Task<HostAnswers> find(const HostKey& key) const;
    /// The zone's name servers with their NSAPs and IP addresses. It needs the DNS.
    Task<HostAnswers> name_servers(std::string zone) const;

    /// Sorted by address; none if there are no files.
    Result<HostsIndex::Hosts> hosts_named(std::string_view name) const;
    /// The NET that the files have for the system ID, in the first of the areas that has one.
    std::optional<ParsedAddress> net_in_files(const Address& id) const;
    static HostAnswers forward_answers(HostsIndex::Hosts hosts);
    /// The hosts are those that the files have for `asked`.
    HostAnswers reverse_answers(const ParsedAddress& asked, HostsIndex::Hosts hosts) const;
    HostAnswers id_answers(HostsIndex::Hosts hosts) const;

    const HostsIndex* files() const { return files_; }
    bool has_dns() const { return dns_ != nullptr; }
    const ReverseTree& tree() const { return tree_; }
    const Scope& scope() const { return scope_; }

private:
    std::optional<Name> in_domain(std::string_view name) const;
    Task<RecordSet> find_records(std::string name, Type type) const;
    Result<std::vector<Name>> reverse_names(const Address& address) const;
    Task<RecordSet> pointers(Address address) const;
    Task<HostAnswers> reverse_in_dns(ParsedAddress parsed) const;
    Task<HostAnswers> by_system_id(Address id) const;
    Task<HostAnswers> server_addresses(Name server, std::vector<Record> additional) const;

    const HostsIndex* files_;
    Resolver* dns_;
    ReverseTree tree_;
    Scope scope_;
};

} // namespace nsap
