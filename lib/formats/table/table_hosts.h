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
    bool has_header = false;
    bool header_names_address = false;   // a heading says which column holds the address
    bool is_hosts_file = false;          // address, name and aliases between blanks
    bool has_skipped_rows = false;       // they have no address
    bool has_unlikely_addresses = false; // all are short and have an unassigned AFI
};

TableSummary read_table(LineReader& lines, const Columns& columns, bool skip_empty,
                        HostValidator& validator);

} // namespace nsap
