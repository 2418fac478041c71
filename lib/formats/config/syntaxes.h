// Gives each line to its syntax. One stream may hold them all.
#pragma once

#include "formats/config/syntax_braces.h"
#include "formats/config/syntax_indented.h"
#include "formats/config/syntax_pairs.h"

namespace nsap {

class Syntaxes {
public:
    explicit Syntaxes(StatementSink sink) : sink_(std::move(sink)) {}
    Syntaxes(const Syntaxes&) = delete;
    Syntaxes& operator=(const Syntaxes&) = delete;

    void read(std::string_view line, Place place) {
        if (braces_.is_open())
            return braces_.read(line, place);
        if (indented_.in_banner())
            return indented_.read(line, place);
        const auto text = trim(line);
        if (pairs_.read(text, place))
            return;
        const bool nested = indented_.is_nested(static_cast<size_t>(text.data() - line.data()));
        if (!BracesSyntax::may_begin_with(text, nested))
            return indented_.read(line, place);
        indented_.close_blocks();
        braces_.read(line, place);
    }

    /// The syntax of a next line that has no mark of another, if that is the indented one.
    IndentedSyntax* indented() {
        return braces_.is_open() || pairs_.is_open() || indented_.in_banner() ? nullptr
                                                                              : &indented_;
    }

    void finish(HostValidator& validator) {
        pairs_.finish();
        indented_.finish(validator);
        braces_.finish(validator);
    }

private:
    StatementSink sink_;
    IndentedSyntax indented_{sink_};
    BracesSyntax braces_{sink_};
    PairsSyntax pairs_{sink_};
};

} // namespace nsap
