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
};

using HostAnswers = Found<HostAnswer>;

class NsapLookup {
public:
    /// The files are asked first. Either source may be null, but not both.
    NsapLookup(const HostsIndex* files, Resolver* dns, ReverseTree tree)
        : files_(files), dns_(dns), tree_(std::move(tree)) {}

    Task<HostAnswers> forward(std::string name) const;
    Task<HostAnswers> reverse(Spelled spelled) const;
    /// The zone's name servers with their NSAPs and IP addresses. It needs the DNS.
    Task<HostAnswers> name_servers(std::string zone) const;
    /// Keeps the answers that a lookup the other way agrees with.
    Task<HostAnswers> verified(HostAnswers found) const;

    /// The first half of reverse(); no answers if there are no files.
    HostAnswers reverse_in_files(const Spelled& spelled) const;
    const HostsIndex* files() const { return files_; }
    bool has_dns() const { return dns_ != nullptr; }

private:
    HostAnswers forward_in_files(std::string_view name) const;
    Result<std::vector<Name>> reverse_names(const Address& address) const;
    Task<RecordSet> pointers(Address address) const;
    Task<HostAnswers> server_addresses(Name server, std::vector<Record> additional) const;
    Task<Verdict> verify(HostAnswer answer) const;

    const HostsIndex* files_;
    Resolver* dns_;
    ReverseTree tree_;
};

} // namespace nsap
