#include "formats/config/syntax_braces.h"

namespace nsap {
namespace {

constexpr WordSet path_commands("set delete deactivate activate");
constexpr WordSet outermost_leaves("host-name version apply-groups");
constexpr WordSet outermost_blocks("system interfaces protocols groups configure network-instance");
constexpr WordSet junos_tags("inactive: delete: replace: protect: active:");
constexpr auto ends_token = make_character_set([](char c) { return contains(" \t;{}[]$", c); });

Statement::Verb verb_of(std::string_view command) {
    if (equal_fold(command, "delete"))
        return Statement::Verb::remove;
    if (equal_fold(command, "deactivate"))
        return Statement::Verb::deactivate;
    if (equal_fold(command, "activate"))
        return Statement::Verb::activate;
    return Statement::Verb::set;
}

/// The position of the first '{' outside strings and comments, or npos.
size_t find_opening_brace(std::string_view text) {
    for (size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '{')
            return at;
        if (text[at] == '"')
            at = std::min(string_end(text, at + 1), text.size()) - 1;
        else if (contains("!#;", text[at]) && at > 0 && is_blank(text[at - 1]))
            return npos;
    }
    return npos;
}

/// A template or a cell of a table may have a brace too.
bool opens_block(std::string_view text) {
    const size_t brace = find_opening_brace(text);
    if (brace == npos || !(is_letter(text[0]) || text[0] == '/'))
        return false;
    const bool is_table_row = trim(text.substr(0, brace)).find_first_of(",|\t") != npos;
    if (is_table_row)
        return false;
    const auto after = text.substr(brace + 1);
    if (after.empty())
        return true;
    const bool comment_follows = contains("#/", trim(after)[0]);
    return is_blank(after[0]) && (contains("{}", text.back()) || comment_follows);
}

} // namespace

bool BracesSyntax::may_begin_with(std::string_view text, bool nested) {
    auto rest = text;
    const auto first = take_word(rest);
    if (nested && !first.starts_with('/')) {
        if (path_commands(first))
            return outermost_blocks(take_word(rest));
        return outermost_blocks(first) && text.ends_with(" {") && opens_block(text);
    }
    if (path_commands(first) || text.starts_with("/*") || text == "replace:")
        return true;
    if (outermost_leaves(first) && trim(rest.substr(0, rest.find(" #"))).ends_with(';'))
        return true;
    return first != "banner" && opens_block(text);
}

void BracesSyntax::read(std::string_view line, Place place) {
    detect_next_configuration(line);
    if (!is_open())
        outermost_place_ = place;
    for (size_t length = skip_to_closing_mark(line, place); length < line.size();) {
        line.remove_prefix(length);
        length = read_token(line, place);
    }
    if (list_start_ != npos) {
        yield(place); // so that each value has the place of its own line
        text_.resize(list_start_);
        text_ += ' ';
    } else if (closing_mark_.empty()) {
        end_statement(';', place); // only Junos writes the semicolon
    }
}

/// An outermost statement at the margin, straight after an indented line, shows that closing
/// braces are missing.
void BracesSyntax::detect_next_configuration(std::string_view line) {
    if (line.empty())
        return;
    const bool returns_to_margin = last_line_was_indented_ && !is_blank(line[0]);
    last_line_was_indented_ = is_blank(line[0]);
    if (!returns_to_margin || blocks_.empty() || !closing_mark_.empty())
        return;
    if (const auto first = take_word(line); outermost_blocks(first) || outermost_leaves(first)) {
        unclosed_blocks_.push_back(outermost_place_);
        blocks_.clear();
        path_.cut_back_to(0);
    }
}

void BracesSyntax::dismiss(std::string_view text, Place place) {
    claims_.claim_nets_in(text, {place.line, place.line});
}

/// Returns the length of the text up to the end of the open comment or string, or npos.
size_t BracesSyntax::skip_to_closing_mark(std::string_view text, Place place) {
    if (closing_mark_.empty())
        return 0;
    size_t end = npos;
    if (closing_mark_ == "\"")
        end = string_end(text, 0);
    else if (const size_t mark = text.find(closing_mark_); mark != npos)
        end = mark + closing_mark_.size();
    if (end != npos)
        closing_mark_ = {};
    dismiss(text.substr(0, end), place);
    return end;
}

