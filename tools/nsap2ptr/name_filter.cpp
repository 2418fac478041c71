#include "name_filter.h"

#include "cli/plain_lines.h"

namespace nsap {

Result<void> ToNameFilter::convert(const TableRow& row, TableReader& table) {
    const auto key = table.cells().filled_key();
    if (!key)
        return key.problem();
    const auto parsed = parse_address(*key, syntax_);
    if (!parsed)
        return parsed.problem();
    if (!is_wanted(parsed->address))
        return ok;
    if (auto fits = tree_.check(parsed->address); !fits)
        return fits;
    warn_if_doubtful(*parsed, *key, row);
    std::array<char, reverse_name_room> name;
    write_replaced(row, table.in_row(*key),
                   {name.data(), tree_.write_name(name.data(), parsed->address)});
    return ok;
}

void ToNameFilter::convert_plain(LineReader& lines, std::optional<char> separator) {
    // Copying a fixed number of bytes is faster than copying just the suffix.
    std::array<char, 32> suffix{};
    const size_t size = tree_.suffix().text().copy(suffix.data(), suffix.size()) + 1;
    if (!tree_.has_origin() && tree_.dialect().nibble_labels && size <= suffix.size()) {
        suffix[size - 1] = '.';
        PlainLines(lines, out(), separator).for_each([&suffix, size](PaddedText text, char*& out) {
            const size_t length = plain::write_labels(text, out);
            std::memcpy(out, suffix.data(), suffix.size());
            out += size;
            return length;
        });
        return;
    }
    Address address;
    PlainLines(lines, out(), separator).for_each([&](PaddedText text, char*& out) -> size_t {
        const size_t length = plain::read_hex(text, address);
        if (length == 0 || !tree_.check(address))
            return 0;
        out = tree_.write_name(out, address);
        return length;
    });
}

} // namespace nsap
