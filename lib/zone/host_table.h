// The table that "nsapzone refresh" keeps, with a row for each host and each file that gives it.
// nsapzone(1) describes the format, which later releases must go on reading.
#pragma once

#include "hosts/host_list.h"
#include "io/line_reader.h"

#include <unordered_set>

namespace nsap {

/// Holds the rows of an old table and of a new one. A row is a host whose file is its source.
class HostTable {
public:
    /// Sources are numbered from 0, in the order that they are first seen.
    uint32_t number_of(std::string_view source);
    std::string_view source(uint32_t number) const { return hosts_.file_name(number); }
    uint32_t sources() const { return static_cast<uint32_t>(sources_.size()); }

    /// The host must fit in a row.
    HostRef make_row(const Host& host, uint32_t source);
    /// Sorts by address, name and source, and drops the rows that are repeated.
    void sort(HostIndex& rows) const;

    /// Returns the rows, sorted. Throws a Failure unless the whole file can be read.
    HostIndex read(LineReader& lines);
    void write(const HostIndex& rows, Writer& out) const;

private:
    Result<HostRef> read_row(std::string_view text);

    HostList hosts_;
    std::unordered_set<std::string> sources_;
    uint32_t last_number_ = 0;
};

/// Whether every release would read the host back from a row.
bool fits_in_row(const Host& host);
/// Whether the two would be written alike.
bool is_same_row(const HostRef& a, const HostRef& b);

} // namespace nsap
