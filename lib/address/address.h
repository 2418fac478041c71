#pragma once

#include "base/result.h"
#include "base/text.h"

#include <array>
#include <span>

namespace nsap {

// Lengths in octets.
constexpr size_t shortest_net = 8;    // an AFI, a system ID and a selector
constexpr size_t longest_area = 13;   // what an NSAP leaves before its system ID
constexpr size_t longest_nsap = 20;   // the limit of ISO 8348
constexpr size_t longest_legacy = 60; // the longest whose reverse name fits under NSAP.INT

constexpr size_t system_id_digits = 12;

/// As to_lower(), for a hex digit only. Digits already have the bit that makes a letter small.
constexpr char lower_hex_digit(char digit) { return static_cast<char>(digit | 0x20); }

/// An NSAP or a prefix of one. It is kept as lower-case hex digits because prefixes and reverse
/// names go by nibbles, and every style is these digits with punctuation.
class Address {
public:
    static constexpr size_t max_digits = 2 * longest_legacy;
    /// This many bytes after the digits may be read or overwritten, so that a copy can have a fixed
    /// size.
    static constexpr size_t slack = 32;

    Address() = default;
    explicit Address(std::string_view digits) { append(digits); }

    static Address from_octets(std::string_view octets) {
        Address address;
        address.resize(2 * octets.size());
        char* out = address.buffer();
        for (const char octet : octets) {
            *out++ = hex_digits[octet >> 4 & 15];
            *out++ = hex_digits[octet & 15];
        }
        return address;
    }

    /// The hex digits of the text, without anything else that it holds.
    static Address from_hex_digits_in(std::string_view text) {
        Address address;
        size_t size = 0;
        for (const char c : text) {
            ensure(size <= max_digits, "an address has too many digits");
            address.digits_[size] = lower_hex_digit(c);
            size += is_hex(c) ? 1 : 0;
        }
        address.resize(size);
        return address;
    }

    std::string_view digits() const { return {digits_.data(), size_}; }
    size_t octets() const { return size_ / 2; }
    bool empty() const { return size_ == 0; }
    bool whole_octets() const { return size_ % 2 == 0; }
    bool starts_with(const Address& prefix) const { return digits().starts_with(prefix.digits()); }

    /// Whether it was written as ADDRESS/BITS. It is then a prefix, however long it is.
    bool marked_as_prefix() const { return marked_; }
    void mark_as_prefix() { marked_ = true; }

    void push_back(char digit) {
        ensure(size_ < max_digits, "an address has too many digits");
        digits_[size_++] = to_lower(digit);
    }
    void append(std::string_view digits) {
        for (const char digit : digits)
            push_back(digit);
    }
    void resize(size_t digits) {
        ensure(digits <= max_digits, "an address has too many digits");
        size_ = static_cast<uint8_t>(digits);
    }
    /// For code that writes the digits in place and then calls resize().
    char* buffer() { return digits_.data(); }

    friend bool operator==(const Address& a, const Address& b) { return a.digits() == b.digits(); }

private:
    std::array<char, max_digits + slack> digits_{};
    uint8_t size_ = 0;
    bool marked_ = false;
};

/// For --within: whether the address is under one of the prefixes, or there are none.
inline bool is_within(const Address& address, std::span<const Address> prefixes) {
    for (const Address& prefix : prefixes)
        if (address.starts_with(prefix))
            return true;
    return prefixes.empty();
}

/// For --outside: whether the address is under none of the prefixes.
inline bool is_outside(const Address& address, std::span<const Address> prefixes) {
    return prefixes.empty() || !is_within(address, prefixes);
}

} // namespace nsap
