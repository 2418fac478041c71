// The loop that nsapfmt, nsap2ptr and ptr2nsap share.
#pragma once

#include "address/plain.h"
#include "cli/options.h"

namespace nsap {

enum class OnInvalid { fail, abort, keep };

struct FilterOptions {
    Inputs inputs;
    TableOptions table{{}, Use::filter};
    std::vector<Address> within;
    OnInvalid on_invalid = OnInvalid::fail;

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
    virtual void begin(TableReader& /*table*/) {}
    /// Writes nothing if it fails.
    virtual Result<void> convert(const Row& row, TableReader& table) = 0;
    /// A row that is not data, or that --invalid keep lets through.
    virtual void pass(const Row& row) { out_.write(row.text, '\n'); }
    /// The short path: converts the plain lines at the front of the reader's buffer.
    virtual void convert_plain(LineReader& /*lines*/) {}

    /// The row, with `text` in place of its key.
    void write_replaced(const Row& row, std::string_view key_in_row, std::string_view text);
    bool is_wanted(const Address& address) const { return is_within(address, options_.within); }
    void warn_if_doubtful(const ParsedAddress& parsed, std::string_view text, Place place);

    /// `convert(text, out)` writes at `out`, advances it, and returns the characters read, or 0.
    /// With `takes_rows`, other cells may follow a dotted address.
    template <class Convert>
    void for_each_plain_line(LineReader& lines, bool takes_rows, Convert convert) {
        static_assert(LineReader::padding >= plain::reach);
        const char* const start = lines.buffered().data();
        const char* line = start;
        size_t count = 0;
        for (bool more = !lines.buffered().empty(); more;) {
            constexpr size_t batch = 32; // lines for one check of the room
            char* out = out_.reserve(batch * (reverse_name_room + block_size));
            for (size_t i = 0; i < batch && more; ++i) {
                char* out_end = out;
                const char* end = line + convert(line, out_end);
                more = end != line;
                if (takes_rows && *end == separator_ && line[2] == '.') {
                    std::memcpy(out_end, end, block_size);
                    const size_t rest = inert_length(end);
                    out_end += rest;
                    end += rest;
                }
                more = more && (*end == '\n' || (*end == '\r' && *++end == '\n'));
                if (more) {
                    *out_end = '\n';
                    out = out_end + 1;
                    line = end + 1;
                    ++count;
                }
            }
            out_.commit(out);
        }
        lines.skip(static_cast<size_t>(line - start), count);
    }

    const FilterOptions& filter_options() const { return options_; }
    Writer& out() const { return out_; }
    Reporter& reporter() const { return reporter_; }

private:
    /// How far the text goes before a quote, a byte that is not plain, or what may be an address.
    static size_t inert_length(const char* text) {
        const Block block(text);
        uint64_t run = block.within('-', ':') | block.within('a', 'f') | block.within('A', 'F') |
                       block.any_of(' ', '\t');
        for (size_t length = 1; length < 2 * shortest_net; length *= 2)
            run &= run >> length;
        const uint64_t plain =
            (block.within(' ', '~') | block.any_of('\t')) & ~block.any_of('"', '+', '=', '\\', '[');
        return first_bit(~plain | run);
    }

    void filter(LineReader& lines, const KeyType& key_type);

    Writer& out_;
    Reporter& reporter_;
    const FilterOptions& options_;
    char separator_ = blanks;
};

} // namespace nsap
