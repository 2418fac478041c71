#include "formats/config/interpreter.h"

#include "address/ip.h"
#include "address/net_scanner.h"
#include "address/shape.h"
#include "formats/config/canonical_path.h"

namespace nsap {
namespace {

constexpr size_t most_path_words = 24;
constexpr size_t most_values = 1000;

constexpr WordSet free_text_words("description remark alias comment location contact");
/// A path with one of these is about other routers, or about something else that is long and hex.
constexpr WordSet<128> other_subject_words(
    "route routes static-route route-filter next-hop bgp ospf ospf3 ospfv3 prefix summary-prefix "
    "permit deny policy-options neighbor neighbour is-neighbor es-neighbor peer host "
    "static-host-mapping map filter-set template template-alias tarp atm show ping traceroute "
    "password secret key engineid engine-id client-identifier option");

constexpr WordSet words_before_name(
    "group groups instance isis-instance routing-instances logical-systems network-instance");

/// The user may call a group or an instance anything, even "location".
bool is_chosen_name(Words words, size_t at) { return at > 0 && words_before_name(words[at - 1]); }

bool has_other_subject(Words words) {
    words = words.subspan(group_named_by(words).empty() ? 0 : 2);
    return std::ranges::any_of(words, [](std::string_view word) {
        return other_subject_words(word) || free_text_words(word);
    });
}

/// As 49, 49.0001 and 0100.7700.0001 are.
bool is_octets(std::string_view word) {
    const Shape shape(word);
    return shape.other_characters == 0 && shape.digits >= 2 && shape.first_width() % 2 == 0 &&
           !parse_ipv4(word);
}

bool could_be_meant_as_net(std::string_view word) {
    return is_octets(word) || word.find_first_of("0123456789${<") == 0;
}

/// The words that follow a keyword.
struct KeywordValues {
    Words words;
    bool in_list;
    bool keyword_is_first;  // so no block says what the statement is about
    bool are_words_of_name; // it is not valid, but must not be passed over
    Statement::Form form;

    bool are_one_or_a_list() const { return words.size() == 1 || (in_list && !words.empty()); }

