#include "import/file_reader.h"

#include "address/net_scanner.h"
#include "formats/config/config.h"
#include "formats/show/command.h"
#include "hosts/file_name.h"
#include "import/markdown.h"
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

Problem unread_problem(const UnclaimedNet& net) {
    return {concat(quote(net.text), " seems to be a NET, but the text around it is not understood; "
                                    "if it belongs to a host, list that host in a table")};
}

HostOptions with_log(HostOptions options, HostLog& log) {
    options.log = &log;
    return options;
}

} // namespace

void warn_of_unread(const UnclaimedNet& net, HostSink& sink) {
    sink.unread(net.place, unread_problem(net), Severity::warning);
    const auto parsed = parse_address(net.text, any_length);
    if (parsed && may_be_backup(file_type_of(net.place.file)))
        sink.add_gap({SourceGap::Kind::unread_address, net.place,
                      "its address is on this line, which is not understood; fix the line, or "
                      "comment it out",
                      "", parsed->address});
}

/// A table in a container, which has been read but may yet be dropped.
struct FileReader::HeldTable {
    TextPart part;
    HostLog log;
    HostOptions options;
    HeldOutput output;
    HostValidator validator{options, output};
    TableSummary summary{};

    bool is_sound() const {
        return validator.errors() == summary.refused_empty_rows && log.has_plausible_addresses();
    }
    bool lists_hosts() const {
        return is_sound() && (summary.has_known_layout || log.has_several_names());
    }
    bool leaves_nothing_to_guess() const {
        return is_sound() && summary.has_known_layout && !output.has_warnings();
    }
};

FileReader::FileReader(const SourceOptions& options, const std::optional<Name>& zone,
                       SharedReaders& shared, HostSink& sink, ZoneListener& listener)
    : options_(options), zone_(zone), shared_(shared), listener_(listener),
      host_options_(with_log(options.hosts, outcome.log)), validator_(host_options_, sink),
      show_(validator_) {
    if (zone && options.tree.dialect_of(zone->text()) == nullptr)
        host_options_.qualifier.domain = zone;
}

void FileReader::read(LineReader& lines, const Detection& detection) {
    const Place file{lines.place().file};
    const FileFormat& format = *detection.format;
    validator_.file_may_lend_name =
        !has_domain_as_suffix(file.file) || !is_script(lines.look_ahead());
    Audit audit(lines, validator_.claims());
    if (!detection.other_candidates.empty())
        validator_.warn_of_guess(file, ambiguity_warning(format_choice(detection)));
    if (detection.is_container())
        read_container(lines, format);
    else
        read_plain(lines, format);

    // A whole configuration often lacks its last line end, and JSON that is cut is a syntax error.
    if (const auto end = lines.consumed(); !end.empty() && !is_line_end(end.back()) &&
                                           !outcome.has_config && format.id != FormatId::json)
        validator_.sink().add_symptom(file.file, FileSymptom::unended);
    outcome.hosts = validator_.hosts();
    outcome.borrowed_name = validator_.borrowed_name;
    if (auto saved = show_.take_saved(); !saved.empty()) {
        saved.has_other_hosts = outcome.has_config || outcome.hosts > 0;
        outcome.hosts += std::max(saved.names.size(), saved.lsps_with_areas());
        outcome.saved_output = shared_.running_network.prepare(std::move(saved), validator_);
    }
    describe(file, format, outcome.hosts);
    if (detection.is_container() && outcome.has_config && outcome.hosts + validator_.errors() == 0)
        validator_.claims().require_claims({1, UINT64_MAX - 1});
    if (outcome.has_known_part)
        report_unclaimed(audit.finish(), detection.is_container());
}

void FileReader::report_unclaimed(std::vector<UnclaimedNet> nets, bool is_container) {
    // After a syntax error the rest of a file may be unread, which needs no further message.
    const bool had_errors = validator_.errors() > 0;
    for (UnclaimedNet& net : nets) {
        if (validator_.claims().is_required(net.place.line))
            validator_.unread(net.place, unread_problem(net));
        else if (!had_errors && is_container)
            outcome.nets_in_container.push_back(std::move(net));
        else if (!had_errors)
            warn_of_unread(net, validator_.sink());
    }
}

void FileReader::read_plain(LineReader& lines, const FileFormat& format) {
    outcome.has_known_part = true;
    const Columns& columns = options_.table.columns;
    const auto read_as = [&](DocumentSyntax syntax) {
        read_document(lines, syntax,
                      {columns.key.heading, columns.name.heading, options_.host_path}, validator_,
                      outcome.documents);
    };
    switch (format.id) {
    case FormatId::zone: {
        ZoneHosts hosts(options_.tree, zone_, validator_, listener_);
        shared_.master_files.read(lines, zone_ ? zone_ : options_.hosts.qualifier.domain, hosts);
        hosts.finish();
        break;
    }
    case FormatId::json: read_as(DocumentSyntax::json); break;
    case FormatId::yaml: read_as(DocumentSyntax::yaml); break;
    case FormatId::ini: read_as(DocumentSyntax::ini); break;
    case FormatId::config:
        outcome.has_config = true;
        read_config({&lines, 1}, validator_);
        break;
    case FormatId::table:
        read_table(lines, columns, options_.skip_empty, validator_, outcome.table);
        break;
    default: internal_error("a container was read as a plain file");
    }
}

