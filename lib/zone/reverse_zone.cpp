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

Checked add_delegation(std::string_view text, const GeneratorOptions& options,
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
            return fine;
        }
        if (other.prefix.starts_with(child->origin()) || child->origin().starts_with(other.prefix))
            return Problem{concat(to_string(child->origin()), " and ", to_string(other.prefix),
                                  " overlap; the wider zone's owner delegates the narrower")};
    }
    delegations.push_back({child->origin(), {*server}});
    return fine;
}

ReverseZone::ReverseZone(const GeneratorOptions& options, ReverseOptions reverse,
                         Reporter& reporter)
    : RecordSink(options, reporter), reverse_(std::move(reverse)) {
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
    index_.push_back(hosts_.add(host, address));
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

void ReverseZone::settle_pointers(const ReverseTree& tree) {
    Address longest(tree.origin().digits());
    longest.append(
        std::string(std::max(longest_, longest.digits().size()) - longest.digits().size(), '0'));
    const bool all_fit = static_cast<bool>(tree.check(longest));

    sort_by_address(index_);
    size_t kept = 0;
    for (size_t at = 0; at < index_.size();) {
        prefetch(index_, at);
        auto group = first_address_group(std::span(index_).subspan(at));
        at += group.size();
        if (const auto fits = all_fit ? Checked(fine) : tree.check(group[0]->address()); !fits)
            error(hosts_.place_of(*group[0].host), fits.problem());
        uint32_t ttl = longest_ttl; // RFC 2181 section 5.2: one TTL for the set
        for (const HostRef& ref : group)
            ttl = std::min(ttl, ref->ttl == StoredHost::no_ttl ? default_ttl : ref->ttl);
        group = group.first(reverse_.first_only || group.size() == 1 ? 1 : distinct_names(group));
        size_t octets = 0;
        for (const HostRef& ref : group) {
            octets += ref->name().size() + 2;
            index_[kept++] = {options().authority.ttl.value_or(ttl), ref.host};
        }
        if (group.size() > 1)
            check_set_size(group.size(), octets, hosts_.place_of(*index_[kept - 1].host));
    }
    index_.resize(kept);
}

void ReverseZone::write_records(const ReverseTree& tree, uint32_t server_ttl, Writer& out) const {
    for (const Delegation& delegation : reverse_.delegations)
        write_servers(*tree.name_of(delegation.prefix), delegation.servers, server_ttl, tree.apex(),
                      out);
    out.write("$ORIGIN ", tree.apex().with_dot(), '\n');
    const Type type = tree.dialect().pointer;
    const bool generic = options().generic && type != Type::ptr;
    const std::string middle = concat("\tIN\t", generic ? "" : type_name(type) + '\t');
    for (size_t at = 0; at < index_.size(); ++at) {
        prefetch(index_, at);
        const HostRef& ref = index_[at];
        char* end = tree.write_name(out.reserve(reverse_name_room), ref->address());
        *end++ = '\t';
        out.commit(std::to_chars(end, end + 10, ref.key).ptr);
        if (generic)
            out.write(middle, generic_text(type, Name::trusted(ref->name()).wire()), '\n');
        else
            out.write(middle, ref->name(), ".\n");
    }
}

void ReverseZone::write(Writer& out) {
    if (!may_write())
        return;
    if (outside_ > 0)
        reporter().notice({}, concat("leaving out ", counted(outside_, "address", "addresses"),
                                     " outside the origin ", to_string(options().tree.origin())));
    if (index_.empty() && reverse_.delegations.empty()) {
        reporter().error({}, "no address is left for the zone, so none is written");
        return;
    }
    const ReverseTree tree = choose_apex();
    GeneratedZone zone{"reverse", tree.apex(), {}, {}};
    if (!reverse_.records_only) {
        zone.authority = make_authority(options().authority, source_zone(), options().domain);
        check_glue(zone.authority->servers, zone.apex);
    }
    const uint32_t server_ttl =
        zone.authority ? zone.authority->server_ttl : options().authority.ttl.value_or(default_ttl);
    zone.write_records = [&](Writer& writer) { write_records(tree, server_ttl, writer); };
    settle_pointers(tree);
    if (may_write())
        publish(zone, options().destination, out, reporter());
}

} // namespace nsap
