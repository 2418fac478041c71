#include "table/header.h"

namespace nsap {
namespace {

/// The more telling come first: "device" may be a model where "hostname" stands beside it.
constexpr std::string_view name_headers =
    "fqdn|hostname|host name|dns name|host|device name|router name|node name|system name|network "
    "name|name|device|router|node";

std::string normalised(std::string_view text) {
    std::string out;
    for (const char c : text.substr(0, text.size() - (text.ends_with(':') ? 1 : 0))) {
        const bool gap = c == '_' || c == '-' || is_blank(c);
        if (!gap || !out.ends_with(' '))
            out += gap ? ' ' : to_lower(c);
    }
    return std::string(trim(out));
}

/// The place of `title` in a list with '|' between its items, or npos.
size_t position_in(std::string_view list, std::string_view title) {
    for (size_t position = 0; !list.empty(); ++position)
        if (take_until(list, '|') == title)
            return position;
    return npos;
}

/// Between blanks, the two words of a known title are one column.
std::vector<std::string> titles_of(const std::vector<Cell>& cells, std::string_view known) {
    std::vector<std::string> titles;
    for (size_t i = 0; i < cells.size(); ++i) {
        titles.push_back(normalised(cells[i].text));
        if (!cells[i].is_word || i + 1 == cells.size() ||
            cells[i + 1].text.data() != cells[i].text.data() + cells[i].text.size() + 1)
            continue;
        if (auto both = normalised(spanning(cells[i].text, cells[i + 1].text));
            position_in(known, both) != npos) {
            titles.back() = std::move(both);
            ++i;
        }
    }
    return titles;
}

} // namespace

std::optional<Header> read_header(std::string_view line, char separator,
                                  const std::vector<Cell>& cells, const Subject& subject,
                                  const Columns& columns) {
    const auto keys =
        columns.key.header.empty() ? std::string(subject.headers) : normalised(columns.key.header);
    const auto names =
        columns.name.header.empty() ? std::string(name_headers) : normalised(columns.name.header);
    const auto weak_keys = concat(subject.headers, '|', subject.weak_headers);
    const auto titles = titles_of(cells, concat(keys, '|', names, '|', weak_keys));

    Header header;
    header.text = line;
    header.separator = separator;
    header.width = titles.size();
    size_t best_name = npos;
    bool numeric = false;
    for (size_t column = 0; column < titles.size(); ++column) {
        const auto& title = titles[column];
        if (title.empty())
            continue;
        numeric = numeric || is_digit(title[0]);
        if (position_in(keys, title) != npos) {
            header.keys.push_back(column);
        } else if (const size_t position = position_in(names, title); position < best_name) {
            best_name = position;
            header.name = column;
        } else if (position_in(weak_keys, title) != npos) {
            header.weak_keys.push_back(column);
        }
    }
    const bool keyed = !header.keys.empty() || !header.weak_keys.empty();
    if (!keyed && !(header.name && separator != blanks && !numeric))
        return {};
    header.certain =
        separator != blanks || header.width == 1 || (keyed && header.name && header.width == 2);
    header.allows_aliases =
        separator == blanks && (header.width <= 2 || titles[2].starts_with("alias"));
    return header;
}

} // namespace nsap
