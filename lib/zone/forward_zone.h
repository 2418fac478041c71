#pragma once

#include "zone/record_sink.h"

namespace nsap {

class ForwardZone final : public RecordSink {
public:
    using RecordSink::RecordSink;

    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place place, Source source) override;
    void write(Writer& out);

private:
    void add_record(const Host& host, const Address& address) override;
    void check_name(std::span<const HostRef> same_name, const GeneratedZone& zone);
    Checked check_alias(const StoredHost& alias, std::span<const HostRef> same_name,
                        const GeneratedZone& zone) const;
    const StoredHost& target_of(const StoredHost& alias) const;
    void write_records(Writer& out) const;

    HostList hosts_;
    /// In input order. An alias has no address, and follows its host. The key is the TTL to write.
    HostIndex records_;
};

} // namespace nsap
