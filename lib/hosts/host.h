// What every source of hosts yields, and every consumer takes.
#pragma once

#include "address/spelling.h"
#include "dns/name.h"
#include "hosts/router_facts.h"
#include "hosts/source_gap.h"
#include "io/reporter.h"

namespace nsap {

enum class Source : uint8_t {
    table,     // or other data: JSON, YAML, an inventory
    config,    // a router's own NET
    running,   // a NET from the link-state database
    forward,   // an NSAP record
    pointer,   // a PTR or NSAP-PTR record
    system_id, // "show isis hostname" with no area: the address is six octets
    name_map,  // a configuration's name for another router: a NET, or six octets
};

/// Only a HostValidator makes one. What it refers to lasts only for the call that it is passed to.
struct Host {
    const ParsedAddress& parsed;
    std::string_view name; // the text of a Name
    std::optional<uint32_t> ttl;
    Place place;
    Source source = Source::table;
};

/// What becomes of an address that was typed without its selector.
enum class NoSelector { refuse, warn, complete, pass };

enum class Severity { warning, error };

/// The messages that are never findings: a warning about a guess, a notice, and a line for -v.
enum class Remark { guess, notice, detail };

class HostSink {
public:
    explicit HostSink(Reporter& reporter) : reporter_(reporter) {}
    virtual ~HostSink() = default;

    virtual void add(const Host& host) = 0;
    virtual NoSelector without_selector() const { return NoSelector::refuse; }
    /// Aliases are read, and so checked, only for a sink that says it wants them.
    virtual bool wants_aliases() const { return false; }
    virtual void add_alias(const Name& /*alias*/, const Name& /*target*/, Place /*place*/,
                           Source /*source*/) {}
    /// Whether it takes Source::system_id and Source::name_map, which make no records.
    virtual bool takes_system_ids() const { return false; }
    /// Levels and loopbacks are read only for a sink that wants them. add_router() follows the
    /// router's hosts.
    virtual bool wants_routers() const { return false; }
    virtual void add_router(RouterFacts&& /*router*/) {}
    /// A line that cannot be read.
    virtual void error(Place place, const Problem& problem) {
        reporter_.error(place, problem.message);
    }
    /// A statement that seems to give a NET, and was not understood.
    virtual void unread(Place place, const Problem& problem, Severity severity) {
        severity == Severity::error ? error(place, problem) : warning(place, problem.message);
    }
    /// Input that was read, but may be wrong.
    virtual void warning(Place place, std::string_view message) {
        reporter_.warning(place, message);
    }
    virtual void remark(Remark kind, Place place, std::string_view message);
    /// Whoever finds the gap has already given any warning that it deserves in itself.
    virtual void add_gap(SourceGap&& /*gap*/) {}

    Reporter& reporter() const { return reporter_; }

private:
    Reporter& reporter_;
};

/// The address as a record should hold it (RFC 1637 section 4). Warns if the selector changes.
Address address_for_record(const Host& host, bool keep_selector, Reporter& reporter);

} // namespace nsap
