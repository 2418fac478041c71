// The hosts in a master file, and what else the subcommands need to know about it.
#pragma once

#include "dns/reverse.h"
#include "formats/zonefile/edits.h"
#include "formats/zonefile/record_data.h"
#include "formats/zonefile/zone_bounds.h"
#include "hosts/validator.h"

namespace nsap {

/// A name below which the file does not tell.
struct Cut : Name {
    Type type; // NS for a delegation, DNAME, or PTR for the parent of a wildcard pointer
};

struct Zone {
    Name apex;
    bool reverse = false;
    std::optional<Soa> soa;
    std::optional<uint32_t> soa_ttl, server_ttl;
    std::vector<Name> servers;
    std::vector<Cut> cuts;
};

/// What a file tells besides its hosts.
class ZoneListener {
public:
    virtual ~ZoneListener() = default;
    virtual void begin_file(std::string_view /*name*/) {}
    /// Follows the zone's hosts and aliases.
    virtual void add_zone(Zone&& /*zone*/) {}
    /// The file holds a whole zone transfer.
    virtual void add_transfer(const ZoneTransfer& /*transfer*/) {}
    /// Whether to look for what "upgrade" would change, and tell legacy() of the first in an entry.
    virtual bool wants_legacy() const { return false; }
    virtual void legacy(Place /*place*/, const std::vector<Edit>& /*edits*/) {}
    /// A host's record is outside every zone of its file, and is left out. True if the listener
    /// reports that itself, in place of the warning.
    virtual bool outside_zone(Place /*place*/, std::string_view /*owner*/, const Name& /*apex*/,
                              Source /*source*/) {
        return false;
    }
    /// A pointer in a reverse zone has an owner that is no reverse name.
    virtual void bad_owner(Place /*place*/, const Problem& /*problem*/) {}
    /// Whether to tell doubled_origin() of each owner that ends in its origin twice.
    virtual bool wants_doubled_origins() const { return false; }
    virtual void doubled_origin(Place /*place*/, const Name& /*owner*/, const Name& /*origin*/) {}
};

class ZoneSink : public HostSink, public ZoneListener {
public:
    using HostSink::HostSink;
};

class ZoneHosts final : public ZoneHandler {
public:
    /// `given`: the zone that the user says this is. Records outside it and outside the zones of
    /// the file's SOAs are left out, as in BIND.
    ZoneHosts(const ReverseTree& tree, std::optional<Name> given, HostValidator& validator,
              ZoneListener& listener)
        : syntax_(validator.options().syntax), tree_(tree), given_(std::move(given)),
          validator_(validator), listener_(listener), wants_legacy_(listener.wants_legacy()),
          wants_doubled_origins_(listener.wants_doubled_origins()),
          wants_aliases_(validator.sink().wants_aliases()) {}

    void begin(std::string_view file, std::string_view start) override;
    Result<void> record(const ZoneRecord& record) override;
    Result<void> new_origin(const Token& name, const Name* origin, Place place) override;
    void whole_transfer(const ZoneTransfer& transfer) override { listener_.add_transfer(transfer); }
    void understood(LineRange lines) override { validator_.claims().claim_lines(lines); }
    void error(Place place, const Problem& problem) override { validator_.error(place, problem); }
    void warning(Place place, std::string_view message) override {
        validator_.warning(place, message);
    }
    bool wants_every_type() const override { return wants_legacy_ || wants_doubled_origins_; }
    void finish();

private:
    /// A host or an alias outside the zones so far, which a later SOA may yet take in.
    struct Stray {
        Name owner;
        Name target;                         // of a pointer or an alias
        std::optional<ParsedAddress> parsed; // of a host
        std::optional<uint32_t> ttl;
        Place place;
        Source source;
    };

    Result<void> read(const ZoneRecord& record);
    Result<void> nsap(const ZoneRecord& record);
    Result<void> pointer(const ZoneRecord& record);
    Result<void> host(const ZoneRecord& record, const ParsedAddress& parsed, Source source);
    void alias(const ZoneRecord& record);
    Result<void> soa(const ZoneRecord& record);
    Result<void> server(const ZoneRecord& record);
    void cut(const ZoneRecord& record, std::string_view name, Type type);
    Zone& zone(const ZoneRecord& record);
    void end_zone();
    void hold(const ZoneRecord& record, const std::optional<ParsedAddress>& parsed, Source source);
    void take_in_strays();
    void report_legacy(Place place);
    void report_bad_owner(const ZoneRecord& record, const Problem& problem);

    const Syntax& syntax_;
    const ReverseTree& tree_;
    std::optional<Name> given_;
    HostValidator& validator_;
    ZoneListener& listener_;
    bool wants_legacy_, wants_doubled_origins_, wants_aliases_;
    std::string_view file_;
    std::optional<Zone> zone_;
    bool has_soa_ = false;
    ZoneBounds bounds_;
    std::vector<Stray> strays_;
    Name target_;
    std::vector<Edit> edits_;
    Place last_legacy_;
};

} // namespace nsap
