#include "zone/changes.h"

#include "address/style.h"

namespace nsap {
namespace {

int compare_host(const HostRef& wanted, const HostRecord& record) {
    const int order = wanted->address().digits().compare(record.address.digits());
    if (order != 0 || wanted->name() == record.name.text())
        return order;
    return compare_fold(wanted->name(), record.name.text());
}

int compare_changes(const Change& a, const Change& b) {
    if (const int order = a.digits.compare(b.digits); order != 0)
        return order;
    if (a.kind != b.kind)
        return a.kind < b.kind ? -1 : 1;
    return compare_fold(a.name, b.name);
}

} // namespace

HostSet::HostSet(HostIndex hosts) : records_(std::move(hosts)) {
    sort_by_address(records_);
    size_t kept = 0;
    for_each_run(std::span(records_), has_same_address, [&](std::span<HostRef> group) {
        for (const HostRef& ref : distinct_names(group))
            records_[kept++] = ref;
    });
    records_.resize(kept);
}

Changes::Changes(const ZoneRecords& wanted)
    : wanted_(wanted), wanted_records_(wanted.records()), matches_(wanted_records_.size()) {}

const HostRef* Changes::find(const HostRecord& record) const {
    // A reverse zone is usually stored and transferred in our own order, which saves the search.
    if (wanted_.is_reverse() && next_ < wanted_records_.size()) {
        prefetch(wanted_records_, next_);
        if (compare_host(wanted_records_[next_], record) == 0)
            return &wanted_records_[next_];
    }
    const auto set = wanted_.at_owner(record);
    if (set.empty())
        return nullptr;
    const auto found =
        std::partition_point(set.begin(), set.end() - 1, [&record](const HostRef& ref) {
            return compare_host(ref, record) < 0;
        });
    return compare_host(*found, record) == 0 ? &*found : nullptr;
}

size_t Changes::position_of(const HostRef& wanted) const {
    return static_cast<size_t>(&wanted - wanted_records_.data());
}

void Changes::add(const HostRecord& old, Change::Kind kind) {
    changes_.push_back(
        {texts_.add(old.address.digits()), texts_.add(old.name.text()), old.ttl, old.form, kind});
}

void Changes::add(const HostRef& wanted, std::optional<uint32_t> ttl, Change::Kind kind) {
    match_of(wanted).state = Match::State::listed;
    changes_.push_back(
        {texts_.add(wanted->address().digits()), wanted->name(), ttl, wanted_.form(), kind});
}

const HostRef* Changes::match(const HostRecord& old) {
    const HostRef* wanted = find(old);
    if (wanted == nullptr) {
        add(old, Change::Kind::removed);
        return nullptr;
    }
    next_ = position_of(*wanted) + 1;
    Match& found = match_of(*wanted);
    if (found.state != Match::State::absent)
        return nullptr;
    found = {old.ttl.value_or(default_ttl), Match::State::unchanged};
    ++matched_;
    return wanted;
}

void Changes::rewrite(const HostRecord& old, const HostRef& wanted) {
    add(old, Change::Kind::old_form);
    add(wanted, wanted_.ttl_of(wanted), Change::Kind::new_form);
}

void Changes::finish() {
    for (const HostRef& wanted : wanted_records_)
        if (match_of(wanted).state == Match::State::absent)
            add(wanted, wanted_.ttl_of(wanted), Change::Kind::added);
    sort();
    // A file may hold the same record twice.
    changes_.erase(
        std::unique(changes_.begin(), changes_.end(),
                    [](const Change& a, const Change& b) { return compare_changes(a, b) == 0; }),
        changes_.end());
}

void Changes::sort() {
    std::ranges::stable_sort(
        changes_, [](const Change& a, const Change& b) { return compare_changes(a, b) < 0; });
}

void Changes::drop_if(const std::function<bool(const Change&)>& is_unwanted) {
    std::erase_if(changes_, is_unwanted);
}

bool Changes::empty() const {
    const auto is_kept = [](const Change& change) { return change.kind == Change::Kind::kept; };
    return other_lines_.empty() && std::ranges::all_of(changes_, is_kept);
}

void Changes::print_hosts(Writer& out) const {
    for (const Change& change : changes_)
        if (change.adds_or_removes_host())
            out.write(change.sign(), to_string(Address(change.digits)), '\t',
                      change.name.empty() ? "." : change.name, '\n');
}

std::vector<Change> Changes::take_by_owner() {
    std::vector<std::span<const HostRef>> changed_sets;
    for (const Change& change : changes_) {
        const auto set = wanted_.at_owner(change.record());
        if (set.empty() || match_of(set[0]).owner_is_listed)
            continue;
        match_of(set[0]).owner_is_listed = true;
        changed_sets.push_back(set);
    }
    for (const auto set : changed_sets)
        for (const HostRef& wanted : set)
            if (const Match found = match_of(wanted); found.state == Match::State::unchanged)
                add(wanted, found.old_ttl, Change::Kind::kept);
    sort();
    if (!wanted_.is_reverse())
        std::ranges::stable_sort(changes_, [](const Change& a, const Change& b) {
            return compare_fold(a.name, b.name) < 0;
        });
    return std::move(changes_);
}

} // namespace nsap
