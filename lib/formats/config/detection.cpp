#include "formats/config/config.h"

#include "formats/config/interpreter.h"
#include "io/line_ends.h"

namespace nsap {
namespace {

/// After "hostname" or "interface", these words head the columns of a table.
constexpr WordSet address_headings("nsap net address iso loopback");

/// Whether the lines under the first are rows of the same width, such as names and IP addresses.
bool begins_with_table_header(Words lines) {
    std::vector<std::string_view> words;
    split_statement(lines[0], words);
    const size_t width = words.size();
    const auto is_row = [&](std::string_view line) {
        words.clear();
        const auto code = split_statement(line, words);
        return words.size() == width && contains(code, '.') && !is_blank(line[0]);
    };
    return lines.size() > 1 && std::all_of(lines.begin() + 1, lines.end(), is_row);
}

bool is_found_only_in_configurations(const Statement& statement, const StatementMeaning& meaning) {
    if (statement.form == Statement::Form::braces || statement.form == Statement::Form::pairs)
        return true;
    if (meaning.settings.empty() || statement.verb != Statement::Verb::set)
        return false;
    const Setting& setting = meaning.settings[0];
    const char initial = trim(statement.text)[0];
    const bool may_be_heading = initial != to_lower(initial) || address_headings(setting.value) ||
                                (setting.fact == Fact::name && contains(setting.value, ' '));
    if (may_be_heading)
        return false;
    if (!meaning.has_net || setting.fact == Fact::net || setting.fact == Fact::iso_address)
        return true;
    // Any other line with a NET could be a row of a table, unless it begins with "set".
    return statement.form == Statement::Form::command && setting.fact != Fact::unknown_net &&
           setting.fact != Fact::unknown_part;
}

/// Counts the kinds of line in a sample.
class ConfigEvidence {
public:
    void add(const Statement& statement, const StatementMeaning& meaning) {
        if (is_found_only_in_configurations(statement, meaning)) {
            ++statements_;
            only_statement_may_be_header_ = statement.place.line == 1 &&
                                            statement.form == Statement::Form::indented &&
                                            meaning.settings[0].fact != Fact::net;
        } else if (!meaning.settings.empty() && meaning.has_net) {
            if (statement.block.empty())
                ++rows_;
            else
                ++nested_nets_;
        } else if (!statement.block.empty()) {
            ++other_nested_lines_;
        }
    }

    /// One statement could be a table's header, but not if another follows, or if blocks do.
    bool is_conclusive() const {
        return statements_ > rows_ + 1 || (statements_ > rows_ && other_nested_lines_ > 1);
    }

    bool favours_configuration(Words lines) const {
        if (statements_ == 0) // it may come from an unknown vendor
            return rows_ == 0 && nested_nets_ > 0 && 3 * nested_nets_ < lines.size();
        if (only_statement_may_be_header_ && (rows_ > 0 || begins_with_table_header(lines)))
            return false;
        return 2 * rows_ < lines.size();
    }

private:
    size_t statements_ = 0;  // those that are found only in configurations
    size_t rows_ = 0;        // lines with a NET and no block, as a table has
    size_t nested_nets_ = 0; // in statements that are not understood
    size_t other_nested_lines_ = 0;
    bool only_statement_may_be_header_ = false;
};

} // namespace

bool gives_host_name(std::string_view text) {
    Claims unused_claims;
    StatementInterpreter interpreter(ConfigRules::with(ConfigRules::none), unused_claims);
    bool has_name = false;
    ConfigParser parser(
        [&](const Statement& statement) {
            for (const Setting& setting : interpreter.read(statement).settings)
                has_name = has_name || setting.fact == Fact::name;
        },
        unused_claims);
    while (!text.empty() && !has_name)
        parser.read(take_line(text), {});
    return has_name;
}

/// The score is all or nothing, because most keywords of a configuration are not known here.
size_t config_detection_score(const Sample& sample) {
    const auto& lines = sample.lines();
    Claims unused_claims;
    StatementInterpreter interpreter(ConfigRules::with(ConfigRules::landmarks), unused_claims);
    ConfigEvidence evidence;
    ConfigParser parser(
        [&](const Statement& statement) { evidence.add(statement, interpreter.read(statement)); },
        unused_claims);
    for (size_t at = 0; at < lines.size() && !evidence.is_conclusive(); ++at)
        parser.read(lines[at], {"", at + 1});
    return evidence.is_conclusive() || evidence.favours_configuration(lines) ? lines.size() : 0;
}

} // namespace nsap
