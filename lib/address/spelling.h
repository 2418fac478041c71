// Every way to write an address, read in one place. nsap(7) states the rules.
#pragma once

#include "address/ip.h"
#include "base/padded_text.h"
#include "base/result.h"

namespace nsap {

struct Syntax {
    bool allow_long = false;
    std::optional<Address> area{}; // makes NETs of loopbacks, MAC addresses and system IDs
    IdScheme id_scheme = IdScheme::decimal;

    size_t most_octets() const { return allow_long ? longest_legacy : longest_nsap; }
};

inline const Syntax any_length{true};

struct ParsedAddress {
    Address address;
    bool lacks_selector = false; // typed as Junos prints a NET
};

Result<ParsedAddress> parse_address(std::string_view text, const Syntax& syntax);
/// The same, and quicker.
Result<ParsedAddress> parse_padded(PaddedText text, const Syntax& syntax);
/// An IS-IS area address: 1 to 13 octets.
Result<Address> parse_area(std::string_view text);
/// Whether the text may be in Wireshark's form, which has brackets round the selector or the area.
constexpr bool is_bracketed(std::string_view text) {
    return text.size() > 16 && text.back() == ']' &&
           (text[text.size() - 4] == '[' || (text[0] == '[' && text[3] == '|'));
}
/// Refuses an address of more digits than `syntax` allows; `text` is for the message.
Result<void> check_length(std::string_view text, size_t digits, const Syntax& syntax);
/// Whether `count` and `hex` are the two words of RFC 1348's form.
bool is_length_and_hex(std::string_view count, std::string_view hex);
/// Whether every word is undotted hex of under 8 octets, so that together they are one address.
bool is_spaced_hex(std::string_view text);
/// For an address that lacks its selector: with 00 added, if there is room.
Address with_selector_added(const Address& address);
std::string missing_selector_message(const Address& address);
/// A warning if the text of a valid address has probably been damaged, or is something else.
/// This is cheap enough for every row.
std::optional<std::string> suspicious_address_warning(std::string_view text);

/// How strongly a word claims to be its line's address, weakest first. A damaged address outranks
/// what would otherwise be taken in its place, so that the damage is reported.
enum class AddressMatch {
    none,
    prefix,
    bare_system_id,
    damaged_bare,
    bare,
    damaged,
    system_id,
    dotted
};

AddressMatch address_match(std::string_view text, const Syntax& syntax);

} // namespace nsap
