#include "import/sources.h"

#include "address/net_scanner.h"
#include "hosts/file_type.h"
#include "import/folder.h"
#include "import/skipped_files.h"
#include "io/open_lines.h"

#include <sys/stat.h>
#include <unistd.h>

namespace nsap {
namespace {

/// What tells a file from all others, whatever the path that leads to it. None if it is missing.
using FileIdentity = std::optional<std::pair<dev_t, ino_t>>;

FileIdentity identity_of(const std::string& path) {
    struct stat status {};
    if (path.empty() || stat(path.c_str(), &status) != 0)
        return {};
    return std::pair(status.st_dev, status.st_ino);
}

Problem unknown_format_problem(bool has_net) {
    return {concat("this file has no known format; name one with --input",
                   has_net ? "" : ", or give --skip-empty to skip files with no address")};
}

/// Zones and tables may well have no hosts, so that is not worth a word.
bool gave_nothing(const FileOutcome& outcome, const Detection& detection) {
    return outcome.hosts + outcome.errors == 0 && !detection.format->if_no_hosts.empty();
}

/// Every file ends up read, refused with an error, or counted as skipped.
class SourceRun {
public:
    SourceRun(const SourceOptions& options, HostSink& sink, ZoneListener& listener)
        : options_(options), sink_(sink), reporter_(sink.reporter()), listener_(listener),
          importer_(options_, sink, listener), skipped_(sink, options.verbose),
          output_(identity_of(options.output)) {
        options_.hosts.log = &log_;
    }

    /// A skipped file may mention a host that an earlier operand gave.
    void expect_folders() { log_.keeps_addresses = true; }

    void read_operand(const Operand& operand) {
        if (is_folder(operand.path)) {
            read_folder(operand);
            return;
        }
        if (is_output(operand.path))
            reporter_.warning({reporter_.file_name(operand.path)},
                              "this source is also the output, so its hosts never go away");
        if (auto lines = open_lines(operand.path, reporter_))
            read_named_file(*lines, operand.zone);
    }

    void read_named_file(LineReader& lines, const std::optional<Name>& zone) {
        listener_.begin_file(lines.place().file);
        say_if_waiting(lines, "a table, zone or configuration", reporter_);
        try {
            if (!options_.skip_empty || !skip_if_without_address(lines, zone))
                read_or_refuse(lines, zone);
        } catch (const UnreadableFile& failure) {
            reporter_.error({}, failure.what(), failure.status());
        }
        reporter_.count_withheld();
    }

    void finish() {
        importer_.finish();
        ansible_folders_.finish(sink_);
        add_gaps_for_links();
        skipped_.finish(log_);
        for (const auto& pattern : options_.hosts.excluded)
            if (!log_.matched_patterns.contains(pattern) && is_digit(pattern[0]) &&
                parse_address(pattern, any_length))
                reporter_.warning({}, concat("--exclude ", quote(pattern),
                                             " matches no name; to "
                                             "leave out the hosts under a prefix, use --outside"));
    }

private:
    bool is_output(const std::string& path) const {
        return output_ && output_ == identity_of(path);
    }

    FileOutcome import_file(LineReader& lines, const Detection& detection,
                            const std::optional<Name>& zone) {
        FileOutcome outcome = importer_.read(lines, detection, zone);
        if (outcome.has_config)
            skipped_.note_configuration(lines.place().file);
        ansible_folders_.add(std::move(outcome.ansible));
        return outcome;
    }

    void add_gaps_for_links() {
        for (const auto& link : links_to_folders_)
            if (!folders_read_.contains(identity_of(link)))
                sink_.add_gap({SourceGap::Kind::hidden_hosts,
                               {reporter_.file_name(link)},
                               "this link to a folder was not followed, and may lead to it; name "
                               "the link too"});
    }

    void read_folder(const Operand& operand) {
        const FolderListing listing = list_folder_tree(operand.path, reporter_);
        if (listing.files.empty())
            reporter_.warning({reporter_.file_name(operand.path)}, "this folder holds no files");
        for (const auto& path : listing.files)
            if (!is_output(path))
                read_found_file(path, operand.zone);
        for (const auto& folder : listing.folders)
            folders_read_.insert(identity_of(folder));
        for (const auto& link : listing.links_to_folders) {
            links_to_folders_.push_back(link);
            if (options_.verbose)
                reporter_.inform({link}, "skipped: it is a link to a folder");
        }
    }

