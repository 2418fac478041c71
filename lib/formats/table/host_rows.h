// Making hosts of the rows of one table.
#pragma once

#include "formats/table/table.h"
#include "hosts/validator.h"

namespace nsap {

class HostRows {
public:
    /// The first two arguments must outlive this object.
    HostRows(TableReader& table, HostValidator& validator, bool skip_empty);

    /// Gives the validator the host in the table's last row, which must be data.
    Result<void> add_row(Place place);
    /// The fast path for the commonest row: a plain address, one separator and a name. If the
    /// reader's next line is one, adds its host and returns the line's length with its end, which
    /// the caller then skips. Otherwise returns 0, and the line must go the usual way.
    size_t add_plain_row(const LineReader& lines);
    /// Whether the table allows add_plain_row() at this point.
    bool has_plain_rows() const;
    /// Warns if the table's last row, a comment, is a header that changes the columns.
    void check_comment(Place place) const;
    /// Gives the warnings that concern the whole table.
    void finish();

    /// Two columns could each hold the address. The first row got the error, and no more are read.
    bool has_given_up() const { return has_started_ && table_.plan().other_key != npos; }
    /// The last row was skipped, although it holds an address in some other column.
    bool has_skipped_address() const { return has_skipped_address_; }
    size_t refused_empty_rows() const { return refused_empty_rows_; }
    size_t skipped_rows() const { return skipped_rows_; }
    /// Every address is short and has an unassigned AFI, and nothing names their column.
    bool has_unlikely_addresses() const;

private:
    struct ShortAddress {
        std::string text;
        Address address;
        Place place;
    };

    void review_sample();
    void report_choices(const TablePlan& sampled) const;
    Result<void> add_cells(Place place);
    Result<void> add_unusual_address(std::string_view key, Place place);
    Result<void> add_host(const ParsedAddress& parsed, std::string_view name, Place place);
    Result<void> add_system_id(std::string_view key, Place place);
    Result<void> add_aliases(Place place);
    Result<void> skip_empty_row();
    bool is_system_id(std::string_view key) const;
    Result<ParsedAddress> address_in_area(std::string_view key, Place place);
    Result<void> note_short_address(ShortAddress&& found);
    Result<void> check_short_address(const ShortAddress& found, const TablePlan& sampled) const;

    TableReader& table_;
    HostValidator& validator_;
    bool skip_empty_;
    bool wants_aliases_;
    std::optional<TablePlan> sampled_plan_;
    std::vector<ShortAddress> unchecked_; // those that came before sampled_plan_ was known
    std::optional<ShortAddress> first_unlikely_;
    ParsedAddress plain_; // reused, since a new one would be cleared first
    Place first_place_;
    bool has_started_ = false;
    bool has_likely_address_ = false;
    bool has_skipped_address_ = false;
    bool has_warned_of_area_ = false;
    size_t skipped_rows_ = 0;
    size_t refused_empty_rows_ = 0;
};

} // namespace nsap
