#include "import/sources.h"

#include "address/net_scanner.h"
#include "hosts/file_name.h"
#include "import/folder.h"
#include "import/skipped_files.h"
#include "io/descriptor.h"
#include "io/open_lines.h"
#include "io/reporter.h"

#include <unistd.h>
#include <vector>

namespace nsap {
namespace {

template <class Item>
void move_to_end(std::vector<Item>& from, std::vector<Item>& to) {
    std::move(from.begin(), from.end(), std::back_inserter(to));
}

Problem unknown_format_problem(bool has_net) {
    return {concat("this file has no known format; name one with --input",
                   has_net ? "" : ", or give --skip-empty to skip files with no address")};
}

/// Zones and tables may well have no hosts, so that is not worth a word.
bool gave_nothing(const FileReader& reader, const Detection& detection) {
    return reader.outcome.hosts + reader.validator().errors() == 0 &&
           !detection.format->if_no_hosts.empty();
}

/// For --skip-empty. A pipe cannot be opened again, so the file must be short.
bool lacks_address(std::string_view start) {
    return start.size() < longest_line && (find_net(start).empty() || is_empty_text(start));
}

/// Ends the reading of a file that is sure to be skipped.
struct GivenUp : std::exception {
    explicit GivenUp(Skip reason) : skip(std::move(reason)) {}
    Skip skip;
};

/// Every file ends up read, refused with an error, or counted as skipped.
class SourceRun {
public:
    SourceRun(const SourceOptions& options, HostSink& sink, ZoneListener& listener,
              FileVisitor& visitor)
        : options_(options), sink_(sink), reporter_(sink.reporter()), listener_(listener),
          visitor_(visitor), shared_{{options.includes, reporter_}, show::RunningNetwork(sink)},
          skipped_(sink, options.verbose), output_(identity_of(options.output)) {}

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
        visitor_.visit(operand.path, FileVisitor::Origin::named, [&] {
            if (auto lines = open_lines(operand.path, reporter_))
                read_named_file(*lines, operand.zone);
        });
    }

    void read_named_file(LineReader& lines, const std::optional<Name>& zone) {
        listener_.begin_file(lines.place().file);
        say_if_waiting(lines, "a table, zone or configuration", reporter_);
        try {
            if (options_.skip_empty && lacks_address(lines.look_ahead()))
                read_or_skip(lines, zone);
            else
                read_or_refuse(lines, zone);
        } catch (const UnreadableFile& failure) {
            reporter_.error({}, failure.what(), failure.status());
        }
        reporter_.count_withheld();
    }

