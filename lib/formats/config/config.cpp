#include "formats/config/config.h"

#include "formats/config/interpreter.h"
#include "formats/config/parser.h"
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

void read_config(std::span<LineReader> parts, HostValidator& validator) {
    StatementInterpreter interpreter(rules_for(validator), validator.claims());
    RouterSequence routers(validator);
    ConfigParser parser(
        [&](const Statement& statement) { routers.apply(interpreter.read(statement)); },
        validator.claims());
    CleanLine cleaner;
    for (LineReader& lines : parts)
        for (Line line; lines.next(line);)
            parser.read(cleaner.clean(line.text), lines.place());
    parser.finish(validator);
    routers.finish_router();
}

} // namespace nsap
