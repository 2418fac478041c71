#include "zone/publish.h"

#include "formats/zonefile/master_file.h"
#include "io/atomic_file.h"
#include "zone/old_zone.h"

namespace nsap {
namespace {

constexpr std::string_view header_start = "; nsapzone format ";
constexpr uint32_t format_version = 1;

std::string_view kind_of(const GeneratedZone& zone) {
    return zone.is_reverse() ? "reverse" : "forward";
}

/// The first line of a generated file.
std::string header_line(const GeneratedZone& zone) {
    return concat(header_start, format_version, ' ', kind_of(zone), ' ', zone.apex().with_dot());
}

void write_zone(const GeneratedZone& zone, const std::optional<Authority>& authority, Writer& out) {
    out.write(header_line(zone), '\n');
    out.write("; This file is generated. Change its sources instead.\n");
    if (authority) {
        out.write(concat("$TTL ", authority->soa_ttl, '\n'));
        write_authority(*authority, zone.apex(), out);
    }
    zone.write_records(out);
}

/// Succeeds if the line says that nsapzone wrote the file, and wrote it for this zone.
Result<void> check_header_line(std::string_view line, const GeneratedZone& zone) {
    if (!line.starts_with(header_start))
        return Problem{"nsapzone did not write this file; --force overwrites it"};
    line.remove_prefix(header_start.size());
    if (parse_number(take_word(line), UINT32_MAX) != format_version)
        return Problem{"a later nsapzone wrote this file; --force overwrites it"};
    const auto kind = take_word(line);
    const auto apex = take_word(line);
    if (kind != kind_of(zone) || !equal_fold(apex, zone.apex().with_dot()))
        return Problem{concat("this is the ", kind, " zone ", apex, ", not the ", kind_of(zone),
                              " zone ", zone.apex().with_dot(), "; ",
                              zone.is_reverse() ? "--origin" : "--domain",
                              " sets the apex, or --force overwrites it")};
    return ok;
}

/// One run of -o, from reading the old file to replacing it.
class ZoneFileReplacer {
public:
    ZoneFileReplacer(const GeneratedZone& zone, const PublishOptions& options)
        : zone_(zone), options_(options), reporter_(zone.reporter()), changes_(zone),
          file_(options.path, reporter_), authority_(zone.authority()) {}

    void run(Writer& out) {
        if (!options_.dry_run)
            file_.lock();
        if (!find_changes())
            return;
        const bool is_approved = approve_removals(
            changes_, zone_, {options_.max_removals, Severity::warning, {options_.path}});
        if (options_.dry_run)
            zone_.print(changes_, out);
        else if (is_approved)
            file_.replace([this](Writer& file) { write_zone(zone_, authority_, file); },
                          [this, &out] { return confirm(out); });
    }

private:
    /// Returns false if the file is up to date. Throws a Failure if it must not be replaced.
    bool find_changes() {
        const bool has_content =
            read_old_file([this](LineReader& lines) { read_head(lines); }) && first_line_;
        check_journal();
        const bool is_ours = check_ownership();
        if (authority_ && old_serial_)
            authority_->soa.serial = next_serial(*old_serial_, authority_->soa.serial);

        const auto compare = [this](LineReader& lines) {
            compare_file(lines, zone_, authority_, changes_);
        };
        if (has_content) {
            if (read_old_file(compare) && is_ours && changes_.empty())
                return false;
        } else if (options_.show_changes || options_.dry_run) {
            LineReader nothing("");
            compare(nothing);
        }
        // --changes prints something whenever the file is replaced.
        if (changes_.empty())
            changes_.add_other(concat('+', header_line(zone_), '\n'));
        return true;
    }

    /// The new file is complete, but not yet in place. A list of changes that cannot be written
    /// throws here, and so leaves the old zone alone.
    bool confirm(Writer& out) const {
        if (reporter_.status() != Status::ok)
            return false;
        if (options_.show_changes) {
            zone_.print(changes_, out);
            out.flush();
        }
        return true;
    }

    Failure refusal(std::string_view reason) const {
        return {Status::failed, concat(options_.path, ": ", reason)};
    }

    /// Returns false if there is no file, or if it cannot be read and --force was given.
    bool read_old_file(const std::function<void(LineReader&)>& read) {
        Descriptor old = file_.open_old();
        if (!old)
            return false;
        try {
            LineReader lines(std::move(old), options_.path);
            read(lines);
            return true;
        } catch (const Failure& failure) {
            if (!options_.force)
                throw Failure(Status::failed, concat(failure.what(), "; --force overwrites it"));
            return false;
        }
    }

    void read_head(LineReader& lines) {
        LineReader start(lines.look_ahead(), options_.path);
        if (Line line; start.next(line))
            first_line_ = line.text;
        // A generated file has its SOA at the top or none at all, so the rest need not be searched.
        const bool is_generated = first_line_ && first_line_->starts_with(header_start);
        if (const auto head = find_soa(is_generated ? start : lines, zone_.apex(), reporter_))
            old_serial_ = head->soa.serial;
    }

    /// Returns whether nsapzone wrote the file for this zone. Any other content needs --force.
    bool check_ownership() const {
        if (!first_line_)
            return false;
        const auto checked = check_header_line(*first_line_, zone_);
        if (!checked && !options_.force)
            throw refusal(checked.problem().message);
        return static_cast<bool>(checked);
    }

    void check_journal() const {
        if (!old_serial_)
            return;
        // BIND names the journal after the path that it was given, which may be a link.
        for (const std::string& path : {options_.path, file_.target()})
            if (const auto last = journal_ahead_of(path, *old_serial_))
                throw refusal(concat("the journal ", path, ".jnl is at serial ", *last,
                                     ", ahead of this file's ", *old_serial_,
                                     ", so BIND could not load a new file; change a dynamic zone "
                                     "with nsapzone update"));
    }

    const GeneratedZone& zone_;
    const PublishOptions& options_;
    Reporter& reporter_;
    Changes changes_;
    AtomicFile file_;
    std::optional<Authority> authority_; // with the serial to write
    std::optional<std::string> first_line_;
    std::optional<uint32_t> old_serial_;
};

} // namespace

void publish(const GeneratedZone& zone, const PublishOptions& options, Writer& out) {
    if (options.path.empty())
        write_zone(zone, zone.authority(), out);
    else
        ZoneFileReplacer(zone, options).run(out);
}

} // namespace nsap
