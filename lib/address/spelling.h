// The one parser for every way to write an address. nsap(7) states the rules.
#pragma once

#include "address/ip.h"
#include "base/result.h"
#include "base/text.h"

namespace nsap {

/// The options that change how an address is read.
struct AddressSyntax {
    bool allow_long = false;
    /// If this is set, a loopback, a MAC address or a system ID is read as a NET in this area.
    std::optional<Address> area{};
    IdScheme id_scheme = IdScheme::decimal;

    size_t most_octets() const { return allow_long ? longest_legacy : longest_nsap; }
};

inline const AddressSyntax any_length{true};

struct ParsedAddress {
    Address address;
    /// It was typed as Junos prints a NET, so its last octet is probably not a selector.
    bool lacks_selector = false;
};

/// What is the same in all of a system's addresses in one area.
std::string_view without_selector(const ParsedAddress& parsed);
/// The last twelve of those digits, or as many as there are.
std::string_view system_id_of(const ParsedAddress& parsed);
bool is_shorter_than_net(const ParsedAddress& parsed);

Result<ParsedAddress> parse_address(std::string_view text, const AddressSyntax& syntax);
/// As parse_address(), without its fast path for plain hex.
Result<ParsedAddress> parse_any_spelling(std::string_view text, const AddressSyntax& syntax);
/// Reads an IS-IS area address, which has 1 to 13 octets.
Result<Address> parse_area(std::string_view text);

/// Whether the text may be in Wireshark's form, which has the selector or the area in brackets.
constexpr bool is_bracketed(std::string_view text) {
    return text.size() > 16 && text.back() == ']' &&
           (text[text.size() - 4] == '[' || (text[0] == '[' && text[3] == '|'));
}
/// The text without the brackets and bars of Wireshark's form.
std::string without_brackets(std::string_view text);
/// Whether `count` and `hex` are the two words of RFC 1348's form.
bool is_length_and_hex(std::string_view count, std::string_view hex);
/// Whether every word is undotted hex of under 8 octets, so that together they are one address.
bool is_spaced_hex(std::string_view text);

/// Refuses an address of more digits than `syntax` allows. The message quotes `text`.
Result<void> check_length(std::string_view text, size_t digits, const AddressSyntax& syntax);

/// For an address that lacks its selector: the address with 00 added, if there is room.
Address with_selector_added(const Address& address);
std::string missing_selector_message(const Address& address);
/// A warning if the text of a valid address has probably been damaged, or is something else.
/// This is cheap enough to call for every row.
std::optional<std::string> suspicious_address_warning(std::string_view text);
/// The one of those warnings that also applies to an area: that its length stands before it.
std::optional<std::string> area_length_warning(std::string_view text);

/// How strongly a word resembles an address, weakest first. A damaged address outranks what would
/// otherwise be taken in its place, so that the damage is reported.
enum class AddressMatch {
    none,
    prefix,         // under 8 octets
    bare_system_id, // twelve digits, with --area
    damaged_bare,   // nearly `bare`, or a mistyped loopback with --area
    bare,           // 8 octets or more, with no separators
    damaged,        // nearly `dotted`
    system_id,      // a loopback or six octets with separators, with --area
    dotted          // 8 octets or more, with separators or a mark such as 0x
};

AddressMatch address_match(std::string_view text, const AddressSyntax& syntax);

} // namespace nsap
