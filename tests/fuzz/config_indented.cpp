#include "config_syntax.h"
#include "router/syntax_indented.h"

using namespace nsap;

void fuzz(std::string_view input) {
    const auto with_margin = [input](std::string_view margin) {
        return fuzz_syntax<IndentedSyntax>(input, [margin](auto& syntax, auto line, Place place) {
            syntax.read(concat(margin, line), place);
        });
    };
    REQUIRE(with_margin("") == with_margin("    "));
}
