#include "router/config_tree.h"

#include <span>

namespace nsap {
namespace {

using Words = std::span<const std::string>;

/// No statement that matters is longer, and a bound keeps deep nesting from costing time.
constexpr size_t longest_path = 16;
constexpr std::string_view commands = "set delete deactivate activate";

std::string path_of(Words words) {
    std::string path;
    for (const auto& word : words)
        path += word + ' ';
    return path;
}

/// Whether `keywords` stand just before the last word.
bool is_value_of(Words words, std::initializer_list<std::string_view> keywords) {
    return words.size() > keywords.size() &&
           std::equal(keywords.begin(), keywords.end(), words.last(keywords.size() + 1).begin());
}

/// The position just past the quote that ends a string, or npos.
size_t string_end(std::string_view line, size_t from) {
    for (size_t at = from; at < line.size(); at += line[at] == '\\' ? 2 : 1)
        if (line[at] == '"')
            return at + 1;
    return npos;
}

} // namespace

bool TreeConfig::is_telling(std::string_view line) {
    line = trim(line);
    const bool opens = line.ends_with(" {");
    const bool closes = line.ends_with(';');
    const auto first = take_word(line);
    if (is_one_of(first, commands))
        return is_one_of(take_word(line), "system interfaces protocols groups apply-groups version "
                                          "vrf logical-systems routing-instances");
    if (closes && is_one_of(first, "host-name version apply-groups"))
        return true;
    return !first.empty() && is_letter(first[0]) &&
           (opens || (line.starts_with(" {") && line.ends_with('}')));
}

bool TreeConfig::may_begin_with(std::string_view line) {
    auto rest = line;
    const bool command = !line.starts_with(' ') && is_one_of(take_word(rest), commands);
    return command || trim(line).starts_with("/*") || is_telling(line);
}

/// Returns where the line goes on after the comment or string that an earlier one left open.
size_t TreeConfig::skip_unfinished(std::string_view line) {
    if (awaited_.empty())
        return 0;
    const size_t comment_end = line.find("*/");
    const size_t end = awaited_ == "\""      ? string_end(line, 0)
                       : comment_end == npos ? npos
                                             : comment_end + 2;
    if (end != npos)
        awaited_ = {};
    return end;
}

void TreeConfig::read(std::string_view line, Place place) {
    if (!is_open())
        opened_ = place;
    for (size_t at = skip_unfinished(line); at < line.size();) {
        const auto rest = line.substr(at);
        size_t length = 1;
        if (rest[0] == '#' || rest.starts_with("//"))
            break;
        if (rest.starts_with("/*") || rest[0] == '"') {
            awaited_ = rest[0] == '"' ? "\"" : "*/";
            length = skip_unfinished(rest.substr(awaited_.size()));
            if (length == npos)
                return;
            if (rest[0] == '"')
                path_.emplace_back(rest.substr(1, length - 1));
            length += rest[0] == '"' ? 1 : 2;
        } else if (rest[0] == '\'' && rest.find('\'', 1) != npos) {
            length = rest.find('\'', 1) + 1;
            path_.emplace_back(rest.substr(1, length - 2));
        } else if (contains(";{}", rest[0])) {
            end_statement(rest[0] == '{', place);
            if (rest[0] == '}' && !blocks_.empty()) {
                path_.resize(statement_start_ = blocks_.back().path_size);
                blocks_.pop_back();
            }
        } else if (!is_blank(rest[0]) && !contains("[]", rest[0])) {
            const auto word = rest.substr(0, rest.find_first_of(" \t;{}]"));
            length = word.size();
            inactive_ = inactive_ || word == "inactive:" || word == "delete:";
            if (!is_one_of(word, "inactive: delete: replace: protect: active:"))
                path_.emplace_back(word);
        }
        at += length;
    }
    if (awaited_.empty())
        end_statement(false, place); // VyOS has no semicolons
}

void TreeConfig::end_statement(bool opens_block, Place place) {
    const bool active =
        !std::exchange(inactive_, false) && (blocks_.empty() || blocks_.back().active);
    if (active && path_.size() > statement_start_ && path_.size() <= longest_path) {
        const std::string command =
            blocks_.empty() && is_one_of(path_[0], commands) ? path_[0] : "";
        const std::vector<std::string> words(path_.begin() + (command.empty() ? 0 : 1),
                                             path_.end());
        if (command == "delete" && !words.empty())
            router_.remove(path_of(words));
        else if (command == "deactivate" || command == "activate")
            router_.set_active(path_of(words), command == "activate");
        else if (words.size() >= 2)
            set(words, place);
    }
    if (opens_block)
        blocks_.push_back({std::exchange(statement_start_, path_.size()), active});
    else
        path_.resize(statement_start_);
}

void TreeConfig::set(const std::vector<std::string>& words, Place place) {
    const Words own = Words(words).subspan(words[0] == "groups" && words.size() > 2 ? 2 : 0);
    const auto applied = std::find(words.begin(), words.end(), "apply-groups");
    const bool iso = is_value_of(own, {"family", "iso", "address"});
    const bool vyos =
        is_value_of(own, {"net"}) && std::any_of(own.begin(), own.end(), [](const auto& word) {
            return word == "isis" || word == "openfabric";
        });
    if (applied != words.end()) {
        std::for_each(applied + 1, words.end(),
                      [this](const auto& group) { router_.apply_group(group); });
    } else if (words[0] == "version" && router_.is_complete()) {
        router_.finish();
    } else if ((own.size() == 3 && is_value_of(own, {"system", "host-name"})) ||
               (words.size() == 2 && words[0] == "host-name")) {
        router_.set_name(path_of(Words(words).first(words.size() - 1)), words.back(), place);
    } else if (iso && is_one_of(own[0], "logical-systems logical-routers")) {
        gate_.reporter().notice(place, concat("leaving out the NET of logical system ",
                                              quote(own[1]), ", which is another router"));
    } else if (iso || vyos) {
        router_.add_net(path_of(words), words.back(), place, vyos);
    }
}

void TreeConfig::finish() {
    if (!awaited_.empty())
        gate_.error(opened_, {concat("a comment or string that begins in this block never ends: ",
                                     quote(awaited_), " is missing")});
}

} // namespace nsap
