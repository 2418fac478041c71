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
    /// The key of a settled record is its TTL.
    std::optional<uint32_t> ttl_of(const HostRef& record) const override { return record.key; }
    NsapForm form() const override;
    Result<bool> read(const ZoneRecord& record, HostRecord& out) const override;
    RecordText text_of(const HostRecord& record) const override;
    void write_records(Writer& out) const override;
    void write_other_records(Writer& out) const override;

private:
    void add_record(const Host& host, const Address& address) override;
    void settle_records() override;
    bool is_delegated(const Address& address) const;
    ReverseTree choose_apex() const;
    void warn_of_short_addresses();
    void settle_pointers();
    Result<Name> owner_of(const Address& address) const;

    ReverseOptions reverse_;
    ReverseTree tree_; // with the apex, once that is settled
    std::optional<Address> shared_area_;
    size_t outside_ = 0;
    size_t longest_ = 0;                                         // digits
    size_t long_addresses_ = 0;                                  // of eight octets or more
    std::vector<std::pair<Place, std::string>> short_addresses_; // of NSAP records, as digits
};

} // namespace nsap
