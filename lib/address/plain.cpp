#include "address/plain.h"

#include "address/shape.h"
#include "base/block.h"

namespace nsap::plain {
namespace {

size_t read_hex(const char* text, Address& out) {
    size_t length = 0;
    size_t digits = 0;
    uint64_t dots = 0;
    for (; length <= longest_hex && (is_hex(text[length]) || text[length] == '.'); ++length) {
        out.buffer()[digits] = to_lower(text[length]);
        digits += text[length] == '.' ? 0 : 1;
        dots |= static_cast<uint64_t>(text[length] == '.') << length;
    }
    out.resize(digits);
    return is_plain(text, length, dots) ? length : 0;
}

size_t hex_to_labels(const char* text, char*& out) {
    Address address;
    const size_t length = read_hex(text, address);
    for (size_t i = length == 0 ? 0 : address.digits().size(); i-- > 0;) {
        *out++ = address.digits()[i];
        *out++ = '.';
    }
    return length;
}

size_t read_labels(const char* text, Address& out) {
    size_t count = 0;
    while (count < most_labels && is_hex(text[2 * count]) && text[2 * count + 1] == '.')
        ++count;
    for (size_t i = 0; i < count; ++i)
        out.buffer()[count - 1 - i] = to_lower(text[2 * i]);
    out.resize(count);
    return 2 * count;
}

} // namespace

AddressMatch address_match(PaddedText text, const Syntax& syntax) {
    if (text.size() < 3 || text.size() > longest_hex)
        return nsap::address_match(text, syntax);
    const Block block(text.data());
    const uint64_t all = first_bytes(text.size());
    if (is_digit(text[0])) {
        const uint64_t dots = block.any_of('.') & all;
        const uint64_t hex =
            block.within('0', '9') | block.within('a', 'f') | block.within('A', 'F');
        if (((hex & all) | dots) == all && is_plain(text.data(), text.size(), dots))
            return dots == 0 ? AddressMatch::bare : AddressMatch::dotted;
    } else if (is_letter(text[0]) &&
               !(is_hex(text[0]) && (is_hex(text[1]) || is_group_separator(text[1]))) &&
               (block.any_of('+', '=', '[', '*') & all) == 0 && text[1] != '/') {
        return AddressMatch::none; // a word, and none of RFC 1278's
    }
    return nsap::address_match(text, syntax);
}

const Kernels& portable_kernels() {
    static constexpr Kernels kernels{read_hex, hex_to_labels, read_labels};
    return kernels;
}

const Kernels& best_kernels() {
    const Kernels* vector = avx2_kernels();
    return vector != nullptr ? *vector : portable_kernels();
}

} // namespace nsap::plain
