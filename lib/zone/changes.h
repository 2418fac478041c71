// The one list of differences between a zone as it stands and as it should be. It is shown, tested
// for safety, and only then applied.
#pragma once

#include "zone/generated_zone.h"

namespace nsap {

/// A host's record, and what becomes of it.
struct Change {
    /// A host that stays, but with another TTL or spelling, has an old form and a new one.
    enum class Kind : uint8_t { removed, old_form, added, new_form, kept };

    std::string_view digits;
    std::string_view name;
    std::optional<uint32_t> ttl;
    NsapForm form;
    Kind kind;

    bool goes() const { return kind == Kind::removed || kind == Kind::old_form; }
    bool comes() const { return kind == Kind::added || kind == Kind::new_form; }
    bool is_of_a_host() const { return kind == Kind::removed || kind == Kind::added; }
    HostRecord record() const { return {Address(digits), Name::trusted(name), ttl, form}; }
};

struct RemovalLimit {
    uint32_t most;
    bool percent;
};

/// N or N%.
Result<RemovalLimit> parse_removal_limit(std::string_view text);

/// The old zone is taken a record at a time, and only what differs is stored.
class Changes {
public:
    explicit Changes(const GeneratedZone& zone);

    /// Takes a record of the old zone. Returns the same host's in the new one, the first time that
    /// it is met; else null.
    const HostRef* meet(const HostRecord& old);
    /// Says that what meet() returned is to replace the old record.
    void rewrite(const HostRecord& old, const HostRef& wanted);
    /// In place of meet(), for a record that is not ours to change.
    void leave_alone(const HostRecord& old) { list(old, Change::Kind::kept); }
    /// Any other difference, as a line with its sign.
    void add_other(std::string line) { others_.push_back(std::move(line)); }
    /// After the last old record.
    void finish();
    void drop_if(const std::function<bool(const Change&)>& unwanted);

    bool empty() const;
    /// Why the removals are too many: past the limit, or with none, a large part of the zone.
    Result<void> check_removals(const std::optional<RemovalLimit>& limit) const;
    void print(Writer& out) const;
    /// The changes, with those of each owner together, and with them the owner's other records.
    std::vector<Change> take_by_owner();

private:
    /// What the old zone has of one record of the new.
    struct Counterpart {
        enum class State : uint8_t { absent, same, listed };
        uint32_t ttl = 0;
        State state = State::absent;
        bool owner_is_listed = false; // only for an owner's first record
    };

    const HostRef* find(const HostRecord& record) const;
    Counterpart& counterpart_of(const HostRef& wanted);
    void list(const HostRecord& old, Change::Kind kind);
    void list(const HostRef& wanted, std::optional<uint32_t> ttl, Change::Kind kind);
    void sort();

    const GeneratedZone& zone_;
    std::vector<Counterpart> counterparts_; // in the order of the zone's records
    size_t next_ = 0;                       // the record after the last that was met
    size_t met_ = 0;
    std::vector<Change> changes_; // after finish(), by address
    std::vector<std::string> others_;
    Spool texts_;
};

} // namespace nsap
