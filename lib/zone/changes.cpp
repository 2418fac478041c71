#include "zone/changes.h"

#include "dns/record.h"

namespace nsap {
namespace {

using Kind = Change::Kind;

int compare_host(const HostRef& wanted, const HostRecord& record) {
    const int order = wanted->address().digits().compare(record.address.digits());
    if (order != 0 || wanted->name() == record.name.text())
        return order;
    return compare_fold(wanted->name(), record.name.text());
}

int compare_changes(const Change& a, const Change& b) {
    if (const int order = a.digits.compare(b.digits); order != 0)
        return order;
    return a.kind != b.kind ? (a.kind < b.kind ? -1 : 1) : compare_fold(a.name, b.name);
}

} // namespace

Result<RemovalLimit> parse_removal_limit(std::string_view text) {
    const bool percent = text.ends_with('%');
    if (const auto most = parse_number(text.substr(0, text.size() - (percent ? 1 : 0)),
                                       percent ? 100 : UINT32_MAX))
        return RemovalLimit{*most, percent};
    return Problem{
        concat(quote(text), " is neither a number of hosts nor a share from 0% to 100%")};
}

Changes::Changes(const GeneratedZone& zone) : zone_(zone), counterparts_(zone.records().size()) {}

const HostRef* Changes::find(const HostRecord& record) const {
    // A reverse zone is stored and transferred in the order that we keep it in.
    if (const HostIndex& all = zone_.records(); zone_.is_reverse() && next_ < all.size()) {
        prefetch(all, next_);
        if (compare_host(all[next_], record) == 0)
            return &all[next_];
    }
    const auto set = zone_.at_owner(record);
    if (set.empty())
        return nullptr;
    const auto found =
        std::partition_point(set.begin(), set.end() - 1, [&record](const HostRef& ref) {
            return compare_host(ref, record) < 0;
        });
    return compare_host(*found, record) == 0 ? &*found : nullptr;
}

Changes::Counterpart& Changes::counterpart_of(const HostRef& wanted) {
    return counterparts_[static_cast<size_t>(&wanted - zone_.records().data())];
}

void Changes::list(const HostRecord& old, Kind kind) {
    changes_.push_back(
        {texts_.add(old.address.digits()), texts_.add(old.name.text()), old.ttl, old.form, kind});
}

void Changes::list(const HostRef& wanted, std::optional<uint32_t> ttl, Kind kind) {
    counterpart_of(wanted).state = Counterpart::State::listed;
    changes_.push_back(
        {texts_.add(wanted->address().digits()), wanted->name(), ttl, zone_.form(), kind});
}

const HostRef* Changes::meet(const HostRecord& old) {
    const HostRef* wanted = find(old);
    if (wanted == nullptr) {
        list(old, Kind::removed);
        return nullptr;
    }
    next_ = static_cast<size_t>(wanted - zone_.records().data()) + 1;
    Counterpart& counterpart = counterpart_of(*wanted);
    if (counterpart.state != Counterpart::State::absent)
        return nullptr;
    counterpart = {old.ttl.value_or(default_ttl), Counterpart::State::same};
    ++met_;
    return wanted;
}

void Changes::rewrite(const HostRecord& old, const HostRef& wanted) {
    list(old, Kind::old_form);
    list(wanted, zone_.ttl_of(wanted), Kind::new_form);
}

void Changes::finish() {
    for (const HostRef& wanted : zone_.records())
        if (counterpart_of(wanted).state == Counterpart::State::absent)
            list(wanted, zone_.ttl_of(wanted), Kind::added);
    sort();
    // A file may hold a record twice.
    changes_.erase(
        std::unique(changes_.begin(), changes_.end(),
                    [](const Change& a, const Change& b) { return compare_changes(a, b) == 0; }),
        changes_.end());
}

void Changes::sort() {
    std::stable_sort(changes_.begin(), changes_.end(),
                     [](const Change& a, const Change& b) { return compare_changes(a, b) < 0; });
}

void Changes::drop_if(const std::function<bool(const Change&)>& unwanted) {
    std::erase_if(changes_, unwanted);
}

bool Changes::empty() const {
    return others_.empty() && std::all_of(changes_.begin(), changes_.end(), [](const Change& each) {
               return each.kind == Kind::kept;
           });
}

Result<void> Changes::check_removals(const std::optional<RemovalLimit>& limit) const {
    constexpr RemovalLimit suspicious{30, true};
    constexpr size_t fewest_to_judge = 10;
    const auto removed = static_cast<uint64_t>(
        std::count_if(changes_.begin(), changes_.end(),
                      [](const Change& change) { return change.kind == Kind::removed; }));
    const uint64_t before = met_ + removed;
    const auto [most, percent] = limit.value_or(suspicious);
    if ((percent ? 100 * removed <= most * before : removed <= most) ||
        (!limit && before < fewest_to_judge))
        return ok;
    return Problem{concat(removed, " of ", counted(before, "host", "hosts"), ", more than ",
                          limit ? "--max-removals " : "", most, percent ? "%" : "")};
}

void Changes::print(Writer& out) const {
    const auto sign = [](const Change& change) { return change.goes() ? '-' : '+'; };
    for (const Change& change : changes_)
        if (change.is_of_a_host())
            out.write(sign(change), to_string(Address(change.digits)), '\t',
                      change.name.empty() ? "." : change.name, '\n');
    for (const Change& change : changes_)
        if (change.kind == Kind::old_form || change.kind == Kind::new_form) {
            const RecordText text = zone_.text_of(change.record());
            out.write(sign(change), record_line(text.owner, change.ttl, text.type_and_data));
        }
    for (const std::string& line : others_)
        out.write(line);
}

std::vector<Change> Changes::take_by_owner() {
    std::vector<std::span<const HostRef>> sets;
    for (const Change& change : changes_)
        if (const auto set = zone_.at_owner(change.record());
            !set.empty() && !std::exchange(counterpart_of(set[0]).owner_is_listed, true))
            sets.push_back(set);
    for (const auto set : sets)
        for (const HostRef& wanted : set)
            if (const Counterpart old = counterpart_of(wanted);
                old.state == Counterpart::State::same)
                list(wanted, old.ttl, Kind::kept);
    sort();
    if (!zone_.is_reverse())
        std::stable_sort(changes_.begin(), changes_.end(), [](const Change& a, const Change& b) {
            return compare_fold(a.name, b.name) < 0;
        });
    return std::move(changes_);
}

} // namespace nsap
