// The groups of options that several tools share.
#pragma once

#include "cli/command_line.h"
#include "dns/reverse.h"
#include "formats/table/table.h"

namespace nsap {

/// Operands and -f files, in the order given.
class Inputs {
public:
    /// An operand that begins with '@' goes to `servers`, if that is not null.
    void declare(CommandLine& command, std::vector<std::string>* servers = nullptr);
    /// Any text is good input, so an operand that names a file would give no error of its own.
    void expect_free_text() { is_free_text_ = true; }

    bool is_standard_input() const { return inputs_.empty(); }
    /// The two operands, if the inputs are just two words.
    std::optional<std::pair<std::string, std::string>> two_words() const;
    /// There are inputs, and none is or may hold a table.
    bool are_lone_words() const;
    void for_each(Reporter& reporter, const LineReader::Waiter& waiter,
                  const std::function<void(LineReader&)>& read) const;

private:
    struct Input {
        std::string text;
        bool is_file;
    };
    std::vector<Input> inputs_;
    bool is_free_text_ = false;
};

class TreeOptions {
public:
    /// With no `origin_help`, there is no --origin.
    void declare(CommandLine& command, std::string_view origin_help);
    /// After parsing. RFC 1348 implies --long, which this sets in `syntax`.
    ReverseTree make(AddressSyntax& syntax) const;

private:
    const Dialect* dialect_ = nullptr;
    std::optional<Name> suffix_;
    std::string origin_;
};

Option& declare_column(CommandLine& command, Columns& columns);
Option& declare_name_column(CommandLine& command, Columns& columns);
/// -d and --header. Returns the former.
Option& declare_delimiter(CommandLine& command, Columns& columns);
/// --strict, for the tools whose output it leaves alone.
void declare_strict_status(CommandLine& command);
Option& declare_host_path(CommandLine& command, std::string& path);
Option& declare_ignore(CommandLine& command, std::vector<std::string>& patterns);
Option& declare_skip_empty(CommandLine& command, std::string_view things, bool& skip_empty);
Option& declare_long(CommandLine& command, AddressSyntax& syntax);
Option& declare_area(CommandLine& command, AddressSyntax& syntax);
Option& declare_id_scheme(CommandLine& command, AddressSyntax& syntax);
Option& declare_style(CommandLine& command, AddressFormat& format);
Option& declare_upper(CommandLine& command, AddressFormat& format);
Option& declare_domain(CommandLine& command, std::optional<Name>& domain);
Option& declare_ttl(CommandLine& command, std::string help, std::optional<uint32_t>& ttl);
/// Two hex digits, or nothing.
Option& declare_selector(CommandLine& command, std::string& selector);
Option& declare_within(CommandLine& command, std::string_view things,
                       std::vector<Address>& prefixes);

Option& declare_outside(CommandLine& command, std::string_view things,
                        std::vector<Address>& prefixes);

enum class Colour { automatic, always, never };
Option& declare_colour(CommandLine& command, Colour& colour);
/// Whether standard output is to be coloured.
bool is_wanted(Colour colour);

/// As parse_area(), with a warning if the area is probably mistyped.
Result<Address> parse_area_option(std::string_view text, const CommandLine& command);
/// A domain that is typed as an option's value; "." is the root.
Result<Name> parse_domain(std::string_view text);
/// Applies --sel.
Result<void> set_selector(ParsedAddress& parsed, std::string_view selector);

} // namespace nsap
