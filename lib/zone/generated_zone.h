// What reverse and forward zones share: taking in hosts, and settling the records that they become.
#pragma once

#include "hosts/host_list.h"
#include "zone/authority.h"

namespace nsap {

struct GeneratorOptions {
    ReverseTree tree; // the dialect; for a reverse zone also the suffix and any origin
    std::optional<Name> domain;
    AuthorityOptions authority;
    /// For update: the zone that is to get the hosts' records, and holds all else itself.
    std::optional<Name> served;
    bool keep_selector = false;
    bool generic = false;
    bool may_be_empty = false;
};

/// A host's record: a pointer in a reverse zone, an NSAP record in a forward one.
struct HostRecord {
    Address address;
    Name name;
    std::optional<uint32_t> ttl;
    NsapForm form = NsapForm::current; // a pointer's is that or generic
};

/// As in a master file. Names have their final dot.
struct RecordText {
    std::string owner;
    std::string type_and_data; // with a tab between
};

constexpr std::string_view how_to_empty = "; --max-removals 100% lets a zone become empty";

class GeneratedZone : public ZoneSink {
public:
    GeneratedZone(const GeneratorOptions& options, Reporter& reporter)
        : ZoneSink(reporter), options_(options) {}

    void add(const Host& host) final;
    void add_zone(Zone&& zone) final;
    /// After the last host. False if there was an error; otherwise what follows may be called.
    bool settle();

    virtual bool is_reverse() const = 0;
    const GeneratorOptions& options() const { return options_; }
    const Name& apex() const { return apex_; }
    const std::optional<Authority>& authority() const { return authority_; }

    /// Each host's record once. Those of an owner stand together, by address and then by name.
    const HostIndex& records() const { return records_; }
    /// The part of records() that has the owner which `record` has.
    virtual std::span<const HostRef> at_owner(const HostRecord& record) const = 0;
    virtual std::optional<uint32_t> ttl_of(const HostRef& record) const = 0;
    virtual NsapForm form() const = 0;

    /// False for a record that is not a host's in a zone of this kind.
    virtual Result<bool> read(const ZoneRecord& record, HostRecord& out) const = 0;
    virtual RecordText text_of(const HostRecord& record) const = 0;
    /// All but the SOA and NS records of the apex.
    virtual void write_records(Writer& out) const = 0;
    /// Those of write_records() that are not hosts'.
    virtual void write_other_records(Writer& out) const = 0;

protected:
    virtual void add_record(const Host& host, const Address& address) = 0;
    /// Sets the apex and any authority, and brings records_ into order.
    virtual void settle_records() = 0;

    /// The first forward zone with an SOA, else the first other zone with one, else null.
    const Zone* source_zone() const { return source_ ? &*source_ : nullptr; }
    HostRef store(const Host& host, const Address& address);
    Place place_of(const HostRef& record) const { return hosts_.place_of(*record.host); }
    /// Reports a set of records that servers refuse; `octets` is the size of their data.
    void check_set_size(size_t records, size_t octets, Place place);
    /// Reports `count` hosts that are outside the zone, which `where` names, and an empty rest.
    void report_left_out(size_t count, std::string_view where, bool has_others);

    Name apex_;
    std::optional<Authority> authority_;
    HostIndex records_;

private:
    void warn_of_shared_addresses();

    const GeneratorOptions& options_;
    std::optional<Zone> source_;
    HostList hosts_;
    HostIndex configured_; // the hosts from router configurations
    bool has_hosts_ = false;
};

} // namespace nsap
