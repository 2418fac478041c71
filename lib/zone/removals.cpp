#include "zone/removals.h"

#include "address/layout.h"
#include "dns/name.h"
#include "hosts/host.h"
#include "zone/abbreviations.h"

#include <map>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace nsap {
namespace {

/// Finds the gaps in the sources that concern a host which is missing from them.
class GapIndex {
public:
    /// The gaps must outlive the index. `domain` is the one that was added to the hosts' names.
    GapIndex(std::span<const SourceGap> gaps, std::optional<Name> domain);

    /// A gap that names this host or its address, or null. One that forbids the removal is
    /// preferred to one that only warns of it.
    const SourceGap* find(const Address& address, std::string_view name) const;
    /// The gaps that may hide any host.
    const std::vector<const SourceGap*>& general_gaps() const { return general_; }

private:
    using Table = std::unordered_map<std::string, const SourceGap*>;

    void add_host(const SourceGap& gap);

    std::optional<Name> domain_;
    Table by_address_;
    Table by_full_name_;    // in lower case
    Table by_name_;         // in lower case
    Table by_abbreviation_; // each name's first label, first two labels, and so on
    std::vector<const SourceGap*> general_;
};

/// A configuration with no NET may be right, since a router can stop running IS-IS. An empty file
/// that is named after no host may be no backup at all.
inline bool forbids_removal(const SourceGap& gap) {
    return gap.kind != SourceGap::Kind::file_without_net &&
           gap.kind != SourceGap::Kind::stray_empty_file;
}

/// Replaces `best` if `gap` is the more serious of the two.
void keep_more_serious(const SourceGap*& best, const SourceGap& gap) {
    if (best == nullptr || (forbids_removal(gap) && !forbids_removal(*best)))
        best = &gap;
}

/// The selector is ignored, since a record usually holds 00 in its place.
std::string gap_key(const Address& address) { return concat(with_zero_selector(address).digits()); }

GapIndex::GapIndex(std::span<const SourceGap> gaps, std::optional<Name> domain)
    : domain_(std::move(domain)) {
    for (const SourceGap& gap : gaps) {
        switch (gap.kind) {
        case SourceGap::Kind::failed_backup:
        case SourceGap::Kind::file_without_net: add_host(gap); break;
        case SourceGap::Kind::same_full_name:
            by_full_name_.emplace(lower_case(gap.host), &gap);
            break;
        case SourceGap::Kind::stray_empty_file: break;
        case SourceGap::Kind::unread_address:
            by_address_.emplace(gap_key(gap.address), &gap);
            // The line may give the NET without its selector.
            by_address_.emplace(concat(gap.address.digits(), "00"), &gap);
            break;
        case SourceGap::Kind::hidden_hosts:
        case SourceGap::Kind::incomplete_reply: general_.push_back(&gap); break;
        }
    }
}

void GapIndex::add_host(const SourceGap& gap) {
    std::string name = lower_case(gap.host);
    if (name.ends_with('.'))
        name.pop_back();
    keep_more_serious(by_name_[name], gap);
    for (const std::string_view abbreviation : abbreviations_of(name))
        keep_more_serious(by_abbreviation_[std::string(abbreviation)], gap);
}

const SourceGap* GapIndex::find(const Address& address, std::string_view name) const {
    const SourceGap* best = nullptr;
    const auto look_up = [&best](const Table& table, std::string_view key) {
        if (const auto found = table.find(lower_case(key)); found != table.end())
            keep_more_serious(best, *found->second);
    };
    look_up(by_address_, gap_key(address));
    look_up(by_full_name_, name);
    // The file r1.conf or r1.lon.conf is named after the host r1.lon.example.net.
    for (const std::string_view abbreviation : abbreviations_of(name))
        look_up(by_name_, abbreviation);
    // So is r1.lon.mgmt.example.org.conf, if the router calls itself r1.lon.
    const bool has_domain = domain_ && is_under(name, domain_->text());
    look_up(by_abbreviation_, has_domain ? labels_before(name, domain_->text()) : name);
    return best;
}

using Removals = std::vector<const Change*>;

Removals removals_in(const Changes& changes) {
    Removals removals;
    for (const Change& change : changes.records())
        if (change.kind == Change::Kind::removed)
            removals.push_back(&change);
    return removals;
}

/// Keeps the hosts that have vanished. The others were left out on request, or are still in the
/// sources under another name or address.
Removals vanished_hosts(Removals removals, const GeneratedZone& zone) {
    const auto address_key = [](const Address& address) {
        return concat(with_zero_selector(address).digits());
    };
    std::unordered_set<std::string> missing_names;
    std::unordered_set<std::string> missing_addresses;
    for (const Change* removal : removals) {
        missing_names.insert(lower_case(removal->name));
        missing_addresses.insert(address_key(Address(removal->digits)));
    }
    for (const HostIndex* hosts : {&zone.records(), &zone.omitted_hosts()}) {
        for (const HostRef& host : *hosts) {
            missing_names.erase(lower_case(host->name()));
            missing_addresses.erase(address_key(host->address()));
        }
    }
    std::erase_if(removals, [&](const Change* removal) {
        const Address address(removal->digits);
        return !missing_names.contains(lower_case(removal->name)) ||
               !missing_addresses.contains(address_key(address)) ||
               zone.is_filtered_out(address, removal->name);
    });
    return removals;
}

void report_gap(const SourceGap& gap, const Removals& removals, Reporter& reporter) {
    const std::string hosts =
        describe_hosts(removals.size(), [&](size_t at) { return removals[at]->record(); });
    if (forbids_removal(gap))
        reporter.error(gap.place, concat("refusing to remove ", hosts,
                                         ", which may still exist: ", gap.reason));
    else
        reporter.warning(gap.place, concat("removing ", hosts, ": ", gap.reason));
}

/// The first of the empty files that are named after no host in the sources, or null.
const SourceGap* find_stray_file(const GeneratedZone& zone) {
    std::vector<const SourceGap*> files;
    std::unordered_set<std::string> unknown_names; // their first labels
    for (const SourceGap& gap : zone.gaps()) {
        if (gap.kind == SourceGap::Kind::stray_empty_file) {
            files.push_back(&gap);
            unknown_names.insert(lower_case(first_label(gap.host)));
        }
    }
    for (const HostIndex* hosts : {&zone.records(), &zone.omitted_hosts()})
        for (size_t at = 0; at < hosts->size() && !unknown_names.empty(); ++at)
            unknown_names.erase(lower_case(first_label((*hosts)[at]->name())));
    for (const SourceGap* file : files)
        if (unknown_names.contains(lower_case(first_label(file->host))))
            return file;
    return nullptr;
}

void check_gaps(const Removals& removals, const GeneratedZone& zone) {
    if (zone.gaps().empty())
        return;
    const GapIndex index(zone.gaps(), zone.options().domain());
    const bool has_general_gaps = !index.general_gaps().empty();
    std::map<const SourceGap*, Removals> by_gap; // in input order, as the gaps are in one array
    Removals others;
    for (const Change* host : vanished_hosts(removals, zone)) {
        const SourceGap* gap = index.find(Address(host->digits), host->name);
        if (gap != nullptr && (forbids_removal(*gap) || !has_general_gaps))
            by_gap[gap].push_back(host);
        else
            others.push_back(host);
    }
    for (const auto& [gap, hosts] : by_gap)
        report_gap(*gap, hosts, zone.reporter());
    if (others.empty())
        return;
    for (const SourceGap* gap : index.general_gaps())
        report_gap(*gap, others, zone.reporter());
    if (const SourceGap* file = has_general_gaps ? nullptr : find_stray_file(zone))
        report_gap(*file, others, zone.reporter());
}

bool exceeds(const RemovalLimit& limit, uint64_t removed, uint64_t old_hosts) {
    return limit.percent ? 100 * removed > limit.most * old_hosts : removed > limit.most;
}

} // namespace

