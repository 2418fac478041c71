#include "formats/config/config.h"

#include "formats/config/interpreter.h"
#include "formats/config/router_sequence.h"
#include "io/pasted.h"

namespace nsap {
namespace {

const ConfigRules& rules_for(const HostValidator& validator) {
    unsigned extras = ConfigRules::none;
    if (validator.sink().wants_routers())
        extras |= ConfigRules::checks;
    if (validator.sink().takes_system_ids() || validator.options().name_maps)
        extras |= ConfigRules::name_maps;
    return ConfigRules::with(extras);
}

} // namespace

void ConfigParser::read(std::string_view line, Place place) {
    if (braces_.is_open()) {
        braces_.read(line, place);
        return;
    }
    if (!indented_.in_banner()) {
        const auto text = trim(line);
        if (pairs_.read(text, place))
            return;
        const bool nested = indented_.is_nested(static_cast<size_t>(text.data() - line.data()));
        if (BracesSyntax::may_begin_with(text, nested)) {
            indented_.close_blocks();
            braces_.read(line, place);
            return;
        }
    }
    indented_.read(line, place);
}

void ConfigParser::finish(HostValidator& validator) {
    pairs_.finish();
    indented_.finish(validator);
    braces_.finish(validator);
}

void read_config(std::span<LineReader> parts, HostValidator& validator) {
    StatementInterpreter interpreter(rules_for(validator), validator.claims());
    RouterSequence routers(validator);
    ConfigParser parser(
        [&](const Statement& statement) { routers.apply(interpreter.read(statement)); },
        validator.claims());
    CleanLine cleaner;
    for (LineReader& lines : parts) {
        for (Line line; lines.next(line);) {
            if (!is_line_end(line.raw.back()))
                validator.unended_line = lines.place().line;
            parser.read(cleaner.clean(line.text), lines.place());
        }
    }
    parser.finish(validator);
    routers.finish_router();
}

} // namespace nsap
