#include "table/aliases.h"

#include "dns/host_name.h"
#include "table/columns.h"

namespace nsap {
namespace {

bool is_other_column(const Cell& word) {
    const auto text = word.text;
    const bool is_ip = parse_ipv4(text.substr(0, text.find('/'))) || is_ipv6(text);
    const bool is_mac = std::all_of(text.begin(), text.end(),
                                    [](char c) { return is_hex(c) || contains(":-", c); });
    return !is_likely_name(word) && (is_host_name(text) || is_ip || is_mac);
}

} // namespace

std::string_view words_after(const Cell& name, const std::vector<Cell>& cells, bool separated) {
    // In a line with a separator, only the words of the address's own cell count.

    const Cell* last = &name;
    while (last != &cells.back() && (!separated || last[1].column == 0))
        ++last;
    return name.is_word && last != &name ? spanning((&name + 1)->text, last->text) : "";
}

std::string_view names_after_tab(const std::vector<Cell>& cells) {
    const auto first = std::find_if(cells.begin() + 1, cells.end(),
                                    [](const Cell& cell) { return !cell.text.empty(); });
    if (first == cells.end())
        return {};
    auto names = spanning(first->text, cells.back().text);
    names = trim(names.substr(0, std::min(names.find(" #"), names.find("\t#"))));
    for (auto rest = names; !rest.empty();)
        if (!is_likely_name({take_word(rest), 0, Likeness::none, true}))
            return {};
    return contains(names, '\t') ? "" : names;
}

std::vector<std::string_view> aliases_in(std::string_view words, const Subject& subject) {
    std::vector<Cell> cells;
    split_cells(words, blanks, subject, cells);
    std::vector<std::string_view> aliases;
    for (const Cell& word : cells)
        if (!is_other_column(word))
            aliases.push_back(word.text);
    return aliases;
}

} // namespace nsap
