#include "zone/update.h"

#include "formats/zonefile/journal.h"

#include <unordered_map>

namespace nsap {
namespace {

/// The names at or below which a server would not answer with a host's record.
class Occlusions {
public:
    void add(const Name& owner, Type type) {
        Reach& reach = names_[lower_case(owner.text())];
        reach.itself = reach.itself || type != Type::dname;
        reach.below = reach.below || type != Type::cname;
    }
    bool empty() const { return names_.empty(); }
    bool hide(std::string_view owner) const {
        const std::string whole = lower_case(owner);
        for (std::string_view name = whole; !name.empty(); name = parent_of(name))
            if (const auto found = names_.find(std::string(name));
                found != names_.end() &&
                (name.size() == whole.size() ? found->second.itself : found->second.below))
                return true;
        return false;
    }

private:
    struct Reach {
        bool itself = false;
        bool below = false;
    };
    std::unordered_map<std::string, Reach> names_;
};

/// Eight or more labels of one hex digit each.
bool looks_reversed(std::string_view labels) {
    for (size_t at = 0; at < labels.size(); ++at)
        if (at % 2 == 0 ? !is_hex(labels[at]) : labels[at] != '.')
            return false;
    return labels.size() >= 15;
}

/// Whether dig or kdig printed the text for another question than AXFR.
bool is_ordinary_reply(std::string_view start) {
    const auto text = lower_case(start.substr(0, 1024));
    return text.find(";; ->>header<<-") != npos && text.find("axfr") == npos;
}

class ServedComparer final : public ZoneHandler {
public:
    ServedComparer(const GeneratedZone& zone, const ZoneHead& head, const HostValidator& scope,
                   Changes& changes)
        : zone_(zone), head_(head), scope_(scope), changes_(changes), form_(zone.form()),
          compare_ttls_(zone.options().authority.ttl) {}

    Result<void> record(const ZoneRecord& record) override {
        if (record.type == Type::soa)
            return check_soa(record);
        if (!record.owner.is_under(head_.apex))
            return ok;
        const auto is_host = zone_.read(record, host_);
        if (!is_host)
            return is_host.problem();
        if (*is_host)
            compare_host();
        else if (record.type == Type::cname || record.type == Type::dname ||
                 (record.type == Type::ns && record.owner != head_.apex))
            occlusions_.add(record.owner, record.type);
        else if (record.type == Type::ptr && !zone_.is_reverse())
            check_not_reverse(record);
        return ok;
    }
    void error(Place place, const Problem& problem) override {
        zone_.reporter().error(place, problem.message);
    }

    const Occlusions& occlusions() const { return occlusions_; }

private:
    Result<void> check_soa(const ZoneRecord& record) const {
        const auto soa = read_soa(record);
        if (!soa)
            return soa.problem();
        if (record.owner != head_.apex || soa->serial != head_.soa.serial)
            return Problem{concat("this SOA is not that of ", head_.apex.shown(), " at serial ",
                                  head_.soa.serial, "; give update one transfer of one zone")};
        return ok;
    }

    void check_not_reverse(const ZoneRecord& record) const {
        if (looks_reversed(labels_before(record.owner.text(), head_.apex.text())))
            throw Failure(Status::invalid,
                          concat(record.place.text(), ": this is a reverse zone, but ",
                                 quote(head_.apex.shown()),
                                 " is no reverse name; give --suffix, or PREFIX=FILE"));
    }

    void compare_host() {
        // Of the forms only RFC 1348's is other data on the wire. The rest are a matter of writing.
        const bool is_legacy = host_.form == NsapForm::generic_strings;
        host_.form = is_legacy ? host_.form : form_;
        if (!is_within(host_.address, scope_.options().within) ||
            scope_.excludes(host_.name.text()))
            changes_.leave_alone(host_);
        else if (const HostRef* wanted = changes_.meet(host_);
                 wanted != nullptr &&
                 (is_legacy || (compare_ttls_ && host_.ttl != zone_.ttl_of(*wanted))))
            changes_.rewrite(host_, *wanted);
    }

    const GeneratedZone& zone_;
    const ZoneHead& head_;
    const HostValidator& scope_;
    Changes& changes_;
    NsapForm form_;
    bool compare_ttls_;
    HostRecord host_;
    Occlusions occlusions_;
};

void drop_occluded(Changes& changes, const Occlusions& occlusions, const GeneratedZone& zone) {
    size_t dropped = 0;
    std::string first;
    changes.drop_if([&](const Change& change) {
        const std::string owner = zone.text_of(change.record()).owner;
        if (!occlusions.hide(std::string_view(owner).substr(0, owner.size() - 1)))
            return false;
        if (change.kind == Change::Kind::added && dropped++ == 0)
            first = change.name;
        return true;
    });
    if (dropped > 0)
        zone.reporter().notice({}, concat("leaving out ", counted(dropped, "host", "hosts"),
                                          " below a delegation or a DNAME, or at a CNAME: ",
                                          quote(first), dropped > 1 ? " and others" : ""));
}

} // namespace

ServedZone::ServedZone(LineReader lines, std::optional<Name> origin, Includes includes,
                       Reporter& reporter)
    : lines_(std::move(lines)), origin_(std::move(origin)), includes_(includes) {
    const Place file{lines_.place().file};
    LineReader start(lines_.look_ahead(), file.file);
    auto head = find_soa(start, origin_, reporter);
    if (!head)
        throw Failure(Status::invalid,
                      concat(head.problem().message,
                             "; the first file must be the served zone, as dig axfr prints it"));
    head_ = std::move(*head);
    if (is_ordinary_reply(lines_.look_ahead()))
        throw Failure(
            Status::invalid,
            concat(file.file,
                   ": this is the reply to one question, not the whole zone; ask for axfr"));
    if (const auto last = journal_ahead_of(file.file, head_.soa.serial))
        reporter.warning(file, concat("its journal is ahead of it, at serial ", *last,
                                      ", so the server will refuse the script; use dig axfr"));
}

void ServedZone::update(const GeneratedZone& zone, const HostValidator& scope,
                        const UpdateOptions& options, Writer& out) {
    Reporter& reporter = zone.reporter();
    Changes changes(zone);
    ServedComparer comparer(zone, head_, scope, changes);
    MasterFileReader(includes_, reporter).read(lines_, origin_, comparer);
    if (reporter.status() != Status::ok)
        return;
    changes.finish();
    if (!comparer.occlusions().empty())
        drop_occluded(changes, comparer.occlusions(), zone);

    if (zone.records().empty() && !changes.empty() && !zone.options().may_be_empty)
        return reporter.error({}, concat("refusing to remove every host", how_to_empty));
    const auto removals = changes.check_removals(options.max_removals);
    if (options.dry_run)
        changes.print(out);
    else if (removals)
        write_script(zone, head_.soa, changes.take_by_owner(), options.server, out);
    if (!removals)
        reporter.error({}, concat("refusing to remove ", removals.problem().message,
                                  "; --dry-run lists them, and a higher --max-removals allows it"));
}

} // namespace nsap
