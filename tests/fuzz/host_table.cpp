// The table that "nsapzone refresh" keeps.
#include "zone/host_table.h"
#include "../support/capture.h"
#include "formats/table/values.h"
#include "fuzz.h"

using namespace nsap;

FUZZ_TARGET(host_table) {
    HostTable table;
    HostIndex rows;
    try {
        LineReader lines(concat("# nsapzone format 1 hosts\nNSAP\tname\tsource\n", input), "t");
        rows = table.read(lines);
    } catch (const Failure& failure) {
        REQUIRE(failure.status() == Status::failed);
    }
    Capture written;
    table.write(rows, written.out);
    written.out.flush();
    LineReader again(written.output, "t");
    REQUIRE(std::ranges::equal(table.read(again), rows, is_same_row));

    // Zones are made from the table by the general reader, which must find every row. Only an edit
    // by hand can leave a control byte or an empty value there.
    const auto is_edited = [&table](const HostRef& row) {
        const auto source = table.source(row->file);
        return is_empty_value(row->name()) || printable(source) != source;
    };
    if (rows.empty() || std::ranges::any_of(rows, is_edited))
        return;
    std::string wanted;
    for (const HostRef& row : rows)
        wanted += concat(row->name(), '\n');
    SourceOptions options;
    options.hosts.syntax = any_length;
    const std::string listing = hosts_in(written.output, options);
    std::string found;
    for (std::string_view rest = listing; !rest.empty();) {
        take_until(rest, ' ');
        found += concat(take_until(rest, '\n'), '\n');
    }
    REQUIRE(found == wanted);
}
