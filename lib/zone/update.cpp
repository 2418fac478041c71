#include "zone/update.h"

#include "formats/zonefile/master_file.h"

#include <unordered_map>

namespace nsap {
namespace {

/// The delegations, DNAMEs and CNAMEs of a zone. A server does not answer with a record that one of
/// them hides ("occludes", in RFC 5936 section 3.5).
class Occlusions {
public:
    void add(const Name& owner, Type type) {
        Hidden& hidden = names_[lower_case(owner.text())];
        hidden.itself = hidden.itself || type != Type::dname;
        hidden.below = hidden.below || type != Type::cname;
    }
    bool empty() const { return names_.empty(); }
    bool hide(std::string_view owner) const {
        const std::string whole = lower_case(owner);
        for (std::string_view name = whole; !name.empty(); name = parent_of(name)) {
            const auto found = names_.find(std::string(name));
            if (found == names_.end())
                continue;
            if (name == whole ? found->second.itself : found->second.below)
                return true;
        }
        return false;
    }

private:
    struct Hidden {
        bool itself = false;
        bool below = false;
    };
    std::unordered_map<std::string, Hidden> names_;
};

/// Whether these are eight or more labels of one hex digit each.
bool looks_reversed(std::string_view labels) {
    for (size_t at = 0; at < labels.size(); ++at)
        if (at % 2 == 0 ? !is_hex(labels[at]) : labels[at] != '.')
            return false;
    return labels.size() >= 15;
}

/// Whether dig or kdig printed the header of a reply, and did not say that it asked for a transfer.
bool may_be_ordinary_reply(std::string_view start) {
    const auto text = lower_case(start.substr(0, 1024));
    return text.find(";; ->>header<<-") != npos && text.find("axfr") == npos;
}

/// Compares each record of the served zone with the wanted ones.
class ServedComparer final : public ZoneHandler {
public:
    ServedComparer(const GeneratedZone& zone, const Name& apex, Changes& changes)
        : zone_(zone), apex_(apex), changes_(changes), form_(zone.form()),
          compare_ttls_(zone.options().authority.ttl) {}

    void begin(std::string_view /*file*/, std::string_view start) override {
        may_be_ordinary_reply_ = may_be_ordinary_reply(start);
    }

    Result<void> record(const ZoneRecord& record) override {
        if (record.type == Type::soa)
            return read_served_soa(record);
        if (!record.owner.is_under(apex_))
            return ok;
        const auto is_host = zone_.read(record, host_);
        if (!is_host)
            return is_host.problem();
        if (*is_host)
            compare_host();
        else
            note_other_record(record);
        return ok;
    }

    void error(Place place, const Problem& problem) override {
        zone_.reporter().error(place, problem.message);
    }

    void whole_transfer(const ZoneTransfer& transfer) override {
        is_transfer_ = true;
        if (!transfer.has_ttls)
            zone_.reporter().warning(transfer.place,
                                     "this transfer shows no TTLs, so update cannot keep them; run "
                                     "dig without +nottlid");
    }

    /// Call this after the last record.
    void finish(Place file) const {
        if (!soa_ || (may_be_ordinary_reply_ && !is_transfer_))
            zone_.reporter().error(
                file, "this is the reply to one question, not the whole zone; ask for axfr");
    }

    const Occlusions& occlusions() const { return occlusions_; }
    bool is_signed() const { return is_signed_; }
    const Soa& soa() const {
        ensure(soa_.has_value(), "the served zone has no SOA");
        return *soa_;
    }

private:
    /// The SOA at the top of the file cannot be used, because it may be from an attempt that dig
    /// abandoned.
    Result<void> read_served_soa(const ZoneRecord& record) {
        const auto soa = read_soa(record);
        if (!soa)
            return soa.problem();
        if (!soa_)
            soa_ = *soa;
        if (record.owner != apex_ || soa->serial != soa_->serial)
            return Problem{concat("this SOA differs from the first, which is for ", apex_.shown(),
                                  " at serial ", soa_->serial,
                                  "; give update one transfer of one zone")};
        return ok;
    }

    void note_other_record(const ZoneRecord& record) {
        const bool is_delegation = record.type == Type::ns && record.owner != apex_;
        if (is_delegation || record.type == Type::cname || record.type == Type::dname)
            occlusions_.add(record.owner, record.type);
        else if (record.type == Type::rrsig)
            is_signed_ = true;
        else if (record.type == Type::ptr && !zone_.is_reverse())
            check_not_reverse(record);
    }

    void check_not_reverse(const ZoneRecord& record) const {
        if (looks_reversed(labels_before(record.owner.text(), apex_.text())))
            throw Failure(Status::invalid,
                          concat(record.place.text(), ": this is a reverse zone, but ",
                                 quote(apex_.shown()),
                                 " is not a reverse name; give --suffix, or PREFIX=FILE"));
    }

    void compare_host() {
        // Only RFC 1348's form differs on the wire. The others are spellings of the same data.
        const bool is_legacy = host_.form == NsapForm::generic_strings;
        if (!is_legacy)
            host_.form = form_;
        if (zone_.is_filtered_out(host_.address, host_.name.text())) {
            changes_.keep(host_);
            return;
        }
        const HostRef* wanted = changes_.match(host_);
        if (wanted == nullptr)
            return;
        if (is_legacy || (compare_ttls_ && host_.ttl != zone_.ttl_of(*wanted)))
            changes_.rewrite(host_, *wanted);
    }

    const GeneratedZone& zone_;
    const Name& apex_;
    Changes& changes_;
    NsapForm form_;
    bool compare_ttls_;
    HostRecord host_;
    Occlusions occlusions_;
    std::optional<Soa> soa_;
    bool may_be_ordinary_reply_ = false;
    bool is_transfer_ = false;
    bool is_signed_ = false;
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
    const auto head = find_soa(start, origin_, reporter);
    if (!head)
        throw Failure(Status::invalid,
                      concat(head.problem().message,
                             "; the first file must be the served zone, as dig axfr prints it"));
    apex_ = head->apex;
    if (const auto last = journal_ahead_of(file.file, head->soa.serial))
        reporter.warning(file, concat("BIND's journal is ahead of this file, at serial ", *last,
                                      ", so the server will refuse the script; use the output of "
                                      "dig axfr instead"));
}

void ServedZone::update(const GeneratedZone& zone, const UpdateOptions& options, Writer& out) {
    Reporter& reporter = zone.reporter();
    Changes changes(zone);
    ServedComparer comparer(zone, apex_, changes);
    MasterFileReader(includes_, reporter).read(lines_, origin_, comparer);
    if (reporter.status() == Status::ok)
        comparer.finish({lines_.place().file});
    if (reporter.status() != Status::ok)
        return;
    changes.finish();
    if (!comparer.occlusions().empty())
        drop_occluded(changes, comparer.occlusions(), zone);

    const bool is_approved =
        approve_removals(changes, zone, {options.max_removals, Severity::error});
    if (options.dry_run) {
        // A refusal points to this list, unless the list would be the whole zone.
        if (!zone.records().empty() || zone.options().may_be_empty)
            zone.print(changes, out);
    } else if (is_approved) {
        write_script(zone, changes.take_by_owner(),
                     {options.server, comparer.soa(), comparer.is_signed()}, out);
    }
}

} // namespace nsap
