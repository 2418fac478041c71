#include "filters.h"

namespace nsap {

Checked ToNameFilter::convert(std::string_view key, const Row& row, TableReader& table) {
    const auto spelled = parse_address(key, syntax_);
    if (auto fits = spelled ? tree_.check(spelled->address) : spelled.problem(); !fits)
        return fits;
    warn_if_doubtful(*spelled, row.place);
    std::array<char, reverse_name_room> name;
    write_replaced(row, table.in_row(key),
                   {name.data(), tree_.write_name(name.data(), spelled->address)});
    return fine;
}

void ToNameFilter::convert_plain(LineReader& lines) {
    static const plain::Kernels kernels = plain::best_kernels();
    std::array<char, 32> suffix{}; // copied whole, which is faster than to its length
    const size_t size = tree_.suffix().text().copy(suffix.data(), suffix.size()) + 1;
    if (tree_.has_origin() || !tree_.dialect().nibble_labels || size > suffix.size()) {
        for_each_plain_line(lines, [this](const char* text, char*& out) -> size_t {
            Address address;
            const size_t length = kernels.read_hex(text, address);
            if (length == 0 || !tree_.check(address))
                return 0;
            out = tree_.write_name(out, address);
            return length;
        });
        return;
    }
    suffix[size - 1] = '.';
    for_each_plain_line(lines, [&suffix, size, hex_to_labels = kernels.hex_to_labels](
                                   const char* text, char*& out) {
        const size_t length = hex_to_labels(text, out);
        std::memcpy(out, suffix.data(), suffix.size());
        out += size;
        return length;
    });
}

ToRecordFilter::ToRecordFilter(Tool& tool, const PointerOptions& options, const ReverseTree& tree)
    : Filter(tool), options_(options), tree_(tree),
      middle_(concat('\t', options.ttl ? concat(*options.ttl, '\t') : "", "IN\t",
                     type_name(tree.dialect().pointer), '\t')) {}

Checked ToRecordFilter::convert(std::string_view key, const Row& row, TableReader& table) {
    const auto spelled = parse_address(key, options_.hosts.syntax);
    if (auto fits = spelled ? tree_.check(spelled->address) : spelled.problem(); !fits)
        return fits;
    const auto name = table.name(*table.key());
    if (auto named = name ? options_.hosts.qualifier.qualify(*name, name_) : name.problem(); !named)
        return named;
    if (spelled->lacks_selector)
        return Problem{missing_selector_message(spelled->address)};
    const Result<Address> address =
        address_for_record({*spelled, name_.text(), {}, row.place},
                           options_.keep_selector || !tree_.dialect().zero_selector, reporter());
    if (auto fits = address ? tree_.check(*address) : address.problem(); !fits)
        return fits;
    out().commit(tree_.write_name(out().reserve(reverse_name_room), *address));
    out().write(middle_, name_.text(), ".\n");
    return fine;
}

void ToRecordFilter::pass(const Row& row) {
    if (row.kind == Row::Kind::heading)
        return;
    if (row.kind != Row::Kind::blank) {
        out().write("; ");
        for (const char c : row.text) {
            if (c == '\n')
                out().write("\n; ");
            else if (static_cast<unsigned char>(c) < ' ' && c != '\t')
                out().write(printable({&c, 1}));
            else
                out().write(c);
        }
    }
    out().write('\n');
}

} // namespace nsap
