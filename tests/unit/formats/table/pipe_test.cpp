// A table that comes through a pipe: what is waited for, and that the pace changes nothing.
#include "../../testing.h"
#include "formats/table/table.h"

#include <unistd.h>

namespace nsap {
namespace {

/// Lists each row's kind, key and name. The next piece is written only when the reader waits, and
/// with `shows_waits` the listing has a '~' there.
std::string rows_from_pipe(const std::vector<std::string>& pieces, const TableOptions& options,
                           bool shows_waits = false) {
    std::array<int, 2> ends{};
    REQUIRE(pipe(ends.data()) == 0);
    std::optional<Descriptor> feed(std::in_place, ends[1]);
    std::string listing;
    size_t sent = 0;
    LineReader lines(Descriptor(ends.front()), "f", [&](int /*fd*/) {
        listing += shows_waits && sent > 0 ? "~" : "";
        if (sent == pieces.size()) {
            feed.reset();
            return;
        }
        const std::string& piece = pieces[sent++];
        REQUIRE(write(ends[1], piece.data(), piece.size()) == static_cast<ssize_t>(piece.size()));
    });
    const AddressSyntax syntax;
    const KeyType key_type = nsap_key_type(syntax);
    TableReader table(lines, key_type, options);
    for (TableRow row; table.next(row);) {
        if (row.kind != LineKind::data) {
            listing += concat(static_cast<int>(row.kind), ';');
        } else if (const auto key = table.cells().filled_key(); !key) {
            listing += "no key;";
        } else {
            const auto name = table.cells().name();
            listing += concat(*key, ' ', name ? *name : "no name", ';');
        }
    }
    return listing;
}

TEST_CASE("a pipe's first row is answered at once, unless it can be read in two ways") {
    const auto waits = [](std::string_view row, TableUse use) {
        std::string line = concat(row, '\n');
        if (const size_t at = line.find('%'); at != npos)
            line.replace(at, 1, "49.0001.1921.6800.1001.00");
        const auto listing = rows_from_pipe({line}, {{}, use, Patience::header}, true);
        return listing.starts_with('~');
    };
    for (const auto* row : {"% r", "% r gw", "r,%", "7,r,10.0.0.1,%", "host,site,net\nr,Bonn,%",
                            "49.0001 area1", "clns host r %"})
        CHECK_MESSAGE(!waits(row, TableUse::hosts), row);
    for (const auto* row : {"Bonn,r,%", ",Bonn,%", "Bonn r %"})
        CHECK_MESSAGE(waits(row, TableUse::hosts), row);
    CHECK(!waits("Bonn,r,%", TableUse::filter));
    CHECK(!waits(",r,%", TableUse::filter));
    CHECK(waits("1234567890123456,r,", TableUse::filter));
}

TEST_CASE("the way that a pipe is chunked changes nothing") {
    const auto all_options =
        std::to_array<TableOptions>({{{}, TableUse::hosts, Patience::header},
                                     {{}, TableUse::filter, Patience::header},
                                     {{}, TableUse::filter, Patience::nothing},
                                     {{}, TableUse::questions, Patience::nothing, true}});
    Dice dice;
    for (size_t round = 0; round < 400; ++round) {
        const auto separator = dice.pick({",", "\t", " ", ";"});
        std::string text(dice.pick({"", "", "A title\n", "# a comment\n", "net\n"}));
        if (dice.below(3) == 0)
            text += concat(dice.pick({"", "#"}), "site", separator, dice.pick({"host", "x"}),
                           separator, "net\n");
        for (size_t row = 0, rows = 1 + dice.below(6); row < rows; ++row) {
            const auto net = concat("49.0001.0100.7700.", 1000 + row, ".00");
            text += concat(dice.pick({"Bonn", "Bonn", "Lyon", "", "\"a\nb\"", "1234567890123456"}),
                           separator, 'r', row, separator, dice.pick({net, net, net, "", "49.01"}),
                           dice.pick({"\n", "\r\n"}));
        }
        std::vector<std::string> pieces;
        for (size_t at = 0; at < text.size(); at += pieces.back().size())
            pieces.push_back(text.substr(at, 1 + dice.below(40)));
        const TableOptions& options = all_options[round % all_options.size()];
        CAPTURE(text);
        REQUIRE(rows_from_pipe(pieces, options) == rows_from_pipe({text}, options));
    }
}

} // namespace
} // namespace nsap