std::string describe_hosts(size_t count, const std::function<HostRecord(size_t)>& host_at) {
    constexpr size_t most_named = 5;
    std::string text;
    for (size_t at = 0; at < std::min(count, most_named); ++at) {
        const HostRecord host = host_at(at);
        text += concat(at == 0 ? "" : ", ", quote(host.name.text()), " (", to_string(host.address),
                       ')');
    }
    if (count > most_named)
        text += concat(" and ", counted(count - most_named, "more host", "more hosts"));
    return text;
}

void check_removal_count(size_t removed, size_t old_hosts, const RemovalPolicy& policy,
                         Reporter& reporter) {
    constexpr RemovalLimit default_limit{30, true};
    constexpr size_t fewest_hosts_for_default = 10;
    const RemovalLimit limit = policy.limit.value_or(default_limit);
    const bool limit_applies = policy.limit || old_hosts >= fewest_hosts_for_default;
    if (!limit_applies || !exceeds(limit, removed, old_hosts))
        return;
    const std::string amount =
        concat(removed, " of ", counted(old_hosts, "host", "hosts"), ", more than ",
               policy.limit ? "--max-removals " : "", limit.most, limit.percent ? "%" : "");
    if (policy.limit || policy.large_removal == Severity::error)
        reporter.error(policy.place,
                       concat("refusing to remove ", amount,
                              "; --dry-run lists them, and a higher --max-removals allows it"));
    else
        reporter.warning(policy.place, concat("this removes ", amount,
                                              "; set your own limit with --max-removals"));
}

Result<RemovalLimit> parse_removal_limit(std::string_view text) {
    const bool percent = text.ends_with('%');
    const auto number = percent ? text.substr(0, text.size() - 1) : text;
    if (const auto most = parse_number(number, percent ? 100 : UINT32_MAX))
        return RemovalLimit{*most, percent};
    return Problem{
        concat(quote(text), " is neither a number of hosts nor a percentage from 0% to 100%")};
}

bool approve_removals(const Changes& changes, const GeneratedZone& zone,
                      const RemovalPolicy& policy) {
    Reporter& reporter = zone.reporter();
    const Removals removals = removals_in(changes);
    if (!removals.empty())
        check_gaps(removals, zone);
    // After an error, advice to raise the limit would be wrong.
    if (reporter.status() != Status::ok)
        return false;
    const bool empties_served_zone =
        zone.options().served && zone.records().empty() && !removals.empty();
    if (empties_served_zone && !zone.options().may_be_empty)
        reporter.error(policy.place, concat("refusing to remove every host", empty_zone_remedy));
    else
        check_removal_count(removals.size(), changes.matched() + removals.size(), policy, reporter);
    return reporter.status() == Status::ok;
}

} // namespace nsap
