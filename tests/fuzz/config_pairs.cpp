#include "config_syntax.h"
#include "router/syntax_pairs.h"

using namespace nsap;

void fuzz(std::string_view input) {
    fuzz_syntax<PairsSyntax>(
        input, [](auto& syntax, auto line, Place place) { syntax.read(trim(line), place); });
}
