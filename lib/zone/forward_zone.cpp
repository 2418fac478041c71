#include "zone/forward_zone.h"

#include "dns/record.h"

#include <numeric>

namespace nsap {
namespace {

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

} // namespace

void ForwardZone::add_record(const Host& host, const Address& address) {
    if (options().served && !is_under(host.name, options().served->text()))
        omit(host, address);
    else if (address.whole_octets())
        in_order_.push_back(store(host, address));
    else
        error(host.place,
              {concat(quote(to_string(address)),
                      " ends within an octet, but an NSAP record holds only whole octets")});
}

void ForwardZone::add_alias(const Name& alias, const Name& target, Place place, Source source) {
    // An alias follows its host, so the target is the last host unless that one was refused.
    if (source == Source::table && !in_order_.empty() && in_order_.back()->name() == target.text())
        aliases_.push_back({alias_names_.add(alias.text()), in_order_.back().host, place});
}

void ForwardZone::finish_records() {
    choose_authority();
    finish_sets();
    index_buckets();
    check_aliases();
    report_outside(omitted_.size(), concat("the zone ", apex_.shown()));
    require_records();
}

void ForwardZone::choose_authority() {
    const Zone* source = source_zone();
    if (source != nullptr && source->reverse)
        source = nullptr;
    if (options().served)
        apex_ = *options().served;
    else if (options().domain())
        apex_ = *options().domain();
    else if (source != nullptr)
        apex_ = source->apex;
    if (options().authority.servers.empty())
        return;
    if (!options().domain() && source == nullptr)
        throw Failure(Status::usage,
                      "with --ns, a whole zone is written, which needs a name; give --domain");
    authority_ = make_authority(options().authority, source, apex_);
    check_glue(authority_->servers, apex_);
    if (&options().tree.dialect() != &rfc1706 && !options().generic)
        throw Failure(Status::usage,
                      concat("no server loads a zone in the ", options().tree.dialect().name,
                             " form; add --generic, or drop --ns to write only the records"));
}

void ForwardZone::check_inside(std::string_view name, Place place) {
    if (authority_ && !is_under(name, apex_.text()))
        error(place,
              {concat(quote(name), " is outside the zone ", apex_.shown(),
                      "; leave it out with --exclude, or drop --ns to write only the records")});
}

/// Reports what a server would refuse, leaves out duplicates, and gives each set one TTL.
void ForwardZone::finish_sets() {
    records_ = in_order_;
    group_by_name(records_);
    is_written_.resize(in_order_.size());
    size_t kept = 0;
    for_each_run(std::span(records_), has_same_name, [&](std::span<HostRef> set) {
        uint32_t ttl = StoredHost::no_ttl;
        for (const HostRef& ref : set)
            ttl = std::min(ttl, ref->ttl);
        set = {set.begin(), std::unique(set.begin(), set.end(), has_same_address)};
        check_inside(set[0]->name(), place_of(set[0]));
        size_t octets = 0;
        for (const HostRef& ref : set) {
            octets += ref->packed().size();
            ref->ttl = options().authority.ttl.value_or(ttl);
            is_written_[ref->order] = true;
            records_[kept++] = ref;
        }
        check_set_size(set.size(), octets, place_of(records_[kept - set.size()]));
    });
    records_.resize(kept);
}

void ForwardZone::index_buckets() {
    bucket_starts_.assign(records_.size() / 4 + 2, 0);
    for (const HostRef& ref : records_)
        ++bucket_starts_[bucket_of(ref.key) + 1];
    std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
}

std::span<const HostRef> ForwardZone::named(std::string_view name) const {
    const uint32_t* start = &bucket_starts_[bucket_of(hash_fold(name))];
    return find_name(std::span(records_).subspan(start[0], start[1] - start[0]), name);
}

Result<void> ForwardZone::check_alias(const Alias& alias, const Alias& first_with_name) const {
    const auto conflict = [&alias](std::string_view other) {
        return Problem{
            concat("the alias ", quote(alias.name), " is also ", other,
                   ", but a name with a CNAME can have no other record; rename one of them")};
    };
    if (const auto hosts = named(alias.name); !hosts.empty())
        return conflict(concat("a host at ", place_of(hosts.back()).text()));
    if (!equal_fold(first_with_name.host->name(), alias.host->name()))
        return conflict(concat("an alias of ", quote(first_with_name.host->name()), " at ",
                               first_with_name.place.text()));
    if (equal_fold(alias.name, apex_.text()))
        return conflict("the zone's apex");
    const auto& servers = options().authority.servers;
    if (std::ranges::any_of(servers, [&alias](const NameServer& server) {
            return equal_fold(server.name.text(), alias.name);
        }))
        return conflict("a name server");
    return ok;
}

void ForwardZone::check_aliases() {
    std::unordered_map<std::string, const Alias*> first_by_name;
    for (Alias& alias : aliases_) {
        const Alias& first = *first_by_name.emplace(lower_case(alias.name), &alias).first->second;
        alias.is_duplicate = &first != &alias;
        if (!alias.is_duplicate)
            check_inside(alias.name, alias.place);
        if (const auto checked = check_alias(alias, first); !checked)
            error(alias.place, checked.problem());
    }
}

std::span<const HostRef> ForwardZone::at_owner(const HostRecord& record) const {
    return named(record.name.text());
}

std::optional<uint32_t> ForwardZone::ttl_of(const HostRef& record) const {
    const auto ttl = record->stated_ttl();
    // A whole zone has a $TTL line, which applies to the records that state none.
    return !ttl && authority_ ? authority_->soa_ttl : ttl;
}

NsapForm ForwardZone::form() const {
    return std::ranges::find_if(nsap_forms,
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
    out.address = nsap.parsed.address;
    out.name = record.owner;
    out.ttl = record.ttl;
    out.form = nsap.form;
    return true;
}

RecordText ForwardZone::text_of(const HostRecord& record) const {
    const FormOfDialect& row = *std::ranges::find_if(
        nsap_forms, [&record](const FormOfDialect& each) { return each.form == record.form; });
    return {record.name.with_dot(), nsap_text(record.address, *row.dialect, row.generic)};
}

void ForwardZone::write_alias(const Alias& alias, Writer& out) const {
    if (!alias.is_duplicate)
        out.write(record_line(concat(alias.name, '.'), options().authority.ttl,
                              concat("CNAME\t", alias.host->name(), '.')));
}

void ForwardZone::write_records(Writer& out) const {
    auto alias = aliases_.begin();
    for (const HostRef& ref : in_order_) {
        if (is_written_[ref->order])
            out.write(record_line(
                concat(ref->name(), '.'), ref->stated_ttl(),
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
