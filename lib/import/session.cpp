#include "import/session.h"

#include "base/block.h"
#include "formats/config/quoted_text.h"
#include "formats/show/command.h"
#include "io/line_ends.h"
#include "io/pasted.h"

#include <set>

namespace nsap {
PromptPosition find_first_prompt(std::string_view start) {
    CleanLine cleaner;
    QuotedText quoted(start);
    const auto next_mark = [start](size_t from) {
        return from + find_any<'#', '>', '$'>(start.substr(from));
    };
    for (size_t at = next_mark(0); at < start.size();) {
        const std::string_view line = line_around(start, at);
        const auto line_start = static_cast<size_t>(line.data() - start.data());
        const auto prompt = show::parse_prompt(cleaner.clean(line));
        if (prompt && show::is_query(prompt->command) && !quoted.holds(line)) {
            const bool is_first = start.find_first_not_of(" \t\r\n") >= line_start;
            return is_first ? PromptPosition::first_line : PromptPosition::later;
        }
        at = next_mark(line_start + line.size());
    }
    return PromptPosition::none;
}

std::vector<SessionPart> split_session(const TextPart& file) {
    std::vector<SessionPart> parts{{file, file.start.line, "", ""}};
    std::set<std::string, std::less<>> devices;
    CleanLine cleaner;
    QuotedText quoted(file.text);
    Place place = file.start;
    for (std::string_view rest = file.text; !rest.empty(); ++place.line) {
        const size_t unread_size = rest.size();
        const std::string_view line = take_line(rest);
        const bool has_mark = Block(line).any_of('#', '>', '$') != 0;
        const auto prompt = has_mark && !quoted.holds(line)
                                ? show::parse_prompt(cleaner.clean(line))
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

std::optional<std::string> without_pager_prompts(std::string_view text) {
    if (!contains(text, '\b'))
        return {};
    std::string shown;
    while (!text.empty()) {
        const std::string_view line = take_line(text);
        shown.append(line.substr(line.rfind('\b') + 1));
        shown.append("\n");
    }
    return shown;
}

} // namespace nsap
