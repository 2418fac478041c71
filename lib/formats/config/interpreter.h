// What a statement means, by the table of vendors.
#pragma once

#include "formats/config/rules.h"

namespace nsap {

/// A path is in lower case with a blank after each word, so that one begins with another exactly
/// when it lies inside it.
struct Setting {
    Fact fact;
    VendorSet vendors; // those that write it so
    std::string path;
    std::string scope;
    std::string group; // the configuration group that it stands in
    std::string value;
    Place place;
};

struct Meaning {
    Statement::Verb verb;
    std::vector<Setting> settings;  // one for each value that is set
    std::vector<std::string> paths; // that are removed, deactivated or activated
};

class Interpreter {
public:
    explicit Interpreter(const Rules& rules) : rules_(rules) {}

    /// The result lasts until the next call.
    Meaning& read(const Statement& statement);

private:
    bool may_match(const Statement& statement) const;
    Words place_within(std::string_view block);
    bool match(const Statement& statement, bool in_mode);
    bool match_at(size_t keyword, const Statement& statement, bool in_mode);
    void add_values(Setting setting, Words values, bool listed);
    void add_unread(const Statement& statement, std::string_view net);

    const Rules& rules_;
    std::vector<std::string_view> own_words_;
    std::vector<std::string_view> words_; // a block's, then those
    Meaning meaning_{};
};

/// The first stretch of the text that has the shape of a NET, or nothing.
std::string_view find_net_shape(std::string_view text);

} // namespace nsap
