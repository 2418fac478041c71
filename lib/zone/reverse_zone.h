#pragma once

#include "zone/record_sink.h"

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
Checked add_delegation(std::string_view text, const GeneratorOptions& options,
                       std::vector<Delegation>& delegations);

class ReverseZone final : public RecordSink {
public:
    ReverseZone(const GeneratorOptions& options, ReverseOptions reverse, Reporter& reporter);

    void write(Writer& out);

private:
    void add_record(const Host& host, const Address& address) override;
    bool is_delegated(const Address& address) const;
    ReverseTree choose_apex() const;
    void settle_pointers(const ReverseTree& tree);
    void write_records(const ReverseTree& tree, uint32_t server_ttl, Writer& out) const;

    ReverseOptions reverse_;
    HostList hosts_;
    HostIndex index_; // after settle_pointers(), one for each record, with its TTL as the key
    std::optional<Address> shared_area_;
    size_t outside_ = 0;
    size_t longest_ = 0; // digits
};

} // namespace nsap
