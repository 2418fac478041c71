// The loop that nsapfmt, nsap2ptr and ptr2nsap share.
#pragma once

#include "cli/options.h"

namespace nsap {

enum class OnInvalid { fail, abort, keep, skip };

struct FilterOptions {
    Inputs inputs;
    TableOptions table{{}, TableUse::filter};
    std::vector<Address> within, outside;
    OnInvalid on_invalid = OnInvalid::fail;
    bool only = false;

    bool selects_by_prefix() const { return !within.empty() || !outside.empty(); }

    /// The options that a tool may relate to its own.
    struct Handles {
        Option& invalid;
        Option& column;
        Option& delimiter;
    };
    Handles declare(CommandLine& command);
};

class Filter {
public:
    Filter(Tool& tool, const FilterOptions& options)
        : out_(tool.out), reporter_(tool.reporter), options_(options) {}
    virtual ~Filter() = default;

    void run(const KeyType& key_type);

protected:
    virtual void begin_table(TableReader& /*table*/) {}
    virtual void end_table() {}
    /// Converts a row of data. It writes nothing if it fails.
    virtual Result<void> convert(const TableRow& row, TableReader& table) = 0;
    /// Whether the last error means that the rest of the table cannot be read.
    virtual bool has_given_up() const { return false; }
    /// Takes a row that is not data, or that --invalid keep lets through.
    virtual void pass(const TableRow& row);
    /// Whether pass() treats a title differently from an invalid row.
    virtual bool drops_titles() const { return options_.only; }
    /// Whether convert_plain() may be called after the table's last row.
    virtual bool may_use_fast_path(const TableReader& table) const;
    /// The fast path: converts the simple lines that come next, and leaves the first other one.
    /// `separator` is the one after which the rest of a line may be copied.
    virtual void convert_plain(LineReader& lines, std::optional<char> separator) = 0;

    /// Writes the row with `text` in place of its key, or with --only just `text`.
    void write_replaced(const TableRow& row, std::string_view key_in_row, std::string_view text) {
        const auto start = static_cast<size_t>(key_in_row.data() - row.text.data());
        if (options_.only)
            out_.write(text, '\n');
        else
            out_.write(row.text.substr(0, start), text, row.text.substr(start + key_in_row.size()),
                       '\n');
    }
    bool is_wanted(const Address& address) const {
        return is_within(address, options_.within) && is_outside(address, options_.outside);
    }
    void warn_if_doubtful(const ParsedAddress& parsed, std::string_view key, const TableRow& row);

    const FilterOptions& filter_options() const { return options_; }
    Writer& out() const { return out_; }
    Reporter& reporter() const { return reporter_; }

private:
    void filter(LineReader& lines, const KeyType& key_type);

    Writer& out_;
    Reporter& reporter_;
    const FilterOptions& options_;
};

} // namespace nsap
