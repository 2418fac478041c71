#include "cli/options.h"

#include "address/layout.h"
#include "dns/host_name.h"
#include "io/open_lines.h"

#include <sys/stat.h>
#include <unistd.h>

namespace nsap {
namespace {

bool names_a_file(const std::string& text) {
    struct stat status {};
    return stat(text.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

Result<ColumnChoice> parse_column(std::string_view text) {
    if (!all_digits(text.substr(text.starts_with('-') ? 1 : 0)))
        return ColumnChoice{0, std::string(text)};
    if (const size_t number = parse_number(text, UINT32_MAX).value_or(0))
        return ColumnChoice{number, ""};
    return Problem{concat(quote(text), " is not a column; columns are numbered from 1")};
}

Result<char> parse_delimiter(std::string_view text) {
    if (text == "tab" || text == "\\t")
        return '\t';
    if (text.size() != 1 || text[0] == '"' || is_line_end(text[0]) || (text[0] & 0x80) != 0)
        return Problem{concat(
            quote(text),
            " is not a delimiter; give 'tab', or one ASCII character other than a double quote")};
    return text[0];
}

Result<void> add_prefix(std::string_view text, std::vector<Address>& prefixes) {
    const auto prefix = parse_address(text, any_length);
    if (!prefix)
        return prefix.problem();
    prefixes.push_back(prefix->address);
    return ok;
}

} // namespace

void Inputs::declare(CommandLine& command, std::vector<std::string>* servers) {
    command.repeatable("-f,--file", "FILE", "read lines from FILE", [this](std::string_view path) {
        inputs_.push_back({std::string(path), true});
        return ok;
    });
    if (servers != nullptr) // dig's -4 is no name
        command.refuse_numeric_options();
    command.operands([this, servers](std::string_view text) {
        if (servers != nullptr && text.starts_with('@'))
            servers->emplace_back(text);
        else
            inputs_.push_back({std::string(text), text == "-"});
    });
}

void Inputs::for_each(Reporter& reporter, const LineReader::Waiter& waiter,
                      const std::function<void(LineReader&)>& read) const {
    for (const Input& input : inputs_.empty() ? std::vector<Input>{{"-", true}} : inputs_) {
        if (!input.is_file) {
            const bool is_file_name = names_a_file(input.text);
            if (is_file_name && !is_free_text_)
                reporter.warning(
                    {}, concat(quote(input.text),
                               " is taken as text, not as the file of that name; -f reads a file"));
            LineReader operand(input.text + '\n');
            read(operand);
            // This comes after the output, where it is the last thing on the screen.
            if (is_file_name && is_free_text_)
                reporter.warning(
                    {},
                    concat("the file ", quote(input.text),
                           " was not read: an operand is taken as text; to read the file, use -f ",
                           input.text));
        } else if (auto lines = open_lines(input.text, reporter, waiter)) {
            try {
                read(*lines);
            } catch (const UnreadableFile& failure) {
                reporter.error({}, failure.what(), failure.status());
            }
        }
    }
}

bool Inputs::are_lone_words() const {
    return !inputs_.empty() && std::ranges::all_of(inputs_, [](const Input& input) {
        return !input.is_file && input.text.find_first_of(" \t,;|") == npos;
    });
}

std::optional<std::pair<std::string, std::string>> Inputs::two_words() const {
    if (inputs_.size() != 2 || !are_lone_words())
        return {};
    return std::pair(inputs_[0].text, inputs_[1].text);
}

void TreeOptions::declare(CommandLine& command, std::string_view origin_help) {
    if (!origin_help.empty())
        command.text("--origin", "PREFIX", std::string(origin_help), origin_);
    command.option("--suffix", "DOMAIN", "use DOMAIN in place of NSAP.INT",
                   [this](std::string_view text) -> Result<void> {
                       return text == "." ? Problem{"the root cannot be the suffix"}
                                          : store(parse_domain(text), suffix_);
                   });
    command.one_of("--dialect", "the generation of the standard", std::string(dialect_names),
                   [this](size_t position) { dialect_ = dialects.at(position); });
}

ReverseTree TreeOptions::make(AddressSyntax& syntax) const {
    ReverseTree tree = option_value("--origin", ReverseTree::make(dialect_, suffix_, origin_));
    syntax.allow_long = syntax.allow_long || &tree.dialect() == &rfc1348;
    return tree;
}

Option& declare_column(CommandLine& command, Columns& columns) {
    return command.option(
        "--column", "COLUMN", "the column to read, by number or header",
        [&columns](std::string_view text) { return store(parse_column(text), columns.key); });
}

Option& declare_name_column(CommandLine& command, Columns& columns) {
    return command.option(
        "--name-column", "COLUMN", "the column that holds the name",
        [&columns](std::string_view text) { return store(parse_column(text), columns.name); });
}

Option& declare_delimiter(CommandLine& command, Columns& columns) {
    Option& delimiter =
        command.option("-d,--delimiter", "CHAR", "split lines at CHAR, and guess nothing",
                       [&columns](std::string_view text) {
                           return store(parse_delimiter(text), columns.delimiter);
                       });
    command.flag("--header", "with -d, the first line is a header", columns.has_header)
        .needs(delimiter);
    return delimiter;
}

void declare_strict_status(CommandLine& command) {
    command.group("Messages");
    command.flag("--strict", "exit with status 1 after any warning",
                 command.reporter().fails_after_warning);
}

Option& declare_host_path(CommandLine& command, std::string& path) {
    return command.text("--host-path", "PATH",
                        "where the hosts are in JSON or YAML, as in devices.*", path);
}

Option& declare_ignore(CommandLine& command, std::vector<std::string>& patterns) {
    return command.texts("--ignore", "PATTERN",
                         "in a folder, leave out the names or paths that match", patterns);
}

Option& declare_skip_empty(CommandLine& command, std::string_view things, bool& skip_empty) {
    return command.flag("--skip-empty", concat("skip ", things, " that hold no address"),
                        skip_empty);
}

Option& declare_long(CommandLine& command, AddressSyntax& syntax) {
    return command.flag("--long", "allow up to 60 octets, not 20", syntax.allow_long);
}

Option& declare_area(CommandLine& command, AddressSyntax& syntax) {
    return command.option("--area", "AREA",
                          "make NETs of IPv4 loopbacks, MAC addresses and system IDs",
                          [&](std::string_view text) {
                              return store(parse_area_option(text, command), syntax.area);
                          });
}

Result<Address> parse_area_option(std::string_view text, const CommandLine& command) {
    if (const auto doubt = area_length_warning(text))
        command.reporter().warning({}, concat("--area: ", *doubt));
    return parse_area(text);
}

Option& declare_id_scheme(CommandLine& command, AddressSyntax& syntax) {
    return command.choice("--id-scheme", "how a system ID holds an IPv4 address", id_scheme_names,
                          syntax.id_scheme);
}

Option& declare_style(CommandLine& command, AddressFormat& format) {
    return command.choice("--style", "how to write addresses", style_names, format.style);
}

Option& declare_upper(CommandLine& command, AddressFormat& format) {
    return command.flag("--upper", "write hex digits in upper case", format.upper);
}

Option& declare_domain(CommandLine& command, std::optional<Name>& domain) {
    return command.option(
        "--domain", "DOMAIN", "the domain of names with no final dot",
        [&domain](std::string_view text) { return store(parse_domain(text), domain); });
}

Option& declare_ttl(CommandLine& command, std::string help, std::optional<uint32_t>& ttl) {
    return command.option(
        "--ttl", "TTL", std::move(help), [&ttl](std::string_view text) -> Result<void> {
            ttl = parse_ttl(text);
            if (!ttl || *ttl > longest_ttl)
                return Problem{concat(quote(text), " is not a TTL: use seconds up to ", longest_ttl,
                                      ", or units as in 1h30m")};
            return ok;
        });
}

Option& declare_selector(CommandLine& command, std::string& selector) {
    return command.option(
        "--sel", "SEL", "set the selector: two hex digits, tcp or udp",
        [&selector](std::string_view text) -> Result<void> {
            selector = equal_fold(text, "tcp") ? "06" : equal_fold(text, "udp") ? "11" : text;
            if (selector.size() != 2 || !all_hex(selector))
                return Problem{concat(quote(text), " is not two hex digits, tcp or udp")};
            return ok;
        });
}

Option& declare_within(CommandLine& command, std::string_view things,
                       std::vector<Address>& prefixes) {
    return command.repeatable(
        "--within", "PREFIX", concat("keep only the ", things, " under PREFIX"),
        [&prefixes](std::string_view text) { return add_prefix(text, prefixes); });
}

Option& declare_outside(CommandLine& command, std::string_view things,
                        std::vector<Address>& prefixes) {
    return command.repeatable(
        "--outside", "PREFIX", concat("leave out the ", things, " under PREFIX"),
        [&prefixes](std::string_view text) { return add_prefix(text, prefixes); });
}

Option& declare_colour(CommandLine& command, Colour& colour) {
    return command.choice("--color", "when to colour", "auto always never", colour);
}

bool is_wanted(Colour colour) {
    if (colour != Colour::automatic)
        return colour == Colour::always;
    return isatty(STDOUT_FILENO) == 1 && environment("NO_COLOR").empty() &&
           environment("TERM") != "dumb";
}

Result<Name> parse_domain(std::string_view text) {
    text.remove_prefix(text.size() > 1 && text.starts_with('.') ? 1 : 0);
    return text == "." || is_host_name(text) ? Name::absolute(text) : not_a_host_name(text);
}

Result<void> set_selector(ParsedAddress& parsed, std::string_view selector) {
    Address& address = parsed.address;
    if (selector.empty())
        return ok;
    if (parsed.lacks_selector)
        return Problem{missing_selector_message(address)};
    if (!has_selector(address))
        return Problem{concat(quote(to_string(address)), " has no selector to set: it ",
                              is_prefix(address) ? "is a prefix" : "has a decimal DSP")};
    address.resize(address.digits().size() - 2);
    address.append(selector);
    return ok;
}

} // namespace nsap