    void finish() {
        shared_.running_network.finish();
        document::report_incomplete_replies(pages_, sink_);
        for (const UnclaimedNet& net : nets_in_containers_)
            if (const auto parsed = parse_address(net.text, any_length);
                !parsed || !log_.has(parsed->address))
                warn_of_unread(net, sink_);
        ansible_folders_.finish(sink_);
        add_gaps_for_links();
        report_borrowed_names();
        skipped_.finish(log_);
        const auto has_error = [this](auto file) { return reporter_.has_error_about(file); };
        if (has_error_in_folder_ || std::ranges::any_of(found_files_, has_error))
            reporter_.notice({}, "to leave out a file in a folder, give --ignore PATTERN");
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

    /// Keeps what the end of the run needs from a file that is used.
    void keep(FileOutcome& outcome, std::string_view file) {
        log_.include(outcome.log);
        if (outcome.saved_output) {
            outcome.saved_output->options.log = &log_;
            shared_.running_network.add(std::move(*outcome.saved_output));
        }
        move_to_end(outcome.documents.pages, pages_);
        move_to_end(outcome.nets_in_container, nets_in_containers_);
        ansible_folders_.add(std::move(outcome.documents.ansible));
        if (outcome.has_config)
            skipped_.note_configuration(file);
        if (!outcome.borrowed_name.empty()) {
            sink_.add_symptom(file, FileSymptom::borrowed_name);
            borrowed_names_.emplace_back(file, std::move(outcome.borrowed_name));
        }
    }

    /// A repository may have hundreds of such files, so only -v lists them all.
    void report_borrowed_names() {
        const size_t count = borrowed_names_.size();
        const auto others =
            options_.verbose || count < 2
                ? ""
                : concat(", and likewise in ", counted(count - 1, "more file", "more files"),
                         "; nsapzone hosts -v lists them");
        for (const auto& [file, name] : borrowed_names_) {
            reporter_.notice({file}, concat("this file gives no host name; using ", quote(name),
                                            ", from the file's path", others));
            if (!options_.verbose)
                break;
        }
    }

    void add_gaps_for_links() {
        for (const auto& link : links_to_folders_) {
            if (folders_read_.contains(identity_of(link)))
                continue;
            visitor_.pass_over(link);
            sink_.add_gap({SourceGap::Kind::hidden_hosts,
                           {reporter_.file_name(link)},
                           "this link to a folder was not followed, and may lead to it; name "
                           "the link too"});
        }
    }

    void read_folder(const Operand& operand) {
        const FolderListing listing = list_folder_tree(operand.path, options_.ignored, reporter_);
        if (listing.files.empty())
            reporter_.warning({reporter_.file_name(operand.path)}, "this folder holds no files");
        for (const auto& path : listing.files)
            if (!is_output(path))
                visitor_.visit(path, FileVisitor::Origin::found,
                               [&] { read_found_file(path, operand.zone); });
        for (const auto& path : listing.unread)
            visitor_.pass_over(path);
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
        found_files_.push_back(file.file);
        auto lines = open_lines(path, reporter_);
        if (!lines || !read_or_skip(*lines, zone))
            has_error_in_folder_ = true;
        reporter_.count_withheld();
    }

    /// Returns false if the file is used, and has an error.
    bool read_or_skip(LineReader& lines, const std::optional<Name>& zone) {
        const Screening file = screen_file(lines, options_);
        if (file.skip) {
            skipped_.add({file.file}, *file.skip, file.has_net);
            return true;
        }
        HeldOutput held(sink_, listener_);
        FileReader reader(options_, zone, shared_, file.is_plainly_data ? sink_ : held,
                          file.is_plainly_data ? listener_ : held);
        reader.outcome.log.keeps_addresses = true;
        if (file.is_plainly_data) {
            listener_.begin_file(file.file);
            reader.read(lines, file.detection);
        } else if (const auto skip = read_and_judge(lines, file, reader, held)) {
            ansible_folders_.add({{file.file}, {}, reader.outcome.documents.ansible.own_path});
            skipped_.add({file.file}, *skip, file.has_net);
            return true;
        } else {
            listener_.begin_file(file.file);
            held.release();
        }
        keep(reader.outcome, file.file);
        if (gave_nothing(reader, file.detection))
            skipped_.add({file.file}, skip_without_hosts(file.detection, file.file));
        return reader.validator().errors() == 0;
    }

    std::optional<Skip> read_and_judge(LineReader& lines, const Screening& file, FileReader& reader,
                                       HeldOutput& held) {
        held.on_growth = [&] {
            if (const auto skip = judge_early(file, reader, held))
                throw GivenUp(*skip);
        };
        const size_t includes = shared_.master_files.includes_met();
        try {
            reader.read(lines, file.detection);
        } catch (const GivenUp& given_up) {
            return given_up.skip;
        } catch (const Failure& failure) {
            // The hosts of a zone may all be in the file that could not be included.
            const bool may_be_data = !file.is_marked || file.may_be_named_after_host;
            if (shared_.master_files.includes_met() == includes || !may_be_data)
                return Skip{SkipReason::fault, failure.what()};
            listener_.begin_file(file.file);
            held.release();
            throw;
        }
        return judge_reading(file, reader, held);
    }

    void read_or_refuse(LineReader& lines, const std::optional<Name>& zone) {
        const Place file{lines.place().file};
        const std::string_view start = lines.look_ahead();
        const Detection detection = detect_file(lines, options_);
        if (is_empty_file(start, detection)) {
            reporter_.warning(file, "this file is empty; --skip-empty skips such files");
            add_gap_for(file, {SkipReason::empty, "it is empty"}, sink_);
            return;
        }
        if (detection.format == nullptr) {
            refuse_unknown_format(lines);
            return;
        }
        // Reading may move the text, and only a container can turn out to have no known format.
        const bool has_net =
            options_.skip_empty || (detection.is_container() && !find_net(start).empty());
        FileReader reader(options_, zone, shared_, sink_, listener_);
        reader.outcome.log.keeps_addresses = log_.keeps_addresses;
        reader.read(lines, detection);
        keep(reader.outcome, file.file);
        if (!reader.outcome.has_known_part) {
            sink_.error({file.file, 1}, unknown_format_problem(has_net));
        } else if (gave_nothing(reader, detection) && options_.skip_empty) {
            skipped_.add(file, skip_without_hosts(detection, file.file));
        } else if (gave_nothing(reader, detection)) {
            reporter_.notice(file, detection.format->if_no_hosts);
            add_gap_for(file, skip_without_hosts(detection, file.file), sink_);
        }
    }

    void refuse_unknown_format(LineReader& lines) {
        const Place first_line{lines.place().file, 1};
        const std::string_view start = lines.look_ahead();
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

    const SourceOptions& options_;
    HostSink& sink_;
    Reporter& reporter_;
    ZoneListener& listener_;
    FileVisitor& visitor_;
    HostLog log_;
    SharedReaders shared_;
    SkippedFiles skipped_;
    FileIdentity output_;
    std::set<FileIdentity> folders_read_;
    std::vector<std::string> links_to_folders_;
    std::vector<std::string_view> found_files_;
    bool has_error_in_folder_ = false;
    std::vector<std::pair<std::string_view, std::string>> borrowed_names_; // with their files
    AnsibleFolders ansible_folders_;
    std::vector<document::ReplyPage> pages_;
    std::vector<UnclaimedNet> nets_in_containers_;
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
    FileVisitor reads_every_file;
    SourceRun run(options, sink, listener, reads_every_file);
    run.read_named_file(lines, zone);
    run.finish();
}

void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener) {
    FileVisitor reads_every_file;
    read_sources(operands, options, sink, listener, reads_every_file);
}

void read_sources(const std::vector<std::string>& operands, const SourceOptions& options,
                  HostSink& sink, ZoneListener& listener, FileVisitor& visitor) {
    SourceRun run(options, sink, listener, visitor);
    for (const auto& text : operands)
        if (is_folder(parse_operand(text, options.tree).path))
            run.expect_folders();
    for (const auto& text : operands)
        run.read_operand(parse_operand(text, options.tree));
    run.finish();
}

} // namespace nsap