/// Returns the token's length, which is npos if it takes the rest of the line.
size_t BracesSyntax::read_token(std::string_view text, Place place) {
    if (is_blank(text[0])) {
        text_ += ' ';
        return static_cast<size_t>(std::ranges::find_if_not(text, is_blank) - text.begin());
    }
    if (text[0] == '#' || text.starts_with("//") || text.starts_with("!!!")) {
        dismiss(text, place);
        return npos;
    }
    if (text.starts_with("/*")) {
        closing_mark_ = "*/";
        const size_t length = skip_to_closing_mark(text.substr(2), place);
        return length == npos ? npos : length + 2;
    }
    size_t length = template_length(text);
    if (text[0] == '"') {
        length = string_end(text, 1);
        if (length == npos) { // no value that matters continues on another line
            closing_mark_ = "\"";
            dismiss(text, place);
            text_ += "\"...\"";
            return npos;
        }
    } else if (text[0] == '\'' && text.find('\'', 1) != npos) {
        length = text.find('\'', 1) + 1;
    } else if (length == 0 && contains(";{}", text[0])) {
        end_statement(text[0], place);
        return 1;
    } else if (contains("[]", text[0])) {
        list_start_ = text[0] == '[' ? std::min(text_.size() + 1, longest_path) : npos;
        length = 1;
    } else if (length == 0) {
        const auto* end = std::find_if(text.begin() + 1, text.end(), std::cref(ends_token));
        length = static_cast<size_t>(end - text.begin());
    }
    text_ += text.substr(0, length);
    return length;
}

/// Gives the statement to the sink, and returns its text if it is in force.
std::optional<std::string_view> BracesSyntax::yield(Place place) {
    Statement statement{Statement::Form::braces, Statement::Verb::set, path_.text(), text_, place};
    bool active = in_active_block();
    auto rest = statement.text;
    auto first = take_word(rest);
    for (; junos_tags(first); first = take_word(rest)) {
        if (equal_fold(first, "inactive:"))
            active = false;
        else if (equal_fold(first, "delete:"))
            statement.verb = Statement::Verb::remove;
        else if (equal_fold(first, "replace:"))
            replaces_next_ = true;
        statement.text = rest;
    }
    if (path_commands(first) && (blocks_.empty() || first == "delete")) {
        statement = {Statement::Form::command, verb_of(first), path_.text(), rest, place};
        active = active && !trim(rest).empty();
    }
    const bool replaces = !first.empty() && std::exchange(replaces_next_, false);
    if (!active) {
        dismiss(text_, place);
        return {};
    }
    if (replaces)
        sink_({statement.form, Statement::Verb::edit, path_.text(), statement.text, place});
    if (!first.empty())
        sink_(statement);
    if (statement.verb != Statement::Verb::set)
        return {};
    return trim(statement.text);
}

void BracesSyntax::end_statement(char end, Place place) {
    const auto active_text = yield(place);
    if (end == '{') {
        blocks_.push_back({path_.size(), active_text.has_value()});
        if (active_text)
            path_.push(*active_text);
    } else if (end == '}' && !blocks_.empty()) {
        path_.cut_back_to(blocks_.back().outer_path_size);
        blocks_.pop_back();
    }
    text_.clear();
    list_start_ = npos;
}

void BracesSyntax::finish(HostValidator& validator) const {
    const auto warn = [&validator](Place place) {
        validator.warning(place, "the configuration ends before this block is closed, so it may "
                                 "have been cut short; save it again");
    };
    std::for_each(unclosed_blocks_.begin(), unclosed_blocks_.end(), warn);
    if (!closing_mark_.empty())
        validator.error(outermost_place_,
                        {concat("a comment or string in this block never ends; add the closing ",
                                quote(closing_mark_), ", or save the file again")});
    else if (!blocks_.empty() || list_start_ != npos)
        warn(outermost_place_);
}

} // namespace nsap
