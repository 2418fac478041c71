#include "../support/capture.h"
#include "fuzz.h"
#include "import/contents.h"

using namespace nsap;

namespace {

/// Every line must be in exactly one row, and a key must lie within its row.
void check_rows(std::string_view input, const KeyType& key_type, Use use) {
    std::string expected;
    std::string found;
    LineReader plain(input, "f");
    for (Line line; plain.next(line);)
        expected += concat(line.text, '\n');

    LineReader lines(input, "f");
    const TableOptions options{{}, use};
    TableReader table(lines, key_type, options);
    for (Row row; table.next(row);) {
        found += concat(row.text, '\n');
        if (const auto key = row.kind == LineKind::data ? table.cells().filled_key() : Problem{}) {
            const auto span = table.in_row(*key);
            REQUIRE(span.begin() >= row.text.begin() && span.end() <= row.text.end());
            if (table.cells().name())
                table.cells().aliases();
            (void)table.cells().name_to_ask(false);
        }
    }
    REQUIRE(found == expected);
}

} // namespace

FUZZ_TARGET(table) {
    SourceOptions options = read_as("table");
    check_rows(input, nsap_key_type(options.hosts.syntax), Use::filter);
    check_rows(input, reverse_name_key_type(options.tree), Use::filter);
    check_rows(input, ipv4_key_type(), Use::questions);
    check_rows(input, network_key_type(), Use::hosts);
    table_detection_score(Sample(input), {}, {});
    mentions_address(input, {}, true);
    REQUIRE(is_safe_text(hosts_in(input, options)));
    options.hosts.syntax.area = Address("49");
    options.table.columns.name.number = input.size() % 3;
    options.table.columns.key.number = input.size() % 4;
    REQUIRE(is_safe_text(hosts_in(input, options)));
}
