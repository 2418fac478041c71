// The hosts in a master file, and what else the subcommands need to know about it.
#pragma once

#include "dns/name.h"
#include "dns/reverse.h"
#include "formats/zonefile/edits.h"
#include "formats/zonefile/record_data.h"
#include "hosts/validator.h"

#include <unordered_set>

namespace nsap {

/// The names that a master file may define: those under the owner of one of its SOAs.
class ZoneBounds {
public:
    /// If the start of the file shows an SOA, names are outside until their zone has been added.
    void look_ahead(std::string_view start);
    void add_zone(const Name& apex);
    void cover_everything() { covers_everything_ = true; }

    /// A name that is outside now may be covered after a later SOA.
    bool covers(std::string_view name) const {
        if (covers_everything_)
            return true;
        if (!last_apex_)
            return !expects_soa_;
        return is_under(name, last_apex_->text()) || is_in_any_zone(name);
    }
    const std::optional<Name>& last_apex() const { return last_apex_; }

private:
    bool is_in_any_zone(std::string_view name) const;

    std::optional<Name> last_apex_;
    std::unordered_set<std::string> apexes_; // in lower case
    bool expects_soa_ = false;
    bool covers_everything_ = false;
};

/// A name below which the file does not say which hosts exist.
struct ZoneCut : Name {
    Type type; // NS for a delegation, DNAME, or PTR for the parent of a wildcard pointer
};

struct Zone {
    Name apex;
    bool reverse = false;
    std::optional<Soa> soa;
    std::optional<uint32_t> soa_ttl, server_ttl;
    std::vector<Name> servers;
    std::vector<ZoneCut> cuts;
};

enum class ZoneFault {
    legacy,         // "upgrade" would change the entry
    outside_zone,   // a host's record is outside every zone of its file, and is skipped
    bad_owner,      // a pointer in a reverse zone has an owner that is not a reverse name
    doubled_origin, // an owner ends in its origin twice
};

/// Receives what a master file holds besides its hosts.
class ZoneListener {
public:
    virtual ~ZoneListener() = default;
    virtual void begin_file(std::string_view /*name*/) {}
    /// Follows the zone's hosts and aliases.
    virtual void add_zone(Zone&& /*zone*/) {}
    /// The file holds a whole zone transfer.
    virtual void add_transfer(const ZoneTransfer& /*transfer*/) {}
    /// A fault that is not wanted is ignored, except that a record outside its zone gets a warning.
    virtual bool wants(ZoneFault /*fault*/) const { return false; }
    virtual void add_fault(ZoneFault /*fault*/, Place /*place*/, std::string_view /*detail*/) {}
};

class ZoneSink : public HostSink, public ZoneListener {
public:
    using HostSink::HostSink;
};

class ZoneHosts final : public ZoneHandler {
public:
    /// `given` is the zone that the user named for the file. Records outside it and outside the
    /// zones of the file's SOAs are skipped, as in BIND.
    ZoneHosts(const ReverseTree& tree, std::optional<Name> given, HostValidator& validator,
              ZoneListener& listener)
        : syntax_(validator.options().syntax), tree_(tree), given_(std::move(given)),
          validator_(validator), listener_(listener),
          wants_legacy_(listener.wants(ZoneFault::legacy)),
          wants_doubled_origins_(listener.wants(ZoneFault::doubled_origin)),
          wants_aliases_(validator.sink().wants_aliases()) {}

    void begin(std::string_view file, std::string_view start) override;
    Result<void> record(const ZoneRecord& record) override;
    Result<void> new_origin(const Token& name, const Name* origin, Place place) override;
    void whole_transfer(const ZoneTransfer& transfer) override { listener_.add_transfer(transfer); }
    Claims* claims() override { return &validator_.claims(); }
    void error(Place place, const Problem& problem) override;
    void warning(Place place, std::string_view message) override {
        validator_.warning(place, message);
    }
    bool wants_every_type() const override { return wants_legacy_ || wants_doubled_origins_; }
    /// After the last entry.
    void finish();

private:
    /// A host or an alias outside the zones so far. The zone of a later SOA may still cover it.
    struct OutsideRecord {
        Name owner;
        Name target;                         // of a pointer or an alias
        std::optional<ParsedAddress> parsed; // of a host
        std::optional<uint32_t> ttl;
        Place place;
        Source source;
    };

    Result<void> read_by_type(const ZoneRecord& record);
    Result<void> read_nsap_record(const ZoneRecord& record);
    Result<void> read_pointer_record(const ZoneRecord& record);
    void read_cname_record(const ZoneRecord& record);
    Result<void> read_soa_record(const ZoneRecord& record);
    Result<void> read_ns_record(const ZoneRecord& record);
    Result<void> add_host(const ZoneRecord& record, const ParsedAddress& parsed, Source source);
    void add_cut(const ZoneRecord& record, std::string_view name, Type type);
    Zone& current_zone(const ZoneRecord& record);
    void end_zone();
    void set_aside(const ZoneRecord& record, const std::optional<ParsedAddress>& parsed,
                   Source source);
    void add_records_now_covered();
    void report_outside_records();
    void warn_if_journal_is_ahead(uint32_t serial) const;
    void report_legacy(Place place);
    void report_bad_owner(const ZoneRecord& record, const Problem& problem);

    const AddressSyntax& syntax_;
    const ReverseTree& tree_;
    std::optional<Name> given_;
    HostValidator& validator_;
    ZoneListener& listener_;
    bool wants_legacy_, wants_doubled_origins_, wants_aliases_;
    std::string_view file_;
    std::optional<Zone> zone_;
    bool has_soa_ = false;
    ZoneBounds bounds_;
    std::vector<OutsideRecord> outside_records_;
    // These three are reused, so that reading a record neither allocates nor clears memory.
    ZoneNsap nsap_;
    ParsedAddress pointer_address_;
    Name target_;
    std::vector<Edit> edits_;
    Place last_legacy_;
};

} // namespace nsap
