#include "formats/config/parser.h"

namespace nsap {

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

} // namespace nsap
