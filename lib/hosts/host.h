// What every source of hosts yields, and every consumer takes.
#pragma once

#include "address/spelling.h"
#include "dns/host_name.h"
#include "io/reporter.h"

namespace nsap {

enum class Source : uint8_t {
    table,
    config,
    forward,   // an NSAP record
    pointer,   // a PTR or NSAP-PTR record
    system_id, // "show isis hostname" with no area: the address is six octets
};

/// What it refers to lasts only for the call that it is passed to.
struct Host {
    const Spelled& spelled;
    std::string_view name; // the text of a Name
    std::optional<uint32_t> ttl;
    Place place;
    Source source = Source::table;
};

struct HostOptions {
    Syntax syntax;
    Qualifier qualifier;
};

class HostSink {
public:
    explicit HostSink(Reporter& reporter) : reporter_(reporter) {}
    virtual ~HostSink() = default;

    virtual void add(const Host& host) = 0;
    /// Aliases are read, and so checked, only for a sink that says it wants them.
    virtual bool wants_aliases() const { return false; }
    virtual void add_alias(const Name& /*alias*/, const Name& /*target*/, Place /*place*/,
                           Source /*source*/) {}
    virtual bool takes_system_ids() const { return false; }
    /// A line that cannot be read.
    virtual void error(Place place, const Problem& problem) {
        reporter_.error(place, problem.message);
    }

    Reporter& reporter() const { return reporter_; }

private:
    Reporter& reporter_;
};

/// The address as a record should hold it (RFC 1637 section 4). Warns if the selector changes.
Result<Address> address_for_record(const Spelled& spelled, bool keep_selector, Place place,
                                   Reporter& reporter);

} // namespace nsap
