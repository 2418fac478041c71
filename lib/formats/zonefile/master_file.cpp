#include "formats/zonefile/master_file.h"

#include "formats/zonefile/zone_parser.h"
#include "io/pasted.h"

namespace nsap {

void MasterFileReader::read(LineReader& lines, std::optional<Name> origin, ZoneHandler& handler) {
    handler.begin(lines.place().file, lines.look_ahead());
    if (!origin)
        origin = first_origin(lines.look_ahead());
    ZoneParser(run_, std::move(origin), handler).read(lines);
}

bool is_age(std::string_view word) {
    return starts_with_fold(word, "[AGE:") && word.ends_with(']') &&
           all_digits(word.substr(5, word.size() - 6));
}

std::optional<Name> first_origin(std::string_view text) {
    CleanLine cleaner;
    for (size_t at = text.find('$'); at != npos; at = text.find('$', at + 1)) {
        const bool begins_line = at == 0 || contains("\n\r", text[at - 1]) ||
                                 text.substr(0, at).ends_with("\xef\xbb\xbf");
        if (!begins_line || !starts_with_fold(text.substr(at), "$ORIGIN"))
            continue;
        auto line = cleaner.clean(text.substr(at, text.find_first_of("\r\n;", at) - at));
        take_word(line);
        auto name = Name::parse(take_word(line), nullptr);
        return name ? std::optional(*name) : std::nullopt;
    }
    return {};
}

} // namespace nsap
