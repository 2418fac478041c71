#include "filters.h"

namespace nsap {

Result<void> ToNameFilter::convert(const Row& row, TableReader& table) {
    const auto key = table.cells().filled_key();
    if (!key)
        return key.problem();
    const auto parsed = parse_padded(PaddedText::in_padded_buffer(*key), syntax_);
    if (!parsed)
        return parsed.problem();
    if (!is_wanted(parsed->address))
        return ok;
    if (auto fits = tree_.check(parsed->address); !fits)
        return fits;
    warn_if_doubtful(*parsed, *key, row.place);
    std::array<char, reverse_name_room> name;
    write_replaced(row, table.in_row(*key),
                   {name.data(), tree_.write_name(name.data(), parsed->address)});
    return ok;
}

void ToNameFilter::convert_plain(LineReader& lines) {
    static const plain::Kernels kernels = plain::best_kernels();
    std::array<char, 32> suffix{}; // copied whole, which is faster than to its length
    const size_t size = tree_.suffix().text().copy(suffix.data(), suffix.size()) + 1;
    if (tree_.has_origin() || !tree_.dialect().nibble_labels || size > suffix.size()) {
        for_each_plain_line(lines, true, [this](const char* text, char*& out) -> size_t {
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
    for_each_plain_line(
        lines, true,
        [&suffix, size, hex_to_labels = kernels.hex_to_labels](const char* text, char*& out) {
            const size_t length = hex_to_labels(text, out);
            std::memcpy(out, suffix.data(), suffix.size());
            out += size;
            return length;
        });
}

ToRecordFilter::ToRecordFilter(Tool& tool, const FilterOptions& filter,
                               const PointerOptions& options, const ReverseTree& tree)
    : Filter(tool, filter), HostSink(tool.reporter), tree_(tree), skip_empty_(options.skip_empty),
      keep_selector_(options.keep_selector || !tree.dialect().zero_selector),
      middle_(concat('\t', options.ttl ? concat(*options.ttl, '\t') : "", "IN\t",
                     type_name(tree.dialect().pointer), '\t')),
      validator_(options.hosts, *this) {}

void ToRecordFilter::begin(TableReader& table) { rows_.emplace(table, validator_, skip_empty_); }

Result<void> ToRecordFilter::convert(const Row& row, TableReader& /*table*/) {
    auto admitted = rows_->admit(row.place);
    if (!written_)
        return std::exchange(written_, ok);
    return admitted;
}

void ToRecordFilter::add(const Host& host) {
    const Address address = address_for_record(host, keep_selector_, validator_.reporter());
    if (auto fits = tree_.check(address); !fits) {
        written_ = fits;
        return;
    }
    char* end = tree_.write_name(
        out().reserve(reverse_name_room + middle_.size() + host.name.size()), address);
    end += middle_.copy(end, middle_.size());
    end += host.name.copy(end, host.name.size());
    out().commit(std::copy_n(".\n", 2, end));
}

void ToRecordFilter::pass(const Row& row) {
    if (row.kind == LineKind::heading)
        return;
    if (row.kind != LineKind::blank) {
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
