#include "import/screening.h"

#include "address/net_scanner.h"
#include "formats/table/line_kind.h"
#include "formats/zonefile/master_file.h"
#include "hosts/file_name.h"

namespace nsap {
namespace {

bool is_whole_file(std::string_view start) { return start.size() < longest_line; }

bool is_in_comment(std::string_view text, std::string_view net) {
    constexpr size_t longest_look_back = 1000;
    const auto end = static_cast<size_t>(net.data() - text.data());
    const auto near = text.substr(0, end).substr(end - std::min(end, longest_look_back));
    const auto before = near.substr(near.find_last_of("\r\n") + 1);
    return before.find(" # ") != npos ||
           kind_of_line(concat(before, net), '\0') == LineKind::comment;
}

/// Whether the test holds for some stretch of the file, which is read no further than that.
template <class Test>
bool holds_anywhere(LineReader& lines, Test test) {
    const std::string_view start = lines.look_ahead();
    if (test(start))
        return true;
    if (is_whole_file(start))
        return false;
    const auto path = lines.place().file;
    LineReader again(open_input(std::string(path)), path);
    for (auto chunk = again.next_chunk(); !chunk.empty(); chunk = again.next_chunk())
        if (test(chunk))
            return true;
    return false;
}

/// In a master file a comment counts too, since a reverse zone may have its NETs nowhere else.
bool holds_net(LineReader& lines, const Detection& detection) {
    return holds_anywhere(lines, [&detection](std::string_view text) {
        auto rest = text;
        for (auto net = take_net(rest); !net.empty(); net = take_net(rest))
            if (detection.is(FormatId::zone) || !is_in_comment(text, net))
                return true;
        return false;
    });
}

/// A scan is enough to skip what is binary or marked. Other files need more, since a page of a
/// reply or a configuration that has lost its NET matters without any address. So does a short log,
/// which may be a failed backup.
bool needs_address(const Screening& file, std::string_view start) {
    const bool is_short_log = file_type_of(file.file) == FileType::log && is_whole_file(start);
    return contains(start, '\0') || (file.is_marked && !is_short_log);
}

/// An error message such as "ssh: connection refused" is YAML too, so without a host the loose
/// formats count only where the file's name confirms them.
bool is_format_certain(const Detection& detection, std::string_view file_name) {
    const bool is_loose = detection.is(FormatId::json) || detection.is(FormatId::yaml) ||
                          detection.is(FormatId::ini) || detection.is(FormatId::table);
    return !is_loose || is_one_of(suffix_of(file_name), detection.format->suffixes);
}

/// A transfer is data even without an address, since it may have failed before the first.
bool is_transfer(std::string_view start, const Detection& detection) {
    return detection.is(FormatId::zone) && is_dig_output(Sample(start));
}

Skip unknown_format() { return {SkipReason::unknown_format, "it has no known format"}; }
Skip table_without_header() {
    return {SkipReason::uncertain_table, "it reads as a table with no header"};
}

void screen_text(LineReader& lines, const SourceOptions& options, Screening& file) {
    const std::string_view start = lines.look_ahead();
    file.is_marked = file_type_of(file.file) != FileType::unmarked || is_script(start);
    file.may_be_named_after_host = has_domain_as_suffix(file.file) && !is_script(start);
    const bool is_long_binary =
        !is_whole_file(start) && contains(start, '\0') && find_net(start).empty();
    const bool options_widen_search = options.format != nullptr || options.hosts.syntax.area ||
                                      options.table.columns.key.is_given();
    const bool lacks_address =
        is_long_binary || (!options_widen_search && !holds_anywhere(lines, may_hold_address));
    if (lacks_address && needs_address(file, start) && !is_empty_file(start, {})) {
        file.skip = {SkipReason::unknown_format, "it holds nothing like an address"};
        return;
    }
    file.detection = detect_file(lines, options,
                                 lacks_address && !is_one_of(suffix_of(file.file), "csv tsv log"));
    if (is_empty_file(start, file.detection)) {
        file.skip = {SkipReason::empty, "it is empty"};
        return;
    }
    file.has_net = !lacks_address && holds_net(lines, file.detection);
    // Only the parts of a container can have a known format.
    file.is_plainly_data = !file.is_marked && !file.detection.is_container() &&
                           (file.has_net || is_transfer(start, file.detection));
    // Each line of a system's log is valid YAML, and a document is read into memory whole.
    const bool is_long_log = lacks_address && !is_whole_file(start) &&
                             file.detection.is(FormatId::yaml) &&
                             !is_format_certain(file.detection, file.file);
    if (file.detection.format == nullptr || is_long_log)
        file.skip = unknown_format();
}

} // namespace

Screening screen_file(LineReader& lines, const SourceOptions& options) {
    Screening file{lines.place().file};
    const FileType type = file_type_of(file.file);
    try {
        if (type == FileType::binary)
            file.skip = {SkipReason::binary, "it is a picture or other binary file"};
        else
            screen_text(lines, options, file);
    } catch (const UnreadableFile& failure) {
        const bool may_hide_hosts = failure.format.may_hide_hosts && type == FileType::unmarked;
        file.skip = {may_hide_hosts ? SkipReason::may_hide_hosts : SkipReason::binary,
                     concat("this is ", failure.format.description)};
    }
    return file;
}

std::optional<Skip> judge_early(const Screening& file, const FileReader& reader,
                                const HeldOutput& output) {
    const bool is_surely_marked = file.is_marked && !file.may_be_named_after_host;
    const bool may_be_data =
        !is_surely_marked && (file.has_net || reader.validator().claims().has_address_setting());
    if (reader.validator().errors() > 0 && !may_be_data)
        return Skip{SkipReason::fault, output.first_error()};
    if (is_surely_marked && reader.outcome.table.lacks_header)
        return table_without_header();
    return {};
}

std::optional<Skip> judge_reading(const Screening& file, const FileReader& reader,
                                  const HeldOutput& output) {
    const FileOutcome& outcome = reader.outcome;
    const HostValidator& validator = reader.validator();
    if (!outcome.has_known_part || outcome.is_last_resort)
        return unknown_format();
    const bool is_marked =
        file.is_marked && !(file.may_be_named_after_host && validator.has_name_of_file());
    const bool is_data = !is_marked && (file.has_net || validator.claims().has_address_setting());
    if (is_data && validator.errors() + outcome.hosts > 0)
        return {};
    if (outcome.documents.is_cut_short && !is_marked)
        return Skip{SkipReason::may_hide_hosts, "this JSON is cut short; fetch it again"};
    if (validator.errors() > 0)
        return Skip{SkipReason::fault, output.first_error()};
    const bool has_mere_numbers = file.detection.is(FormatId::table) && !outcome.log.empty() &&
                                  !outcome.log.has_plausible_addresses();
    if (outcome.table.has_unlikely_addresses || has_mere_numbers)
        return Skip{SkipReason::uncertain_table, "its numbers do not look like addresses"};
    if (is_marked && outcome.table.lacks_header)
        return table_without_header();
    // "export NET=..." in a script has the form of a host with a variable.
    if (is_marked && file.detection.is(FormatId::ini))
        return Skip{SkipReason::uncertain_table, "its suffix says that it is not an inventory"};
    if (outcome.hosts > 0)
        return {};
    // Aliases, name maps and the pages of an API reply matter even without hosts.
    const bool matters =
        output.has_facts() || !outcome.log.empty() || file.detection.is(FormatId::json);
    if (matters && !is_marked && !output.has_warnings())
        return {};
    return skip_without_hosts(file.detection, file.file);
}

Skip skip_without_hosts(const Detection& detection, std::string_view file_name) {
    if (!is_format_certain(detection, file_name))
        return unknown_format();
    return {SkipReason::no_hosts, "it gives no host"};
}

bool is_empty_file(std::string_view start, const Detection& detection) {
    // A transfer that failed is all comments, and they say what went wrong.
    return is_whole_file(start) && is_empty_text(start) && !is_transfer(start, detection);
}

Detection detect_file(LineReader& lines, const SourceOptions& options, bool may_skip_table) {
    const std::string_view start = lines.look_ahead();
    if (options.format != nullptr)
        return {options.format};
    if (is_xml(start) && file_type_of(lines.place().file) != FileType::documentation)
        return {};
    Detection detection =
        detect_format_or_container(start, options, lines.place().file, may_skip_table);
    if (detection.format == nullptr && options.table.columns.key.is_given() && !is_xml(start))
        detection.format = &file_format(FormatId::table);
    return detection;
}

} // namespace nsap
