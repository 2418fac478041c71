// Tables as a source of hosts.
#pragma once

#include "formats/table/table.h"
#include "hosts/validator.h"
#include "io/sample.h"

namespace nsap {

/// Takes the rows of one table to the validator.
class HostRows {
public:
    HostRows(TableReader& table, HostValidator& validator, bool skip_empty)
        : table_(table), validator_(validator), skip_empty_(skip_empty) {}

    /// For the table's last row, which must be data.
    Result<void> admit(Place place);
    /// The plan cannot tell which column holds the address, as the first row was told.
    bool has_given_up() const { return started_ && table_.plan().rival != npos; }
    size_t skipped() const { return skipped_; }

private:
    Result<void> start();
    Result<void> admit_cells(Place place);
    Result<void> admit_name_map(Place place);
    Result<void> admit_grep_line(Place place);
    Result<ParsedAddress> address_in_area(std::string_view key, Place place);
    Result<void> check_short(std::string_view key, const Address& address, Place place) const;

    TableReader& table_;
    HostValidator& validator_;
    bool skip_empty_;
    bool started_ = false;
    size_t skipped_ = 0;
};

/// How many of the sample's lines a table accounts for.
size_t table_detection_score(const Sample& sample, const Syntax& syntax, const Columns& columns);
/// What the importer needs to know in order to decide whether a table that it came across is data.
struct TableSummary {
    bool has_header = false;
    bool header_names_address = false;   // a heading says which column holds the address
    bool is_hosts_file = false;          // address, name and aliases between blanks
    bool has_unlikely_addresses = false; // all are short and have an unassigned AFI
};

TableSummary read_table(LineReader& lines, const Columns& columns, bool skip_empty,
                        HostValidator& validator);

} // namespace nsap
