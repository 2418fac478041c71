#include "address/style.h"

#include "address/afi.h"
#include "address/layout.h"

#include <charconv>
#include <cstring>

namespace nsap {
namespace {

/// Copies groups of digits, each with a dot after it.
class GroupWriter {
public:
    GroupWriter(char* out, const Address& address) : out_(out), next_(address.digits().data()) {}

    void group(size_t digits) {
        ensure(digits <= Address::slack, "a group of digits is too long");
        // A copy of a fixed size takes two instructions, and any other takes a call.
        std::memcpy(out_, next_, Address::slack);
        next_ += digits;
        out_ += digits;
        *out_++ = '.';
    }
    /// The AFI, then two octets at a time.
    void pairs(size_t digits) {
        for (size_t width = 2; digits > 0; width = 4) {
            const size_t taken = std::min(width, digits);
            group(taken);
            digits -= taken;
        }
    }
    char* end() const { return out_ - 1; }

private:
    char* out_;
    const char* next_;
};

char* write_text(char* out, std::string_view text) {
    return std::copy(text.begin(), text.end(), out);
}

char* write_number(char* out, size_t number) { return std::to_chars(out, out + 3, number).ptr; }

char* write_pairs(char* out, const Address& address) {
    GroupWriter writer(out, address);
    writer.pairs(address.digits().size());
    return address.empty() ? out : writer.end();
}

char* write_isis(char* out, const Address& address) {
    if (address.octets() < shortest_net || !address.whole_octets() || address.marked_as_prefix())
        return write_pairs(out, address);
    GroupWriter writer(out, address);
    writer.pairs(area_of(address).size());
    writer.group(4);
    writer.group(4);
    writer.group(4);
    writer.group(2);
    return writer.end();
}

char* write_fields(char* out, const Address& address) {
    const Layout* layout = find_layout(address);
    if (layout == nullptr)
        return write_isis(out, address);
    GroupWriter writer(out, address);
    writer.group(2);
    writer.group(4);
    size_t left = address.octets() - 3;
    for (const LayoutField& field : layout->fields) {
        if (left == 0)
            break;
        writer.group(2 * field.octets);
        left -= field.octets;
    }
    return writer.end();
}

/// AFI, IDI, high-order DSP, end system identifier, selector.
char* write_atm(char* out, const Address& address) {
    if (address.digits().size() != 2 * longest_nsap)
        return write_isis(out, address);
    const Afi* afi = find_afi(address);
    const size_t idi = afi == nullptr ? 4 : afi->idi_digits + afi->idi_digits % 2;
    GroupWriter writer(out, address);
    for (const size_t digits : {size_t{2}, idi, 24 - idi, size_t{12}, size_t{2}})
        if (digits > 0)
            writer.group(digits);
    return writer.end();
}

bool counts_octets(AddressStyle style) {
    return style == AddressStyle::generic || style == AddressStyle::isode ||
           style == AddressStyle::rfc1348;
}

/// Whether the digits alone would not be read back as this prefix.
bool needs_bits(const Address& address) {
    return !address.whole_octets() ||
           (address.marked_as_prefix() && !is_prefix(Address(address.digits())));
}

/// This is not inlined, so that the usual format does not pay for its set-up.
[[gnu::noinline]] char* write_in_any_format(char* out, const Address& address,
                                            AddressFormat format) {
    if (format.style == AddressStyle::zone)
        out = write_text(out, "0x");
    if (format.style == AddressStyle::isode)
        out = write_text(out, "NS+");
    if (format.style == AddressStyle::generic)
        out = write_text(out, "\\# ");
    if (format.style == AddressStyle::generic || format.style == AddressStyle::rfc1348)
        out = write_text(write_number(out, address.octets()), " ");

    char* const digits = out;
    switch (format.style) {
    case AddressStyle::fields:
    case AddressStyle::zone: out = write_fields(out, address); break;
    case AddressStyle::isis: out = write_isis(out, address); break;
    case AddressStyle::pairs: out = write_pairs(out, address); break;
    case AddressStyle::atm: out = write_atm(out, address); break;
    default: out = write_text(out, address.digits());
    }
    if (format.upper)
        std::transform(digits, out, digits, to_upper);
    if (needs_bits(address) && !counts_octets(format.style))
        out = write_number(write_text(out, "/"), 4 * address.digits().size());
    return out;
}

} // namespace

Result<void> check_style(const Address& address, AddressStyle style) {
    if (!address.whole_octets() && counts_octets(style))
        return Problem{concat(
            quote(to_string(address)),
            " ends in the middle of an octet, which this style cannot show; use --style hex")};
    return ok;
}

char* write_address(char* out, const Address& address, AddressFormat format) {
    const bool is_usual = format.style == AddressStyle::fields && !format.upper &&
                          address.whole_octets() && !address.marked_as_prefix();
    return is_usual ? write_fields(out, address) : write_in_any_format(out, address, format);
}

std::string to_string(const Address& address, AddressFormat format) {
    std::array<char, address_room> text;
    return {text.data(), write_address(text.data(), address, format)};
}

std::string dotted_system_id(std::string_view digits) {
    return concat(digits.substr(0, 4), '.', digits.substr(4, 4), '.', digits.substr(8));
}

} // namespace nsap
