// Tables as a source of hosts.
#pragma once

#include "formats/table/table.h"
#include "hosts/validator.h"
#include "io/sample.h"

namespace nsap {

/// How many of the sample's lines are rows of a table of addresses. Comments and sentences do not
/// count.
size_t table_detection_score(const Sample& sample, const AddressSyntax& syntax,
                             const Columns& columns);

/// What the importer needs to know in order to decide whether a table that it came across is data.
struct TableSummary {
    bool lacks_header = false;           // a hosts file does not count
    bool has_known_layout = false;       // a heading names the addresses, or it is a hosts file
    size_t refused_empty_rows = 0;       // the errors that --skip-empty would remove
    bool has_unlikely_addresses = false; // all are short and have an unassigned AFI
};

/// What the summary says of the layout is filled in as soon as the first row has been read.
void read_table(LineReader& lines, const Columns& columns, bool skip_empty,
                HostValidator& validator, TableSummary& summary);

} // namespace nsap
