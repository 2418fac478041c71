#include "table/columns.h"

#include "address/shape.h"
#include "dns/host_name.h"

namespace nsap {
namespace {

size_t width_of(const std::vector<Cell>& cells) { return cells.back().column + 1; }

bool includes(const std::vector<size_t>& columns, size_t column) {
    return std::find(columns.begin(), columns.end(), column) != columns.end();
}

/// 49, 0001 or 0x49: a piece of an address, as far as anyone can tell.
bool is_hex_piece(std::string_view text) {
    if (starts_with_fold(text, "0x"))
        text.remove_prefix(2);
    return all_hex(text) && is_digit(text[0]) && text.size() < 2 * shortest_net;
}

bool identifies_router(LookAlike kind) {
    using enum LookAlike;
    return kind == ipv4 || kind == mac || kind == system_id || kind == pseudonode || kind == lsp;
}

/// IN and NSAP in "IN NSAP 0x49...", a record that inherits its owner.
bool is_record_word(const Cell& cell, const Cell* key) {
    return key != nullptr && &cell < key && is_one_of((key - 1)->text, "NSAP TYPE22") &&
           is_one_of(cell.text, "IN NSAP TYPE22");
}

} // namespace

bool is_likely_name(const Cell& cell) {
    if (cell.likeness > Likeness::damaged || cell.likeness == Likeness::bare ||
        !is_host_name(cell.text))
        return false;
    const Shape shape(cell.text);
    return std::any_of(cell.text.begin(), cell.text.end(), is_letter) &&
           (shape.strays > 0 || look_alike(cell.text, shape) == LookAlike::none);
}

/// The likeliest cell in `columns`, or in all; null if none is like a key.
Result<const Cell*> ColumnPicker::best_of(const std::vector<Cell>& cells,
                                          const std::vector<size_t>* columns) const {
    const Cell* best = nullptr;
    const Cell* equal = nullptr;
    for (const Cell& cell : cells) {
        if (cell.likeness == Likeness::none ||
            (columns != nullptr ? !includes(*columns, cell.column)
                                : is_name_column(cell.column) && !cell.is_word))
            continue;
        if (best == nullptr || cell.likeness > best->likeness) {
            best = &cell;
            equal = nullptr;
        } else if (cell.likeness == best->likeness) {
            equal = &cell;
        }
    }
    if (equal == nullptr || (columns == nullptr && best->likeness == Likeness::prefix))
        return best;
    return Problem{concat(
        quote(best->text), " and ", quote(equal->text), " could each be the ", subject_.noun,
        best->column == equal->column ? "; give each a row of its own" : "; choose with --column")};
}

Result<const Cell*> ColumnPicker::in_column(const std::vector<Cell>& cells, size_t column) const {
    const Cell* best = nullptr;
    for (const Cell& cell : cells) {
        if (cell.column != column)
            continue;
        if (best != nullptr && cell.likeness == best->likeness && cell.likeness != Likeness::none)
            return Problem{concat(quote(best->text), " and ", quote(cell.text),
                                  " share a cell; give each a row of its own")};
        if (best == nullptr || cell.likeness > best->likeness)
            best = &cell;
    }
    if (best == nullptr)
        return Problem{concat(quote_row(cells), " has no column ", column + 1)};
    return best;
}

Result<const Cell*> ColumnPicker::pick_key(const std::vector<Cell>& cells, bool separated) {
    if (columns_.key.number != 0)
        return in_column(cells, columns_.key.number - 1);
    if (!columns_.key.header.empty() && (!header_ || header_->keys.empty()))
        throw Failure(Status::usage, concat("--column: no header row names a column ",
                                            quote(columns_.key.header)));
    return header_ ? by_header(cells, separated) : by_likeness(cells, separated);
}

Result<const Cell*> ColumnPicker::by_header(const std::vector<Cell>& cells, bool separated) {
    const bool weak = header_->keys.empty();
    const auto& named = weak ? header_->weak_keys : header_->keys;
    // Between blanks, a cell of two words shifts the columns after it.
    const bool aligned =
        separated || (header_->separator == blanks && width_of(cells) == header_->width);
    auto best = best_of(cells, &named);
    if (!best)
        return best;
    const Cell* cell = *best;
    const bool convincing = cell != nullptr && (!weak || cell->likeness > Likeness::prefix);
    if (convincing && (aligned || columns_.key.header.empty()))
        return remember_key(cell, cells, separated);
    if (!aligned || named.empty())
        return by_likeness(cells, separated);
    if (weak) { // "address" may be a street or an IP address, with the key elsewhere
        auto other = by_likeness(cells, separated);
        if (other ? (*other)->likeness > Likeness::prefix : cell == nullptr)
            return other;
    }
    return in_column(cells, cell != nullptr ? cell->column : named[0]);
}

const Cell* ColumnPicker::remember_key(const Cell* key, const std::vector<Cell>& cells,
                                       bool separated) {
    if (separated)
        key_habit_ = {key->column, width_of(cells), key->likeness};
    return key;
}

Result<const Cell*> ColumnPicker::by_likeness(const std::vector<Cell>& cells, bool separated) {
    auto best = best_of(cells, nullptr);
    if (!best)
        return best;
    const Cell* cell = *best;
    const Likeness likeness = cell != nullptr ? cell->likeness : Likeness::none;
    if (separated && key_habit_.width == width_of(cells) && likeness <= Likeness::bare &&
        likeness < key_habit_.likeness)
        return in_column(cells, key_habit_.column);
    const bool first_is_prefix = cells[0].likeness == Likeness::prefix;
    if (likeness > Likeness::prefix && !(first_is_prefix && likeness == Likeness::damaged_bare))
        return remember_key(cell, cells, separated);
    if (cell != nullptr && !first_is_prefix && subject_.spaced_hex)
        return Problem{concat(quote(cell->text),
                              " is short for an NSAP and not in the first column; if it is the "
                              "prefix meant, give --column ",
                              cell->column + 1)};
    return first_cell(cells);
}

Result<const Cell*> ColumnPicker::first_cell(const std::vector<Cell>& cells) const {
    const size_t pieces = cells[0].is_word ? 2 : 3;
    if (subject_.spaced_hex && cells.size() >= pieces &&
        std::all_of(cells.begin(), cells.begin() + static_cast<ptrdiff_t>(pieces),
                    [](const Cell& cell) { return is_hex_piece(cell.text); }))
        return Problem{
            concat(quote_row(cells),
                   " may hold an address in pieces; join them with dots, or give --column")};
    // In "10,core1,192.168.1.1" the fault is the look-alike; 10 is no prefix.
    const auto first = cells[0].text;
    const bool has_afi = first.size() >= 2 && contains("345", first[0]) && is_hex_piece(first);
    if (subject_.spaced_hex && cells[0].likeness == Likeness::none && !has_afi)
        for (const Cell& cell : cells)
            if (identifies_router(look_alike(cell.text, Shape(cell.text))))
                return &cell;
    return cells.data();
}

bool ColumnPicker::is_name_column(size_t column) const {
    return columns_.name.number != 0 ? column + 1 == columns_.name.number
                                     : header_ && header_->name == column;
}

bool ColumnPicker::lines_up(const std::vector<Cell>& cells, const Cell* key) const {
    const size_t name = header_->name.value_or(0);
    const bool key_in_place = key != nullptr && (includes(header_->keys, key->column) ||
                                                 includes(header_->weak_keys, key->column));
    return width_of(cells) == header_->width || (name == 0 && key != cells.data()) ||
           (key_in_place && name <= key->column + 1);
}

Result<const Cell*> ColumnPicker::pick_name(const std::vector<Cell>& cells, bool separated,
                                            const Cell* key) {
    if (!columns_.name.header.empty() && !knows_name_column())
        throw Failure(Status::usage, concat("--name-column: no header row names a column ",
                                            quote(columns_.name.header)));
    const bool by_number = columns_.name.number != 0;
    if (!knows_name_column() || (!by_number && !separated && header_->separator != blanks))
        return first_host_name(cells, separated, key);

    if (!by_number && !separated && !lines_up(cells, key))
        return Problem{
            concat("the words of ", quote_row(cells),
                   " do not line up with the header; separate the columns with tabs or commas")};
    for (const Cell& cell : cells)
        if (is_name_column(cell.column) && &cell != key && !cell.text.empty())
            return &cell;
    return Problem{concat(quote_row(cells), " has nothing in its name column")};
}

Result<const Cell*> ColumnPicker::first_host_name(const std::vector<Cell>& cells, bool separated,
                                                  const Cell* key) {
    if (cells.size() == 4 && equal_fold(cells[0].text, "clns") && equal_fold(cells[1].text, "host"))
        return &cells[2];
    const Cell* unfit = nullptr; // the likeliest to have been meant as the name
    for (const Cell& cell : cells) {
        if (&cell == key || is_record_word(cell, key))
            continue;
        const bool habitual =
            separated && cell.column == name_habit_.column && width_of(cells) == name_habit_.width;
        if (is_likely_name(cell)) {
            if (separated && name_habit_.width == 0)
                name_habit_ = {cell.column, width_of(cells)};
            return &cell;
        }
        const bool wordy = std::any_of(cell.text.begin(), cell.text.end(), [](char c) {
            return (is_letter(c) && !is_hex(c)) || (c & 0x80) != 0;
        });
        if (habitual || (wordy && unfit == nullptr))
            unfit = &cell;
        // What follows a bad name in a hosts file is an alias, and in a table another column.
        if (habitual || (wordy && key == cells.data() && cell.is_word && !is_ipv6(cell.text)))
            break;
    }
    if (unfit != nullptr && !unfit->text.empty() && !is_host_name(unfit->text))
        return not_a_host_name(unfit->text);
    return Problem{concat(quote_row(cells), " has no host name; add one, or see --name-column")};
}

} // namespace nsap
