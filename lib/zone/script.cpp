// nsupdate continues after a message has failed, so each message must fail if the previous one did.
// The first message can require the SOA. Later ones cannot, because servers raise the serial as
// they please, so they require the result of the previous message's last change. They also require
// that their own first change is still to be made, so that a script fails if it is sent twice.
//
// In a signed zone the SOA is of no use, because with inline signing BIND serves one serial and
// checks an update against another. There, each change requires its owner's old records instead.
#include "zone/update.h"

namespace nsap {
namespace {

/// A command is longer than its record on the wire, so this leaves room for a TSIG signature.
constexpr size_t most_text_in_a_message = 60'000;
/// The limit for an owner that has a message to itself, measured with name compression.
constexpr size_t most_octets_in_a_message = 64'000;
/// With inline signing, BIND 9.18 accepts a message that arrives while it is still signing the
/// previous one, but does not serve it until some later update. It makes about ten signatures at a
/// time, and an owner needs three, so it keeps up with messages of this size.
constexpr size_t most_owners_while_signing = 5;

/// knsupdate takes special characters in a name only in the form \DDD.
std::string escaped_for_script(std::string_view name) {
    std::string text;
    for (size_t at = 0; at < name.size(); ++at) {
        const bool is_escaped = name[at] == '\\' && at + 1 < name.size() && !is_digit(name[at + 1]);
        if (is_escaped)
            ++at;
        const char c = name[at];
        if (!is_escaped && (is_letter_or_digit(c) || contains("-_*/.\\", c)))
            text += c;
        else
            text += concat('\\', c / 100, c / 10 % 10, c % 10);
    }
    return text;
}

struct ScriptLines {
    std::string text;
    size_t octets = 0; // their size on the wire

    void operator+=(const ScriptLines& more) {
        text += more.text;
        octets += more.octets;
    }
};

/// The commands for the records of one owner.
class OwnerUpdate {
public:
    OwnerUpdate(const GeneratedZone& zone, std::span<const Change> records)
        : zone_(zone), records_(records) {
        const RecordText text = zone.text_of(records[0].record());
        owner_ = escaped_for_script(text.owner);
        type_ = text.type_and_data.substr(0, text.type_and_data.find('\t'));
    }

    const std::string& owner() const { return owner_; }

    ScriptLines updates() const {
        auto ttl = zone_.options().authority.ttl;
        ScriptLines lines{{}, owner_.size()};
        for (const Change& change : records_) {
            if (change.is_deletion())
                lines += command("update delete ", "", change);
            else if (change.kind == Change::Kind::kept && !ttl)
                ttl = change.ttl; // a server would give the added record's TTL to the whole set
        }
        for (const Change& change : records_) {
            if (!change.is_addition())
                continue;
            const uint32_t new_ttl = ttl.value_or(change.ttl.value_or(default_ttl));
            lines += command("update add ", concat(' ', new_ttl), change);
        }
        return lines;
    }

    ScriptLines require_old_records() const { return require_all_except(&Change::is_addition); }
    ScriptLines require_new_records() const { return require_all_except(&Change::is_deletion); }

private:
    /// A prerequisite with data must list the whole set (RFC 2136 section 2.4.2).
    ScriptLines require_all_except(bool (Change::*is_absent)() const) const {
        ScriptLines lines{{}, owner_.size()};
        for (const Change& change : records_)
            if (!(change.*is_absent)())
                lines += command("prereq yxrrset ", "", change);
        if (lines.text.empty())
            lines.text = concat("prereq nxrrset ", owner_, " IN ", type_, '\n');
        return lines;
    }

    ScriptLines command(std::string_view verb, std::string_view ttl, const Change& change) const {
        constexpr size_t record_overhead = 12;
        const std::string text = zone_.text_of(change.record()).type_and_data;
        std::string_view data = text;
        const auto type = take_until(data, '\t');
        const bool data_is_name = zone_.is_reverse() && change.form != NsapForm::generic;
        const size_t data_octets =
            zone_.is_reverse() ? change.name.size() + 2 : change.digits.size() / 2;
        return {concat(verb, owner_, ttl, " IN ", type, ' ',
                       data_is_name ? escaped_for_script(data) : std::string(data), '\n'),
                record_overhead + data_octets};
    }

    const GeneratedZone& zone_;
    std::span<const Change> records_;
    std::string owner_;
    std::string type_;
};

/// Packs the commands into messages.
class ScriptBuilder {
public:
    ScriptBuilder(const GeneratedZone& zone, const ScriptOptions& options, size_t most_owners)
        : zone_(zone), options_(options), most_owners_(most_owners),
          apex_(escaped_for_script(zone.apex().with_dot())) {
        if (!options.is_signed)
            require_soa(options.soa);
    }

