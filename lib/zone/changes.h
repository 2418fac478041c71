// The one list of differences between a zone as it is and as it should be. The list is first shown
// or checked for safety, and only then applied.
#pragma once

#include "zone/zone_records.h"

namespace nsap {

/// A host's record, and what happens to it.
struct Change {
    /// A host that stays, but with another TTL or spelling, is listed in its old and its new form.
    enum class Kind : uint8_t { removed, old_form, added, new_form, kept };

    std::string_view digits;
    std::string_view name;
    std::optional<uint32_t> ttl;
    NsapForm form;
    Kind kind;

    bool is_deletion() const { return kind == Kind::removed || kind == Kind::old_form; }
    bool is_addition() const { return kind == Kind::added || kind == Kind::new_form; }
    bool adds_or_removes_host() const { return kind == Kind::removed || kind == Kind::added; }
    char sign() const { return is_deletion() ? '-' : '+'; }
    HostRecord record() const { return {Address(digits), Name::trusted(name), ttl, form}; }
};

/// Hosts with no zone, as the goal of a list of changes.
class HostSet final : public ZoneRecords {
public:
    explicit HostSet(HostIndex hosts);

    bool is_reverse() const override { return true; }
    const HostIndex& records() const override { return records_; }
    std::span<const HostRef> at_owner(const HostRecord& record) const override {
        return find_address(records_, record.address);
    }
    std::optional<uint32_t> ttl_of(const HostRef& /*record*/) const override { return {}; }
    NsapForm form() const override { return NsapForm::current; }

private:
    HostIndex records_;
};

/// The old records are compared one at a time, so only the differences are stored.
class Changes {
public:
    /// `wanted` must outlive the list.
    explicit Changes(const ZoneRecords& wanted);

    /// Takes an old record, and returns the wanted record of the same host. Returns null if there
    /// is none, which makes this a removal, or if the old record is a duplicate.
    const HostRef* match(const HostRecord& old);
    /// Notes that the record which match() returned must replace the old one.
    void rewrite(const HostRecord& old, const HostRef& wanted);
    /// Replaces match() for a record that must not be changed.
    void keep(const HostRecord& old) { add(old, Change::Kind::kept); }
    /// Adds a difference that is not about a host, as a line that begins with its sign.
    void add_other(std::string line) { other_lines_.push_back(std::move(line)); }
    /// Call this after the last old record.
    void finish();
    void drop_if(const std::function<bool(const Change&)>& is_unwanted);

    bool empty() const;
    /// Sorted by address.
    std::span<const Change> records() const { return changes_; }
    const std::vector<std::string>& other_lines() const { return other_lines_; }
    /// The number of old hosts that stay.
    size_t matched() const { return matched_; }
    /// Prints "-ADDRESS<tab>NAME" and "+ADDRESS<tab>NAME" for the hosts that are removed and added.
    void print_hosts(Writer& out) const;
    /// Returns the changes grouped by owner, together with each such owner's unchanged records.
    std::vector<Change> take_by_owner();

private:
    /// What is known of one wanted record in the old zone.
    struct Match {
        enum class State : uint8_t { absent, unchanged, listed };
        uint32_t old_ttl = 0;
        State state = State::absent;
        bool owner_is_listed = false; // set only on the first record of an owner
    };

    const HostRef* find(const HostRecord& record) const;
    size_t position_of(const HostRef& wanted) const;
    Match& match_of(const HostRef& wanted) { return matches_[position_of(wanted)]; }
    void add(const HostRecord& old, Change::Kind kind);
    void add(const HostRef& wanted, std::optional<uint32_t> ttl, Change::Kind kind);
    void sort();

    const ZoneRecords& wanted_;
    const HostIndex& wanted_records_;
    std::vector<Match> matches_; // parallel to wanted_records_
    size_t next_ = 0;            // the position after the last match
    size_t matched_ = 0;
    std::vector<Change> changes_;
    std::vector<std::string> other_lines_;
    Spool texts_;
};

} // namespace nsap
