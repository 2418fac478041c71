#include "address/plain.h"

#include "address/shape.h"
#include "base/block.h"

namespace nsap::plain {
namespace {

/// The length of the plain hex with which the text begins, or 0.
size_t plain_hex_length(PaddedText text) {
    const Block block(text);
    const uint64_t dots = block.any_of('.');
    const uint64_t hex = block.within('0', '9') | block.within('a', 'f') | block.within('A', 'F');
    const size_t length = std::min(first_bit(~(hex | dots)), text.size());
    return is_plain(text.substr(0, length), dots & first_bytes(length)) ? length : 0;
}

size_t portable_read_hex(PaddedText text, Address& out) {
    const size_t length = plain_hex_length(text);
    size_t digits = 0;
    for (const char c : text.substr(0, length)) {
        out.buffer()[digits] = lower_hex_digit(c);
        digits += c == '.' ? 0 : 1;
    }
    out.resize(digits);
    return length;
}

size_t portable_write_labels(PaddedText text, char*& out) {
    const size_t length = plain_hex_length(text);
    char* to = out;
    for (size_t at = length; at-- > 0;) {
        to[0] = lower_hex_digit(text[at]);
        to[1] = '.';
        to += text[at] == '.' ? 0 : 2;
    }
    out = to;
    return length;
}

size_t portable_read_labels(PaddedText text, Address& out) {
    const size_t most = std::min(most_labels, text.size() / 2);
    size_t count = 0;
    while (count < most && is_hex(text[2 * count]) && text[2 * count + 1] == '.')
        ++count;
    for (size_t i = 0; i < count; ++i)
        out.buffer()[count - 1 - i] = lower_hex_digit(text[2 * i]);
    out.resize(count);
    return 2 * count;
}

/// Whether the text begins with a letter and cannot be an address in any spelling.
bool is_ordinary_word(PaddedText text) {
    const bool begins_like_hex =
        is_hex(text[0]) && (is_hex(text[1]) || is_group_separator(text[1]));
    if (!is_letter(text[0]) || begins_like_hex || text[1] == '/')
        return false;
    return (Block(text).any_of('+', '=', '[', '*') & first_bytes(text.size())) == 0;
}

} // namespace

constexpr Implementation portable{portable_read_hex, portable_write_labels, portable_read_labels};
const Implementation fastest = find_avx2() != nullptr ? *find_avx2() : portable;

AddressMatch address_match(PaddedText text, const AddressSyntax& syntax) {
    if (text.size() < 3 || text.size() > longest_hex)
        return nsap::address_match(text, syntax);
    if (is_digit(text[0]) && plain_hex_length(text) == text.size())
        return text[2] == '.' ? AddressMatch::dotted : AddressMatch::bare;
    return is_ordinary_word(text) ? AddressMatch::none : nsap::address_match(text, syntax);
}

} // namespace nsap::plain
