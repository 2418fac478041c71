#include "zone/reverse_zone.h"

#include "address/layout.h"
#include "dns/record.h"

#include <charconv>

namespace nsap {
namespace {

Name valid_owner(Result<Name> owner) {
    if (!owner)
        throw Failure(Status::invalid, owner.problem().message);
    return std::move(*owner);
}

} // namespace

Result<void> add_delegation(std::string_view text, const GeneratorOptions& options,
                            std::vector<Delegation>& delegations) {
    if (!contains(text, '=') || text.starts_with('='))
        return Problem{concat(quote(text), " does not have the form PREFIX=SERVER")};
    const auto child =
        ReverseTree::make(&options.tree.dialect(), options.tree.suffix(), take_until(text, '='));
    if (!child)
        return child.problem();
    const auto server = parse_name_server(text, options.domain());
    if (!server)
        return server.problem();
    for (Delegation& other : delegations) {
        if (other.prefix == child->origin()) {
            other.servers.push_back(*server);
            return ok;
        }
        if (other.prefix.starts_with(child->origin()) || child->origin().starts_with(other.prefix))
            return Problem{concat(to_string(child->origin()), " and ", to_string(other.prefix),
                                  " overlap; delegate only the shorter prefix, and let its zone "
                                  "delegate the longer one")};
    }
    delegations.push_back({child->origin(), {*server}});
    return ok;
}

ReverseZone::ReverseZone(const GeneratorOptions& options, ReverseOptions reverse,
                         Reporter& reporter)
    : GeneratedZone(options, reporter), reverse_(std::move(reverse)) {
    std::ranges::sort(reverse_.delegations, [](const Delegation& a, const Delegation& b) {
        return a.prefix.digits() < b.prefix.digits();
    });
}

bool ReverseZone::is_delegated(const Address& address) const {
    // The delegations are sorted and do not overlap, so only the last one before it can hold it.
    const auto& all = reverse_.delegations;
    const auto after =
        std::partition_point(all.begin(), all.end(), [&address](const Delegation& d) {
            return d.prefix.digits() <= address.digits();
        });
    return after != all.begin() && address.starts_with((after - 1)->prefix);
}

void ReverseZone::add_record(const Host& host, const Address& address) {
    if (is_wildcard(host.name)) {
        reporter().notice(host.place, concat("leaving out the wildcard ", quote(host.name),
                                             ", which a PTR cannot point to"));
        return;
    }
    if (address.octets() >= shortest_net)
        ++long_addresses_;
    else if (address.octets() >= 2 && host.source == Source::forward)
        short_addresses_.emplace_back(host.place, address.digits());
    if (!address.starts_with(options().tree.origin())) {
        ++outside_;
        omit(host, address);
        return;
    }
    narrow_common_prefix(address);
    if (is_delegated(address)) {
        omit(host, address);
        return;
    }
    most_digits_ = std::max(most_digits_, address.digits().size());
    records_.push_back(store(host, address));
}

void ReverseZone::narrow_common_prefix(const Address& address) {
    if (common_prefix_ && common_prefix_->empty())
        return;
    const auto area = is_prefix(address) ? address.digits() : area_of(address);
    if (!common_prefix_)
        common_prefix_ = Address(area);
    const auto common = common_prefix_->digits();
    const auto end = std::mismatch(common.begin(), common.end(), area.begin(), area.end()).first;
    const auto shared_digits = static_cast<size_t>(end - common.begin());
    common_prefix_->resize(shared_digits / 2 * 2);
}

ReverseTree ReverseZone::choose_apex() const {
    const ReverseTree& given = options().tree;
    const auto tree =
        given.has_origin() ? given : given.with_origin(common_prefix_.value_or(Address()));
    if (!tree)
        throw Failure(Status::invalid, tree.problem().message);
    for (const Delegation& delegation : reverse_.delegations) {
        if (!tree->check(delegation.prefix) || delegation.prefix == tree->origin())
            throw Failure(Status::usage, concat("--delegate: ", to_string(delegation.prefix),
                                                " is not below the apex ", tree->apex().with_dot(),
                                                "; give a shorter --origin"));
        check_glue(delegation.servers, tree->apex());
    }
    return *tree;
}

void ReverseZone::finish_pointers() {
    // If the longest address makes a valid name, the others need no check.
    Address longest(tree_.origin().digits());
    if (most_digits_ > longest.digits().size())
        longest.append(std::string(most_digits_ - longest.digits().size(), '0'));
    const bool all_fit = static_cast<bool>(tree_.check(longest));

    sort_by_address(records_);
    size_t kept = 0;
    for_each_run(std::span(records_), has_same_address, [&](std::span<HostRef> group) {
        if (!all_fit)
            if (const auto fits = tree_.check(group[0]->address()); !fits)
                error(place_of(group[0]), fits.problem());
        uint32_t ttl = longest_ttl; // RFC 2181 section 5.2: one TTL for the set
        for (const HostRef& ref : group)
            ttl = std::min(ttl, ref->ttl == StoredHost::no_ttl ? default_ttl : ref->ttl);
        if (reverse_.first_only) {
            omitted_.insert(omitted_.end(), group.begin() + 1, group.end());
            group = group.first(1);
        }
        group = distinct_names(group);
        size_t octets = 0;
        for (const HostRef& ref : group) {
            octets += ref->name().size() + 2;
            ref->ttl = options().authority.ttl.value_or(ttl);
            records_[kept++] = ref;
        }
        if (group.size() > 1)
            check_set_size(group.size(), octets, place_of(records_[kept - 1]));
    });
    records_.resize(kept);
}

/// A truncated NSAP record is still valid, and it would move the apex.
void ReverseZone::warn_of_short_addresses() {
    constexpr size_t most_shown = 10;
    const size_t count = short_addresses_.size();
    const bool are_rare = 3 * count <= long_addresses_;
    if (!are_rare)
        return;
    for (const auto& [place, digits] :
         std::span(short_addresses_).first(std::min(count, most_shown)))
        reporter().warning(place, concat(quote(to_string(Address(digits))), " has only ",
                                         digits.size() / 2,
                                         " octets, but nearly all others have 8 or more; check "
                                         "whether the record was cut short"));
    if (count > most_shown)
        reporter().warning(
            {}, concat(count, " records in total have under 8 octets; nsapzone check lists them"));
}

void ReverseZone::finish_records() {
    warn_of_short_addresses();
    report_outside(outside_, concat("the origin ", to_string(options().tree.origin())));
    if (reverse_.delegations.empty())
        require_records();
    if (reporter().status() != Status::ok)
        return;
    tree_ = choose_apex();
    apex_ = tree_.apex();
    if (!reverse_.records_only && !options().served) {
        authority_ = make_authority(options().authority, source_zone(), options().domain());
        check_glue(authority_->servers, apex_);
    }
    for (const Delegation& delegation : reverse_.delegations)
        warn_of_refused_names(delegation.servers, reporter());
    finish_pointers();
}

std::span<const HostRef> ReverseZone::at_owner(const HostRecord& record) const {
    return find_address(records_, record.address);
}

NsapForm ReverseZone::form() const {
    // Every server knows PTR, so only NSAP-PTR needs the generic form.
    const bool is_generic = options().generic && tree_.dialect().pointer != Type::ptr;
    return is_generic ? NsapForm::generic : NsapForm::current;
}

/// A file that --force overwrites may have addresses outside the apex.
Result<Name> ReverseZone::owner_of(const Address& address) const {
    return (address.starts_with(tree_.origin()) ? tree_ : tree_.without_origin()).name_of(address);
}

Result<bool> ReverseZone::read(const ZoneRecord& record, HostRecord& out) const {
    if (record.type != tree_.dialect().pointer || !record.owner.is_under(tree_.suffix()))
        return false;
    const auto name = record.owner.text();
    if (!tree_.suffix_of(name).read(name, out.address) || out.address.empty())
        return false;
    // RFC 1348 allows many ways to split the digits into labels, and only one of them is ours.
    if (!tree_.dialect().nibble_labels)
        if (const auto owner = owner_of(out.address); !owner || *owner != record.owner)
            return false;
    if (const auto done = read_target(record, out.name); !done)
        return done.problem();
    out.ttl = record.ttl;
    out.form = is_generic(record) ? NsapForm::generic : NsapForm::current;
    return true;
}

RecordText ReverseZone::text_of(const HostRecord& record) const {
    const Type type = tree_.dialect().pointer;
    std::string owner = valid_owner(owner_of(record.address)).with_dot();
    if (record.form == NsapForm::generic)
        return {std::move(owner), generic_text(type, record.name.wire())};
    return {std::move(owner), concat(type_name(type), '\t', record.name.with_dot())};
}

void ReverseZone::write_other_records(Writer& out) const {
    const uint32_t ttl =
        authority_ ? authority_->server_ttl : options().authority.ttl.value_or(default_ttl);
    for (const Delegation& delegation : reverse_.delegations)
        write_servers(valid_owner(tree_.name_of(delegation.prefix)), delegation.servers, ttl, apex_,
                      out);
}

void ReverseZone::write_records(Writer& out) const {
    write_other_records(out);
    out.write("$ORIGIN ", apex_.with_dot(), '\n');
    const Type type = tree_.dialect().pointer;
    const bool generic = form() == NsapForm::generic;
    const std::string middle = concat("\tIN\t", generic ? "" : type_name(type) + '\t');
    for (size_t at = 0; at < records_.size(); ++at) {
        prefetch(records_, at);
        const HostRef& ref = records_[at];
        char* end = tree_.write_name(out.reserve(reverse_name_room), ref->address());
        *end++ = '\t';
        out.commit(std::to_chars(end, end + 10, ref->ttl).ptr);
        if (generic)
            out.write(middle, generic_text(type, Name::trusted(ref->name()).wire()), '\n');
        else
            out.write(middle, ref->name(), ".\n");
    }
}

} // namespace nsap
