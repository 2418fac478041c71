#include "table/table_hosts.h"

namespace nsap {
namespace {

Checked read_row(TableReader& table, Place place, Gate& gate) {
    const auto key = table.key_text();
    const auto spelled = key ? parse_address(*key, gate.options().syntax) : key.problem();
    const auto name = spelled ? table.name(*table.key()) : spelled.problem();
    auto done = name ? gate.admit(*spelled, *name, place, Source::table) : name.problem();
    if (done && gate.sink().wants_aliases())
        for (const auto alias : table.aliases())
            done = done ? gate.admit_alias(alias, place) : done;
    return done;
}

} // namespace

size_t table_fit(const Sample& sample) {
    const Syntax syntax;
    const Subject subject = nsap_subject(syntax);
    std::vector<Cell> cells;
    size_t rows = 0;
    for (const auto line : sample.lines()) {
        split_cells(line, find_separator(line, subject), subject, cells);
        rows += std::any_of(cells.begin(), cells.end(),
                            [](const Cell& cell) { return cell.likeness != Likeness::none; });
    }
    return std::max<size_t>(rows, 1);
}

void read_table(LineReader& lines, const TableOptions& options, Gate& gate) {
    const Subject subject = nsap_subject(gate.options().syntax);
    TableReader table(lines, subject, options);
    for (Row row; table.next(row);)
        if (row.kind == Row::Kind::data)
            if (const auto read = read_row(table, row.place, gate); !read)
                gate.error(row.place, read.problem());
}

} // namespace nsap
