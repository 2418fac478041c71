#include "formats/zonefile/master_file.h"

#include "formats/zonefile/zone_parser.h"
#include "io/line_ends.h"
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
    while (!text.empty()) {
        auto line = without_byte_order_mark(take_line(text));
        if (!starts_with_fold(line, "$ORIGIN"))
            continue;
        CleanLine cleaner;
        auto words = cleaner.clean(take_until(line, ';'));
        take_word(words);
        auto name = Name::parse(take_word(words), nullptr);
        return name ? std::optional(*name) : std::nullopt;
    }
    return {};
}

} // namespace nsap
