#include "cli/filter.h"
#include "cli/plain_lines.h"

namespace nsap {
namespace {

// The work of ptr2nsap: each reverse name becomes its address.

class ToAddressFilter final : public Filter {
public:
    ToAddressFilter(Tool& tool, const FilterOptions& filter, const AddressSyntax& syntax,
                    const ReverseTree& tree, AddressFormat format)
        : Filter(tool, filter), syntax_(syntax), tree_(tree), format_(format) {}

private:
    void begin_table(TableReader& /*table*/) override { has_given_hint_ = false; }
    Result<void> convert(const TableRow& row, TableReader& table) override;
    Result<void> convert_name(const TableRow& row, TableReader& table);
    void convert_plain(LineReader& lines, std::optional<char> separator) override;

    const AddressSyntax& syntax_;
    const ReverseTree& tree_;
    AddressFormat format_;
    bool has_given_hint_ = false;
};

/// Whether the line is a directive or a record of the kinds that a reverse zone holds.
bool is_master_file_line(std::string_view line) {
    constexpr size_t most_words_up_to_type = 4; // owner, TTL, class, type
    for (size_t count = 0; count < most_words_up_to_type; ++count) {
        const auto word = take_word(line);
        if (count == 0 && is_one_of(word, "$ORIGIN $TTL $INCLUDE $GENERATE"))
            return true;
        if (is_one_of(word, "SOA NS PTR NSAP-PTR") && !trim(line).empty())
            return true;
    }
    return false;
}

Result<void> ToAddressFilter::convert(const TableRow& row, TableReader& table) {
    auto converted = convert_name(row, table);
    if (converted || has_given_hint_ || row.place.file.empty() || !is_master_file_line(row.text))
        return converted;
    has_given_hint_ = true;
    return Problem{concat(converted.problem().message,
                          "; this looks like a master file, and nsapzone hosts reads those")};
}

Result<void> ToAddressFilter::convert_name(const TableRow& row, TableReader& table) {
    const auto key = table.cells().filled_key();
    if (!key)
        return key.problem();
    const auto address = tree_.read(*key, syntax_);
    if (!address)
        return address.problem();
    if (!is_wanted(*address))
        return ok;
    if (auto fits = check_style(*address, format_.style); !fits)
        return fits;
    if (address->empty())
        return Problem{concat(quote(*key), " is the top of the tree, and holds no digits")};
    std::array<char, address_room> text;
    write_replaced(row, table.in_row(*key),
                   {text.data(), write_address(text.data(), *address, format_)});
    return ok;
}

void ToAddressFilter::convert_plain(LineReader& lines, std::optional<char> /*separator*/) {
    if (tree_.suffix().text() != rfc1706.suffix)
        return;
    Address address;
    PlainLines(lines, out(), {})
        .for_each([&address, format = format_](PaddedText text, char*& out) {
            const size_t labels = plain::read_labels(text, address);
            if (labels == 0 || !text.substr(labels).starts_with(rfc1706.suffix) ||
                !address.whole_octets())
                return size_t{0};
            out = write_address(out, address, format);
            const size_t length = labels + rfc1706.suffix.size();
            return text.substr(length).starts_with('.') ? length + 1 : length;
        });
}

constexpr Usage usage{
    "[OPTION...] [LINE...]",
    "Replaces the reverse name in each line with its NSAP. Reads names under "
    "NSAP.INT, NSAP and nsap-in-addr.arpa. With no LINE and no -f, reads standard "
    "input.",
    "ptr2nsap 1.0.0.0.9.4.nsap.int.\n"
    "ptr2nsap --origin 49.0001 0.0.1.0.0.1.0.0.8.6.1.2.9.1\n"
    "nsap2ptr -f hosts.txt | ptr2nsap --style hex\n",
    "--file --delimiter --origin --style --suffix"};

void ptr2nsap(Tool& tool) {
    FilterOptions filter;
    TreeOptions tree_options;
    AddressFormat format;
    AddressSyntax syntax;
    CommandLine command(tool, usage);
    command.group("Names");
    tree_options.declare(command, "the prefix or reverse name that relative names are under");
    command.group("Output");
    declare_style(command, format);
    declare_upper(command, format);
    filter.declare(command);
    declare_long(command, syntax);
    command.parse();

    const ReverseTree tree = tree_options.make(syntax);
    ToAddressFilter(tool, filter, syntax, tree, format).run(reverse_name_key_type(tree));
}

} // namespace

} // namespace nsap

int main(int argc, char** argv) { return nsap::run_tool("ptr2nsap", argc, argv, nsap::ptr2nsap); }
