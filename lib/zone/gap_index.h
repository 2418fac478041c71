// Finds the gaps in the sources that concern a host which is missing from them.
#pragma once

#include "dns/name.h"
#include "hosts/source_gap.h"

#include <span>
#include <unordered_map>
#include <vector>

namespace nsap {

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

} // namespace nsap
