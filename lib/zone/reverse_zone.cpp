#include "zone/reverse_zone.h"

#include "address/layout.h"
#include "dns/record.h"

#include <charconv>

namespace nsap {
namespace {

/// Leaves one host for each name, in the order of the names, and returns how many.
size_t distinct_names(std::span<HostRef> group) {
    std::stable_sort(group.begin(), group.end(), [](const HostRef& a, const HostRef& b) {
        return compare_fold(a->name(), b->name()) < 0;
    });
    return static_cast<size_t>(std::unique(group.begin(), group.end(),
                                           [](const HostRef& a, const HostRef& b) {
                                               return equal_fold(a->name(), b->name());
                                           }) -
                               group.begin());
}

} // namespace

Result<void> add_delegation(std::string_view text, const GeneratorOptions& options,
                            std::vector<Delegation>& delegations) {
    if (!contains(text, '=') || text.starts_with('='))
        return Problem{concat(quote(text), " is not PREFIX=SERVER")};
    const auto child =
        ReverseTree::make(&options.tree.dialect(), options.tree.suffix(), take_until(text, '='));
    if (!child)
        return child.problem();
    const auto server = parse_name_server(text, options.domain);
    if (!server)
        return server.problem();
    for (Delegation& other : delegations) {
        if (other.prefix == child->origin()) {
            other.servers.push_back(*server);
            return ok;
        }
        if (other.prefix.starts_with(child->origin()) || child->origin().starts_with(other.prefix))
            return Problem{concat(to_string(child->origin()), " and ", to_string(other.prefix),
                                  " overlap; the wider zone's owner delegates the narrower")};
    }
    delegations.push_back({child->origin(), {*server}});
    return ok;
}

ReverseZone::ReverseZone(const GeneratorOptions& options, ReverseOptions reverse,
                         Reporter& reporter)
    : GeneratedZone(options, reporter), reverse_(std::move(reverse)) {
    std::sort(reverse_.delegations.begin(), reverse_.delegations.end(),
              [](const Delegation& a, const Delegation& b) {
                  return a.prefix.digits() < b.prefix.digits();
              });
}

bool ReverseZone::is_delegated(const Address& address) const {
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
        return;
    }
    if (!shared_area_ || !shared_area_->empty()) {
        auto area = is_prefix(address) ? address.digits() : area_of(address);
        if (shared_area_)
            area = {area.begin(),
                    std::mismatch(area.begin(), area.end(), shared_area_->digits().begin(),
                                  shared_area_->digits().end())
                        .first};
        else
            shared_area_ = Address(area);
        shared_area_->resize(area.size() / 2 * 2);
    }
    if (is_delegated(address))
        return;
    longest_ = std::max(longest_, address.digits().size());
    records_.push_back(store(host, address));
}

