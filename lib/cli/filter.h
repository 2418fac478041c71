// The loop that nsapfmt, nsap2ptr and ptr2nsap share.
#pragma once

#include "address/plain.h"
#include "cli/options.h"

namespace nsap {

enum class OnInvalid { fail, abort, keep };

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
    virtual void convert_plain(LineReader& /*lines*/) {}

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

    /// Converts the lines at the front of the reader's buffer, for as long as they begin with a
    /// plain key. `convert(text, out)` writes at `out`, advances it, and returns the length of the
    /// key, or 0. With `allows_cells`, a dotted NSAP may have other cells after it.
    template <class Convert>
    void for_each_plain_line(LineReader& lines, bool allows_cells, Convert convert) {
        const PaddedText text = lines.buffered();
        const bool copies_cells = allows_cells && !options_.only;
        PaddedText rest = text;
        size_t count = 0;
        for (;; ++count) {
            char* out = out_.reserve(reverse_name_room + block_size);
            PaddedText end = rest.substr(convert(rest, out));
            if (end.size() == rest.size())
                break;
            if (copies_cells && end.starts_with(separator_) && rest[2] == '.')
                end.remove_prefix(copy_harmless_text(end, out));
            end.remove_prefix(end.starts_with('\r') ? 1 : 0);
            if (!end.starts_with('\n'))
                break;
            *out = '\n';
            out_.commit(out + 1);
            rest = end.substr(1);
        }
        lines.skip(text.size() - rest.size(), count);
    }

    const FilterOptions& filter_options() const { return options_; }
    Writer& out() const { return out_; }
    Reporter& reporter() const { return reporter_; }

private:
    /// Copies at most one block of the text, and stops before a quote, an unusual byte, or anything
    /// that may be a second address. Advances `out` and returns the length.
    static size_t copy_harmless_text(PaddedText text, char*& out) {
        const Block block(text);
        uint64_t hex_runs = block.within('-', ':') | block.within('a', 'f') |
                            block.within('A', 'F') | block.any_of(' ', '\t');
        // This leaves the bits at which a run as long as the shortest NET begins.
        for (size_t length = 1; length < 2 * shortest_net; length *= 2)
            hex_runs &= hex_runs >> length;
        const uint64_t harmless =
            (block.within(' ', '~') | block.any_of('\t')) & ~block.any_of('"', '+', '=', '\\', '[');
        const size_t length = std::min(first_bit(~harmless | hex_runs), text.size());
        std::memcpy(out, text.data(), block_size);
        out += length;
        return length;
    }

    void filter(LineReader& lines, const KeyType& key_type);

    Writer& out_;
    Reporter& reporter_;
    const FilterOptions& options_;
    char separator_ = blanks;
};

} // namespace nsap
