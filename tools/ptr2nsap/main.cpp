#include "cli/filter.h"

namespace nsap {
namespace {

constexpr Usage usage{"[OPTION...] [LINE...]",
                      "Replaces the reverse name in each line with its NSAP. Knows NSAP.INT, NSAP "
                      "and nsap-in-addr.arpa. With no LINE and no -f, reads standard input.",
                      "ptr2nsap 1.0.0.0.9.4.nsap.int.\n"
                      "ptr2nsap --origin 49.0001 0.0.1.0.0.1.0.0.8.6.1.2.9.1\n"
                      "nsap2ptr -f hosts.txt | ptr2nsap --style hex\n"};

class ToAddressFilter final : public Filter {
public:
    ToAddressFilter(Tool& tool, const FilterOptions& filter, const Syntax& syntax,
                    const ReverseTree& tree, Format format)
        : Filter(tool, filter), syntax_(syntax), tree_(tree), format_(format) {}

private:
    Result<void> convert(const Row& row, TableReader& table) override;
    void convert_plain(LineReader& lines) override;

    const Syntax& syntax_;
    const ReverseTree& tree_;
    Format format_;
};

Result<void> ToAddressFilter::convert(const Row& row, TableReader& table) {
    const auto key = table.cells().filled_key();
    const auto address = key ? tree_.read(*key, syntax_) : key.problem();
    if (address && !is_wanted(*address))
        return ok;
    if (auto fits = address ? check_style(*address, format_.style) : address.problem(); !fits)
        return fits;
    if (address->empty())
        return Problem{concat(quote(*key), " is the top of the tree, and holds no digits")};
    std::array<char, address_room> text;
    write_replaced(row, table.in_row(*key),
                   {text.data(), write_address(text.data(), *address, format_)});
    return ok;
}

void ToAddressFilter::convert_plain(LineReader& lines) {
    if (tree_.suffix().text() != rfc1706.suffix)
        return;
    static const auto read_labels = plain::best_kernels().read_labels;
    for_each_plain_line(lines, false, [format = format_](const char* text, char*& out) -> size_t {
        Address address;
        const size_t length = read_labels(text, address);
        constexpr std::string_view suffix = "nsap.int";
        uint64_t found = 0;
        uint64_t wanted = 0;
        uint64_t case_bits = 0;
        std::memcpy(&found, text + length, suffix.size());
        std::memcpy(&wanted, suffix.data(), suffix.size());
        std::memcpy(&case_bits, "    \0   ", suffix.size());
        if (length == 0 || (found | case_bits) != wanted || !address.whole_octets())
            return 0;
        out = write_address(out, address, format);
        return length + suffix.size() + (text[length + suffix.size()] == '.' ? 1 : 0);
    });
}

void ptr2nsap(Tool& tool) {
    FilterOptions filter;
    TreeOptions tree_options;
    Format format;
    Syntax syntax;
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
