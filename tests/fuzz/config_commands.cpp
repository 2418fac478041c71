#include "config_syntax.h"
#include "router/syntax_braces.h"

using namespace nsap;

/// Each line's first byte chooses its command.
void fuzz(std::string_view input) {
    fuzz_syntax<BracesSyntax>(input, [](auto& syntax, std::string_view line, Place place) {
        constexpr std::array commands{"set ", "delete ", "deactivate ", "activate "};
        if (!line.empty())
            syntax.read(concat(commands[line[0] & 3], line.substr(1)), place);
    });
}
