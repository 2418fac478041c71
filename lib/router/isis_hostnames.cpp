// Vendors differ in the columns before the system ID and after the name, and in where they put the
// star that marks the router itself. In all of them, the name is the word after the ID.
#include "router/isis_hostnames.h"
#include "address/shape.h"
#include "io/pasted.h"

#include <unordered_set>

namespace nsap {
namespace {

constexpr size_t id_length = 14; // 1921.6800.1001

/// Removes the level and the marks, and returns the word that should be the system ID.
std::string_view take_id(std::string_view& line, bool& had_prefix) {
    auto word = take_word(line);
    for (; is_one_of(word, "* 1 2 1,2 1/2 L1 L2 L1L2 L12 L1/L2 L1,L2"); word = take_word(line))
        had_prefix = true;
    word.remove_prefix(word.starts_with('*') ? 1 : 0);
    word.remove_suffix(word.ends_with('*') ? 1 : 0);
    return word;
}

bool is_id(std::string_view word) {
    const LookAlike kind = look_alike(word, Shape(word));
    return kind == LookAlike::system_id || kind == LookAlike::pseudonode || kind == LookAlike::lsp;
}

Checked read_line(std::string_view line, Place place, std::unordered_set<std::string>& seen,
                  Gate& gate) {
    const HostOptions& options = gate.options();
    bool had_prefix = false;
    const auto id = take_id(line, had_prefix);
    if (!is_id(id)) {
        const Shape shape(id);
        if (shape.groups >= 3 && shape.digits >= 10 && shape.strays <= 2 &&
            std::count(id.begin(), id.end(), '.') >= 2 && !parse_ipv4(id) && !contains(id, ':'))
            return Problem{concat(quote(id), " is not a system ID such as 1921.6800.1001")};
        return fine;
    }
    auto word = take_word(line);
    word = word == "*" ? take_word(line) : word;
    if (word.empty())
        return Problem{concat("system ID ", quote(id), " has no name after it")};
    const auto& area = options.syntax.area;
    const auto spelled =
        parse_address(concat(area ? "" : "0x", id.substr(0, id_length)), options.syntax);
    if (!spelled)
        return spelled.problem();
    if (seen.insert(concat(spelled->address.digits(), word)).second) // once for each level
        return gate.admit(*spelled, word, place, area ? Source::table : Source::system_id);
    return fine;
}

bool is_isis_hostname_line(std::string_view line) {
    std::string words = " ";
    auto rest = line;
    for (auto word = take_word(rest); !word.empty() && words.size() < 200; word = take_word(rest))
        words += lower_case(word) + ' ';
    for (const auto* phrase :
         {" id dynamic hostname ", " level system id hostname ", " system id hostname type ",
          " is-is hostname database", " isis hostname"})
        if (words.find(phrase) != npos && words.find(" set ") == npos &&
            !words.starts_with(" isis"))
            return true;
    bool had_prefix = false;
    const bool starred = contains(line, '*');
    const auto first = trim(line).substr(0, 1);
    return is_id(take_id(line, had_prefix)) && (starred || (had_prefix && first == "L"));
}

} // namespace

size_t isis_hostnames_fit(const Sample& sample) {
    const auto& lines = sample.lines();
    return std::any_of(lines.begin(), lines.end(), is_isis_hostname_line) ? lines.size() : 0;
}

void read_isis_hostnames(LineReader& lines, Gate& gate) {
    if (!gate.options().syntax.area && !gate.sink().takes_system_ids()) {
        gate.error({lines.place().file, 1},
                   {"this list of IS-IS host names holds system IDs; --area makes NETs of them"});
        return;
    }
    CleanLine cleaner;
    std::unordered_set<std::string> seen;
    for (Line line; lines.next(line);)
        if (const auto read = read_line(cleaner.clean(line.text), lines.place(), seen, gate); !read)
            gate.error(lines.place(), read.problem());
}

} // namespace nsap
