// The filters' fast loop, which converts lines straight from the input buffer to the output buffer.
// It takes only lines that begin with a plain key, and leaves any other to the table reader.
#pragma once

#include "address/plain.h"
#include "dns/reverse.h"
#include "io/line_reader.h"
#include "io/writer.h"

namespace nsap {

class PlainLines {
public:
    /// If there is a `separator`, a dotted NSAP may have other cells after it, which are copied.
    PlainLines(LineReader& lines, Writer& out, std::optional<char> separator)
        : lines_(lines), out_(out), separator_(separator) {}

    /// `convert(text, out)` writes at `out`, advances it, and returns the length of the key, or 0.
    template <class Convert>
    void for_each(Convert convert) const {
        const PaddedText text = lines_.buffered();
        const auto separator = separator_;
        PaddedText rest = text;
        size_t count = 0;
        for (;; ++count) {
            char* out = out_.reserve(reverse_name_room + block_size);
            PaddedText end = rest.substr(convert(rest, out));
            if (end.size() == rest.size())
                break;
            if (separator && end.starts_with(*separator) && rest[2] == '.')
                end.remove_prefix(copy_harmless_text(end, out));
            end.remove_prefix(end.starts_with('\r') ? 1 : 0);
            if (!end.starts_with('\n'))
                break;
            *out = '\n';
            out_.commit(out + 1);
            rest = end.substr(1);
        }
        lines_.skip(text.size() - rest.size(), count);
    }

private:
    /// Copies at most one block of the text, and stops before a quote, an unusual byte, or anything
    /// that may be a second address. Advances `out` and returns the length.
    static size_t copy_harmless_text(PaddedText text, char*& out) {
        const Block block = text.block();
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

    LineReader& lines_;
    Writer& out_;
    std::optional<char> separator_;
};

} // namespace nsap
