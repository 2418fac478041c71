#include "record_filter.h"

namespace nsap {

ToRecordFilter::ToRecordFilter(Tool& tool, const FilterOptions& filter,
                               const PointerOptions& options, const ReverseTree& tree)
    : Filter(tool, filter), HostSink(tool.reporter), options_(options), tree_(tree),
      keep_selector_(options.keep_selector || !tree.dialect().zero_selector),
      ttl_class_and_type_(concat('\t', options.ttl ? concat(*options.ttl, '\t') : "", "IN\t",
                                 type_name(tree.dialect().pointer), '\t')) {}

void ToRecordFilter::begin_table(TableReader& table) {
    rows_.emplace(table, validator_.emplace(options_.hosts, static_cast<HostSink&>(*this)),
                  options_.skip_empty);
}

void ToRecordFilter::end_table() {
    if (rows_)
        rows_->finish();
    rows_.reset();
}

Result<void> ToRecordFilter::convert(const TableRow& row, TableReader& /*table*/) {
    auto added = rows_.value().add_row(row.place);
    if (!written_)
        return std::exchange(written_, ok);
    return added;
}

bool ToRecordFilter::may_use_fast_path(const TableReader& /*table*/) const {
    return rows_ && rows_->has_plain_rows();
}

void ToRecordFilter::convert_plain(LineReader& lines, std::optional<char> /*separator*/) {
    while (const size_t length = rows_.value().add_plain_row(lines)) {
        if (!written_) {
            written_ = ok; // the usual path will report it
            return;
        }
        lines.skip(length, 1);
    }
}

void ToRecordFilter::add(const Host& host) {
    const Address address = address_for_record(host, keep_selector_, Filter::reporter());
    if (auto fits = tree_.check(address); !fits) {
        written_ = fits;
        return;
    }
    char* end = out().reserve(reverse_name_room + ttl_class_and_type_.size() + host.name.size());
    end = tree_.write_name(end, address);
    end += ttl_class_and_type_.copy(end, ttl_class_and_type_.size());
    end += host.name.copy(end, host.name.size());
    out().commit(std::copy_n(".\n", 2, end));
}

void ToRecordFilter::pass(const TableRow& row) {
    if (row.kind == LineKind::comment && rows_)
        rows_->check_comment(row.place);
    if (row.kind == LineKind::heading || (filter_options().only && row.kind != LineKind::data))
        return;
    if (row.kind != LineKind::blank)
        write_as_comment(row.text);
    out().write('\n');
}

/// No byte of the text may end the comment, or it could add a record to the zone.
void ToRecordFilter::write_as_comment(std::string_view text) {
    out().write("; ");
    for (const char c : text) {
        if (c == '\n')
            out().write("\n; ");
        else if (static_cast<unsigned char>(c) < ' ' && c != '\t')
            out().write(printable({&c, 1}));
        else
            out().write(c);
    }
}

} // namespace nsap
