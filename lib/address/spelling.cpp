#include "address/spelling.h"

#include "address/afi.h"
#include "address/decnet.h"
#include "address/layout.h"
#include "address/net_in_area.h"
#include "address/plain.h"
#include "address/rfc1278.h"
#include "address/style.h"

namespace nsap {
namespace {

// In this file, `text` is always what the user typed, which messages quote. `hex` is the part of it
// that holds the digits, or the digits that it stands for, and `shape` is the shape of `hex`.

Problem text_problem(std::string_view text, std::string_view fault) {
    return {concat(quote(text), ' ', fault)};
}

bool looks_like_reverse_name(std::string_view text, std::string_view hex, const Shape& shape) {
    const auto name = text.substr(0, text.find_last_not_of('.') + 1);
    const bool has_known_suffix = ends_with_fold(name, ".nsap.int") ||
                                  ends_with_fold(name, ".nsap") ||
                                  ends_with_fold(name, ".nsap-in-addr.arpa");
    return has_known_suffix || (shape.groups > 4 && hex[1] == '.' && hex[3] == '.');
}

Problem not_hex_problem(std::string_view text, std::string_view hex, const Shape& shape) {
    if (looks_like_reverse_name(text, hex, shape))
        return text_problem(text, "looks like a reverse name; use ptr2nsap to read it");
    if (shape.other_characters > 2 || !is_digit(hex[0]))
        return text_problem(
            text, "is not an NSAP, which is hex digits such as 49.0001.1921.6800.1001.00");
    const auto* start =
        std::ranges::find_if(hex, [](char c) { return !is_hex(c) && !is_group_separator(c); });
    const std::string_view rest(start, hex.end());
    const auto character = rest.substr(0, first_character(rest).length);
    return text_problem(text, concat("is not an NSAP: ", quote(character), " is not a hex digit"));
}

/// A leading 0x is suggested only where the text could really be the start of an NSAP.
Problem look_alike_problem(std::string_view text, const Shape& shape, LookAlike kind) {
    const bool is_in_octets = shape.first_width() % 2 == 0 && shape.digits % 2 == 0 &&
                              shape.other_characters == 0 && !shape.has_blanks &&
                              shape.all_widths(2, npos);
    const bool could_be_nsap = is_in_octets && find_afi_by_digits(text.substr(0, 2)) != nullptr;
    return text_problem(text, concat(look_alike_message(kind),
                                     could_be_nsap ? "; if it is an NSAP, put 0x before it" : ""));
}

Result<ParsedAddress> parse_octets(std::string_view text, std::string_view hex, const Shape& shape,
                                   const AddressSyntax& syntax) {
    if (shape.other_characters > 0)
        return not_hex_problem(text, hex, shape);
    if (shape.digits == 0)
        return text_problem(text, "is not an NSAP: it has no hex digits");
    if (shape.digits % 2 != 0)
        return text_problem(text, concat("has an odd number of hex digits (", shape.digits,
                                         "); add the missing digit, or write a prefix as "
                                         "ADDRESS/BITS"));
    if (auto length = check_length(text, shape.digits, syntax); !length)
        return length.problem();
    return ParsedAddress{Address::from_hex_digits_in(hex)};
}

/// ADDRESS/BITS
Result<ParsedAddress> parse_prefix(std::string_view text, std::string_view hex,
                                   std::string_view bits_text, const Shape& shape,
                                   const AddressSyntax& syntax) {
    if (shape.other_characters > 0)
        return not_hex_problem(text, hex, shape);
    if (shape.digits == 0)
        return text_problem(text, "is not a prefix: it has no hex digits before its length");
    if (auto length = check_length(text, shape.digits, syntax); !length)
        return length.problem();
    const auto bits = parse_number(bits_text, 4 * static_cast<uint32_t>(shape.digits));
    if (!bits || *bits == 0 || *bits % 4 != 0)
        return text_problem(text, concat("is not a prefix: in ADDRESS/BITS, BITS must be a "
                                         "multiple of 4, from 4 to ",
                                         4 * shape.digits, " for this address"));
    Address address = Address::from_hex_digits_in(hex);
    address.resize(*bits / 4);
    address.mark_as_prefix();
    return ParsedAddress{address};
}

/// The generic form of RFC 3597: \# LENGTH HEX...
Result<ParsedAddress> parse_generic(std::string_view text, const AddressSyntax& syntax) {
    auto hex = text.substr(2);
    const auto count = parse_number(take_word(hex), UINT16_MAX);
    auto parsed = parse_octets(text, trim(hex), Shape(hex), syntax);
    if (parsed && count != parsed->address.octets())
        return text_problem(text,
                            concat("has ", counted(parsed->address.octets(), "octet", "octets"),
                                   ", so the length after \\# must be ", parsed->address.octets()));
    return parsed;
}

/// Whether an address that was typed without 0x is a NET as Junos prints it.
bool is_typed_without_selector(std::string_view text, const Shape& shape, const Address& address) {
    const bool is_junos_route = shape.digits == 18 && text.ends_with("/72");
    if (!shape.lacks_selector() || (address.marked_as_prefix() && !is_junos_route))
        return false;
    // Nineteen octets are a prefix of most layouts, but nobody types that prefix in groups of four.
    return find_layout(address) == nullptr || address.octets() == longest_nsap - 1;
}

/// Whether the text is a dotted NET after the line number that "grep -n" prints.
bool follows_line_number(std::string_view text) {
    const size_t mark = text.find_first_of(":-");
    if (mark == npos || !all_digits(text.substr(0, mark)))
        return false;
    const auto net = text.substr(mark + 1);
    return contains(net, '.') && net.find_first_of(":-") == npos &&
           Shape(net).digits >= 2 * shortest_net && find_afi_by_digits(net.substr(0, 2)) != nullptr;
}

/// Hex digits with any separators, an optional 0x and an optional /BITS.
Result<ParsedAddress> parse_hex(std::string_view text, const AddressSyntax& syntax) {
    auto rest = text.substr(text.starts_with('/') ? 1 : 0);
    const bool has_0x = starts_with_fold(rest, "0x");
    rest.remove_prefix(has_0x ? 2 : 0);
    const auto hex = rest.substr(0, rest.find('/'));
    const Shape shape(hex);
    if (shape.has_blanks && shape.other_characters == 0 && (has_0x || !is_spaced_hex(hex)))
        return text_problem(text, "is not one NSAP; remove the blanks, or put each address on a "
                                  "line of its own");
    if (!has_0x) {
        if (follows_line_number(hex))
            return text_problem(
                text, "seems to begin with a line number; remove it, or run grep without -n");
        const LookAlike kind = look_alike(rest, shape);
        if (syntax.area) {
            if (const auto net = net_in_area(rest, shape, kind, syntax))
                return ParsedAddress{*net};
            if (kind == LookAlike::ipv4 || is_mistyped_ipv4(rest, shape))
                return text_problem(text, "is not an IPv4 loopback; write four numbers from 0 to "
                                          "255, with /32 or with no length");
        }
        if (kind != LookAlike::none)
            return look_alike_problem(text, shape, kind);
    }
    const bool has_bits = hex.size() < rest.size();
    auto parsed = has_bits ? parse_prefix(text, hex, rest.substr(hex.size() + 1), shape, syntax)
                           : parse_octets(text, hex, shape, syntax);
    if (parsed && !has_0x)
        parsed->lacks_selector = is_typed_without_selector(rest, shape, parsed->address);
    return parsed;
}

Result<ParsedAddress> parse_decnet(std::string_view text, const AddressSyntax& syntax) {
    auto bits = text;
    const auto hex = decnet_digits(take_until(bits, '/'));
    if (!hex)
        return text_problem(text, "is not a DECnet-Plus address: " + hex.problem().message);
    return contains(text, '/') ? parse_prefix(text, *hex, bits, Shape(*hex), syntax)
                               : parse_octets(text, *hex, Shape(*hex), syntax);
}

Result<ParsedAddress> parse_rfc1278(std::string_view text, const AddressSyntax& syntax) {
    if (const size_t joint = find_address_joint(text); joint != npos)
        return Problem{concat(quote(text.substr(0, joint)), " and ", quote(text.substr(joint + 1)),
                              " could each be the NSAP; give each a row of its own")};
    const auto hex = rfc1278_digits(text);
    if (!hex)
        return text_problem(text, "is not an RFC 1278 network address: " + hex.problem().message);
    return parse_octets(text, *hex, Shape(*hex), syntax);
}

} // namespace

std::string_view without_selector(const ParsedAddress& parsed) {
    const auto digits = parsed.address.digits();
    const bool has_selector = !parsed.lacks_selector && digits.size() >= 2;
    return digits.substr(0, digits.size() - (has_selector ? 2 : 0));
}

std::string_view system_id_of(const ParsedAddress& parsed) {
    const auto digits = without_selector(parsed);
    return digits.substr(digits.size() - std::min(digits.size(), system_id_digits));
}

bool is_shorter_than_net(const ParsedAddress& parsed) {
    return without_selector(parsed).size() < 2 * (shortest_net - 1);
}

Result<ParsedAddress> parse_address(std::string_view text, const AddressSyntax& syntax) {
    Result<ParsedAddress> parsed = ParsedAddress{};
    if (!plain::read_all_hex(text.substr(text.starts_with("0x") ? 2 : 0), parsed->address))
        parsed = parse_any_spelling(text, syntax);
    return parsed;
}

Result<ParsedAddress> parse_any_spelling(std::string_view text, const AddressSyntax& syntax) {
    if (is_bracketed(text))
        if (auto parsed = parse_hex("0x" + without_brackets(text), syntax))
            return parsed;
    if (text.starts_with("\\#"))
        return parse_generic(text, syntax);
    if (const size_t space = text.find(' '); space != npos) {
        const auto hex = text.substr(space + 1);
        if (is_length_and_hex(text.substr(0, space), hex))
            return parse_octets(text, hex, Shape(hex), any_length);
    }
    if (is_decnet_address(text))
        return parse_decnet(text, syntax);
    if (is_rfc1278(text))
        return parse_rfc1278(text, syntax);
    return parse_hex(text, syntax);
}

Result<Address> parse_area(std::string_view text) {
    const auto area = parse_address(text, {});
    if (!area)
        return area.problem();
    if (!area->address.whole_octets() || area->address.octets() > longest_area)
        return text_problem(text, "is not an area address; write 1 to 13 octets, such as 49.0001");
    return Address(area->address.digits());
}

std::string without_brackets(std::string_view text) {
    std::string hex(text);
    std::erase_if(hex, [](char c) { return contains("[|]", c); });
    return hex;
}

bool is_length_and_hex(std::string_view count, std::string_view hex) {
    return hex.size() % 2 == 0 && !count.starts_with('0') &&
           parse_number(count, 255) == hex.size() / 2 && all_hex(hex);
}

bool is_spaced_hex(std::string_view text) {
    for (auto word = take_word(text); !word.empty(); word = take_word(text))
        if (word.size() >= 2 * shortest_net || !all_hex(word))
            return false;
    return true;
}

Result<void> check_length(std::string_view text, size_t digits, const AddressSyntax& syntax) {
    if (digits <= 2 * syntax.most_octets())
        return ok;
    const size_t octets = (digits + 1) / 2;
    const std::string_view limit = octets > longest_legacy
                                       ? "the limit is 60, even with --long"
                                       : "an NSAP has at most 20, but --long allows up to 60";
    return text_problem(text, concat("has ", octets, " octets; ", limit));
}

Address with_selector_added(const Address& address) {
    // Copying only the digits drops the mark of a prefix, which Junos's /72 leaves.
    Address whole(address.digits());
    if (whole.octets() < longest_legacy)
        whole.append("00");
    return whole;
}

std::string missing_selector_message(const Address& address) {
    const auto text = to_string(Address(address.digits()), {AddressStyle::pairs});
    return concat(quote(text),
                  " seems to lack its selector; add .00, or put 0x before it if it is complete");
}

} // namespace nsap