    bool suit(Fact fact) const {
        switch (fact) {
        case Fact::level_1_only: return words.empty();
        case Fact::landmark: return true;
        case Fact::runs_isis: // "isis enable" belongs to an interface
            return !keyword_is_first || words.empty() || all_digits(words[0]);
        case Fact::version: // NX-OS repeats it within one configuration
            return form != Statement::Form::indented;
        case Fact::name_map: return words.size() == 1 || words.size() == 2;
        case Fact::applied_group:
        case Fact::excepted_group:
        case Fact::loopback:
        case Fact::system_address: return !words.empty();
        case Fact::unknown_part:
            return !words.empty() && (is_octets(words[0]) || is_template(words[0]));
        case Fact::name: // "hostname dynamic" belongs to IS-IS
            return (words.size() == 1 || are_words_of_name) && words[0] != "dynamic";
        case Fact::net: // "net commit" belongs to Cumulus Linux
            return are_one_or_a_list() && (!keyword_is_first || could_be_meant_as_net(words[0]));
        default: return are_one_or_a_list();
        }
    }
};

/// For a keyword and its values. "Hostname : r1" is a line of output, and not a statement.
bool is_name_of_several_words(Words words) {
    const auto keyword = words[0];
    const bool is_only_for_names = keyword == "hostname" || keyword == "host-name" ||
                                   keyword == "sysname" || keyword == "switchname";
    return is_only_for_names && words.size() > 2 && words[1].find_first_of(":=-") != 0;
}

bool is_edit_command(std::string_view word) {
    return word == "rename" || word == "replace" || word == "wildcard" || word == "edit";
}

} // namespace

StatementMeaning& StatementInterpreter::read(const Statement& statement) {
    using enum Statement::Verb;
    meaning_.verb = statement.verb;
    meaning_.place = statement.place;
    meaning_.settings.clear();
    meaning_.paths.clear();
    own_words_.clear();
    code_ = split_statement(statement.text, own_words_);
    meaning_.has_net = !find_net(code_).empty();
    if (code_.size() < statement.text.size())
        claims_.claim_nets_in(statement.text.substr(code_.size()), statement.lines());
    if (own_words_.empty())
        return meaning_;

    const bool may_match = statement.verb == set && has_keyword(statement);
    const bool is_full_path = statement.verb == set && trim(code_).starts_with('/');
    if ((may_match || is_full_path) && take_inner_negation())
        meaning_.verb = remove;
    if (meaning_.verb != set && meaning_.verb != mention) {
        add_paths(statement, own_words_);
        if (meaning_.verb != edit)
            dismiss(statement);
        return meaning_;
    }
    if (statement.verb == set && is_edit_command(own_words_[0]))
        add_edited_path(statement);
    const bool matched = may_match && ((!statement.mode.empty() && match(statement, true)) ||
                                       match(statement, false));
    if (!matched && meaning_.has_net)
        add_unknown_nets(statement);
    return meaning_;
}

bool StatementInterpreter::has_keyword(const Statement& statement) const {
    const bool nested = statement.form == Statement::Form::indented && !statement.block.empty();
    if (auto text = code_; nested && !rules_.is_in_vocabulary(take_word(text)))
        return false;
    return std::ranges::any_of(own_words_,
                               [this](std::string_view word) { return rules_.is_keyword(word); });
}

Words StatementInterpreter::place_within(std::string_view block, Words words) {
    words_.clear();
    while (!block.empty())
        split_statement(take_until(block, '\n'), words_);
    words_.insert(words_.end(), words.begin(), words.end());
    return words_;
}

void StatementInterpreter::dismiss(const Statement& statement) {
    if (meaning_.has_net)
        claims_.claim_nets_in(code_, statement.lines());
}

/// As in "/configure router isis no area-id 49.0001".
bool StatementInterpreter::take_inner_negation() {
    const auto last = own_words_.end() - 1;
    const auto negation = std::find_if(own_words_.begin(), last, [](std::string_view word) {
        return word == "no" || word == "delete";
    });
    if (negation == last)
        return false;
    own_words_.erase(negation);
    return true;
}

/// Each value of a list, as in "delete ... net [ A B ]", makes a path of its own.
void StatementInterpreter::add_paths(const Statement& statement, Words words) {
    const char* bracket = code_.data() + std::min(code_.find('['), code_.size());
    const auto list =
        std::ranges::find_if(words, [bracket](auto word) { return word.data() > bracket; });
    const Words before_list(words.begin(), list);
    const auto add_within = [&](std::string_view block) {
        const auto path = canonical_path(place_within(block, before_list), rules_);
        if (path.size() > 2 * longest_path)
            return;
        if (list == words.end())
            meaning_.paths.push_back(path);
        for (const auto value : Words(list, words.end()))
            append_canonical_word(meaning_.paths.emplace_back(path), value);
    };
    add_within(statement.block);
    if (!statement.mode.empty())
        add_within(statement.mode);
}

/// These are Junos commands: "rename PATH to NAME", "replace pattern OLD with NEW" and
/// "wildcard delete PATH PATTERN". After "edit PATH", any command may concern that path.
void StatementInterpreter::add_edited_path(const Statement& statement) {
    const Words words(own_words_);
    if (words[0] == "edit" && words.size() > 1 && statement.block.empty())
        meaning_.paths.push_back(canonical_path(words.subspan(1), rules_));
    if (words.size() < 4 || !statement.block.empty())
        return;
    if (words[0] == "rename") {
        if (const auto to = std::find(words.begin() + 2, words.end(), "to"); to != words.end())
            meaning_.paths.push_back(canonical_path({words.begin() + 1, to}, rules_));
    } else if (words[0] == "replace" && words[1] == "pattern") {
        meaning_.paths.emplace_back();
    } else if (words[0] == "wildcard") {
        meaning_.paths.push_back(
            canonical_path(words.subspan(words[1] == "range" ? 3 : 2, 1), rules_));
    }
    if (!meaning_.paths.empty())
        meaning_.verb = Statement::Verb::edit;
}

bool StatementInterpreter::match(const Statement& statement, bool in_mode) {
    const auto block = in_mode ? statement.mode : statement.block;
    if (block.size() > longest_path)
        return false;
    const Words words = place_within(block, own_words_);
    const size_t end = std::min(words.size(), most_path_words);
    for (size_t at = words.size() - own_words_.size(); at < end; ++at) {
        if (free_text_words(words[at]) && !is_chosen_name(words, at)) {
            dismiss(statement);
            return true;
        }
        if (match_at(at, statement, in_mode))
            return true;
    }
    return false;
}

/// Returns whether the rest of the statement has been accounted for.
bool StatementInterpreter::match_at(size_t keyword, const Statement& statement, bool in_mode) {
    const Words all(words_);
    const auto rules = rules_.ending_in(all[keyword]);
    if (rules.empty())
        return false;
    const size_t group_words = group_named_by(all.first(keyword)).empty() ? 0 : 2;
    const Words path = all.subspan(group_words, keyword + 1 - group_words);
    const KeywordValues values{all.subspan(keyword + 1), contains(code_, '['), keyword == 0,
                               !meaning_.has_net && is_name_of_several_words(all.subspan(keyword)),
                               statement.form};
    const size_t block_words = all.size() - own_words_.size();

    std::optional<Setting> setting;
    for (const auto& [fact, vendor, pattern] : rules) {
        if (setting && fact != setting->fact)
            continue;
        // An indented line begins with a keyword, so wildcards may take only its blocks' words.
        // The search for unknown statements is wider.
        size_t free_words = path.size();
        if (statement.form == Statement::Form::indented && (fact != Fact::unknown_part || in_mode))
            free_words = block_words - std::min(block_words, group_words);
        auto scope = pattern.match(path, free_words);
        if (!scope || !values.suit(fact))
            continue;
        if (!setting) {
            const bool names_instance =
                fact == Fact::runs_isis && begins_with_instance(values.words, rules_);
            setting = make_setting(fact, all.first(keyword + (names_instance ? 2 : 1)), statement);
            setting->scope = std::move(*scope);
        }
        setting->vendors |= vendor;
    }
    if (!setting || setting->path.size() > longest_path || values.words.size() > most_values)
        return false;
    if (setting->fact == Fact::runs_isis) {
        meaning_.settings.push_back(std::move(*setting));
        return false;
    }
    if (setting->fact == Fact::unknown_part && has_other_subject(path))
        dismiss(statement);
    else
        add_values(std::move(*setting), values.words);
    return true;
}

Setting StatementInterpreter::make_setting(Fact fact, Words path,
                                           const Statement& statement) const {
    return {fact,
            0,
            canonical_path(path, rules_),
            "",
            lower_case(group_named_by(path)),
            "",
            statement.place,
            statement.lines().last};
}

void StatementInterpreter::add_values(Setting setting, Words values) {
    const Fact fact = setting.fact;
    if (fact == Fact::name_map && values.size() == 2) {
        const bool id_is_first = is_octets(values[0]) && Shape(values[0]).digits == 12;
        append_canonical_word(setting.path, values[0]);
        setting.scope = values[id_is_first ? 1 : 0];
        values = values.subspan(id_is_first ? 0 : 1, 1);
    } else if (fact == Fact::loopback) { // VOSS puts a number before the address
        const auto address =
            std::ranges::find_if(values, [](auto value) { return contains(value, '.'); });
        values = {address, values.end()};
    }
    if (fact == Fact::name && values.size() > 1) {
        setting.value = spanning(values.front(), values.back());
        values = {};
    }
    if (values.empty()) {
        meaning_.settings.push_back(std::move(setting));
        return;
    }
    const bool is_list =
        contains(code_, '[') || fact == Fact::applied_group || fact == Fact::excepted_group;
    for (const auto value : values.first(is_list ? values.size() : 1)) {
        Setting& added = meaning_.settings.emplace_back(setting);
        added.value = value;
        if (fact == Fact::unknown_part && looks_like_net(value))
            added.fact = Fact::unknown_net;
    }
}

/// They are kept as a setting, because a later statement may delete or deactivate them.
void StatementInterpreter::add_unknown_nets(const Statement& statement) {
    const Words words = place_within(statement.block, own_words_);
    if (has_other_subject(words)) {
        dismiss(statement);
        return;
    }
    Setting& setting =
        meaning_.settings.emplace_back(make_setting(Fact::unknown_net, words, statement));
    setting.value = code_;
}

} // namespace nsap