    /// No prerequisite can tell whether a TTL has changed, so a change of TTLs alone cannot link
    /// two messages. Such an owner requires its own records instead. A stale script then restores
    /// no record that has been removed in the meantime.
    void add(std::span<const Change> records, bool changes_hosts) {
        const OwnerUpdate update(zone_, records);
        const ScriptLines updates = update.updates();
        const bool is_covered_by_soa = !options_.is_signed && changes_hosts;
        ScriptLines required = is_covered_by_soa ? ScriptLines() : update.require_old_records();
        if (!has_room_for(required.text.size() + updates.text.size())) {
            end_message();
            if (!last_host_change_.empty())
                prerequisites_ = OwnerUpdate(zone_, last_host_change_).require_new_records();
            required = update.require_old_records();
        }
        prerequisites_ += required;
        updates_ += updates;
        ++owners_;
        if (prerequisites_.octets + updates_.octets > most_octets_in_a_message)
            throw Failure(Status::invalid,
                          concat("the changes at ", quote(update.owner()),
                                 " do not fit into one DNS message; make them in several steps"));
        if (changes_hosts)
            last_host_change_ = records;
    }

    bool has_several_messages() const { return ended_messages_ > 0; }

    void write(Writer& out) {
        if (owners_ == 0)
            return;
        end_message();
        if (!options_.server.empty())
            out.write("server ", options_.server, '\n');
        messages_.write_to(out);
    }

private:
    void require_soa(Soa soa) {
        for (Name* name : {&soa.primary, &soa.mailbox})
            *name = Name::trusted(escaped_for_script(name->text()));
        std::string data = soa_text(soa);
        std::replace(data.begin(), data.end(), '\t', ' ');
        prerequisites_.text = concat("prereq yxrrset ", apex_, " IN ", data, '\n');
        prerequisites_.octets = prerequisites_.text.size();
    }

    /// The first owner of a message always goes in, since one owner's changes are never split.
    bool has_room_for(size_t more_text) const {
        const size_t text = prerequisites_.text.size() + updates_.text.size() + more_text;
        return owners_ == 0 || (owners_ < most_owners_ && text <= most_text_in_a_message);
    }

    void end_message() {
        messages_.add(concat("zone ", apex_, '\n', prerequisites_.text, updates_.text, "send\n"));
        prerequisites_ = {};
        updates_ = {};
        owners_ = 0;
        ++ended_messages_;
    }

    const GeneratedZone& zone_;
    const ScriptOptions& options_;
    size_t most_owners_;
    std::string apex_;
    ScriptLines prerequisites_, updates_; // of the current message
    size_t owners_ = 0;                   // likewise
    size_t ended_messages_ = 0;
    std::span<const Change> last_host_change_;
    Spool messages_;
};

/// Removes and returns the leading changes that have the same owner.
std::span<const Change> take_owner(std::span<const Change>& rest, bool is_reverse) {
    const Change& first = rest[0];
    const auto has_other_owner = [&](const Change& change) {
        return is_reverse ? change.digits != first.digits : !equal_fold(change.name, first.name);
    };
    const std::span records(rest.begin(), std::ranges::find_if(rest, has_other_owner));
    rest = rest.subspan(records.size());
    return records;
}

ScriptBuilder build_script(const GeneratedZone& zone, std::span<const Change> by_owner,
                           const ScriptOptions& options, size_t most_owners) {
    ScriptBuilder script(zone, options, most_owners);
    // Added and removed hosts come first, so that later messages have something to require.
    std::vector<std::span<const Change>> rewritten;
    while (!by_owner.empty()) {
        const auto records = take_owner(by_owner, zone.is_reverse());
        if (std::ranges::any_of(records, std::mem_fn(&Change::adds_or_removes_host)))
            script.add(records, true);
        else if (std::ranges::any_of(records, std::mem_fn(&Change::is_addition)))
            rewritten.push_back(records);
    }
    for (const auto records : rewritten)
        script.add(records, false);
    return script;
}

} // namespace

void write_script(const GeneratedZone& zone, std::span<const Change> by_owner,
                  const ScriptOptions& options, Writer& out) {
    ScriptBuilder script = build_script(zone, by_owner, options, SIZE_MAX);
    // One message is best, since it is applied whole or not at all.
    if (options.is_signed && script.has_several_messages())
        build_script(zone, by_owner, options, most_owners_while_signing).write(out);
    else
        script.write(out);
}

} // namespace nsap
