#pragma once

#include "zone/generated_zone.h"

namespace nsap {

class ForwardZone final : public GeneratedZone {
public:
    using GeneratedZone::GeneratedZone;

    bool wants_aliases() const override { return !options().served; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;

    bool is_reverse() const override { return false; }
    std::span<const HostRef> at_owner(const HostRecord& record) const override;
    std::optional<uint32_t> ttl_of(const HostRef& record) const override;
    NsapForm form() const override;
    Result<bool> read(const ZoneRecord& record, HostRecord& out) const override;
    RecordText text_of(const HostRecord& record) const override;
    void write_records(Writer& out) const override;
    void write_other_records(Writer& out) const override;

private:
    struct Alias {
        std::string_view name;
        const StoredHost* host;
        Place place;
        bool is_repeat = false;
    };

    void add_record(const Host& host, const Address& address) override;
    void settle_records() override;
    void settle_authority();
    void settle_sets();
    void settle_aliases();
    void find_slices();
    size_t slice_of(uint64_t hash) const { return (hash >> 32) * (slice_starts_.size() - 1) >> 32; }
    std::span<const HostRef> named(std::string_view name) const;
    void check_inside(std::string_view name, Place place);
    Result<void> check_alias(const Alias& alias, const Alias& first_of_the_name) const;
    void write_alias(const Alias& alias, Writer& out) const;

    HostIndex in_order_;         // as in the input; the key is the TTL to write
    std::vector<Alias> aliases_; // likewise
    Spool alias_names_;
    /// Where in records_ each range of hashes begins. It spares a search most of its cache misses.
    std::vector<uint32_t> slice_starts_;
    size_t outside_ = 0;
};

} // namespace nsap
