#include "formats/config/prefilter.h"

#include "base/block.h"

namespace nsap {
namespace {

uint64_t letters_and_hyphens(const Block& block) {
    return block.where(
        [](auto c) { return (((c | 0x20) >= 'a') & ((c | 0x20) <= 'z')) | (c == '-'); });
}

/// Calls `visit` with each run of letters and hyphens. The rules are indexed by such words.
template <class Visit>
void for_each_word(PaddedText text, Visit visit) {
    for (size_t at = 0; at < text.size();) {
        const uint64_t letters =
            letters_and_hyphens(Block(text, at)) & first_bytes(text.size() - at);
        size_t next = at + block_size;
        for (uint64_t starts = letters & ~(letters << 1); starts != 0;) {
            const size_t start = take_bit(starts);
            const size_t length = first_bit(~(letters >> start));
            if (start + length == block_size && start > 0) // the word may go on in the next block
                next = at + start;
            else
                visit(text.substr(at + start, length));
        }
        at = next;
    }
}

/// Whether the text has only words, blanks and whole strings. So it has no comment, list, brace,
/// semicolon or escape, and nothing that pasting leaves.
bool is_simple_text(PaddedText text) {
    char open_quote = '\0';
    for (size_t at = 0; at < text.size(); at += block_size) {
        const Block block(text, at);
        uint64_t unusual = block.where([](auto c) {
            return ((c < '+') & (c != ' ')) | (c > 'z') | (c == ';') | ((c >= '[') & (c <= ']'));
        });
        for (unusual &= first_bytes(text.size() - at); unusual != 0;) {
            const size_t position = at + take_bit(unusual);
            const char c = text[position];
            if (c == open_quote && c != '\0')
                open_quote = '\0';
            else if (contains("\"'", c) && open_quote == '\0' && position > 0 &&
                     text[position - 1] == ' ')
                open_quote = c;
            else if (!contains("$%&()|~", c))
                return false;
        }
    }
    return open_quote == '\0';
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
        const Block block(line);
        const uint64_t inside = first_bytes(line.size());
        const uint64_t non_blank = ~block.any_of(' ', '\t') & inside;
        indent = std::min(first_bit(non_blank), line.size());
        text = line.substr(indent);
        if (indent < block_size)
            first_word = text.substr(0, first_bit(~(non_blank >> indent)));
        is_short_and_plain = line.size() < block_size && (non_blank & ~block.within('!', 'z')) == 0;
    }

    size_t indent;
    PaddedText text; // after the indent
    PaddedText first_word;
    bool is_short_and_plain; // it has no brace, and nothing that pasting leaves
};

ConfigPrefilter::ConfigPrefilter(const ConfigRules& rules) : index_(rules.index()) {
    note_words("configure base"); // a canonical path leaves these out
}

void ConfigPrefilter::note(const Setting& setting) {
    note_words(setting.path);
    note_words(setting.value);
}

void ConfigPrefilter::note_words(std::string_view text) {
    for_each_word(PaddedString(text).view(),
                  [this](PaddedText word) { noted_words_[WordIndex::slot_of(word)] = true; });
}

[[gnu::flatten]] ConfigPrefilter::Skipped ConfigPrefilter::skip_lines(PaddedText text, ConfigParser& parser) const {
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
        if (in_braces ? !skip_in_braces(line, parser.braces_) : !skip_indented(line, parser.indented_))
            return skipped;
        skipped.bytes = end + (text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        ++skipped.lines;
    }
}

bool ConfigPrefilter::skip_indented(const IndentedLine& line, IndentedSyntax& syntax) const {
    const auto& [indent, text, first_word, is_short_and_plain] = line;
    const bool is_comment = text.empty() || contains("!#", text[0]);
    const bool nested = !is_comment && text[0] != '/' && syntax.is_nested(indent);
    // This is the commonest case. Within a block, a statement must begin with a word of a rule.
    if (is_comment || (nested && is_short_and_plain &&
                       !index_[WordIndex::slot_of(first_word)].may_begin_nested_line)) {
        syntax.skip(indent, first_word, text);
        return true;
    }

    const bool begins_with_keyword = is_letter(text[0]) && first_word.back() != ':';
    const bool is_full_path = text.starts_with("/configure ") && text.back() != ' ';
    if (!(begins_with_keyword || is_full_path) || !is_simple_text(text))
        return false;
    if (equal_fold(first_word, "set") || equal_fold(first_word, "delete")) {
        if (nested || may_matter(text, {}, {}))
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
    if (may_be_tagged || !is_simple_text(text) || may_matter(text, syntax.path(), {}))
        return false;
    if (end == '{' && text.find("//") != npos) // the brace may be in a comment
        return false;
    syntax.skip(line.indent, trim(text), end);
    return true;
}

/// `path` may still have blocks that the line is about to close.
bool ConfigPrefilter::may_matter(PaddedText text, PaddedText path, PaddedText mode) const {
    WordRoles all;
    for_each_word(text, [&](PaddedText word) {
        const WordRoles& roles = index_[WordIndex::slot_of(word)];
        all.keyword_of_rules |= roles.keyword_of_rules;
        all.steps |= roles.steps;
        all.is_command |= roles.is_command && word.data() == text.data();
        all.is_negation |= roles.is_negation;
    });
    if (all.is_command || (all.is_negation && may_remove_setting(text)))
        return true;
    return all.keyword_of_rules != 0 &&
           index_.has_all_steps(all.keyword_of_rules, all.steps | steps_in(path) | steps_in(mode));
}

uint64_t ConfigPrefilter::steps_in(PaddedText text) const {
    uint64_t steps = 0;
    for_each_word(text, [&](PaddedText word) { steps |= index_[WordIndex::slot_of(word)].steps; });
    return steps;
}

bool ConfigPrefilter::may_remove_setting(PaddedText text) const {
    bool has_new_word = false;
    for_each_word(text, [&](PaddedText word) {
        // Letters within a number do not count, since it may be dotted in another way.
        const bool follows_blank = word.data() != text.data() && word.data()[-1] == ' ';
        const size_t slot = WordIndex::slot_of(word);
        has_new_word |= follows_blank && !noted_words_[slot] && !index_[slot].is_negation;
    });
    return !has_new_word;
}

} // namespace nsap
