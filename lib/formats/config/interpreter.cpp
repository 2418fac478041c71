#include "formats/config/interpreter.h"

#include "address/ip.h"
#include "address/shape.h"

namespace nsap {
namespace {

constexpr size_t most_path_words = 24;
constexpr size_t longest_list = 1000;

constexpr WordSet group_words("group groups");
constexpr WordSet free_text_words("description remark alias comment location contact");
/// A path with one of these speaks of other routers, or of something else that is long and hex.
constexpr WordSet<128> words_of_others(
    "route routes static-route route-filter next-hop bgp ospf ospf3 ospfv3 prefix summary-prefix "
    "permit deny "
    "policy-options neighbor neighbour is-neighbor es-neighbor peer host static-host-mapping map "
    "filter-set template template-alias tarp atm show ping traceroute password secret key engineid "
    "engine-id client-identifier option");

std::string joined_path(Words words) {
    std::string path;
    for (const auto word : words)
        path.append(word).push_back(' ');
    return lower_case(path);
}

std::string group_in(Words path) {
    return path.size() >= 2 && group_words(path[0]) ? lower_case(path[1]) : "";
}

bool is_excuse(std::string_view word) { return words_of_others(word) || free_text_words(word); }

/// 49, 49.0001 or 0100.7700.0001.
bool is_octets(std::string_view word) {
    const Shape shape(word);
    return shape.strays == 0 && shape.digits >= 2 && shape.first_width() % 2 == 0 &&
           !parse_ipv4(word);
}

/// Whether the words after a keyword are what the fact takes.
bool are_values(Fact fact, Words values, const Statement& statement, bool pathless) {
    switch (fact) {
    case Fact::level_1_only: return values.empty();
    case Fact::landmark: return true;
    case Fact::version: return statement.form != Statement::Form::indented; // NX-OS repeats it
    case Fact::name_map: return values.size() == 1 || values.size() == 2;
    case Fact::applied_group:
    case Fact::loopback:
    case Fact::system_address: return !values.empty();

    case Fact::unread: return !values.empty() && (is_octets(values[0]) || is_template(values[0]));
    case Fact::name: return values.size() == 1 && values[0] != "dynamic"; // that is IS-IS's
    case Fact::net: // with nothing to say that it is IS-IS's, as in "net commit"
        if (pathless && !values.empty() && !is_octets(values[0]) &&
            values[0].find_first_of("0123456789${<") != 0)
            return false;
        [[fallthrough]];
    default: return values.size() == 1 || (contains(statement.text, '[') && !values.empty());
    }
}

} // namespace

std::string_view find_net_shape(std::string_view text) {
    static constexpr auto in_word =
        make_character_set([](char c) { return is_digit(c) || is_letter(c) || c == '.'; });
    for (const auto* end = text.begin(); end != text.end();) {
        const auto* start = std::find_if(end, text.end(), std::cref(in_word));
        end = std::find_if_not(start, text.end(), std::cref(in_word));
        const std::string_view word(start, end);
        if (word.size() < 2 * shortest_net || !is_digit(word[0]))
            continue;
        const auto body = word.substr(starts_with_fold(word, "0x") ? 2 : 0);
        const Shape shape(body);
        const bool usual_afi = is_one_of(body.substr(0, 2), "39 45 47 49");
        const bool shaped =
            shape.groups == 1
                ? usual_afi && body.ends_with("00") && shape.digits <= 2 * longest_nsap
                : usual_afi || (shape.first_width() == 2 && body.ends_with(".00"));
        if (shaped && shape.strays <= (shape.groups > 3 ? 2 : 0) &&
            shape.digits + shape.strays >= 2 * shortest_net - 1)
            return word;
    }
    return {};
}

Words Interpreter::place_within(std::string_view block) {
    words_.clear();
    while (!block.empty())
        split_words(take_until(block, '\n'), words_);
    words_.insert(words_.end(), own_words_.begin(), own_words_.end());
    return words_;
}

void Interpreter::add_values(Setting setting, Words values, bool listed) {
    if (setting.fact == Fact::name_map && values.size() == 2) {
        const bool name_first = !is_octets(values[0]) || Shape(values[0]).digits != 12;
        setting.path += joined_path(values.first(1));
        setting.scope = values[name_first ? 0 : 1];
        values = values.subspan(name_first ? 1 : 0, 1);
    } else if (setting.fact == Fact::loopback) { // VOSS numbers it first
        const auto found = std::find_if(values.begin(), values.end(),
                                        [](auto value) { return contains(value, '.'); });
        values = {found, values.end()};
    }
    if (values.empty())
        meaning_.settings.push_back(setting);
    for (const auto value : values.first(listed ? values.size() : values.empty() ? 0 : 1))
        meaning_.settings.emplace_back(setting).value = value;
}

bool Interpreter::match_at(size_t keyword, const Statement& statement, bool in_mode) {
    const Words all(words_);
    const auto rules = rules_.ending_in(all[keyword]);
    if (rules.empty())
        return false;
    const auto group = group_in(all.first(keyword));
    const size_t start = group.empty() ? 0 : 2;
    const size_t own = all.size() - own_words_.size();
    const Words path = all.subspan(start, keyword + 1 - start);
    const Words values = all.subspan(keyword + 1);
    // An indented line begins with a keyword, which "**" takes only in search of what is unread.
    const size_t block_words = own - std::min(own, start);
    const bool strict = statement.form == Statement::Form::indented;

    std::optional<Setting> setting;
    for (const auto& [fact, vendor, pattern] : rules) {
        if ((setting && fact != setting->fact) ||
            !are_values(fact, values, statement, keyword == 0))
            continue;
        const bool loose = !strict || (fact == Fact::unread && !in_mode);
        if (auto scope = pattern.match(path, loose ? path.size() : block_words); scope && setting)
            setting->vendors |= vendor;
        else if (scope)
            setting = {fact, vendor,         joined_path(all.first(keyword + 1)), *scope, group,
                       "",   statement.place};
    }
    if (!setting || setting->path.size() > longest_path || values.size() > longest_list)
        return false;
    if (setting->fact != Fact::unread || std::none_of(path.begin(), path.end(), is_excuse))
        add_values(*setting, values,
                   contains(statement.text, '[') || setting->fact == Fact::applied_group);
    return true;
}

bool Interpreter::match(const Statement& statement, bool in_mode) {
    const Words words = place_within(in_mode ? statement.mode : statement.block);
    for (size_t at = words.size() - own_words_.size(); at < std::min(words.size(), most_path_words);
         ++at)
        if (free_text_words(words[at]) || match_at(at, statement, in_mode))
            return true;
    return false;
}

void Interpreter::add_unread(const Statement& statement, std::string_view net) {
    const Words words = place_within(statement.block);
    if (std::none_of(words.begin(), words.end(), is_excuse))
        meaning_.settings.push_back({Fact::unread, 0, joined_path(words), "", group_in(words),
                                     std::string(net), statement.place});
}

bool Interpreter::may_match(const Statement& statement) const {
    auto text = statement.text;
    auto word = take_word(text);
    const bool nested = statement.form == Statement::Form::indented && !statement.block.empty();
    if (statement.verb != Statement::Verb::set || (nested && !rules_.may_begin_with(word)))
        return false;
    for (word.remove_prefix(word.starts_with('/') ? 1 : 0); !rules_.is_keyword(word);
         word = take_word(text))
        if (text.empty())
            return false;
    return true;
}

Meaning& Interpreter::read(const Statement& statement) {
    using enum Statement::Verb;
    meaning_.verb = statement.verb;
    meaning_.settings.clear();
    meaning_.paths.clear();
    const bool has_keyword = may_match(statement);
    const auto net = find_net_shape(statement.text);
    own_words_.clear();
    if (has_keyword || !net.empty() || (statement.verb != set && statement.verb != mention))
        split_words(statement.text, own_words_);
    if (own_words_.empty())
        return meaning_;

    // As in "/configure router isis no area-id 49.0001".
    const auto negation = std::find_if(own_words_.begin(), own_words_.end() - 1,
                                       [](auto word) { return word == "no" || word == "delete"; });
    if (has_keyword && negation != own_words_.end() - 1) {
        own_words_.erase(negation);
        meaning_.verb = remove;
    }
    if (meaning_.verb != set && meaning_.verb != mention) {
        meaning_.paths.push_back(joined_path(place_within(statement.block)));
        if (!statement.mode.empty())
            meaning_.paths.push_back(joined_path(place_within(statement.mode)));
        return meaning_;
    }
    const bool matched = has_keyword && ((!statement.mode.empty() && match(statement, true)) ||
                                         match(statement, false));
    if (!matched && !net.empty() &&
        net.data() < own_words_.back().data() + own_words_.back().size())
        add_unread(statement, net); // and it stands in no comment
    return meaning_;
}

} // namespace nsap