ReverseTree ReverseZone::choose_apex() const {
    const ReverseTree& given = options().tree;
    const auto tree =
        given.has_origin() ? given : given.with_origin(shared_area_.value_or(Address()));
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

void ReverseZone::settle_pointers() {
    Address longest(tree_.origin().digits());
    longest.append(
        std::string(std::max(longest_, longest.digits().size()) - longest.digits().size(), '0'));
    const bool all_fit = static_cast<bool>(tree_.check(longest));

    sort_by_address(records_);
    size_t kept = 0;
    for_each_run(std::span(records_), has_same_address, [&](std::span<HostRef> group) {
        if (const auto fits = all_fit ? Result<void>(ok) : tree_.check(group[0]->address()); !fits)
            error(place_of(group[0]), fits.problem());
        uint32_t ttl = longest_ttl; // RFC 2181 section 5.2: one TTL for the set
        for (const HostRef& ref : group)
            ttl = std::min(ttl, ref->ttl == StoredHost::no_ttl ? default_ttl : ref->ttl);
        group = group.first(reverse_.first_only || group.size() == 1 ? 1 : distinct_names(group));
        size_t octets = 0;
        for (const HostRef& ref : group) {
            octets += ref->name().size() + 2;
            records_[kept++] = {options().authority.ttl.value_or(ttl), ref.host};
        }
        if (group.size() > 1)
            check_set_size(group.size(), octets, place_of(records_[kept - 1]));
    });
    records_.resize(kept);
}

/// A record that was cut short is still a valid one, and would move the apex.
void ReverseZone::warn_of_short_addresses() {
    constexpr size_t most_shown = 10;
    const size_t count = short_addresses_.size();
    if (3 * count > long_addresses_)
        return;
    for (const auto& [place, digits] :
         std::span(short_addresses_).first(std::min(count, most_shown)))
        reporter().warning(place, concat(quote(to_string(Address(digits))), " has only ",
                                         digits.size() / 2,
                                         " octets, where nearly all have 8 or more; see whether "
                                         "the record was cut short"));
    if (count > most_shown)
        reporter().warning(
            {}, concat(count, " records in all are as short; nsapzone check lists them"));
}

void ReverseZone::settle_records() {
    warn_of_short_addresses();
    report_left_out(outside_, concat("the origin ", to_string(options().tree.origin())),
                    !reverse_.delegations.empty());
    if (reporter().status() != Status::ok)
        return;
    tree_ = choose_apex();
    apex_ = tree_.apex();
    if (!reverse_.records_only && !options().served) {
        authority_ = make_authority(options().authority, source_zone(), options().domain);
        check_glue(authority_->servers, apex_);
    }
    for (const Delegation& delegation : reverse_.delegations)
        warn_of_refused_names(delegation.servers, reporter());
    settle_pointers();
}

std::span<const HostRef> ReverseZone::at_owner(const HostRecord& record) const {
    return find_address(records_, record.address);
}

NsapForm ReverseZone::form() const {
    return options().generic && tree_.dialect().pointer != Type::ptr ? NsapForm::generic
                                                                     : NsapForm::current;
}

/// A file that --force overwrites may have addresses outside the apex.
Result<Name> ReverseZone::owner_of(const Address& address) const {
    return (address.starts_with(tree_.origin()) ? tree_ : tree_.without_origin()).name_of(address);
}

Result<bool> ReverseZone::read(const ZoneRecord& record, HostRecord& out) const {
    if (record.type != tree_.dialect().pointer || !record.owner.is_under(tree_.suffix()))
        return false;
    const auto address = tree_.read(record.owner.text(), any_length);
    if (!address || address->empty())
        return false;
    // RFC 1348 lets labels be split anywhere, and each way is another owner.
    if (!tree_.dialect().nibble_labels)
        if (const auto owner = owner_of(*address); !owner || *owner != record.owner)
            return false;
    if (const auto done = read_target(record, out.name); !done)
        return done.problem();
    out.address = *address;
    out.ttl = record.ttl;
    out.form = is_generic(record) ? NsapForm::generic : NsapForm::current;
    return true;
}

RecordText ReverseZone::text_of(const HostRecord& record) const {
    const Type type = tree_.dialect().pointer;
    return {owner_of(record.address)->with_dot(),
            record.form == NsapForm::generic
                ? generic_text(type, record.name.wire())
                : concat(type_name(type), '\t', record.name.with_dot())};
}

void ReverseZone::write_other_records(Writer& out) const {
    const uint32_t ttl =
        authority_ ? authority_->server_ttl : options().authority.ttl.value_or(default_ttl);
    for (const Delegation& delegation : reverse_.delegations)
        write_servers(*tree_.name_of(delegation.prefix), delegation.servers, ttl, apex_, out);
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
        out.commit(std::to_chars(end, end + 10, ref.key).ptr);
        if (generic)
            out.write(middle, generic_text(type, Name::trusted(ref->name()).wire()), '\n');
        else
            out.write(middle, ref->name(), ".\n");
    }
}

} // namespace nsap