void FileReader::read_container(LineReader& lines, const FileFormat& format) {
    const auto text = lines.read_rest(largest_container);
    if (!text)
        throw Failure(Status::failed, concat(lines.place().file, ": ", format.noun,
                                             " is larger than the limit of 1 GiB"));
    outcome.log.keeps_addresses = true;
    const TextPart file{*text, {lines.place().file, 1}};
    if (format.id == FormatId::markdown)
        read_markdown(file);
    else
        read_session(file, format.id == FormatId::show);
}

void FileReader::read_markdown(const TextPart& file) {
    claim_comments(file, {"<!--"}, validator_.claims());
    const auto parts = split_markdown(file, validator_.claims());
    const bool has_one_part = std::ranges::count_if(parts, has_net) == 1;
    std::vector<std::unique_ptr<HeldTable>> faulty_tables;
    std::vector<TextPart> unfinished; // a configuration that has a host name, and no NET yet
    for (const TextPart& part : parts) {
        std::string_view text = part.text;
        const bool is_pipe_table = contains(take_line(text), '|');
        if (!has_net(part)) {
            if (is_pipe_table && hold_table(part)->lists_hosts())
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
        } else if (auto table = hold_table(part);
                   table->lists_hosts() || is_pipe_table || has_one_part) {
            // Other code blocks show commands or their output, which is left to the audit.
            if (table->validator.errors() > 0)
                faulty_tables.push_back(std::move(table));
            else
                use_table(*table);
        }
    }
    for (const auto& table : faulty_tables)
        if (!has_host_for_each_net(table->part.text))
            use_table(*table);
    // A link-state database has no whole NET in it, so its code block was skipped above.
    if (!outcome.has_known_part && detect_format(file.text, options_).is(FormatId::show)) {
        read_session(file, true);
        outcome.is_last_resort = true;
    }
}

bool FileReader::has_host_for_each_net(std::string_view text) {
    for (auto net = take_net(text); !net.empty(); net = take_net(text)) {
        const auto parsed = parse_address(net, any_length);
        if (!parsed || !outcome.log.has(parsed->address))
            return false;
    }
    return true;
}

void FileReader::read_session(const TextPart& file, bool begins_with_show_output) {
    const auto shown = without_pager_prompts(file.text);
    const TextPart session{shown ? *shown : file.text, file.start};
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
    const Detection detection =
        is_known ? Detection{&file_format(FormatId::show)}
                 : detect_format(part.output.text, options_, file_name, !has_net(part.output));
    const bool is_about_others = show::lists_other_routers(part.command);
    std::vector<TextPart> rest{part.output};
    if (detection.is(FormatId::show)) {
        outcome.has_known_part = true;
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
        else if (!is_about_others && found.format != nullptr && !found.is(FormatId::show))
            read_output_of_command(stretch, found, is_listed_file);
    }
    if (is_about_others)
        validator_.claims().claim_lines({part.output.start.line - 1, part.last_line});
    return configuration;
}

/// Routers print many tables with NETs in them, and much that would pass for YAML. Few of these are
/// lists of hosts. `is_listed_file` says that a command such as "cat" or "dig" printed the part.
void FileReader::read_output_of_command(const TextPart& part, const Detection& detection,
                                        bool is_listed_file) {
    if (!detection.is(FormatId::json) && !has_net(part))
        return;
    if (!detection.is(FormatId::table)) {
        if (is_listed_file || detection.is(FormatId::json))
            read_part(part, *detection.format);
    } else if (const auto table = hold_table(part);
               is_listed_file ? table->lists_hosts() : table->leaves_nothing_to_guess()) {
        use_table(*table);
    }
}

void FileReader::read_part(const TextPart& part, const FileFormat& format) {
    const size_t hosts_before = validator_.hosts();
    LineReader lines(part.text, part.start);
    read_plain(lines, format);
    describe(part.start, format, validator_.hosts() - hosts_before);
}

std::unique_ptr<FileReader::HeldTable> FileReader::hold_table(const TextPart& part) const {
    std::unique_ptr<HeldTable> table(
        new HeldTable{part, {}, host_options_, {validator_.sink(), listener_}});
    table->options.log = &table->log;
    table->log.keeps_addresses = true;
    LineReader lines(part.text, part.start);
    read_table(lines, options_.table.columns, options_.skip_empty, table->validator,
               table->summary);
    return table;
}

void FileReader::use_table(HeldTable& table) {
    outcome.has_known_part = true;
    outcome.table.lacks_header |= table.summary.lacks_header;
    outcome.table.has_unlikely_addresses |= table.summary.has_unlikely_addresses;
    table.output.release();
    validator_.include(table.validator);
    describe(table.part.start, file_format(FormatId::table), table.validator.hosts());
}

void FileReader::read_configuration(const std::vector<TextPart>& parts) {
    const size_t hosts_before = validator_.hosts();
    std::vector<LineReader> readers;
    readers.reserve(parts.size());
    for (const TextPart& part : parts)
        readers.emplace_back(part.text, part.start);
    outcome.has_known_part = outcome.has_config = true;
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
    validator_.sink().remark(Remark::detail, place,
                             concat(format.noun, ", ", counted(hosts, "host", "hosts"),
                                    options.empty() ? "" : ":", options));
}

} // namespace nsap
