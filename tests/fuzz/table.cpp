#include "../support/capture.h"
#include "formats/table/table_hosts.h"
#include "fuzz.h"

using namespace nsap;

namespace {

/// Every line must be in exactly one row, and a key must lie within its row.
void check_table_rows(std::string_view input, const KeyType& key_type,
                      const TableOptions& options) {
    std::string expected;
    LineReader plain(input, "f");
    for (Line line; plain.next(line);)
        expected.append(line.text).append(1, '\n');

    std::string found;
    LineReader lines(input, "f");
    TableReader table(lines, key_type, options);
    for (TableRow row; table.next(row);) {
        found.append(row.text).append(1, '\n');
        if (row.kind != LineKind::data)
            continue;
        if (const auto key = table.cells().filled_key()) {
            const auto span = table.in_row(*key);
            REQUIRE(span.begin() >= row.text.begin() && span.end() <= row.text.end());
            if (table.cells().name())
                table.cells().aliases();
            (void)table.cells().name_to_ask(false);
        }
    }
    REQUIRE(found == expected);
}

void check_table_hosts(std::string_view input, const HostOptions& options, const Columns& columns) {
    Capture capture;
    ListingSink sink(capture, false);
    HostValidator validator(options, sink);
    LineReader lines(input, "f");
    TableSummary summary;
    read_table(lines, columns, input.size() % 2 == 0, validator, summary);
    REQUIRE(is_safe_text(capture.output + capture.messages));
}

} // namespace

/// Each input is read in one way only, which its length chooses, so that a run is quick.
FUZZ_TARGET(table) {
    constexpr size_t ways = 9;
    HostOptions options;
    const KeyType nsaps = nsap_key_type(options.syntax);
    static const ReverseTree tree(rfc1706);
    const size_t variant = input.size() / ways;
    const Patience patience = variant % 2 == 0 ? Patience::header : Patience::sample;
    switch (input.size() % ways) {
    case 0: check_table_rows(input, nsaps, {{}, TableUse::filter, patience}); break;
    case 1: check_table_rows(input, nsaps, {{}, TableUse::hosts, Patience::header}); break;
    case 2:
        check_table_rows(input, nsaps, {{}, TableUse::questions, Patience::nothing, true});
        break;
    case 3:
        check_table_rows(input, reverse_name_key_type(tree), {{}, TableUse::filter, patience});
        break;
    case 4: check_table_rows(input, network_key_type(), {}); break;
    case 5: table_detection_score(OwnedSample(input), {}, {}); break;
    case 6:
        options.syntax.area = Address("49");
        check_table_hosts(input, options, {{variant % 4, ""}, {variant % 3, ""}});
        break;
    default: check_table_hosts(input, options, {});
    }
}
