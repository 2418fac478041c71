#include "import/session.h"

#include "base/block.h"
#include "formats/config/quoted_text.h"
#include "formats/show/command.h"
#include "io/line_ends.h"
#include "io/pasted.h"

#include <set>

namespace nsap {
namespace {

/// The position of the next character that may end a prompt, or a position past the text.
size_t find_prompt_mark(PaddedText text, size_t from) {
    for (; from < text.size(); from += block_size)
        if (const uint64_t marks = Block(text, from).any_of('#', '>', '$'); marks != 0)
            return from + first_bit(marks);
    return from;
}

} // namespace

PromptPosition find_first_prompt(PaddedText start) {
    CleanLine cleaner;
    QuotedText quoted(start);
    for (size_t at = find_prompt_mark(start, 0); at < start.size();) {
        const PaddedText line = start.part(line_around(start, at));
        const auto line_start = static_cast<size_t>(line.data() - start.data());
        const auto prompt = show::parse_prompt(cleaner.clean_padded(line));
        if (prompt && show::is_query(prompt->command) && !quoted.holds(line)) {
            const bool is_first = start.find_first_not_of(" \t\r\n") >= line_start;
            return is_first ? PromptPosition::first_line : PromptPosition::later;
        }
        at = find_prompt_mark(start, line_start + line.size());
    }
    return PromptPosition::none;
}

std::vector<SessionPart> split_session(const TextPart& file) {
    std::vector<SessionPart> parts{{file, file.start.line, "", ""}};
    std::set<std::string, std::less<>> devices;
    CleanLine cleaner;
    QuotedText quoted(file.text);
    Place place = file.start;
    for (PaddedText rest = file.text; !rest.empty(); ++place.line) {
        const size_t unread_size = rest.size();
        const PaddedText line = take_line(rest);
        const bool has_mark = find_prompt_mark(line.substr(0, block_size), 0) < line.size();
        const auto prompt = has_mark && !quoted.holds(line)
                                ? show::parse_prompt(cleaner.clean_padded(line))
                                : std::nullopt;
        if (prompt && show::is_query(prompt->command))
            devices.emplace(prompt->device);
        if (!prompt || !devices.contains(prompt->device)) {
            parts.back().last_line = place.line;
            continue;
        }
        parts.back().output.text.remove_suffix(unread_size);
        if (parts.size() == 1)
            parts[0].device = prompt->device;
        parts.push_back({{rest, {place.file, place.line + 1}},
                         place.line,
                         std::string(prompt->device),
                         std::string(prompt->command)});
    }
    return parts;
}

std::optional<PaddedString> without_pager_prompts(PaddedText text) {
    if (!contains(text, '\b'))
        return {};
    PaddedString shown;
    while (!text.empty()) {
        const PaddedText line = take_line(text);
        shown.append(line.substr(line.rfind('\b') + 1));
        shown.append("\n");
    }
    return shown;
}

} // namespace nsap
