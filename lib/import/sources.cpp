#include "import/sources.h"

#include "import/contents.h"
#include "import/detect.h"
#include "import/folder.h"
#include "io/open_lines.h"

#include <sys/stat.h>
#include <unistd.h>

namespace nsap {
namespace {

/// The file's identity, whatever the path that leads to it.
std::optional<std::pair<dev_t, ino_t>> identity_of(const std::string& path) {
    struct stat status {};
    if (path.empty() || stat(path.c_str(), &status) != 0)
        return {};
    return std::pair(status.st_dev, status.st_ino);
}

/// Every file ends up read, refused with one error, or counted as holding no address.
class SourceRun {
public:
    SourceRun(const SourceOptions& options, HostSink& sink, ZoneListener& listener)
        : options_(options), sink_(sink), reporter_(sink.reporter()), listener_(listener),
          readers_(options, sink), output_(identity_of(options.output)) {}

    void read_operand(const Operand& operand) {
        const bool folder = is_folder(operand.path);
        const auto paths =
            folder ? files_below(operand.path, reporter_) : std::vector{operand.path};
        if (paths.empty())
            reporter_.warning({reporter_.file_name(operand.path)}, "this folder holds no files");
        for (const auto& path : paths) {
            if (output_ && output_ == identity_of(path)) {
                if (folder)
                    continue;
                reporter_.warning({reporter_.file_name(path)},
                                  "this source is also the output, so its hosts never go away");
            }
            if (auto lines = open_lines(path, reporter_))
                read_file(*lines, operand.zone, folder);
        }
    }

    void read_file(LineReader& lines, const std::optional<Name>& zone, bool in_folder) {
        listener_.begin_file(lines.place().file);
        say_if_waiting(lines, "a table, zone or configuration", reporter_);
        HostOptions hosts = options_.hosts;
        if (zone && options_.tree.dialect_of(zone->text()) == nullptr)
            hosts.qualifier.domain = zone;
        HostValidator validator(hosts, sink_);
        Reading reading{lines, zone, options_, validator, listener_, readers_};
        try {
            read_by_kind(reading, in_folder || options_.skip_empty);
        } catch (const UnreadableFile& failure) {
            reporter_.error({}, failure.what(), failure.status());
        }
        reporter_.count_withheld();
    }

    void finish() {
        readers_.finish(sink_);
        if (without_address_ > 0)
            reporter_.notice({}, concat("passed over ", counted(without_address_, "file", "files"),
                                        " with no address",
                                        options_.verbose ? "" : "; nsapzone -v lists them"));
    }

private:
    void read_by_kind(Reading& reading, bool may_be_empty) {
        const Place file{reading.lines.place().file};
        HostValidator& validator = reading.validator;
        const auto start = reading.lines.look_ahead();
        const bool is_whole = start.size() < longest_line;
        const bool xml = options_.kind == nullptr && is_xml(start);
        const FileFormat* kind = options_.kind != nullptr || xml
                                     ? options_.kind
                                     : detect_format(start, options_, file.file);
        const bool is_empty = is_whole &&
                              (kind == nullptr || kind->shows_addresses || start.empty()) &&
                              is_empty_text(start);
        const auto has_no_address = [&] {
            return is_whole && !mentions_address(start, options_.hosts.syntax, kind != nullptr);
        };
        if (may_be_empty &&
            (is_empty || ((kind == nullptr || kind->shows_addresses) && has_no_address())))
            return pass_over(file);
        if (is_empty)
            return reporter_.warning(file,
                                     "this file is empty; --skip-empty passes over such files");
        if (xml)
            return validator.error(
                {file.file, 1},
                {"XML is not read; save the data as JSON, or a configuration as text"});
        // A line past the limit is the table reader's to report.
        if (kind == nullptr && (options_.table.columns.key.is_given() ||
                                start.size() - start.find_last_of("\r\n") > longest_line / 2))
            kind = find_format("table");
        if (kind == nullptr)
            return validator.error(
                {file.file, 1},
                {concat("this file is of no known kind; --input names one",
                        has_no_address() ? ", and --skip-empty passes over files with no address"
                                         : "")});
        kind->read(reading);
        const bool gave_nothing =
            validator.hosts() + validator.errors() == 0 && !kind->if_no_hosts.empty();
        if (gave_nothing && may_be_empty)
            return pass_over(file);
        if (gave_nothing)
            reporter_.notice(file, kind->if_no_hosts);
        if (options_.verbose)
            tell(file, concat(kind->noun, reading.details.empty() ? "" : ", ", reading.details,
                              ": ", counted(validator.hosts(), "host", "hosts")));
    }

    void pass_over(Place file) {
        ++without_address_;
        if (options_.verbose)
            tell(file, "no address; passed over");
    }

    void tell(Place file, std::string_view what) { reporter_.error(file, what, Status::ok); }

    const SourceOptions& options_;
    HostSink& sink_;
    Reporter& reporter_;
    ZoneListener& listener_;
    Readers readers_;
    std::optional<std::pair<dev_t, ino_t>> output_;
    size_t without_address_ = 0;
};

} // namespace

Operand parse_operand(const std::string& text, const ReverseTree& tree) {
    const size_t equals = text.find('=');
    if (equals == npos || equals == 0 || access(text.c_str(), F_OK) == 0)
        return {text, {}};
    const auto zone = std::string_view(text).substr(0, equals);
    // No top-level domain is all digits, and no AFI begins with a letter.
    const auto prefix = parse_address(zone, any_length);
    const bool numeric = all_digits(zone.substr(zone.rfind('.') + 1));
    const bool is_prefix = is_digit(zone[0]) && (prefix || numeric);
    if (!is_prefix && contains(zone, '/'))
        return {text, {}};
    const auto name = !is_prefix ? Name::absolute(zone)
                      : prefix   ? tree.name_of(prefix->address)
                                 : prefix.problem();
    if (!name)
        throw Failure(Status::usage, concat("ZONE=FILE: ", name.problem().message));
    return {text.substr(equals + 1), *name};
}

void read_source(LineReader& lines, const std::optional<Name>& zone, const SourceOptions& options,
                 HostSink& sink, ZoneListener& listener) {
    SourceRun run(options, sink, listener);
    run.read_file(lines, zone, false);
    run.finish();
}

void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener) {
    SourceRun run(options, sink, listener);
    for (const auto& text : operands)
        run.read_operand(parse_operand(text, options.tree));
    run.finish();
}

} // namespace nsap
