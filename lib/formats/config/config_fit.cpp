#include "formats/config/config.h"

#include "formats/config/interpreter.h"
#include "formats/config/syntaxes.h"

namespace nsap {
namespace {

/// After "hostname" or "interface", these head the columns of a table.
constexpr WordSet address_headings("nsap net address iso loopback");

size_t count_words(std::string_view line) {
    size_t count = 0;
    while (!take_word(line).empty())
        ++count;
    return count;
}

/// Whether the lines under the first are rows of its width, as of names and IP addresses.
bool is_header_of(Words lines) {
    return lines.size() > 1 &&
           std::all_of(lines.begin() + 1, lines.end(), [&](std::string_view line) {
               return count_words(line) == count_words(lines[0]) && contains(line, '.') &&
                      !is_blank(line[0]);
           });
}

/// Whether only a configuration would say this.
bool is_sign(const Statement& statement, const Meaning& meaning) {
    if (statement.form == Statement::Form::braces || statement.form == Statement::Form::pairs)
        return true;
    if (meaning.settings.empty() || statement.verb != Statement::Verb::set)
        return false;
    const Setting& setting = meaning.settings[0];
    const char initial = trim(statement.text)[0];
    if (initial != to_lower(initial) || address_headings(setting.value))
        return false;
    return setting.fact == Fact::net || setting.fact == Fact::iso_address ||
           (statement.form == Statement::Form::command && setting.fact != Fact::unread) ||
           find_net_shape(statement.text).empty();
}

/// What the lines of a sample show.
struct Evidence {
    void weigh(const Statement& statement, const Meaning& meaning) {
        if (is_sign(statement, meaning)) {
            ++signs;
            may_be_header = statement.place.line == 1 &&
                            statement.form == Statement::Form::indented &&
                            meaning.settings[0].fact != Fact::net;
        } else if (!meaning.settings.empty() && !find_net_shape(statement.text).empty()) {
            ++(statement.block.empty() ? rows : nested_nets);
        }
    }

    bool is_clear() const { return signs > rows + 1; }

    bool favours_configuration(Words lines) const {
        if (signs == 0) // of an unknown vendor
            return rows == 0 && nested_nets > 0 && 3 * nested_nets < lines.size();
        return 2 * rows < lines.size() && !(may_be_header && (rows > 0 || is_header_of(lines)));
    }

    size_t signs = 0;
    size_t rows = 0;            // lines that stand alone with a NET, as those of a table do
    size_t nested_nets = 0;     // that are not understood
    bool may_be_header = false; // the only sign is the first line
};

} // namespace

/// All or none, since a configuration has thousands of keywords that are not known here.
size_t config_detection_score(const Sample& sample) {
    const auto& lines = sample.lines();
    Interpreter interpreter(Rules::with(Rules::landmarks));
    Evidence evidence;
    Syntaxes syntaxes([&](const Statement& statement) {
        evidence.weigh(statement, interpreter.read(statement));
    });
    for (size_t at = 0; at < lines.size() && !evidence.is_clear(); ++at)
        syntaxes.read(lines[at], {"", at + 1});
    return evidence.is_clear() || evidence.favours_configuration(lines) ? lines.size() : 0;
}

} // namespace nsap