    void read_found_file(const std::string& path, const std::optional<Name>& zone) {
        const Place file{reporter_.file_name(path)};
        if (file_type_of(path) != FileType::unmarked && access(path.c_str(), R_OK) != 0) {
            skipped_.add(file, {SkipReason::no_hosts, "it cannot be opened"});
            return;
        }
        auto lines = open_lines(path, reporter_);
        if (!lines)
            return;
        const auto reopen = [&] { return LineReader(open_input(path), file.file); };
        Screening screening = screen_file(*lines, reopen, zone, options_, sink_);
        if (screening.reason != SkipReason::none) {
            ansible_folders_.add(screening.ansible);
            skipped_.add(file, std::move(screening));
            return;
        }
        listener_.begin_file(file.file);
        const FileOutcome outcome = import_file(*lines, screening.detection, zone);
        if (gave_nothing(outcome, screening.detection))
            skipped_.add(file, screen_without_hosts(screening.detection, file.file));
        reporter_.count_withheld();
    }

    /// For --skip-empty. A pipe cannot be opened again, so the file must be short.
    bool skip_if_without_address(LineReader& lines, const std::optional<Name>& zone) {
        const PaddedText start = lines.look_ahead();
        if (start.size() >= longest_line || (!find_net(start).empty() && !is_empty_text(start)))
            return false;
        const Place file{lines.place().file};
        const auto reopen = [&] { return LineReader(start, Place{file.file, 1}); };
        Screening screening = screen_file(lines, reopen, zone, options_, sink_);
        if (screening.reason == SkipReason::none)
            return false;
        skipped_.add(file, std::move(screening));
        return true;
    }

    void read_or_refuse(LineReader& lines, const std::optional<Name>& zone) {
        const Place file{lines.place().file};
        const PaddedText start = lines.look_ahead();
        const Detection detection = detect_file(lines, options_);
        if (is_empty_file(start, detection)) {
            reporter_.warning(file, "this file is empty; --skip-empty skips such files");
            add_gap_for(file, SkipReason::empty, "it is empty", sink_);
            return;
        }
        if (detection.format == nullptr) {
            refuse_unknown_format(lines);
            return;
        }
        const bool has_net = options_.skip_empty || !find_net(start).empty();
        const FileOutcome outcome = import_file(lines, detection, zone);
        if (!outcome.has_known_part) {
            sink_.error({file.file, 1}, unknown_format_problem(has_net));
            return;
        }
        if (!gave_nothing(outcome, detection))
            return;
        Screening screening = screen_without_hosts(detection, file.file);
        if (options_.skip_empty) {
            skipped_.add(file, std::move(screening));
        } else {
            reporter_.notice(file, detection.format->if_no_hosts);
            add_gap_for(file, screening.reason, screening.explanation, sink_);
        }
    }

    void refuse_unknown_format(LineReader& lines) {
        const Place first_line{lines.place().file, 1};
        const PaddedText start = lines.look_ahead();
        if (is_xml(start)) {
            sink_.error(first_line,
                        {"XML is not read; save the data as JSON, or a configuration as text"});
            return;
        }
        const bool has_net = !find_net(start).empty();
        // A line that is past the limit is the more useful thing to report.
        if (start.size() - start.find_last_of("\r\n") > longest_line / 2)
            for (Line line; lines.next(line) && lines.place().line <= sample_lines;) {
            }
        sink_.error(first_line, unknown_format_problem(has_net));
    }

    SourceOptions options_;
    HostSink& sink_;
    Reporter& reporter_;
    ZoneListener& listener_;
    HostLog log_;
    Importer importer_;
    SkippedFiles skipped_;
    FileIdentity output_;
    std::set<FileIdentity> folders_read_;
    std::vector<std::string> links_to_folders_;
    AnsibleFolders ansible_folders_;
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
    run.read_named_file(lines, zone);
    run.finish();
}

void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener) {
    SourceRun run(options, sink, listener);
    for (const auto& text : operands)
        if (is_folder(parse_operand(text, options.tree).path))
            run.expect_folders();
    for (const auto& text : operands)
        run.read_operand(parse_operand(text, options.tree));
    run.finish();
}

} // namespace nsap
