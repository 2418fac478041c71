#include "zone/forward_zone.h"

#include "dns/record.h"

namespace nsap {
namespace {

constexpr uint64_t left_out = UINT64_MAX;

struct FormOfDialect {
    NsapForm form;
    const Dialect* dialect;
    bool generic;
};

constexpr auto nsap_forms = std::to_array<FormOfDialect>({
    {NsapForm::current, &rfc1706, false},
    {NsapForm::bare_hex, &draft, false},
    {NsapForm::length_and_hex, &rfc1348, false},
    {NsapForm::generic, &rfc1706, true},
    {NsapForm::generic, &draft, true},
    {NsapForm::generic_strings, &rfc1348, true},
});

std::optional<uint32_t> stated_ttl(uint64_t key) {
    return key == StoredHost::no_ttl ? std::nullopt : std::optional(static_cast<uint32_t>(key));
}

} // namespace

void ForwardZone::add_record(const Host& host, const Address& address) {
    if (shared_apex_ && !is_under(host.name, shared_apex_->text()))
        ++outside_;
    else if (address.whole_octets())
        in_order_.push_back(store(host, address));
    else
        error(host.place, {concat(quote(to_string(address)),
                                  " ends within an octet, and an NSAP record holds whole ones")});
}

void ForwardZone::add_alias(const Name& alias, const Name& target, Place place, Source source) {
    // The target is the last host, unless that was refused.
    if (source == Source::table && !in_order_.empty() && in_order_.back()->name() == target.text())
        aliases_.push_back({alias_names_.add(alias.text()), in_order_.back().host, place});
}

void ForwardZone::settle_records() {
    settle_authority();
    settle_sets();
    settle_aliases();
    report_left_out(outside_, concat("the zone ", apex_.shown()), false);
}

void ForwardZone::settle_authority() {
    const Zone* source =
        source_zone() != nullptr && !source_zone()->reverse ? source_zone() : nullptr;
    apex_ =
        shared_apex_.value_or(options().domain.value_or(source != nullptr ? source->apex : Name()));
    if (options().authority.servers.empty())
        return;
    if (!options().domain && source == nullptr)
        throw Failure(Status::usage, "a whole zone needs its name; give --domain");
    authority_ = make_authority(options().authority, source, apex_);
    check_glue(authority_->servers, apex_);
    if (&options().tree.dialect() != &rfc1706 && !options().generic)
        throw Failure(Status::usage,
                      concat("no server loads a zone in the ", options().tree.dialect().name,
                             " form; add --generic, or write records alone, without --ns"));
}

void ForwardZone::check_inside(std::string_view name, Place place) {
    if (authority_ && !is_under(name, apex_.text()))
        error(place, {concat(quote(name), " is outside the zone ", apex_.shown(),
                             "; leave it out, or write records alone, without --ns")});
}

/// Reports what a server would refuse, leaves out repeats, and gives each set one TTL.
void ForwardZone::settle_sets() {
    records_ = in_order_;
    group_by_name(records_);
    size_t kept = 0;
    for (size_t at = 0; at < records_.size();) {
        prefetch(records_, at);
        const HostRef first = records_[at];
        size_t end = at;
        uint32_t ttl = StoredHost::no_ttl;
        for (; end < records_.size() && records_[end].key == first.key &&
               (end == at || equal_fold(records_[end]->name(), first->name()));
             ++end)
            ttl = std::min(ttl, records_[end]->ttl);
        const size_t start = kept;
        size_t octets = 0;
        for (; at < end; ++at) {
            const HostRef ref = records_[at];
            const bool repeat = kept > start && ref->same_address(*records_[kept - 1].host);
            in_order_[ref->order].key = repeat ? left_out : options().authority.ttl.value_or(ttl);
            if (!repeat) {
                octets += ref->packed().size();
                records_[kept++] = ref;
            }
        }
        check_inside(first->name(), place_of(first));
        check_set_size(kept - start, octets, place_of(first));
    }
    records_.resize(kept);
}

Checked ForwardZone::check_alias(const Alias& alias, const Alias& first_of_the_name) const {
    const auto conflict = [&alias](std::string_view other) {
        return Problem{concat("the alias ", quote(alias.name), " is also ", other,
                              ", and a CNAME must stand alone; rename one")};
    };
    if (const auto hosts = find_name(records_, alias.name); !hosts.empty())
        return conflict(concat("a host at ", place_of(hosts.back()).text()));
    if (!equal_fold(first_of_the_name.host->name(), alias.host->name()))
        return conflict(concat("an alias of ", quote(first_of_the_name.host->name()), " at ",
                               first_of_the_name.place.text()));
    if (equal_fold(alias.name, apex_.text()))
        return conflict("the zone's apex");
    const auto& servers = options().authority.servers;
    if (std::any_of(servers.begin(), servers.end(), [&alias](const NameServer& server) {
            return equal_fold(server.name.text(), alias.name);
        }))
        return conflict("a name server");
    return fine;
}

void ForwardZone::settle_aliases() {
    std::unordered_map<std::string, const Alias*> firsts;
    for (Alias& alias : aliases_) {
        const Alias& first = *firsts.emplace(lower_case(alias.name), &alias).first->second;
        alias.is_repeat = &first != &alias;
        if (!alias.is_repeat)
            check_inside(alias.name, alias.place);
        if (const auto checked = check_alias(alias, first); !checked)
            error(alias.place, checked.problem());
    }
}

std::span<const HostRef> ForwardZone::at_owner(const HostRecord& record) const {
    return find_name(records_, record.name.text());
}

std::optional<uint32_t> ForwardZone::ttl_of(const HostRef& record) const {
    const auto ttl = stated_ttl(in_order_[record->order].key);
    return !ttl && authority_ ? authority_->soa_ttl : ttl; // which $TTL gives
}

NsapForm ForwardZone::form() const {
    return std::find_if(nsap_forms.begin(), nsap_forms.end(),
                        [this](const FormOfDialect& row) {
                            return row.dialect == &options().tree.dialect() &&
                                   row.generic == options().generic;
                        })
        ->form;
}

Result<bool> ForwardZone::read(const ZoneRecord& record, HostRecord& out) const {
    if (record.type != Type::nsap)
        return false;
    ZoneNsap nsap;
    if (const auto done = read_nsap(record, any_length, nsap); !done)
        return done.problem();
    out.address = nsap.spelled.address;
    out.name = record.owner;
    out.ttl = record.ttl;
    out.form = nsap.form;
    return true;
}

RecordText ForwardZone::text_of(const HostRecord& record) const {
    const FormOfDialect& row =
        *std::find_if(nsap_forms.begin(), nsap_forms.end(),
                      [&record](const FormOfDialect& each) { return each.form == record.form; });
    return {record.name.with_dot(), nsap_text(record.address, *row.dialect, row.generic)};
}

void ForwardZone::write_alias(const Alias& alias, Writer& out) {
    if (!alias.is_repeat)
        out.write(alias.name, ".\tIN\tCNAME\t", alias.host->name(), ".\n");
}

void ForwardZone::write_records(Writer& out) const {
    auto alias = aliases_.begin();
    for (const HostRef& ref : in_order_) {
        if (ref.key != left_out)
            out.write(record_line(
                concat(ref->name(), '.'), stated_ttl(ref.key),
                nsap_text(ref->address(), options().tree.dialect(), options().generic)));
        for (; alias != aliases_.end() && alias->host == ref.host; ++alias)
            write_alias(*alias, out);
    }
}

void ForwardZone::write_other_records(Writer& out) const {
    for (const Alias& alias : aliases_)
        write_alias(alias, out);
}

} // namespace nsap
