#include "router/config.h"

#include "address/ip.h"
#include "router/interpreter.h"
#include "router/syntaxes.h"

namespace nsap {
namespace {

/// What the lines of a sample show.
class Evidence {
public:
    void weigh(const Statement& statement, const Meaning& meaning) {
        const bool has_net = !find_net_shape(statement.text).empty();
        if (is_sign(statement, meaning, has_net)) {
            ++signs;
            heads_columns = statement.place.line == 1 &&
                            statement.form == Statement::Form::indented && !has_net;
        } else if (has_net && statement.block.empty() && !meaning.settings.empty()) {
            ++rows;
        }
    }

    size_t signs = 0;
    size_t rows = 0;            // lines that stand alone with a NET, as those of a table do
    bool heads_columns = false; // the last sign may be a table's header

private:
    static bool is_sign(const Statement& statement, const Meaning& meaning, bool has_net) {
        using enum Statement::Form;
        if (statement.form == braces || statement.form == pairs)
            return true;
        if (meaning.settings.empty() || statement.verb != Statement::Verb::set)
            return false;
        if (const char initial = trim(statement.text)[0]; initial != to_lower(initial)) // a heading
            return false;
        const Setting& setting = meaning.settings[0];
        if (setting.fact == Fact::unread)
            return !statement.block.empty() && setting.path.find(": ") == npos;
        const bool takes_net = setting.fact == Fact::net || setting.fact == Fact::iso_address;
        return statement.form == command || takes_net == has_net ||
               (takes_net && is_digit(setting.value[0]));
    }
};

size_t count_words(std::string_view line) {
    size_t count = 0;
    while (!take_word(line).empty())
        ++count;
    return count;
}

/// Whether the lines under "hostname ip" are its rows, or there are none and it is no host's name.
bool is_header_of(Words lines) {
    auto header = lines[0];
    take_word(header);
    if (is_one_of(take_word(header), "nsap net address iso loopback"))
        return true;
    return lines.size() > 1 &&
           std::all_of(lines.begin() + 1, lines.end(), [&](std::string_view line) {
               return count_words(line) == count_words(lines[0]) && contains(line, '.') &&
                      !is_blank(line[0]);
           });
}

} // namespace

size_t config_fit(const Sample& sample) {
    const auto& lines = sample.lines();
    Interpreter interpreter(Rules::with(Rules::landmarks));
    Evidence evidence;
    Syntaxes syntaxes([&](const Statement& statement) {
        evidence.weigh(statement, interpreter.read(statement));
    });
    for (size_t at = 0; at < lines.size(); ++at) {
        syntaxes.read(lines[at], {"", at + 1});
        // A configuration has thousands of keywords that are not known here, so two signs claim
        // all.
        if (evidence.signs > evidence.rows + 1)
            return lines.size();
    }
    if (evidence.signs == 0 || 2 * evidence.rows >= lines.size() ||
        (evidence.heads_columns && (evidence.rows > 0 || is_header_of(lines))))
        return 0;
    return lines.size();
}

} // namespace nsap
