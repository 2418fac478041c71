#include "formats/config/prefilter.h"

#include "base/block.h"

namespace nsap {
namespace {

/// Calls `visit` with each word. Returns whether the text has anything besides words and spaces.
/// Quotes, brackets, semicolons and most other marks end a word.
template <class Visit>
bool for_each_word(PaddedText text, Visit visit) {
    uint64_t marks = 0;
    for (size_t at = 0; at < text.size();) {
        const Block block(text, at);
        const uint64_t inside = first_bytes(text.size() - at);
        const uint64_t in_word = block.within('+', 'z') & ~block.any_of(';', '[', ']') & inside;
        marks |= inside & ~in_word & ~block.any_of(' ');
        size_t next = at + block_size;
        for (uint64_t starts = in_word & ~(in_word << 1); starts != 0;) {
            const size_t start = take_bit(starts);
            const size_t length = first_bit(~(in_word >> start));
            if (start + length == block_size && start > 0) // it may go on in the next block
                next = at + start;
            else
                visit(text.substr(at + start, length));
        }
        at = next;
    }
    return marks != 0;
}

/// Whether the text has no comment, list, brace, semicolon, escape or open string, and nothing
/// that pasting leaves.
bool has_only_harmless_marks(std::string_view text) {
    static constexpr auto is_harmless = make_character_set(
        [](char c) { return c >= ' ' && c <= '~' && !contains("!\"#'*;[\\]{}", c); });
    char open_quote = '\0';
    for (size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (is_harmless(c))
            continue;
        if (!contains("\"'", c))
            return false;
        if (c == open_quote)
            open_quote = '\0';
        else if (open_quote == '\0' && at > 0 && text[at - 1] == ' ')
            open_quote = c;
        else
            return false;
    }
    return open_quote == '\0';
}

/// Whether the text has no brace, and nothing that pasting leaves.
bool is_short_and_plain(PaddedText text) {
    return text.size() < block_size &&
           (first_bytes(text.size()) & ~Block(text).within(' ', 'z')) == 0;
}

/// The position of the first CR or LF from `at` onwards. It is past the text if there is none.
size_t line_end_from(PaddedText text, size_t at) {
    for (; at < text.size(); at += block_size)
        if (const uint64_t ends = Block(text, at).any_of('\n', '\r'); ends != 0)
            return at + first_bit(ends);
    return at;
}

} // namespace

struct ConfigPrefilter::IndentedLine {
    explicit IndentedLine(PaddedText line) {
        const uint64_t non_blank = ~Block(line).any_of(' ', '\t') & first_bytes(line.size());
        indent = std::min(first_bit(non_blank), line.size());
        text = line.substr(indent);
        if (indent < block_size)
            first_word = text.substr(0, first_bit(~(non_blank >> indent)));
    }

