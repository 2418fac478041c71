#include "import/detect.h"

#include "address/net_scanner.h"
#include "formats/config/config.h"
#include "formats/show/show_output.h"
#include "formats/structured/document.h"
#include "formats/table/line_kind.h"
#include "formats/zonefile/master_file.h"
#include "hosts/file_name.h"
#include "import/markdown.h"
#include "import/session.h"
#include "io/line_ends.h"
#include "io/pasted.h"

namespace nsap {
namespace {

template <size_t (*Score)(const Sample&)>
size_t without_options(const Sample& sample, const SourceOptions& /*options*/) {
    return Score(sample);
}

size_t table_score(const Sample& sample, const SourceOptions& options) {
    return table_detection_score(sample, options.hosts.syntax, options.table.columns);
}

constexpr std::string_view no_net_in_document = "this document gives no host a NET";
constexpr std::string_view no_routers_in_output = "this output of 'show isis' lists no routers";

constexpr auto formats = std::to_array<FileFormat>({
    {FormatId::zone, "zone", "a master file", "zone", without_options<zone_detection_score>},
    {FormatId::json, "json", "JSON", "json jsonl", without_options<json_detection_score>,
     no_net_in_document},
    {FormatId::show, "isis-hostnames", "saved output of show commands", "",
     without_options<show::detection_score>, no_routers_in_output},
    {FormatId::yaml, "yaml", "YAML", "yml yaml", without_options<yaml_detection_score>,
     no_net_in_document},
    {FormatId::ini, "ini", "an Ansible inventory", "ini", without_options<ini_detection_score>,
     no_net_in_document},
    {FormatId::config, "config", "a router configuration", "",
     without_options<config_detection_score>, "this configuration has no NET in force"},
    {FormatId::table, "table", "a table", "csv tsv", table_score},
    {FormatId::session, "session", "a saved terminal session", "", nullptr,
     "this session gives no host a NET"},
    {FormatId::markdown, "markdown", "Markdown", "", nullptr, no_net_in_document},
});

struct FormatScore {
    const FileFormat* format;
    size_t lines;
};

std::vector<const FileFormat*> formats_to_try(std::string_view file_name) {
    std::vector<const FileFormat*> ordered;
    for (const FileFormat& format : file_formats()) {
        const bool is_named = is_one_of(suffix_of(file_name), format.suffixes);
        if (format.detection_score != nullptr)
            ordered.insert(is_named ? ordered.begin() : ordered.end(), &format);
    }
    return ordered;
}

Detection detect_in_sample(const Sample& sample, const SourceOptions& options,
                           const std::vector<const FileFormat*>& candidates) {
    std::vector<FormatScore> scores;
    for (const FileFormat* format : candidates) {
        const size_t lines = format->detection_score(sample, options);
        if (2 * lines > sample.lines().size())
            return {format};
        if (lines > 0)
            scores.push_back({format, lines});
    }
    std::ranges::stable_sort(scores,
                             [](FormatScore a, FormatScore b) { return a.lines > b.lines; });
    Detection detection;
    for (const FormatScore score : scores) {
        if (detection.format == nullptr)
            detection.format = score.format;
        else
            detection.other_candidates.push_back(score.format);
    }
    return detection;
}

} // namespace

std::span<const FileFormat> file_formats() { return formats; }

const FileFormat& file_format(FormatId id) { return formats.at(static_cast<size_t>(id)); }

Detection detect_format(std::string_view start, const SourceOptions& options,
                        std::string_view file_name, bool may_skip_table) {
    Sample first_lines(start);
    first_lines.may_skip_table = may_skip_table;
    first_lines.file_name = file_name;
    auto candidates = formats_to_try(file_name);
    Detection detection = detect_in_sample(first_lines, options, candidates);
    if (detection.format != nullptr || first_lines.lines().size() < sample_lines)
        return detection;
    // A long banner or preamble may fill the first sample. A table takes no more lines than that.
    std::erase(candidates, &file_format(FormatId::table));
    Sample all_lines(start, start.size());
    all_lines.file_name = file_name;
    return detect_in_sample(all_lines, options, candidates);
}

Detection detect_format_or_container(std::string_view start, const SourceOptions& options,
                                     std::string_view file_name, bool may_skip_table) {
    // Without a NET every part would be skipped, but the file may still be one table of loopbacks.
    if (is_markdown(start, file_name) && !find_net(start).empty())
        return {&file_format(FormatId::markdown)};
    const PromptPosition prompt = find_first_prompt(start);
    if (prompt == PromptPosition::first_line)
        return {&file_format(FormatId::session)};
    Detection detection = detect_format(start, options, file_name, may_skip_table);
    // In the other formats, a line like a prompt is part of a string or a cell.
    const bool may_have_prompts = detection.format == nullptr || detection.is(FormatId::config) ||
                                  detection.is(FormatId::show);
    if (prompt == PromptPosition::later && may_have_prompts)
        return {&file_format(FormatId::session)};
    return detection;
}

bool is_empty_text(std::string_view text) {

    CleanLine cleaner;
    while (!text.empty())
        if (kind_of_line(cleaner.clean(take_line(text)), '\0') == LineKind::data)
            return false;
    return true;
}

bool is_xml(std::string_view text) {
    text = without_byte_order_mark(text);
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
        if (!text.starts_with("<!--") || text.find("-->") == npos)
            break;
        text.remove_prefix(text.find("-->") + 3);
    }
    if (text.starts_with("<?xml") || starts_with_fold(text, "<!DOCTYPE"))
        return true;
    if (text.size() <= 2 || text[0] != '<' || !is_letter(text[1]))
        return false;
    // Huawei's prompt is a name in angle brackets too, but it is never closed, and no other tag
    // follows it.
    const auto tag = take_until(text, '>');
    const auto name = tag.substr(1, tag.find_first_of(" \t\r\n") - 1);
    const auto next = text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    const bool has_child =
        next.starts_with('<') && !next.starts_with(tag) && text.find("</") != npos;
    return has_child || tag.find("xmlns") != npos || text.find(concat("</", name)) != npos;
}

} // namespace nsap
