// What every source of hosts yields, and every consumer takes.
#pragma once

#include "address/address.h"
#include "address/spelling.h"
#include "dns/name.h"
#include "io/place.h"
#include "io/reporter.h"

#include <vector>

namespace nsap {

/// A reason to doubt that the sources list every host. No host is removed from a zone while one of
/// these may concern it.
struct SourceGap {
    enum class Kind {
        failed_backup,    // a file named after `host` is empty or has no known format
        file_without_net, // a configuration or document named after `host` gives no NET
        same_full_name,   // a skipped file, such as r1.example.org, has the full name `host`
        stray_empty_file, // it stands among configurations, and may be a backup under another name
        unread_address,   // `address` stands on a line that no reader understood
        hidden_hosts,     // a skipped archive, workbook, link or truncated JSON may hold any host
        incomplete_reply, // part of an API reply is missing, and may hold any host

    };

    Kind kind;
    Place place;
    std::string reason; // a clause that ends with the remedy: "this file is empty; fetch it again"
    std::string host{}; // as the file's path gives it, so perhaps without its domain
    Address address{};
};

/// A sign that a file may be a failed backup. It counts only beside what the file gave before.
enum class FileSymptom {
    empty,
    unended,       // its last line has no line end
    unended_host,  // likewise, and a router's NET or name is on that line
    borrowed_name, // a host takes its name from the file's path
};

// What a configuration says of a router besides its hosts, for the IS-IS checks.

struct RouterFacts {
    struct Net {
        Address address;
        Place place;
    };
    struct Instance {
        std::vector<Net> nets; // at least one
        bool level_1_only = false;
    };

    std::string name; // as its hosts have it
    Place place{};    // of the statement that names it
    /// Empty for a router that has a host name and runs IS-IS, but has no NET.
    std::vector<Instance> instances;
    std::vector<uint32_t> loopbacks; // IPv4
};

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
    bool has_complete_name = false; // so no domain may be added to it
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
    virtual void add_symptom(std::string_view /*file*/, FileSymptom /*symptom*/) {}
    /// Whether a router in several saved databases is wanted once for each file.
    virtual bool wants_each_source() const { return false; }
    /// After the last file, for files that give their hosts together, as the pages of a reply do.
    /// One of them may give no host although nothing is missing.
    virtual void add_file_group(const std::vector<std::string_view>& /*files*/,
                                bool /*is_complete*/) {}

    Reporter& reporter() const { return reporter_; }

private:
    Reporter& reporter_;
};

/// The address as a record should hold it (RFC 1637 section 4). Warns if the selector changes.
Address address_for_record(const Host& host, bool keep_selector, Reporter& reporter);

} // namespace nsap
