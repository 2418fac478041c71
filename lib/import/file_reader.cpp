#include "import/file_reader.h"

#include "address/net_scanner.h"
#include "formats/config/config.h"
#include "formats/show/command.h"
#include "import/markdown.h"
#include "import/trial.h"
#include "io/line_ends.h"

namespace nsap {
namespace {

constexpr size_t largest_container = size_t{1} << 30;

bool has_net(const TextPart& part) { return !find_net(part.text).empty(); }

/// For the text of a container that no reader may see.
void claim_comments(TextPart part, std::initializer_list<std::string_view> marks, Claims& claims) {
    if (!has_net(part))
        return;
    for (; !part.text.empty(); ++part.start.line) {
        const auto line = trim(take_line(part.text));
        for (const auto mark : marks)
            if (line.starts_with(mark))
                claims.claim_line(part.start.line);
    }
}

Choice format_choice(const Detection& detection) {
    Choice choice{"--input", {std::string(detection.format->name)}, {}, "the format"};
    for (const FileFormat* other : detection.other_candidates)
        choice.other_candidates.push_back({std::string(other->name)});
    return choice;
}

} // namespace

FileOutcome FileReader::read(LineReader& lines, const Detection& detection) {
    const Place file{lines.place().file};
    const FileFormat& format = *detection.format;
    if (!detection.other_candidates.empty())
        validator_.warn_of_guess(file, ambiguity_warning(format_choice(detection)));

    if (!detection.is_container()) {
        read_plain(lines, format);
    } else if (const auto text = lines.read_rest(largest_container)) {
        read_container({*text, {file.file, 1}}, format);
    } else {
        throw Failure(Status::failed,
                      concat(file.file, ": ", format.noun, " is larger than the limit of 1 GiB"));
    }

    outcome_.hosts = validator_.hosts();
    if (auto saved = show_.take_saved(); !saved.empty()) {
        saved.has_other_hosts = outcome_.has_config || outcome_.hosts > 0;
        outcome_.hosts += std::max(saved.names.size(), saved.lsps_with_areas());
        run_.running_network_.add(std::move(saved), validator_);
    }
    describe(file, format, outcome_.hosts);
    return outcome_;
}

void FileReader::read_plain(LineReader& lines, const FileFormat& format) {
    outcome_.has_known_part = true;
    switch (format.id) {
    case FormatId::zone: {
        ZoneHosts hosts(options_.tree, zone_, validator_, run_.listener_);
        run_.master_files_.read(lines, zone_ ? zone_ : options_.hosts.qualifier.domain, hosts);
        hosts.finish();
        break;
    }
    case FormatId::json: read_document(lines, DocumentSyntax::json); break;
    case FormatId::yaml: read_document(lines, DocumentSyntax::yaml); break;
    case FormatId::ini: read_document(lines, DocumentSyntax::ini); break;
    case FormatId::config:
        outcome_.has_config = true;
        read_config(lines, validator_);
        break;
    case FormatId::table: {
        const TableSummary table =
            read_table(lines, options_.table.columns, options_.skip_empty, validator_);
        outcome_.has_table_without_header |= !table.has_header && !table.is_hosts_file;
        outcome_.has_unlikely_addresses |= table.has_unlikely_addresses;
        break;
    }
    default: internal_error("a container was read as a plain file");
    }
}

void FileReader::read_document(LineReader& lines, DocumentSyntax syntax) {
    const Columns& columns = options_.table.columns;
    const DocumentOptions options{columns.key.heading, columns.name.heading, options_.host_path};
    DocumentSummary summary = run_.documents_.read(lines, syntax, options, validator_);
    outcome_.is_cut_short |= summary.is_cut_short;
    outcome_.ansible = std::move(summary.ansible);
}

void FileReader::read_container(const TextPart& file, const FileFormat& format) {
    if (options_.hosts.log != nullptr)
        options_.hosts.log->keeps_addresses = true;
    validator_.file_log.keeps_addresses = format.id == FormatId::markdown;
    if (format.id == FormatId::markdown)
        read_markdown(file);
    else
        read_session(file, format.id == FormatId::show);
}

void FileReader::read_markdown(const TextPart& file) {
    claim_comments(file, {"<!--"}, validator_.claims());
    const auto parts = split_markdown(file, validator_.claims());
    const bool has_one_part = std::count_if(parts.begin(), parts.end(), has_net) == 1;
    std::vector<TextPart> faulty_tables;
    std::vector<TextPart> unfinished; // a configuration that has a host name, and no NET yet
    for (const TextPart& part : parts) {
        PaddedText text = part.text;
        const bool is_pipe_table = contains(take_line(text), '|');
        if (!has_net(part)) {
            if (is_pipe_table && try_table(part).lists_hosts)
                validator_.warning(part.start,
                                   "skipped this table, which has no NET but could make "
                                   "some; put it in a file of its own");
            else if (gives_host_name(part.text) && detect_format(part.text).is(FormatId::config))
                unfinished = {part};
            continue;
        }
        std::vector<TextPart> configuration = std::exchange(unfinished, {});
        const Detection detection = detect_format_or_container(part.text, options_, "");
        if (detection.format == nullptr || detection.is(FormatId::markdown))
            continue;
        if (detection.is(FormatId::session) || detection.is(FormatId::show)) {
            read_session(part, detection.is(FormatId::show));
        } else if (detection.is(FormatId::config) && !gives_host_name(part.text)) {
            configuration.push_back(part);
            read_configuration(configuration);
        } else if (!detection.is(FormatId::table)) {
            read_part(part, *detection.format);
        } else if (const TableTrial table = try_table(part);
                   table.lists_hosts || is_pipe_table || has_one_part) {
            // Other code blocks show commands or their output, which is left to the audit.
            if (table.has_faults)
                faulty_tables.push_back(part);
            else
                read_part(part, *detection.format);
        }
    }
    for (const TextPart& table : faulty_tables)
        if (!has_host_for_each_net(table.text))
            read_part(table, file_format(FormatId::table));
    // A link-state database has no whole NET in it, so its code block was skipped above.
    if (!outcome_.has_known_part && detect_format(file.text, options_).is(FormatId::show)) {
        read_session(file, true);
        outcome_.is_last_resort = true;
    }
}

bool FileReader::has_host_for_each_net(std::string_view text) {
    for (auto net = take_net(text); !net.empty(); net = take_net(text)) {
        const auto parsed = parse_address(net, any_length);
        if (!parsed || !validator_.file_log.has(parsed->address))
            return false;
    }
    return true;
}

void FileReader::read_session(const TextPart& file, bool begins_with_show_output) {
    const auto shown = without_pager_prompts(file.text);
    const TextPart session{shown ? shown->view() : file.text, file.start};
    claim_comments(session, {"#", "!"}, validator_.claims());

    std::map<std::string, size_t> device_numbers;
    std::vector<std::vector<TextPart>> configurations; // by device
    for (const SessionPart& part : split_session(session)) {
        const uint64_t prompt_line = part.output.start.line - 1;
        if (show::is_query(part.command))
            validator_.claims().claim_line(prompt_line);
        if (show::may_remove_net(part.command))
            validator_.warning({file.start.file, prompt_line},
                               "this command may remove a NET, but what is typed at a prompt is "
                               "ignored; save the configuration after it has run");
        const bool is_show_output = std::exchange(begins_with_show_output, false);
        for (const TextPart& config : read_session_part(part, is_show_output)) {
            const size_t number =
                device_numbers.try_emplace(part.device, device_numbers.size()).first->second;
            configurations.resize(device_numbers.size());
            configurations[number].push_back(config);
        }
    }
    if (configurations.size() > 1)
        validator_.file_may_lend_name = false;
    for (const auto& parts : configurations)
        read_configuration(parts);
}

/// Returns the stretches of configuration, which are read later, device by device.
std::vector<TextPart> FileReader::read_session_part(const SessionPart& part, bool is_show_output) {
    const auto file_name = part.output.start.file;
    const bool is_known = is_show_output || show::lists_host_names(part.command);
    const Detection detection = is_known ? Detection{&file_format(FormatId::show)}
                                         : detect_format(part.output.text, options_, file_name);
    const bool is_about_others = show::lists_other_routers(part.command);
    std::vector<TextPart> rest{part.output};
    if (detection.is(FormatId::show)) {
        outcome_.has_known_part = true;
        rest = show_.read(part.output, part.command);
    }

    const bool is_listed_file =
        !detection.is(FormatId::show) && !show::is_show_command(part.command);
    std::vector<TextPart> configuration;
    for (const TextPart& stretch : rest) {
        const Detection found =
            detection.is(FormatId::show) ? detect_format(stretch.text, options_) : detection;
        if (found.is(FormatId::config))
            configuration.push_back(stretch);
        else if (!is_about_others && is_source_of_hosts(stretch, found, is_listed_file))
            read_part(stretch, *found.format);
    }
    if (is_about_others)
        validator_.claims().claim_lines({part.output.start.line - 1, part.last_line});
    return configuration;
}

/// Routers print many tables with NETs in them, and much that would pass for YAML. Few of these are
/// lists of hosts. `is_listed_file` says that a command such as "cat" or "dig" printed the part.
bool FileReader::is_source_of_hosts(const TextPart& part, const Detection& detection,
                                    bool is_listed_file) const {
    if (detection.is(FormatId::json))
        return true;
    if (detection.format == nullptr || detection.is(FormatId::show) || !has_net(part))
        return false;
    if (!detection.is(FormatId::table))
        return is_listed_file;
    const TableTrial table = try_table(part);
    return is_listed_file ? table.lists_hosts : table.is_certain;
}

void FileReader::read_part(const TextPart& part, const FileFormat& format) {
    const size_t hosts_before = validator_.hosts();
    LineReader lines(part.text, part.start);
    read_plain(lines, format);
    describe(part.start, format, validator_.hosts() - hosts_before);
}

FileReader::TableTrial FileReader::try_table(const TextPart& part) const {
    TrialSink sink(validator_.sink());
    const HostOptions host_options = options_for_trial(validator_.options());
    HostValidator trial(host_options, sink);
    LineReader lines(part.text, part.start);
    const TableSummary table = read_table(lines, options_.table.columns, true, trial);
    const bool has_known_layout = table.header_names_address || table.is_hosts_file;
    const bool is_sound = trial.errors() == 0 && sink.has_plausible_addresses();
    return {.has_faults = trial.errors() > 0 || (table.has_skipped_rows && !options_.skip_empty),
            .lists_hosts = is_sound && (has_known_layout || sink.has_several_names()),
            .is_certain = is_sound && has_known_layout && !sink.has_warnings()};
}

void FileReader::read_configuration(const std::vector<TextPart>& parts) {
    const size_t hosts_before = validator_.hosts();
    std::vector<LineReader> readers;
    readers.reserve(parts.size());
    for (const TextPart& part : parts)
        readers.emplace_back(part.text, part.start);
    outcome_.has_known_part = outcome_.has_config = true;
    read_config(readers, validator_);
    describe(parts[0].start, file_format(FormatId::config), validator_.hosts() - hosts_before);
}

/// For -v. The format of a part cannot be given as an option.
void FileReader::describe(Place place, const FileFormat& format, size_t hosts) {
    const auto choices = validator_.take_choices();
    if (!options_.verbose)
        return;
    std::string options = place.line == 0 ? concat(" --input ", format.name) : "";
    for (const Choice& choice : choices)
        options += ' ' + as_option(choice);
    validator_.reporter().inform(place, concat(format.noun, ", ", counted(hosts, "host", "hosts"),
                                               options.empty() ? "" : ":", options));
}

} // namespace nsap
