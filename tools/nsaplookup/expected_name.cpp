#include "expected_name.h"

#include "dns/host_name.h"

namespace nsap {
namespace {

/// After one of these the address is a statement's value, and the words before it are keywords.
constexpr std::string_view statement_words = "net net: net-id network-entity address nsap";

std::string_view last_word(std::string_view text) {
    text = trim(text);
    return text.substr(text.find_last_of(" \t:", text.size() - 2) + 1);
}

} // namespace

std::string_view expected_name(TableReader& table, const KeyType& key_type, std::string_view key) {
    const auto line = table.clean_text();
    const auto name_in = [key](RowReader& row) {
        const auto name = row.name();
        return name && *name != key ? *name : "";
    };
    if (table.plan().name_is_settled)
        return name_in(table.cells());
    const size_t start = std::min(line.find(key), line.size());
    const auto before = line.substr(0, start);
    if (is_name_map(line))
        return last_word(before);
    if (is_one_of(last_word(before), statement_words))
        return {};

    // If the row fits the table's columns, the name is the one that nsapzone would take.
    RowReader planned(table.plan(), key_type, TableUse::hosts);
    planned.split(line);
    if (const auto same = planned.key(); same && *same == key)
        if (const auto name = name_in(planned); is_likely_name(name, key_type))
            return name;
    if (const auto name = name_in(table.cells()); !name.empty())
        return name;
    // A reverse name is also a valid host name, so the row reader may have taken it for the name.
    auto after = line.substr(std::min(start + key.size(), line.size()));
    const auto next = take_word(after);
    return is_likely_name(next, key_type) ? next : "";
}

std::string_view invalid_name(const Cells& cells, std::string_view key) {
    if (cells.size() != 2)
        return {};
    const auto other = value_of(cells[value_of(cells[0]) == key ? 1 : 0]);
    const bool is_words = std::any_of(other.begin(), other.end(), is_letter) &&
                          !is_empty_value(other) && other.find_first_of(":=") == npos &&
                          other.find(key) == npos;
    return is_words && !is_host_name(other) ? other : "";
}

} // namespace nsap
