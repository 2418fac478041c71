#include "zone/publish.h"

#include "formats/zonefile/journal.h"
#include "io/atomic_file.h"
#include "zone/old_zone.h"

namespace nsap {
namespace {

constexpr std::string_view mark = "; nsapzone format ";
constexpr uint32_t format_version = 1;

std::string_view kind_of(const GeneratedZone& zone) {
    return zone.is_reverse() ? "reverse" : "forward";
}

std::string mark_of(const GeneratedZone& zone) {
    return concat(mark, format_version, ' ', kind_of(zone), ' ', zone.apex().with_dot());
}

void write_zone(const GeneratedZone& zone, const std::optional<Authority>& authority, Writer& out) {
    out.write(mark_of(zone), '\n');
    out.write("; This file is generated. Change its sources instead.\n");
    if (authority) {
        out.write(concat("$TTL ", authority->soa_ttl, '\n'));
        write_authority(*authority, zone.apex(), out);
    }
    zone.write_records(out);
}

/// Whether the first line says that we wrote the file, and for this zone.
Result<void> check_mark(std::string_view line, const GeneratedZone& zone) {
    if (!line.starts_with(mark))
        return Problem{"nsapzone did not write this file;"};
    line.remove_prefix(mark.size());
    if (parse_number(take_word(line), UINT32_MAX) != format_version)
        return Problem{"a later nsapzone wrote this file;"};
    const auto kind = take_word(line);
    const auto apex = take_word(line);
    if (kind != kind_of(zone) || !equal_fold(apex, zone.apex().with_dot()))
        return Problem{concat("this is the ", kind, " zone ", apex, ", not the ", kind_of(zone),
                              " zone ", zone.apex().with_dot(), "; ",
                              zone.is_reverse() ? "--origin" : "--domain", " sets the apex, or")};
    return ok;
}

/// One run of -o, from reading the old file to replacing it.
class Replacement {
public:
    Replacement(const GeneratedZone& zone, const Destination& destination, Changes& changes)
        : zone_(zone), destination_(destination), changes_(changes), reporter_(zone.reporter()),
          file_(destination.path, reporter_), authority_(zone.authority()) {}

    /// Whether the file was replaced.
    bool run() {
        if (!destination_.dry_run)
            file_.lock();
        const bool has_content = read_old(&Replacement::read_head) && first_line_;
        check_journal();
        const auto marked = first_line_ ? check_mark(*first_line_, zone_) : Result<void>(Problem{});
        if (first_line_ && !marked && !destination_.force)
            throw refusal(concat(marked.problem().message, " --force overwrites it"));
        if (authority_ && old_serial_)
            authority_->soa.serial = next_serial(*old_serial_, authority_->soa.serial);

        const bool compared = has_content && read_old(&Replacement::compare);
        if (compared && marked && changes_.empty())
            return false;
        if (!has_content && (destination_.show_changes || destination_.dry_run)) {
            LineReader nothing("");
            compare_file(nothing, zone_, authority_, changes_);
        }
        if (changes_.empty())
            changes_.add_other(concat('+', mark_of(zone_), '\n'));
        if (!allows_removals() || destination_.dry_run)
            return false;
        file_.replace([this](Writer& out) { write_zone(zone_, authority_, out); });
        return true;
    }

private:
    Failure refusal(std::string_view why) const {
        return {Status::failed, concat(destination_.path, ": ", why)};
    }

    /// False if there is no file, or if it cannot be read and --force was given.
    bool read_old(void (Replacement::*read)(LineReader&)) {
        Descriptor old = file_.open_old();
        if (!old)
            return false;
        try {
            LineReader lines(std::move(old), destination_.path);
            (this->*read)(lines);
            return true;
        } catch (const Failure& failure) {
            if (!destination_.force)
                throw Failure(Status::failed, concat(failure.what(), "; --force overwrites it"));
            return false;
        }
    }

    void read_head(LineReader& lines) {
        LineReader start(lines.look_ahead(), destination_.path);
        if (Line line; start.next(line))
            first_line_ = line.text;
        // In a file of ours the SOA comes first, if there is one.
        const bool ours = first_line_ && first_line_->starts_with(mark);
        if (const auto head = find_soa(ours ? start : lines, zone_.apex(), reporter_))
            old_serial_ = head->soa.serial;
    }

    void compare(LineReader& lines) { compare_file(lines, zone_, authority_, changes_); }

    void check_journal() const {
        // BIND names the journal after the path that it was given, which may be a link.
        for (const std::string& path : {destination_.path, file_.target()})
            if (const auto last = old_serial_ ? journal_ahead_of(path, *old_serial_) : std::nullopt)
                throw refusal(concat("the journal ", path, ".jnl is at serial ", *last,
                                     ", ahead of this file's ", *old_serial_,
                                     ", so BIND could not load a new file; change a dynamic zone "
                                     "with nsapzone update"));
    }

    bool allows_removals() const {
        const auto removals = changes_.check_removals(destination_.max_removals);
        if (!removals && destination_.max_removals)
            reporter_.error({destination_.path},
                            concat("refusing to remove ", removals.problem().message,
                                   "; --dry-run lists them"));
        else if (!removals)
            reporter_.warning({destination_.path},
                              concat("this removes ", removals.problem().message,
                                     "; --max-removals sets a limit past which a run is refused"));
        return removals || !destination_.max_removals;
    }

    const GeneratedZone& zone_;
    const Destination& destination_;
    Changes& changes_;
    Reporter& reporter_;
    AtomicFile file_;
    std::optional<Authority> authority_; // with the serial to write
    std::optional<std::string> first_line_;
    std::optional<uint32_t> old_serial_;
};

} // namespace

void publish(const GeneratedZone& zone, const Destination& destination, Writer& out) {
    if (destination.path.empty())
        return write_zone(zone, zone.authority(), out);
    Changes changes(zone);
    // The lock ends with this statement, so a slow reader of the changes holds up no other run.
    const bool replaced = Replacement(zone, destination, changes).run();
    if (destination.dry_run || (destination.show_changes && replaced))
        changes.print(out);
}

} // namespace nsap
