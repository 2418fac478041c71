// Gathers everything for "check", and compares the forward side with the reverse.
#pragma once

#include "check/findings.h"
#include "master/zone_hosts.h"

namespace nsap {

class Checker final : public ZoneSink {
public:
    Checker(const ReverseTree& tree, Reporter& reporter) : ZoneSink(reporter), tree_(tree) {}

    void begin_file(std::string_view name) override;
    void add(const Host& host) override;
    NoSelector without_selector() const override { return NoSelector::pass; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    void add_zone(Zone&& zone) override;
    bool wants_legacy() const override { return true; }
    void legacy(Place place, const std::vector<Edit>& edits) override;
    void error(Place place, const Problem& problem) override;

    void report(bool json, bool strict, Writer& out);

private:
    /// By apex or cut: a lower-case name, or the digits of a prefix. The value describes the zone,
    /// and is empty for a cut.
    using Territories = std::unordered_map<std::string, std::string>;

    std::optional<Address> reverse_address(const Name& name) const;
    std::string_view reverse_zone_of(const Address& address) const;
    std::string_view forward_zone_of(std::string_view name) const;
    void check_missing_pointers();
    void check_pointer(const StoredHost& pointer);

    const ReverseTree& tree_;
    HostList list_;
    Findings findings_{list_};
    HostIndex hosts_, pointers_;
    std::unordered_map<std::string, std::string> aliases_;
    Territories forward_zones_, reverse_zones_;
    std::set<size_t, std::greater<>> reverse_lengths_;
    std::set<std::string, std::less<>> aliased_addresses_;
    std::set<std::pair<std::string, std::string>> with_selector_; // name, and address with 00
    std::string_view file_;
};

} // namespace nsap
