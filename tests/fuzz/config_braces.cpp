#include "config_syntax.h"
#include "router/syntax_braces.h"

using namespace nsap;

void fuzz(std::string_view input) {
    fuzz_syntax<BracesSyntax>(
        input, [](auto& syntax, auto line, Place place) { syntax.read(line, place); });
}
