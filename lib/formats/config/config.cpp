#include "formats/config/config.h"

#include "formats/config/router.h"
#include "formats/config/sieve.h"
#include "formats/config/syntaxes.h"
#include "io/pasted.h"

namespace nsap {

void read_config(LineReader& lines, HostValidator& validator) {
    read_config({&lines, 1}, validator);
}

void read_config(std::span<LineReader> parts, HostValidator& validator) {
    const Rules& rules = Rules::with((validator.sink().wants_routers() ? Rules::checks : 0U) |
                                     (validator.sink().takes_system_ids() ? Rules::name_maps : 0U));
    Interpreter interpreter(rules);
    Router router(validator);
    Syntaxes syntaxes(
        [&](const Statement& statement) { router.apply(interpreter.read(statement)); });
    CleanLine cleaner;
    for (LineReader& lines : parts)
        for (Line line; lines.next(line);)
            if (auto* indented = syntaxes.indented();
                indented == nullptr || !sift(line.text, rules, *indented))
                syntaxes.read(cleaner.clean(line.text), lines.place());
    syntaxes.finish(validator);
    router.finish();
}

} // namespace nsap
