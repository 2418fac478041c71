#include "cli/filter.h"
#include "cli/plain_lines.h"
#include "record_filter.h"

namespace nsap {
namespace {

// The work of nsap2ptr without --rr: each address becomes its reverse name.

class ToNameFilter final : public Filter {
public:
    ToNameFilter(Tool& tool, const FilterOptions& filter, const AddressSyntax& syntax,
                 const ReverseTree& tree)
        : Filter(tool, filter), syntax_(syntax), tree_(tree) {}

private:
    Result<void> convert(const TableRow& row, TableReader& table) override;
    void convert_plain(LineReader& lines, std::optional<char> separator) override;

    const AddressSyntax& syntax_;
    const ReverseTree& tree_;
};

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

constexpr Usage usage{"[OPTION...] [LINE...]",
                      "Replaces the NSAP in each line with its reverse name, or with --rr makes a "
                      "PTR record of the line. With no LINE and no -f, reads standard input.",
                      "nsap2ptr 49.0001.1921.6800.1001.00\n"
                      "nsap2ptr --suffix nsap.example.net 49.0001\n"
                      "nsap2ptr --rr --origin 49 --domain example.net -f hosts.txt\n",
                      "--file --delimiter --rr --origin --domain --suffix"};

void nsap2ptr(Tool& tool) {
    FilterOptions filter;
    TreeOptions tree_options;
    PointerOptions options;
    AddressSyntax& syntax = options.hosts.syntax;
    bool records = false;
    CommandLine command(tool, usage);
    command.group("Names");
    tree_options.declare(command, "make names relative to this prefix or reverse name");
    command.group("Records");
    const Option& rr = command.flag("--rr", "write a record for each address and name", records);
    declare_domain(command, options.hosts.qualifier.domain).needs(rr);
    declare_ttl(command, "the TTL of the records", options.ttl).needs(rr);
    command.flag("--keep-sel", "do not set the selector of a record to 00", options.keep_selector)
        .ignored_without(rr);
    filter.declare(command);
    declare_name_column(command, filter.table.columns).ignored_without(rr);
    declare_skip_empty(command, "rows", options.skip_empty).needs(rr);
    declare_long(command, syntax);
    declare_area(command, syntax);
    const Option& scheme = declare_id_scheme(command, syntax);
    command.parse();
    if (scheme.given() && !syntax.area && !records)
        tool.reporter.warning({}, "--id-scheme has no effect without --area");
    options.hosts.qualifier.required = true;
    options.hosts.within = filter.within;
    options.hosts.outside = filter.outside;
    filter.table.use = records ? TableUse::hosts : TableUse::filter;

    const ReverseTree tree = tree_options.make(syntax);
    if (records)
        ToRecordFilter(tool, filter, options, tree).run(nsap_key_type(syntax));
    else
        ToNameFilter(tool, filter, syntax, tree).run(nsap_key_type(syntax));
}

} // namespace

} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("nsap2ptr", argc, argv, nsap::nsap2ptr); }
