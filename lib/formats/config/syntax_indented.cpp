#include "formats/config/syntax_indented.h"

namespace nsap {
namespace {

constexpr WordSet negations("no undo default");
constexpr WordSet banner_words("banner header");
constexpr WordSet mode_words("router interface isis configure exit quit end");
constexpr WordSet childless("hostname sysname switchname version end return");

/// SR OS echoes its headings from the margin, in the middle of a block.
bool is_comment_word(std::string_view first) { return contains("!#", first[0]) || first == "echo"; }

/// Of "r1#" in "r1#show", or of the file's name that grep puts first.
size_t prompt_length(std::string_view first) {
    static constexpr auto ends_prompt =
        make_character_set([](char c) { return contains(":#>", c); });
    return static_cast<size_t>(first.rend() -
                               std::find_if(first.rbegin(), first.rend(), std::cref(ends_prompt)));
}

/// Titles and prompts, as against keywords.
bool begins_remark(std::string_view first) {
    return (first[0] < 'a' && first[0] != '/') || first[0] > 'z' || prompt_length(first) > 0;
}

} // namespace

void IndentedSyntax::close_blocks() {
    blocks_.clear();
    mode_.clear();
}

void IndentedSyntax::leave_blocks(size_t indent, std::string_view first, std::string_view text) {
    while (!blocks_.empty() && (blocks_.back().indent >= indent || first[0] == '/'))
        blocks_.pop_back();
    if (!blocks_.empty())
        return;
    may_be_title_ = false;
    // "isis 1" opens a mode, and an interface's "isis enable" does not.
    const auto rest = trim(text.substr(first.size()));
    if (first[0] == '/' ||
        (mode_words(first) && (!equal_fold(first, "isis") || rest.empty() || is_digit(rest[0]))))
        mode_ = text.substr(0, longest_path);
}

void IndentedSyntax::enter_block(size_t indent, std::string_view first, std::string_view text) {
    const size_t start = path_size();
    if (start == path_.size() || (blocks_.empty() && (begins_remark(first) || childless(first))))
        return;
    const size_t end = start + text.copy(&path_[start], path_.size() - start - 1);
    path_[end] = '\n';
    blocks_.push_back({indent, end + 1});
}

[[gnu::flatten]] void IndentedSyntax::pass_over(size_t indent, std::string_view first_word,
                                                std::string_view text) {
    if (text.empty()) {
        may_be_title_ = may_be_title_ || blocks_.size() == 1;
    } else if (!is_comment_word(first_word)) {
        leave_blocks(indent, first_word, text);
        enter_block(indent, first_word, text);
    }
}

bool IndentedSyntax::begin_banner(std::string_view first, std::string_view rest, Place place) {
    if (!banner_words(first))
        return false;
    auto after_kind = rest;
    if (const auto kind = take_word(after_kind); !kind.empty() && is_letter(kind[0]))
        rest = after_kind;
    if (equal_fold(first, "header") && take_word(rest) != "information")
        return false;
    rest = trim(rest);
    if (rest.size() > 1 && is_letter(rest[0])) // FRR and ASA have no delimiter, and one line
        return true;
    const auto delimiter = rest.substr(0, rest.starts_with("^C") ? 2 : 1);
    if (rest.empty() || rest.find(delimiter, delimiter.size()) == npos)
        banner_end_ = rest.empty() ? "EOF" : delimiter;
    banner_place_ = place;
    return true;
}

void IndentedSyntax::read(std::string_view line, Place place) {
    const auto text = trim(line);
    if (in_banner()) {
        if (banner_end_ == "EOF" ? text == "EOF" : line.find(banner_end_) != npos)
            banner_end_.clear();
        return;
    }
    const auto indent = static_cast<size_t>(text.data() - line.data());
    auto rest = text;
    const auto first = take_word(rest);
    if (text.empty() || is_comment_word(first))
        return pass_over(indent, first, text);

    leave_blocks(indent, first, text);
    if (first == "hostname" && !std::exchange(named_, true) && may_be_title_ && blocks_.size() == 1)
        close_blocks();
    if (begin_banner(first, rest, place))
        return sink_({Statement::Form::indented, Statement::Verb::set, {}, first, place});
    Statement statement{
        Statement::Form::indented, Statement::Verb::set, {path_.data(), path_size()}, text, place};
    if (const size_t prompt = prompt_length(first); prompt > 0) {
        statement.verb = Statement::Verb::mention;
        statement.text = text.substr(prompt);
    } else if (negations(first)) {
        statement.verb = Statement::Verb::remove;
        statement.text = rest;
    }
    if (blocks_.empty() && mode_ != text)
        statement.mode = mode_;
    sink_(statement);
    enter_block(indent, first, text);
}

void IndentedSyntax::finish(HostValidator& validator) const {
    if (in_banner())
        validator.error(banner_place_,
                        {concat("this banner never ends: ", quote(banner_end_), " is missing")});
}

} // namespace nsap
