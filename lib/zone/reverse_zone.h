// A zone of PTR records, one for each host, under the reverse name of its address.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

struct Delegation {
    Address prefix;
    std::vector<NameServer> servers;
};

struct ReverseOptions {
    std::vector<Delegation> delegations;
    bool first_only = false;
    bool records_only = false;
};

/// Adds PREFIX=SERVER to the delegations.
Result<void> add_delegation(std::string_view text, const GeneratorOptions& options,
                            std::vector<Delegation>& delegations);

class ReverseZone final : public GeneratedZone {
public:
    ReverseZone(const GeneratorOptions& options, ReverseOptions reverse, Reporter& reporter);

    bool is_reverse() const override { return true; }
    std::span<const HostRef> at_owner(const HostRecord& record) const override;
    std::optional<uint32_t> ttl_of(const HostRef& record) const override { return record->ttl; }
    NsapForm form() const override;
    Result<bool> read(const ZoneRecord& record, HostRecord& out) const override;
    RecordText text_of(const HostRecord& record) const override;
    void write_records(Writer& out) const override;
    void write_other_records(Writer& out) const override;

private:
    void add_record(const Host& host, const Address& address) override;
    void finish_records() override;
    bool is_delegated(const Address& address) const;
    void narrow_common_prefix(const Address& address);
    ReverseTree choose_apex() const;
    void warn_of_short_addresses();
    void finish_pointers();
    Result<Name> owner_of(const Address& address) const;

    ReverseOptions reverse_;
    ReverseTree tree_; // with the apex as its origin, after finish()
    /// The whole octets that every area begins with, which are the default apex.
    std::optional<Address> common_prefix_;
    size_t outside_ = 0;
    size_t most_digits_ = 0;
    size_t long_addresses_ = 0; // those of 8 octets or more
    /// The place and the digits of each NSAP record of 2 to 7 octets.
    std::vector<std::pair<Place, std::string>> short_addresses_;
};

} // namespace nsap
