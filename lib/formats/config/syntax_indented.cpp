#include "formats/config/syntax_indented.h"

#include "address/net_scanner.h"
#include "formats/config/quoted_text.h"

namespace nsap {
namespace {

constexpr WordSet negations("no undo default");
constexpr WordSet mode_words("router interface isis configure exit quit end");
constexpr WordSet words_without_block("hostname sysname switchname version end return");

/// SR OS echoes its headings from the margin, even in the middle of a block.
bool is_comment_word(std::string_view word) { return contains("!#", word[0]) || word == "echo"; }

/// The length of "r1#" in "r1#show", or of the file name that grep puts before a line.
size_t prompt_length(std::string_view word) {
    static constexpr auto ends_prompt =
        make_character_set([](char c) { return contains(":#>", c); });
    if (const auto net = find_net(word); !net.empty()) // Its own colons end no prompt.
        word = {word.begin(), net.begin()};
    const auto last = std::find_if(word.rbegin(), word.rend(), std::cref(ends_prompt));
    return static_cast<size_t>(word.rend() - last);
}

/// IOS XR accepts "Group NAME" for "group NAME".
bool begins_capitalised_group(std::string_view text) {
    if (!text.starts_with('G') || !equal_fold(take_word(text), "group") || take_word(text).empty())
        return false;
    const auto next = take_word(text);
    return next.empty() || is_comment_word(next);
}

/// Keywords are in lower case, so another word at the margin begins a title or a prompt.
bool opens_outermost_block(std::string_view first_word, std::string_view text) {
    const char initial = first_word[0];
    if ((initial < 'a' || initial > 'z') && initial != '/')
        return begins_capitalised_group(text);
    return prompt_length(first_word) == 0 && !words_without_block(first_word);
}

bool changes_mode(std::string_view first_word, std::string_view text) {
    if (equal_fold(first_word,
                   "isis")) { // "isis 1" does, but an interface's "isis enable" does not
        const auto rest = trim(text.substr(first_word.size()));
        return rest.empty() || is_digit(rest[0]);
    }
    return first_word[0] == '/' || mode_words(first_word);
}

} // namespace

void IndentedSyntax::read(std::string_view line, Place place) {
    if (in_banner()) {
        read_banner_line(line, place);
        return;
    }
    const auto text = trim(line);
    const auto indent = static_cast<size_t>(text.data() - line.data());
    auto rest = text;
    const auto first_word = take_word(rest);
    if (text.empty() || is_comment_word(first_word)) {
        claims_.claim_line(place.line);
        may_be_title_ = may_be_title_ || (text.empty() && blocks_.size() == 1);
        return;
    }

    leave_blocks(indent, first_word, text);
    leave_title(first_word);
    track_capitalised_group(first_word, text, place);
    if (const auto mark = banner_end_mark(text)) {
        banner_end_ = *mark;
        banner_place_ = place;
        claims_.claim_line(place.line);
        sink_({Statement::Form::indented, Statement::Verb::set, {}, first_word, place});
        return;
    }
    Statement statement{Statement::Form::indented, Statement::Verb::set, path_.text(), text, place};
    if (const size_t prompt = prompt_length(first_word); prompt > 0) {
        statement.verb = Statement::Verb::mention;
        statement.text = text.substr(prompt);
    } else if (negations(first_word)) {
        statement.verb = Statement::Verb::remove;
        statement.text = rest;
    }
    if (blocks_.empty() && !changes_mode(first_word, text))
        statement.mode = mode_.text();
    sink_(statement);
    enter_block(indent, first_word, text);
}

void IndentedSyntax::close_blocks() {
    blocks_.clear();
    path_.cut_back_to(0);
    mode_.cut_back_to(0);
}

void IndentedSyntax::leave_blocks(size_t indent, std::string_view first_word,
                                  std::string_view text) {
    while (!blocks_.empty() && (blocks_.back().indent >= indent || first_word[0] == '/')) {
        path_.cut_back_to(blocks_.back().outer_path_size);
        blocks_.pop_back();
    }
    if (!blocks_.empty())
        return;
    may_be_title_ = false;
    if (changes_mode(first_word, text)) {
        mode_.cut_back_to(0);
        mode_.push(text);
    }
}

void IndentedSyntax::enter_block(size_t indent, std::string_view first_word,
                                 std::string_view text) {
    if (path_.is_full() || (blocks_.empty() && !opens_outermost_block(first_word, text)))
        return;
    blocks_.push_back({indent, path_.size()});
    path_.push(text);
}

/// A host name shows that the line above a whole indented configuration was only a title.
void IndentedSyntax::leave_title(std::string_view first_word) {
    if (first_word != "hostname")
        return;
    const bool is_first = !std::exchange(has_seen_hostname_, true);
    if (blocks_.size() == 1 && ((is_first && may_be_title_) || path_.text().starts_with('G')))
        close_blocks();
}

/// "Group A" could be a title after all. Only "end-group" proves that it is not.
void IndentedSyntax::track_capitalised_group(std::string_view first_word, std::string_view text,
                                             Place place) {
    if (equal_fold(first_word, "end-group"))
        net_in_unended_group_.reset();
    else if (path_.text().starts_with('G') && !net_in_unended_group_ && !find_net(text).empty())
        net_in_unended_group_ = place;
}

void IndentedSyntax::read_banner_line(std::string_view line, Place place) {
    claims_.claim_line(place.line);
    if (ends_banner(line, banner_end_))
        banner_end_.clear();
}

void IndentedSyntax::finish(HostValidator& validator) const {
    if (net_in_unended_group_)
        validator.warning(*net_in_unended_group_,
                          "this NET is taken to be in a configuration group, but no 'end-group' "
                          "follows; if the 'Group' line above is a title, put '!' before it");
    if (in_banner())
        validator.error(banner_place_, {concat("this banner never ends; add the closing ",
                                               quote(banner_end_), ", or save the file again")});
}

} // namespace nsap
