// A zone of NSAP records, one for each host, and a CNAME for each alias.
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
        bool is_duplicate = false;
    };

    void add_record(const Host& host, const Address& address) override;
    void finish_records() override;
    void choose_authority();
    void finish_sets();
    void check_aliases();
    void index_buckets();
    size_t bucket_of(uint64_t hash) const {
        return (hash >> 32) * (bucket_starts_.size() - 1) >> 32;
    }
    std::span<const HostRef> named(std::string_view name) const;
    void check_inside(std::string_view name, Place place);
    Result<void> check_alias(const Alias& alias, const Alias& first_with_name) const;
    void write_alias(const Alias& alias, Writer& out) const;

    HostIndex in_order_;           // in input order
    std::vector<bool> is_written_; // false for a host that repeats an earlier one
    std::vector<Alias> aliases_;   // in input order
    Spool alias_names_;
    /// records_ is sorted by the hash of the name. This says where each range of hashes begins,
    /// which saves a search most of its cache misses.
    std::vector<uint32_t> bucket_starts_;
};

} // namespace nsap
