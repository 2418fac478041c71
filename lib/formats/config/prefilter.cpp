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

} // namespace

ConfigPrefilter::ConfigPrefilter(const ConfigRules& rules) : rules_(rules), index_(rules.index()) {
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

[[gnu::flatten]] bool ConfigPrefilter::skip(PaddedText line, ConfigParser& parser) const {
    const Block block(line);
    const uint64_t blanks = block.any_of(' ') | ~first_bytes(line.size());
    const size_t indent = std::min(first_bit(~blanks), line.size());
    if (indent == block_size)
        return false;
    const auto text = line.substr(indent);
    const auto first_word = text.substr(0, first_bit(blanks >> indent));
    if (parser.braces_.is_open())
        return indent > 0 && !text.empty() && skip_in_braces(text, first_word, parser.braces_);
    if (parser.pairs_.is_open() || parser.indented_.in_banner())
        return false;
    return skip_indented(text, indent, first_word, parser.indented_);
}

bool ConfigPrefilter::skip_indented(PaddedText text, size_t indent, PaddedText first_word,
                                    IndentedSyntax& syntax) const {
    if (text.empty() || contains("!#", text[0])) {
        syntax.skip(indent, first_word, text);
        return true;
    }
    const bool is_full_path = first_word == "/configure" && text.size() > first_word.size() + 1;
    if (!is_full_path && (!is_letter(text[0]) || first_word.back() == ':'))
        return false;
    if (!is_simple_text(text))
        return false;
    const bool nested = syntax.is_nested(indent) && !is_full_path;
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

bool ConfigPrefilter::skip_in_braces(PaddedText text, PaddedText first_word,
                                     BracesSyntax& syntax) const {
    if (syntax.is_within_statement())
        return false;
    if (text == "}") {
        syntax.skip({}, '}');
        return true;
    }
    const bool has_tag = first_word.ends_with(':') || first_word == "delete";
    const char end = text.back() == '{' ? '{' : ';';
    if (text.back() == end)
        text = text.substr(0, text.size() - 1);
    if (has_tag || !is_simple_text(text) || may_matter(text, syntax.path(), {}))
        return false;
    if (end == '{' && text.find("//") != npos)
        return false;
    syntax.skip(trim(text), end);
    return true;
}

/// `path` may still have blocks that the line is about to close.
bool ConfigPrefilter::may_matter(PaddedText text, PaddedText path, PaddedText mode) const {
    WordRoles all{0, rules_.context_free_rules()};
    for_each_word(text, [&](PaddedText word) {
        const WordRoles& roles = index_[WordIndex::slot_of(word)];
        all.keyword_of |= roles.keyword_of;
        all.context_of |= roles.context_of;
        all.is_command |= roles.is_command && word.data() == text.data();
        all.is_negation |= roles.is_negation;
    });
    if (all.is_command || (all.is_negation && may_remove_setting(text)))
        return true;
    return all.keyword_of != 0 &&
           (all.keyword_of & (all.context_of | context_in(path) | context_in(mode))) != 0;
}

uint64_t ConfigPrefilter::context_in(PaddedText text) const {
    uint64_t rules = 0;
    for_each_word(text,
                  [&](PaddedText word) { rules |= index_[WordIndex::slot_of(word)].context_of; });
    return rules;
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
