// The groups of options that several tools share.
#pragma once

#include "cli/command_line.h"
#include "dns/reverse.h"
#include "table/table.h"

namespace nsap {

/// Operands and -f files, in the order given.
class Inputs {
public:
    /// An operand that begins with '@' goes to `servers`, if that is not null.
    void declare(CommandLine& command, std::vector<std::string>* servers = nullptr);
    bool is_standard_input() const { return inputs_.empty(); }
    void for_each(Reporter& reporter, const LineReader::Waiter& waiter,
                  const std::function<void(LineReader&)>& read) const;

private:
    struct Input {
        std::string text;
        bool is_file;
    };
    std::vector<Input> inputs_;
};

class TreeOptions {
public:
    /// With no `origin_help`, there is no --origin.
    void declare(CommandLine& command, std::string_view origin_help);
    void declare_dialect(CommandLine& command);
    /// After parsing. RFC 1348 implies --long, which this sets in `syntax`.
    ReverseTree make(Syntax& syntax) const;

private:
    const Dialect* dialect_ = nullptr;
    std::optional<Name> suffix_;
    std::string origin_;
};

void declare_column(CommandLine& command, Columns& columns);
void declare_name_column(CommandLine& command, Columns& columns);
void declare_long(CommandLine& command, Syntax& syntax);
/// --long, --area and --id-scheme.
void declare_syntax(CommandLine& command, Syntax& syntax);
void declare_format(CommandLine& command, Format& format);
void declare_domain(CommandLine& command, std::optional<Name>& domain);
void declare_ttl(CommandLine& command, std::string help, std::optional<uint32_t>& ttl);
/// Two hex digits, or nothing.
void declare_selector(CommandLine& command, std::string& selector);

/// A domain that is typed as an option's value; "." is the root.
Result<Name> parse_domain(std::string_view text);
/// Applies --sel.
Checked set_selector(Spelled& spelled, std::string_view selector);

} // namespace nsap
