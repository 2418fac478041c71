#include "zone/gap_index.h"

#include "address/layout.h"
#include "zone/abbreviations.h"

namespace nsap {
namespace {

/// Replaces `best` if `gap` is the more serious of the two.
void keep_more_serious(const SourceGap*& best, const SourceGap& gap) {
    if (best == nullptr || (forbids_removal(gap) && !forbids_removal(*best)))
        best = &gap;
}

/// The selector is ignored, since a record usually holds 00 in its place.
std::string gap_key(const Address& address) { return concat(with_zero_selector(address).digits()); }

} // namespace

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

} // namespace nsap
