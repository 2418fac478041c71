#include "formats/config/syntax_braces.h"

namespace nsap {
namespace {

constexpr WordSet commands("set delete deactivate activate");
constexpr WordSet outermost_leaves("host-name version apply-groups");
constexpr WordSet outermost_blocks("system interfaces protocols groups configure network-instance");
constexpr WordSet junos_marks("inactive: delete: replace: protect: active:");
constexpr auto ends_token = make_character_set([](char c) { return contains(" \t;{}[]$", c); });

Statement::Verb verb_of(std::string_view command) {
    using enum Statement::Verb;
    return equal_fold(command, "delete")       ? remove
           : equal_fold(command, "deactivate") ? deactivate
           : equal_fold(command, "activate")   ? activate
                                               : set;
}

} // namespace

bool BracesSyntax::may_begin_with(std::string_view text, bool nested) {
    auto rest = text;
    const auto first = take_word(rest);
    if (nested && !first.starts_with('/'))
        return commands(first) ? outermost_blocks(take_word(rest))
                               : outermost_blocks(first) && text.ends_with(" {");
    if (commands(first) || text.starts_with("/*") ||
        (outermost_leaves(first) && text.ends_with(';')))
        return true;
    const size_t brace = text.find('{');
    if (brace == npos || !(is_letter(text[0]) || text[0] == '/') || first == "banner" ||
        trim(text.substr(0, brace)).find_first_of(",|\t") != npos) // a row of a table
        return false;
    const auto after = text.substr(brace + 1);
    return after.empty() ||
           (is_blank(after[0]) && (contains("{}", text.back()) || contains("#/", trim(after)[0])));
}

/// The length of the text up to the end of the comment or string that is open, or npos.
size_t BracesSyntax::skip_unfinished(std::string_view text) {
    if (awaited_.empty())
        return 0;
    size_t end = awaited_ == "\"" ? string_end(text, 0) : text.find(awaited_);
    if (end != npos && std::exchange(awaited_, {}) == "*/")
        end += 2;
    return end;
}

/// Returns its length, which is npos if it takes the rest of the line.
size_t BracesSyntax::read_token(std::string_view text, Place place) {
    size_t length = template_length(text);
    if (text[0] == '#' || text.starts_with("//") || text.starts_with("!!!"))
        return npos;
    if (text.starts_with("/*")) {
        awaited_ = "*/";
        length = skip_unfinished(text.substr(2));
        return length == npos ? npos : length + 2;
    }
    if (text[0] == '"') {
        length = string_end(text, 1);
        awaited_ = length == npos ? "\"" : "";
    } else if (text[0] == '\'' && text.find('\'', 1) != npos) {
        length = text.find('\'', 1) + 1;
    } else if (length == 0 && contains(";{}", text[0])) {
        end_statement(text[0], place);
        return 1;
    } else if (text[0] == '[') {
        text_ += '[';
        list_start_ = std::min(text_.size(), longest_path);
        return 1;
    } else if (text[0] == ']') {
        list_start_ = npos;
        length = 1;
    } else if (length == 0) {
        const auto* end = is_blank(text[0])
                              ? std::find_if_not(text.begin(), text.end(), is_blank)
                              : std::find_if(text.begin() + 1, text.end(), std::cref(ends_token));
        length = static_cast<size_t>(end - text.begin());
    }
    // A string that goes on to another line is no value that matters.
    text_ += is_blank(text[0]) ? " " : length == npos ? "\"...\"" : text.substr(0, length);
    return length;
}

/// An outermost statement at the margin, straight after an indented one, lacks braces before it.
void BracesSyntax::notice_fresh_start(std::string_view line) {
    if (line.empty() || !std::exchange(last_was_indented_, is_blank(line[0])) || last_was_indented_)
        return;
    const auto first = take_word(line);
    if (blocks_.empty() || !awaited_.empty() ||
        !(outermost_blocks(first) || outermost_leaves(first)))
        return;
    cut_short_.push_back(opened_);
    blocks_.clear();
    path_.clear();
}

void BracesSyntax::read(std::string_view line, Place place) {
    notice_fresh_start(line);
    if (!is_open())
        opened_ = place;
    for (size_t length = skip_unfinished(line); length < line.size();) {
        line.remove_prefix(length);
        length = read_token(line, place);
    }
    if (list_start_ != npos) {
        yield(place); // so that each value has its own line's place
        text_.resize(list_start_);
        text_ += ' ';
    } else if (awaited_.empty()) {
        end_statement(';', place); // only Junos writes it
    }
}

/// Returns the statement's text if it is in force.
std::optional<std::string_view> BracesSyntax::yield(Place place) {
    bool active = blocks_.empty() || blocks_.back().active;
    Statement statement{Statement::Form::braces, Statement::Verb::set, path_, text_, place};
    auto rest = statement.text;
    auto first = take_word(rest);
    for (; junos_marks(first); first = take_word(rest)) {
        active = active && !is_one_of(first, "inactive: delete:");
        statement.text = rest;
    }
    if (commands(first) && (blocks_.empty() || first == "delete")) {
        statement = {Statement::Form::command, verb_of(first), path_, rest, place};
        active = active && !trim(rest).empty();
    }
    if (active && !first.empty())
        sink_(statement);
    return active && statement.verb == Statement::Verb::set ? std::optional(statement.text)
                                                            : std::nullopt;
}

void BracesSyntax::end_statement(char mark, Place place) {
    const auto text = yield(place);
    if (mark == '{') {
        blocks_.push_back({path_.size(), text.has_value()});
        if (text && path_.size() < longest_path)
            path_.append(text->substr(0, longest_path)).push_back('\n');
    } else if (mark == '}' && !blocks_.empty()) {
        path_.resize(blocks_.back().path_size);
        blocks_.pop_back();
    }
    text_.clear();
    list_start_ = npos;
}

void BracesSyntax::finish(HostValidator& validator) const {
    const auto warn = [&validator](Place place) {
        validator.warning(place, "the configuration ends before this is closed; was it cut short?");
    };
    std::for_each(cut_short_.begin(), cut_short_.end(), warn);
    if (!awaited_.empty())
        validator.error(opened_,
                        {concat("a comment or string that begins in this block never ends: ",
                                quote(awaited_), " is missing")});
    else if (is_open())
        warn(opened_);
}

} // namespace nsap
