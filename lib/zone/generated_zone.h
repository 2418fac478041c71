// What reverse and forward zones have in common: they collect hosts, and turn them into records.
#pragma once

#include "zone/authority.h"
#include "zone/changes.h"

namespace nsap {

struct GeneratorOptions {
    ReverseTree tree;  // the dialect; for a reverse zone also the suffix and any origin
    HostOptions hosts; // as the sources are read: the domain, and which hosts to leave out
    AuthorityOptions authority;
    /// For "update": the name of the served zone, which has its own SOA, NS and other records.
    std::optional<Name> served;
    bool keep_selector = false;
    bool generic = false;
    bool may_be_empty = false;

    const std::optional<Name>& domain() const { return hosts.qualifier.domain; }
};

/// A record as a master file has it. Names have their final dot.
struct RecordText {
    std::string owner;
    std::string type_and_data; // separated by a tab
};

constexpr std::string_view empty_zone_remedy = "; to allow an empty zone, give --max-removals 100%";

class GeneratedZone : public ZoneSink, public ZoneRecords {
public:
    /// The options must outlive the zone.
    GeneratedZone(const GeneratorOptions& options, Reporter& reporter)
        : ZoneSink(reporter), options_(options), filter_(options.hosts, *this) {}

    void add(const Host& host) final;
    void add_zone(Zone&& zone) final;
    void add_transfer(const ZoneTransfer& transfer) final;
    void add_gap(SourceGap&& gap) final { gaps_.push_back(std::move(gap)); }
    /// Call this after the last host. The functions below may be used only if it returns true,
    /// which means that there was no error.
    bool finish();

    const GeneratorOptions& options() const { return options_; }
    const Name& apex() const { return apex_; }
    const std::optional<Authority>& authority() const { return authority_; }
    const HostIndex& records() const final { return records_; }
    /// The hosts that are in the sources, but get no record in this zone.
    const HostIndex& omitted_hosts() const { return omitted_; }
    const std::vector<SourceGap>& gaps() const { return gaps_; }
    /// Whether --within, --outside or --exclude would leave this host out of the sources.
    bool is_filtered_out(const Address& address, std::string_view name) const;

    /// Reads a record of a master file. Returns false if it is not a host in this kind of zone.
    virtual Result<bool> read(const ZoneRecord& record, HostRecord& out) const = 0;
    virtual RecordText text_of(const HostRecord& record) const = 0;
    /// Writes everything but the SOA and NS records of the apex.
    virtual void write_records(Writer& out) const = 0;
    /// Writes the part of write_records() that is not hosts: aliases and delegations.
    virtual void write_other_records(Writer& out) const = 0;
    /// Prints changes that lead to this zone: first the hosts, then every other difference.
    void print(const Changes& changes, Writer& out) const;

protected:
    virtual void add_record(const Host& host, const Address& address) = 0;
    /// Sets the apex and any authority, and sorts records_.
    virtual void finish_records() = 0;

    /// The first forward zone with an SOA among the sources, or else the first other one, or null.
    const Zone* source_zone() const { return source_ ? &*source_ : nullptr; }
    HostRef store(const Host& host, const Address& address);
    void omit(const Host& host, const Address& address);
    Place place_of(const HostRef& record) const { return hosts_.place_of(*record.host); }
    /// Reports a set of records that is too large for servers. `octets` is the size of their data.
    void check_set_size(size_t records, size_t octets, Place place);
    void report_outside(size_t hosts, std::string_view zone_description);
    void require_records();

    Name apex_;
    std::optional<Authority> authority_;
    HostIndex records_;
    HostIndex omitted_;

private:
    void report_no_hosts();
    void warn_of_shared_addresses();

    const GeneratorOptions& options_;
    HostValidator filter_;
    std::optional<Zone> source_;
    HostList hosts_;
    HostList omitted_list_; // apart from hosts_, so that stored hosts are numbered without holes
    HostIndex configured_;  // the hosts that come from router configurations
    std::vector<SourceGap> gaps_;
    bool has_hosts_ = false;
};

} // namespace nsap
