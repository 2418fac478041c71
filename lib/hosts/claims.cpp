#include "hosts/claims.h"

#include "address/net_scanner.h"
#include "base/text.h"

#include <algorithm>
#include <utility>

namespace nsap {
namespace {

/// The 64-bit FNV-1a hash of the digits, which is the same for every way to dot them.
uint64_t digest_of(std::string_view net) {
    net.remove_prefix(starts_with_fold(net, "0x") ? 2 : 0);
    uint64_t hash = 0xcbf29ce484222325;
    for (const char c : net)
        if (is_letter_or_digit(c))
            hash = (hash ^ static_cast<unsigned char>(to_lower(c))) * 0x100000001b3;
    return hash;
}

} // namespace

void Claims::LineSet::add_separately(LineRange lines) {
    if (!ranges_.empty() && lines.first <= ranges_.back().last) {
        if (lines.first >= ranges_.back().first) {
            ranges_.back().last = std::max(ranges_.back().last, lines.last);
            return;
        }
        is_merged_ = false;
    }
    ranges_.push_back(lines);
}

void Claims::LineSet::merge() {
    auto ranges = std::exchange(ranges_, {});
    std::ranges::sort(ranges, [](LineRange a, LineRange b) { return a.first < b.first; });
    is_merged_ = true;
    for (const LineRange lines : ranges)
        add(lines);
}

bool Claims::LineSet::covers(LineRange lines) {
    if (!is_merged_)
        merge();
    const auto range = std::partition_point(
        ranges_.begin(), ranges_.end(), [&](LineRange each) { return each.last < lines.first; });
    return range != ranges_.end() && range->first <= lines.first && lines.last <= range->last;
}

void Claims::claim_nets_in(std::string_view text, LineRange lines) {
    for (auto net = take_net(text); !net.empty(); net = take_net(text)) {
        nets_.push_back({digest_of(net), lines});
        nets_are_sorted_ = false;
    }
}

void Claims::include(const Claims& part) {
    for (const LineRange lines : part.lines_.ranges())
        claim_lines(lines);
    has_address_setting_ = has_address_setting_ || part.has_address_setting_;
}

/// Afterwards each claim reaches as far as the earlier claims of the same NET do, so that the last
/// one to begin at or before a line tells whether any covers it.
void Claims::sort_nets() {
    std::ranges::sort(nets_, [](const NetClaim& a, const NetClaim& b) {
        return std::pair(a.digest, a.lines.first) < std::pair(b.digest, b.lines.first);
    });
    for (size_t at = 1; at < nets_.size(); ++at)
        if (nets_[at].digest == nets_[at - 1].digest)
            nets_[at].lines.last = std::max(nets_[at].lines.last, nets_[at - 1].lines.last);
    nets_are_sorted_ = true;
}

bool Claims::covers(std::string_view net, uint64_t line) {
    if (covers({line, line}))
        return true;
    if (!nets_are_sorted_)
        sort_nets();
    const uint64_t digest = digest_of(net);
    const auto after = std::partition_point(nets_.begin(), nets_.end(), [&](const NetClaim& claim) {
        return std::pair(claim.digest, claim.lines.first) <= std::pair(digest, line);
    });
    return after != nets_.begin() && after[-1].digest == digest && line <= after[-1].lines.last;
}

} // namespace nsap
