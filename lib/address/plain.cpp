#include "address/plain.h"

#include "address/nibble_labels.h"

namespace nsap::plain {
namespace {

size_t portable_read_hex(PaddedText text, Address& out) {
    const size_t length = hex_length(text);
    size_t digits = 0;
    for (const char c : text.substr(0, length)) {
        out.buffer()[digits] = lower_hex_digit(c);
        digits += c == '.' ? 0 : 1;
    }
    out.resize(digits);
    return length;
}

size_t portable_write_labels(PaddedText text, char*& out) {
    Address address;
    const size_t length = portable_read_hex(text, address);
    out = write_nibble_labels(out, address.digits());
    return length;
}

size_t portable_read_labels(PaddedText text, Address& out) {
    out.resize(0);
    return read_nibble_labels(text.substr(0, 2 * most_labels), out);
}

} // namespace

size_t hex_length(std::string_view text) {
    const Block block(text);
    const uint64_t dots = block.any_of('.');

    const size_t length = first_bit(~(hex_bits(block) | dots));
    return is_plain(text.substr(0, length), dots & first_bytes(length)) ? length : 0;
}

constexpr Implementation portable{portable_read_hex, portable_write_labels, portable_read_labels};
const Implementation fastest = find_avx2() != nullptr ? *find_avx2() : portable;

} // namespace nsap::plain
