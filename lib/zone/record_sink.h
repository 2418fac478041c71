// What "reverse" and "forward" share: taking in hosts that are to become records.
#pragma once

#include "hosts/host_list.h"
#include "zone/publish.h"

namespace nsap {

struct GeneratorOptions {
    ReverseTree tree; // the dialect; for a reverse zone also the suffix and any origin
    std::optional<Name> domain;
    AuthorityOptions authority;
    Destination destination;
    bool keep_selector = false;
    bool generic = false;
};

class RecordSink : public ZoneSink {
public:
    RecordSink(const GeneratorOptions& options, Reporter& reporter)
        : ZoneSink(reporter), options_(options) {}

    void add(const Host& host) final;
    void add_zone(Zone&& zone) final;

protected:
    virtual void add_record(const Host& host, const Address& address) = 0;

    const GeneratorOptions& options() const { return options_; }
    /// False after an error, and for an input with no addresses, which it reports.
    bool may_write();
    /// The first forward zone with an SOA, else the first other zone with one, else null.
    const Zone* source_zone() const { return source_ ? &*source_ : nullptr; }
    /// Reports a set of records that servers refuse; `octets` is the size of their data.
    void check_set_size(size_t records, size_t octets, Place place);

private:
    const GeneratorOptions& options_;
    std::optional<Zone> source_;
    bool has_hosts_ = false;
};

} // namespace nsap
