// The one place that makes a host, so that no source can let half an address or half a name
// through.
#pragma once

#include "dns/host_name.h"
#include "hosts/choice.h"
#include "hosts/claims.h"
#include "hosts/host.h"
#include "hosts/host_log.h"

namespace nsap {

struct HostOptions {
    AddressSyntax syntax;
    Qualifier qualifier;
    std::vector<Address> within;       // if any, hosts under none of these prefixes are left out
    std::vector<Address> outside;      // hosts under any of these prefixes are left out
    bool name_maps = false;            // a configuration's names for other routers are hosts too
    std::vector<std::string> excluded; // shell patterns for the full names to leave out
    HostLog* log = nullptr;
};

/// Takes what a reader finds in one file: hosts, faults, claims and choices. The reader passes each
/// failed result to error().
class HostValidator {
public:
    /// Both must outlive the validator.
    HostValidator(const HostOptions& options, HostSink& sink)
        : options_(options), sink_(sink), without_selector_(sink.without_selector()) {}

    /// For a name as people type it, which gets the domain.
    Result<void> add(const ParsedAddress& parsed, std::string_view name, Place place,
                     Source source);
    /// Likewise, with the address still to be read.
    Result<void> add(std::string_view address, std::string_view name, Place place, Source source);
    /// For a name from a master file, which is whole as it stands.
    Result<void> add_record(const ParsedAddress& parsed, std::string_view name,
                            std::optional<uint32_t> ttl, Place place, Source source) {
        return accept({parsed, name, ttl, place, source, true});
    }
    /// As Qualifier::qualify(), with a warning if the name already looks complete.
    Result<void> qualify(std::string_view name, Place place, Name& out);
    /// For each host name in the file, even if it makes no host.
    void note_host_name(std::string_view name, Place place);
    /// Whether one of those names has the same first label as the file's name.
    bool has_name_of_file() const { return has_name_of_file_; }
    /// For a reader that has read the address itself, and still has its text.
    void warn_if_doubtful(std::string_view address, Place place) const;
    /// A further name of the host that add() took last.
    Result<void> add_alias(std::string_view alias, Place place);
    /// Whether --within, --outside and --exclude all let the host through.
    bool is_wanted(const Address& address, std::string_view name) const;
    /// Whether --exclude leaves the full name out.
    bool excludes(std::string_view name) const;

    /// Both kinds of error claim their line, so that the audit does not report it again.
    void error(Place place, const Problem& problem);
    /// For a place in a file that this one includes.
    void error_in_other_file(Place place, const Problem& problem);
    /// An error for a statement that seems to give an address, but was not understood.
    void unread(Place place, const Problem& problem);
    /// A warning about the input. For "check" it is a finding.
    void warning(Place place, std::string_view message) const { sink_.warning(place, message); }
    /// A warning about a guess, which is never a finding.
    void warn_of_guess(Place place, std::string_view message) const {
        sink_.remark(Remark::guess, place, message);
    }
    void notice(Place place, std::string_view message) const {
        sink_.remark(Remark::notice, place, message);
    }
    /// Keeps the choice for -v, and warns if there were other candidates.
    void record_choice(Choice choice, Place place);

    /// False for a file that holds the output of several devices.
    bool file_may_lend_name = true;
    /// The name that a host has taken from the file's path, if that was a guess.
    std::string borrowed_name;
    /// The number of a configuration's last line, if that has no line end.
    uint64_t unended_line = 0;

    /// Takes over the counts, claims and choices of a validator that has read a table in this file.
    void include(HostValidator& part);

    Claims& claims() { return claims_; }
    const Claims& claims() const { return claims_; }
    std::vector<Choice> take_choices() { return std::exchange(choices_, {}); }

    const HostOptions& options() const { return options_; }
    HostSink& sink() const { return sink_; }
    /// Those that were left out on request count too, and name maps do not.
    size_t hosts() const { return hosts_; }
    size_t errors() const { return errors_; }

private:
    Result<void> accept(const Host& host);

    const HostOptions& options_;
    HostSink& sink_;
    NoSelector without_selector_;
    Claims claims_;
    std::vector<Choice> choices_;
    Name name_;
    bool last_was_wanted_ = false;
    bool has_warned_of_domain_ = false;
    bool has_name_of_file_ = false;
    size_t hosts_ = 0;
    size_t errors_ = 0;
};

} // namespace nsap