    size_t indent;
    PaddedText text; // after the indent
    PaddedText first_word;
};

ConfigPrefilter::ConfigPrefilter(const ConfigRules& rules) : index_(rules.index()) {
    note_words("set configure base"); // a canonical path leaves these out
}

void ConfigPrefilter::note(const Setting& setting) {
    note_words(setting.path);
    note_words(setting.value);
}

void ConfigPrefilter::note_words(std::string_view text) {
    for_each_word(PaddedString(text).view(), [this](PaddedText word) {
        noted_words_[WordIndex::first_slot_for(word_key(word))] = true;
    });
}

[[gnu::flatten]] ConfigPrefilter::Skipped ConfigPrefilter::skip_lines(PaddedText text,
                                                                      ConfigParser& parser) const {
    Skipped skipped;
    if (!parser.braces_.is_open() && (parser.pairs_.is_open() || parser.indented_.in_banner()))
        return skipped;
    if (parser.braces_.is_within_statement())
        return skipped;
    const bool in_braces = parser.braces_.is_open();
    for (;;) {
        const size_t end = line_end_from(text, skipped.bytes);
        if (end + 1 >= text.size()) // the line, or its CRLF, may not be whole
            return skipped;
        const IndentedLine line(text.substr(skipped.bytes, end - skipped.bytes));
        if (line.indent + line.first_word.size() >= block_size)
            return skipped;
        if (in_braces ? !skip_in_braces(line, parser.braces_)
                      : !skip_indented(line, parser.indented_))
            return skipped;
        skipped.bytes = end + (text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        ++skipped.lines;
    }
}

bool ConfigPrefilter::skip_indented(const IndentedLine& line, IndentedSyntax& syntax) const {
    const auto& [indent, text, first_word] = line;
    if (text.empty()) {
        syntax.skip(indent, first_word, text);
        return true;
    }
    if (contains("!#", text[0]))
        return true;
    // This is the commonest case. Within a block, a statement must begin with a word of a rule.
    const bool nested = text[0] != '/' && syntax.is_nested(indent);
    if (nested && (index_.roles_of(first_word).flags & WordRoles::may_begin_nested_line) == 0 &&
        is_short_and_plain(text)) {
        syntax.skip(indent, first_word, text);
        return true;
    }

    const bool begins_with_keyword = is_letter(text[0]) && first_word.back() != ':';
    const bool is_full_path = text.starts_with("/configure ") && text.back() != ' ';
    if (!begins_with_keyword && !is_full_path)
        return false;
    const bool is_path_command =
        (equal_fold(first_word, "set") || equal_fold(first_word, "delete")) &&
        (!nested || BracesSyntax::may_begin_with(text, nested));
    if (is_path_command) {
        if (may_matter(text, {}, {}))
            return false;
        syntax.close_blocks();
        return true;
    }
    if (may_matter(text, syntax.path(), nested ? PaddedText() : syntax.mode()))
        return false;
    syntax.skip(indent, first_word, text);
    return true;
}

bool ConfigPrefilter::skip_in_braces(const IndentedLine& line, BracesSyntax& syntax) const {
    PaddedText text = line.text;
    if (text.empty() || !syntax.is_open() || (line.indent == 0 && text != "}"))
        return false;
    if (text == "}") {
        syntax.skip(line.indent, {}, '}');
        return true;
    }
    const char end = text.back() == '{' ? '{' : ';';
    if (text.back() == end)
        text = text.substr(0, text.size() - 1);
    const bool may_be_tagged = line.first_word.ends_with(':') || line.first_word == "delete";
    if (may_be_tagged || may_matter(text, syntax.path(), {}))
        return false;
    if (end == '{' && text.find("//") != npos) // the brace may be in a comment
        return false;
    syntax.skip(line.indent, trim(text), end);
    return true;
}

/// `path` may still have blocks that the line is about to close.
bool ConfigPrefilter::may_matter(PaddedText text, PaddedText path, PaddedText mode) const {
    WordRoles all;
    const bool has_marks =
        for_each_word(text, [&](PaddedText word) { all.add(index_.roles_of(word)); });
    if ((all.flags & WordRoles::command) != 0 || (has_marks && !has_only_harmless_marks(text)))
        return true;
    if ((all.flags & WordRoles::negation) != 0 && may_remove_setting(text))
        return true;
    return all.keyword_of_rules != 0 &&
           index_.has_all_steps(all.keyword_of_rules, all.steps | steps_in(path) | steps_in(mode));
}

uint64_t ConfigPrefilter::steps_in(PaddedText text) const {
    uint64_t steps = 0;
    for_each_word(text, [&](PaddedText word) { steps |= index_.roles_of(word).steps; });
    return steps;
}

bool ConfigPrefilter::may_remove_setting(PaddedText text) const {
    bool has_new_word = false;
    for_each_word(text, [&](PaddedText word) {
        // A number, or a word with a dot, may have been spelled in another way.
        const bool has_one_spelling = is_letter(word[0]) && !contains(word, '.');
        const bool is_negation = (index_.roles_of(word).flags & WordRoles::negation) != 0;
        if (has_one_spelling && !is_negation &&
            !noted_words_[WordIndex::first_slot_for(word_key(word))])
            has_new_word = true;
    });
    return !has_new_word;
}

} // namespace nsap
