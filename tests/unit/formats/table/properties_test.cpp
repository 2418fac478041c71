// Seeded inventories, read through the same detection that users get.
#include "../../testing.h"

#include <set>

namespace nsap {
namespace {

struct Inventory {
    std::vector<std::string> header; // may be empty
    std::vector<std::vector<std::string>> rows;
    std::set<std::string> hosts;
    char separator;
    size_t name = 0;
    size_t net = 1;

    std::string text() const {
        std::string out;
        for (size_t at = header.empty() ? 1 : 0; at <= rows.size(); ++at) {
            for (const auto& cell : at == 0 ? header : rows[at - 1])
                out += concat(contains(cell, separator) ? concat('"', cell, '"') : cell, separator);
            out.back() = '\n';
        }
        return out;
    }

    void swap_columns(size_t a, size_t b) {
        for (auto& row : rows)
            std::swap(row[a], row[b]);
        if (!header.empty())
            std::swap(header[a], header[b]);
        for (size_t* column : {&name, &net})
            *column = *column == a ? b : *column == b ? a : *column;
    }
};

Inventory make_inventory(Dice& dice) {
    Inventory table;
    table.separator = ",;\t|"[dice.below(4)];
    const bool headed = dice.below(3) > 0;
    if (headed)
        table.header = {std::string(dice.pick({"Node name", "HOSTNAME", "sys_name", "Router"})),
                        std::string(dice.pick({"CLNS address", "isis.net", "NET (IS-IS)"})),
                        "City",
                        "Asset tag",
                        "Remarks",
                        "Prior NET"};
    for (size_t number = 1, count = 6 + dice.below(20); number <= count; ++number) {
        const auto name = concat("rtr-", number);
        const auto net = concat("49.000", dice.below(3), ".0100.7700.", 1000 + number, ".00");
        table.rows.push_back({name, net, number % 2 == 0 ? "Lyon" : "Turku",
                              concat(7700123400120000 + number),
                              std::string(dice.pick({"spare part", "hall 1, left; top"}))});
        if (headed)
            table.rows.back().push_back(concat("49.0099.0100.7700.", 1000 + number, ".00"));
        table.hosts.insert(concat(net, ' ', name));
    }
    return table;
}

void shuffle(Inventory& table, Dice& dice) {
    for (size_t at = 1; at < table.rows.size(); ++at)
        std::swap(table.rows[at], table.rows[dice.below(at + 1)]);
    for (size_t at = 1; at < table.rows[0].size(); ++at)
        table.swap_columns(at, dice.below(at + 1));
    // This would be a hosts file, in which a city before the name earns a warning.
    if (table.separator == '\t' && table.header.empty() && table.net == 0)
        table.swap_columns(0, table.name);
}

/// Hosts and messages alike.
std::set<std::string> lines_from(const Inventory& table) {
    const std::string listing = hosts_in(table.text());
    std::set<std::string> lines;
    for (std::string_view rest = listing; !rest.empty();)
        lines.emplace(take_until(rest, '\n'));
    return lines;
}

TEST_CASE("shuffling rows or columns changes no host") {
    Dice dice;
    for (int round = 0; round < 300; ++round) {
        Inventory table = make_inventory(dice);
        shuffle(table, dice);
        CAPTURE(table.text());
        REQUIRE((lines_from(table) == table.hosts));
    }
}

TEST_CASE("a damaged row is reported at its line, and changes no other row's host") {
    Dice dice;
    for (int round = 0; round < 600; ++round) {
        Inventory table = make_inventory(dice);
        shuffle(table, dice);
        const size_t victim = dice.below(2) * dice.below(table.rows.size());
        std::string& name = table.rows[victim][table.name];
        std::string& net = table.rows[victim][table.net];
        table.hosts.erase(concat(net, ' ', name));
        switch (dice.below(7)) {
        case 0: net.erase(9, 1); break;
        case 1: net = dice.pick({"", "NULL", "17"}); break;
        case 2: net[7] = ' '; break;
        case 3: net[10] = 'O'; break;
        case 4: name = dice.pick({"", "n/a"}); break;
        case 5: name.insert(1, "\xc3\xa4"); break;
        default: name.insert(0, "my ");
        }
        CAPTURE(table.text());
        auto lines = lines_from(table);
        const auto place = concat("t: f.cfg:", victim + (table.header.empty() ? 1 : 2), ": ");
        REQUIRE(std::erase_if(lines,
                              [&place](const auto& line) { return line.starts_with(place); }) == 1);
        REQUIRE((lines == table.hosts));
    }
}

TEST_CASE("comments in a table change no host, and cause no message") {
    Dice dice;
    for (int round = 0; round < 200; ++round) {
        Inventory table = make_inventory(dice);
        shuffle(table, dice);
        std::string text = table.text();
        for (size_t count = 1 + dice.below(6); count > 0; --count) {
            const size_t line_end = text.rfind('\n', dice.below(2) * dice.below(text.size()));
            const auto remark =
                dice.pick({"sort these!!", "name and NET of each router", "a \"quote",
                           "old,49.0099.0100.7700.0001.00", "a; b, c | d\te"});
            const auto mark = dice.pick({"#", "!", "//", "--", "<!--\n"});
            text.insert(line_end == npos ? 0 : line_end + 1,
                        concat(mark, ' ', remark, mark[0] == '<' ? "\n-->\n" : "\n"));
        }
        CAPTURE(text);
        REQUIRE(hosts_in(text, read_as("table")) == hosts_in(table.text(), read_as("table")));
    }
}

TEST_CASE("adding a row to a table renames no other host without a warning") {
    Dice dice;
    for (int round = 0; round < 150; ++round) {
        const auto separator = dice.pick({",", "\t", " ", "  "});
        const size_t address_column = dice.below(3);
        std::string text;
        std::string before;
        for (size_t row = 0; row < 6; ++row) {
            std::vector<std::string> cells{concat("x", dice.below(8)), concat("y", dice.below(8))};
            cells.insert(cells.begin() + static_cast<ptrdiff_t>(address_column),
                         concat("49.0001.0100.7700.", 1000 + row, ".00"));
            text += concat(cells[0], separator, cells[1], separator, cells[2], '\n');
            const std::string after = hosts_in(text, read_as("table"));
            const bool has_warned = (before + after).find("--name-column") != npos;
            CAPTURE(text);
            REQUIRE((has_warned || after.starts_with(before)));
            before = after;
        }
    }
}

} // namespace
} // namespace nsap
