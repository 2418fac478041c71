#include "zone/host_table.h"

#include "address/style.h"
#include "dns/host_name.h"
#include "formats/table/values.h"

namespace nsap {
namespace {

constexpr std::string_view table_mark = "# nsapzone format 1 hosts";
constexpr std::string_view table_header = "NSAP\tname\tsource";

Failure table_refusal(Place place, std::string_view reason) {
    return {Status::failed, concat(place.text(), ": ", reason)};
}

void read_mark_and_header(LineReader& lines) {
    const Place file{lines.place().file};
    Line line;
    if (!lines.next(line) || trim(line.text) != table_mark) {
        const bool is_later =
            line.text.starts_with("# nsapzone format ") && line.text.ends_with(" hosts");
        throw table_refusal(file, is_later
                                      ? "a later nsapzone wrote this table, so it is left alone"
                                      : "this is not a table that nsapzone refresh wrote, so it is "
                                        "left alone; name the table first, and then its sources");
    }
    if (!lines.next(line) || line.text != table_header)
        throw table_refusal(
            {file.file, 2},
            "this line must hold the headings NSAP, name and source, with tabs between them");
}

/// Such a row states its length. Among whole addresses, it would otherwise be taken for one that
/// was cut short, and would stop whoever reads the table.
bool has_prefix(const HostRef& row) {
    return row->is_marked_as_prefix || row->digits < 2 * shortest_net || row->digits % 2 != 0;
}

std::string with_length(Address prefix) {
    prefix.mark_as_prefix();
    const std::string text = to_string(prefix);
    return contains(text, '/') ? text : concat(text, '/', 4 * prefix.digits().size());
}

/// An address that would get a warning at each reading is marked as meant.
void write_whole_address(const Address& address, Writer& out) {
    std::array<char, address_room> room;
    const std::string_view text(room.data(), write_address(room.data(), address, {}));
    out.write(suspicious_address_warning(text) ? "0x" : "", text);
}

} // namespace

bool fits_in_row(const Host& host) {
    // A master file may have a wildcard, or any bytes in a name. Other names have been checked.
    return host.has_complete_name ? is_host_name(host.name) : !is_empty_value(host.name);
}

bool is_same_row(const HostRef& a, const HostRef& b) {
    return a->file == b->file && a->name() == b->name() &&
           a->has_complete_name == b->has_complete_name && a->same_address(*b.host) &&
           has_prefix(a) == has_prefix(b);
}

uint32_t HostTable::number_of(std::string_view source) {
    if (sources_.empty() || hosts_.file_name(last_number_) != source)
        last_number_ = hosts_.file_number(*sources_.emplace(source).first);
    return last_number_;
}

HostRef HostTable::make_row(const Host& host, uint32_t source) {
    const Place place{hosts_.file_name(source)};
    return hosts_.add({host.parsed, host.name, {}, place, Source::table, host.has_complete_name},
                      host.parsed.address);
}

void HostTable::sort(HostIndex& rows) const {
    const auto compare = [this](const HostRef& a, const HostRef& b) {
        if (const int order = compare_fold(a->name(), b->name()); order != 0)
            return order;
        if (a->has_complete_name != b->has_complete_name)
            return a->has_complete_name ? 1 : -1;
        return source(a->file).compare(source(b->file));
    };
    sort_by_address(rows);
    size_t kept = 0;
    for_each_run(std::span(rows), has_same_address, [&](std::span<HostRef> run) {
        if (run.size() > 1)
            std::ranges::stable_sort(
                run, [&](const HostRef& a, const HostRef& b) { return compare(a, b) < 0; });
        rows[kept++] = run[0];
        for (const HostRef& row : run.subspan(1))
            if (compare(rows[kept - 1], row) != 0)
                rows[kept++] = row;
    });
    rows.resize(kept);
}

Result<HostRef> HostTable::read_row(std::string_view text) {
    const auto address = take_until(text, '\t');
    auto name = take_until(text, '\t');
    if (contains(text, '\t') || !(text.starts_with("./") || text.starts_with("../")))
        return Problem{"a row is an address, a name, and a source that begins with ./ or ../, with "
                       "tabs between them"};
    const auto parsed = parse_address(address, any_length);
    if (!parsed)
        return parsed.problem();
    if (!is_host_name(name))
        return not_a_host_name(name);
    const bool is_complete = name.ends_with('.');
    name.remove_suffix(is_complete ? 1 : 0);
    return make_row({*parsed, name, {}, {}, Source::table, is_complete}, number_of(text));
}

HostIndex HostTable::read(LineReader& lines) {
    HostIndex rows;
    try {
        read_mark_and_header(lines);
    } catch (const UnreadableFile& failure) {
        throw Failure(Status::failed, failure.what());
    }
    for (Line line; lines.next(line);) {
        if (trim(line.text).empty())
            continue;
        const auto row = read_row(line.text);
        if (!row)
            throw table_refusal(lines.place(),
                                concat(row.problem().message, "; fix or delete this row"));
        rows.push_back(*row);
    }
    sort(rows);
    return rows;
}

void HostTable::write(const HostIndex& rows, Writer& out) const {
    out.write(table_mark, '\n', table_header, '\n');
    for (size_t at = 0; at < rows.size(); ++at) {
        prefetch(rows, at);
        const HostRef& row = rows[at];
        if (has_prefix(row))
            out.write(with_length(row->address()));
        else
            write_whole_address(row->address(), out);
        out.write('\t', row->name(), row->has_complete_name ? ".\t" : "\t", source(row->file),
                  '\n');
    }
}

} // namespace nsap
