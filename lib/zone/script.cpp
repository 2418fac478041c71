// nsupdate goes on after a message has failed, so each message must fail if the one before it did.
// The first requires the SOA. Later ones cannot, since servers raise the serial as they please, and
// require what the last change left behind. So that a script which was applied once fails when it
// is sent again, they also require that their own first change is still to be made.
#include "zone/script.h"

namespace nsap {
namespace {

/// A command is longer than its record, even uncompressed, so this leaves room for a signature.
constexpr size_t most_text_in_a_message = 60'000;
/// For an owner that has a message to itself, which is then measured as compressed.
constexpr size_t most_octets_in_a_message = 64'000;

/// Master-file text of a name, with \DDD for all that knsupdate takes in no other form.
std::string escaped_for_script(std::string_view name) {
    std::string text;
    for (size_t at = 0; at < name.size(); ++at) {
        const bool escaped = name[at] == '\\' && !is_digit(name[at + 1]);
        const char c = name[escaped ? ++at : at];
        if (!escaped && (is_letter(c) || is_digit(c) || contains("-_*/.\\", c)))
            text += c;
        else
            text += concat('\\', c / 100, c / 10 % 10, c % 10);
    }
    return text;
}

struct Commands {
    std::string text;
    size_t octets = 0;

    void operator+=(const Commands& more) {
        text += more.text;
        octets += more.octets;
    }
};

/// The commands for one owner.
class OwnerUpdate {
public:
    OwnerUpdate(const GeneratedZone& zone, std::span<const Change> records)
        : zone_(zone), records_(records) {
        RecordText text = zone.text_of(records[0].record());
        owner_ = escaped_for_script(text.owner);
        type_ = text.type_and_data.substr(0, text.type_and_data.find('\t'));
    }

    const std::string& owner() const { return owner_; }

    Commands updates() const {
        auto ttl = zone_.options().authority.ttl;
        Commands commands{{}, owner_.size()};
        for (const Change& change : records_) {
            if (change.goes())
                commands += command("update delete ", "", change);
            else if (change.kind == Change::Kind::kept && !ttl)
                ttl = change.ttl; // a server gives the whole set the TTL of an addition
        }
        for (const Change& change : records_)
            if (change.comes())
                commands +=
                    command("update add ",
                            concat(' ', ttl.value_or(change.ttl.value_or(default_ttl))), change);
        return commands;
    }

    /// RFC 2136 section 2.4.2: a prerequisite with data must list the whole set.
    Commands required(bool after_the_update) const {
        Commands commands{{}, owner_.size()};
        for (const Change& change : records_)
            if (after_the_update ? !change.goes() : !change.comes())
                commands += command("prereq yxrrset ", "", change);
        if (commands.text.empty())
            commands.text = concat("prereq nxrrset ", owner_, " IN ", type_, '\n');
        return commands;
    }

private:
    Commands command(std::string_view verb, std::string_view ttl, const Change& change) const {
        constexpr size_t record_overhead = 12;
        const std::string text = zone_.text_of(change.record()).type_and_data;
        std::string_view data = text;
        const auto type = take_until(data, '\t');
        const bool is_name = zone_.is_reverse() && change.form != NsapForm::generic;
        return {concat(verb, owner_, ttl, " IN ", type, ' ',
                       is_name ? escaped_for_script(data) : std::string(data), '\n'),
                record_overhead +
                    (zone_.is_reverse() ? change.name.size() + 2 : change.digits.size() / 2)};
    }

    const GeneratedZone& zone_;
    std::span<const Change> records_;
    std::string owner_;
    std::string type_;
};

class Script {
public:
    Script(const GeneratedZone& zone, Soa soa)
        : zone_(zone), apex_(escaped_for_script(zone.apex().with_dot())) {
        for (Name* name : {&soa.primary, &soa.mailbox})
            *name = Name::trusted(escaped_for_script(name->text()));
        std::string data = soa_text(soa);
        std::replace(data.begin(), data.end(), '\t', ' ');
        required_.text = concat("prereq yxrrset ", apex_, " IN ", data, '\n');
        required_.octets = required_.text.size();
    }

    /// No prerequisite can tell whether a TTL has changed. An owner with nothing else to show
    /// requires its own records instead, so that it brings back none that has gone since.
    void add(std::span<const Change> records, bool leaves_a_trace) {
        const OwnerUpdate update(zone_, records);
        const Commands updates = update.updates();
        Commands own = leaves_a_trace ? Commands() : update.required(false);
        if (!updates_.text.empty() &&
            required_.text.size() + updates_.text.size() + own.text.size() + updates.text.size() >
                most_text_in_a_message) {
            end_message();
            if (!last_trace_.empty())
                required_ = OwnerUpdate(zone_, last_trace_).required(true);
            own = update.required(false);
        }
        required_ += own;
        updates_ += updates;
        if (required_.octets + updates_.octets > most_octets_in_a_message)
            throw Failure(Status::invalid,
                          concat("the changes at ", quote(update.owner()),
                                 " do not fit one DNS message; make them in parts"));
        if (leaves_a_trace)
            last_trace_ = records;
    }

    void write(std::string_view server, Writer& out) {
        if (updates_.text.empty())
            return;
        end_message();
        if (!server.empty())
            out.write("server ", server, '\n');
        messages_.write_to(out);
    }

private:
    void end_message() {
        messages_.add(concat("zone ", apex_, '\n', required_.text, updates_.text, "send\n"));
        required_ = updates_ = {};
    }

    const GeneratedZone& zone_;
    std::string apex_;
    Commands required_, updates_; // of the message in hand
    std::span<const Change> last_trace_;
    Spool messages_;
};

} // namespace

void write_script(const GeneratedZone& zone, const Soa& soa, std::span<const Change> by_owner,
                  std::string_view server, Writer& out) {
    Script script(zone, soa);
    // Hosts that come or go are first, so that later messages have something to require.
    for (const bool with_hosts : {true, false})
        for (auto first = by_owner.begin(), last = first; first != by_owner.end(); first = last) {
            last = std::find_if(first, by_owner.end(), [&zone, first](const Change& change) {
                return zone.is_reverse() ? change.digits != first->digits
                                         : !equal_fold(change.name, first->name);
            });
            if (std::any_of(first, last, std::mem_fn(&Change::is_of_a_host)) == with_hosts &&
                std::any_of(first, last, [](const Change& c) { return c.goes() || c.comes(); }))
                script.add({first, last}, with_hosts);
        }
    script.write(server, out);
}

} // namespace nsap
