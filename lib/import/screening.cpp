#include "import/screening.h"

#include "address/net_scanner.h"
#include "formats/table/line_kind.h"
#include "formats/zonefile/detection.h"
#include "hosts/file_type.h"
#include "import/trial.h"

#include <unordered_set>

namespace nsap {
namespace {

bool is_whole_file(PaddedText start) { return start.size() < longest_line; }

/// A script may have no suffix.
bool is_marked_as_other(LineReader& lines) {
    return file_type_of(lines.place().file) != FileType::unmarked || is_script(lines.look_ahead());
}

bool is_in_comment(std::string_view text, std::string_view net) {
    constexpr size_t longest_look_back = 1000;
    const auto end = static_cast<size_t>(net.data() - text.data());
    const auto near = text.substr(0, end).substr(end - std::min(end, longest_look_back));
    const auto before = near.substr(near.find_last_of("\r\n") + 1);
    return before.find(" # ") != npos ||
           kind_of_line(concat(before, net), '\0') == LineKind::comment;
}

/// In a master file a comment counts too, since a reverse zone may have its NETs nowhere else.
bool holds_net(PaddedText start, const Reopen& reopen, const Detection& detection) {
    const auto has_net = [&detection](std::string_view text) {
        auto rest = text;
        for (auto net = take_net(rest); !net.empty(); net = take_net(rest))
            if (detection.is(FormatId::zone) || !is_in_comment(text, net))
                return true;
        return false;
    };
    if (has_net(start))
        return true;
    if (is_whole_file(start))
        return false;
    LineReader lines = reopen();
    for (auto chunk = lines.next_chunk(); !chunk.empty(); chunk = lines.next_chunk())
        if (has_net(chunk))
            return true;
    return false;
}

/// An audit with no claims lists every NET.
std::vector<UnclaimedNet> distinct_nets(LineReader lines) {
    Claims none;
    Audit audit(lines, none);
    while (!lines.next_chunk().empty()) {
    }
    auto nets = audit.finish();
    std::unordered_set<std::string> seen;
    std::erase_if(nets, [&seen](const UnclaimedNet& net) { return !seen.insert(net.text).second; });
    return nets;
}

/// An error message such as "ssh: connection refused" is YAML too, so without a host the loose
/// formats count only where the file's name confirms them.
bool is_format_certain(const Detection& detection, std::string_view file_name) {
    const bool is_loose = detection.is(FormatId::json) || detection.is(FormatId::yaml) ||
                          detection.is(FormatId::ini) || detection.is(FormatId::table);
    return !is_loose || is_one_of(suffix_of(file_name), detection.format->suffixes);
}

/// A transfer is data even without an address, since it may have failed before the first.
bool is_transfer(PaddedText start, const Detection& detection) {
    return detection.is(FormatId::zone) && is_dig_output(Sample(start));
}

Screening unknown_format() { return {SkipReason::unknown_format, "it has no known format"}; }

/// Reads a file once without effect. This is for a file that is not plainly data, and for a
/// container, since only its parts can have a known format.
Screening judge_by_trial(LineReader lines, const Detection& detection, bool has_net,
                         const std::optional<Name>& zone, SourceOptions options,
                         const HostSink& real_sink, FileOutcome& outcome) {
    const auto file_name = lines.place().file;
    bool is_marked = is_marked_as_other(lines);
    const bool may_be_named_after_host =
        has_domain_as_suffix(file_name) && !is_script(lines.look_ahead());
    TrialSink sink(real_sink);
    options.verbose = false;
    options.hosts = options_for_trial(options.hosts);
    Importer importer(options, sink, sink);
    try {
        outcome = importer.read(lines, detection, zone);
    } catch (const Failure& failure) {
        // The hosts of a zone may all be in the file that could not be included.
        if (importer.has_met_include() && (!is_marked || may_be_named_after_host))
            return {};
        return {SkipReason::fault, failure.what()};
    }
    is_marked = is_marked && !(may_be_named_after_host && outcome.has_name_of_file);
    if (!outcome.has_known_part || outcome.is_last_resort)
        return unknown_format();
    const bool is_data = !is_marked && (has_net || outcome.has_address_setting);
    if (is_data && outcome.errors + outcome.hosts > 0)
        return {};
    if (outcome.is_cut_short && !is_marked)
        return {SkipReason::may_hide_hosts, "this JSON is cut short; fetch it again"};
    if (outcome.errors > 0)
        return {SkipReason::fault, sink.first_error()};
    const bool has_mere_numbers =
        detection.is(FormatId::table) && sink.has_facts() && !sink.has_plausible_addresses();
    if (outcome.has_unlikely_addresses || has_mere_numbers)
        return {SkipReason::uncertain_table, "its numbers do not look like addresses"};
    if (is_marked && outcome.has_table_without_header)
        return {SkipReason::uncertain_table, "it reads as a table with no header"};
    // "export NET=..." in a script has the form of a host with a variable.
    if (is_marked && detection.is(FormatId::ini))
        return {SkipReason::uncertain_table, "its suffix says that it is not an inventory"};
    if (outcome.hosts > 0)
        return {};
    // Aliases, name maps and the pages of an API reply matter even without hosts.
    const bool matters = sink.has_facts() || detection.is(FormatId::json);
    if (matters && !is_marked && !sink.has_warnings())
        return {};
    return screen_without_hosts(detection, file_name);
}

Screening screen_text(LineReader& lines, const Reopen& reopen, const std::optional<Name>& zone,
                      const SourceOptions& options, const HostSink& sink) {
    const PaddedText start = lines.look_ahead();
    const Detection detection = detect_file(lines, options);
    if (is_empty_file(start, detection))
        return {SkipReason::empty, "it is empty"};

    const bool has_net = holds_net(start, reopen, detection);
    const bool is_marked = is_marked_as_other(lines);
    const bool is_plainly_data = !is_marked && (has_net || is_transfer(start, detection));
    Screening screening;
    FileOutcome trial;
    if (detection.format == nullptr)
        screening = unknown_format();
    else if (!is_plainly_data || detection.is_container())
        screening = judge_by_trial(reopen(), detection, has_net, zone, options, sink, trial);
    screening.detection = detection;
    screening.ansible.place = trial.ansible.place;
    screening.ansible.own_path = trial.ansible.own_path;
    if (screening.reason != SkipReason::none && has_net)
        screening.nets = distinct_nets(reopen());
    return screening;
}

} // namespace

Screening screen_without_hosts(const Detection& detection, std::string_view file_name) {
    if (!is_format_certain(detection, file_name))
        return unknown_format();
    return {SkipReason::no_hosts, "it gives no host"};
}

bool is_empty_file(PaddedText start, const Detection& detection) {
    // A transfer that failed is all comments, and they say what went wrong.
    return is_whole_file(start) && is_empty_text(start) && !is_transfer(start, detection);
}

Detection detect_file(LineReader& lines, const SourceOptions& options) {
    const PaddedText start = lines.look_ahead();
    if (options.format != nullptr)
        return {options.format};
    if (is_xml(start) && file_type_of(lines.place().file) != FileType::documentation)
        return {};
    Detection detection = detect_format_or_container(start, options, lines.place().file);
    if (detection.format == nullptr && options.table.columns.key.is_given() && !is_xml(start))
        detection.format = &file_format(FormatId::table);
    return detection;
}

Screening screen_file(LineReader& lines, const Reopen& reopen, const std::optional<Name>& zone,
                      const SourceOptions& options, const HostSink& sink) {
    const FileType type = file_type_of(lines.place().file);
    if (type == FileType::binary)
        return {SkipReason::binary, concat("it is ", describe(type))};
    try {
        return screen_text(lines, reopen, zone, options, sink);
    } catch (const UnreadableFile& file) {
        const bool may_hide_hosts = file.format.may_hide_hosts && type == FileType::unmarked;
        return {may_hide_hosts ? SkipReason::may_hide_hosts : SkipReason::binary,
                concat("this is ", file.format.description)};
    }
}

} // namespace nsap
