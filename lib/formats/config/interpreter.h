// What a statement means, by the table of vendors.
#pragma once

#include "formats/config/setting.h"

namespace nsap {

struct StatementMeaning {
    Statement::Verb verb;
    Place place;
    std::vector<Setting> settings;  // one for each value that is set
    std::vector<std::string> paths; // what any other verb acts on
    bool has_net;                   // outside its comment
};

/// It claims the NETs in comments, in negations, and in statements about other things. Whoever
/// takes the settings accounts for the NETs in those.
class StatementInterpreter {
public:
    StatementInterpreter(const ConfigRules& rules, Claims& claims)
        : rules_(rules), claims_(claims) {}

    /// The result lasts until the next call.
    StatementMeaning& read(const Statement& statement);

private:
    bool has_keyword(const Statement& statement) const;
    Words place_within(std::string_view block, Words words);
    bool take_inner_negation();
    void add_paths(const Statement& statement, Words words);
    void add_edited_path(const Statement& statement);

    bool match(const Statement& statement, bool in_mode);
    bool match_at(size_t keyword, const Statement& statement, bool in_mode);
    void add_values(Setting setting, Words values);
    void add_unknown_nets(const Statement& statement);
    Setting make_setting(Fact fact, Words path, const Statement& statement) const;
    void dismiss(const Statement& statement);

    const ConfigRules& rules_;
    Claims& claims_;
    std::string_view code_; // the statement's text, without its comment
    std::vector<std::string_view> own_words_;
    std::vector<std::string_view> words_; // those of the enclosing blocks, then the statement's own
    StatementMeaning meaning_{};
};

} // namespace nsap
