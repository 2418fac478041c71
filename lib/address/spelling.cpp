#include "address/spelling.h"

#include "address/decnet.h"
#include "address/layout.h"
#include "address/plain.h"
#include "address/rfc1278.h"
#include "address/shape.h"
#include "address/style.h"

namespace nsap {
namespace {

Problem problem(std::string_view text, std::string_view fault) {
    return {concat(quote(text), ' ', fault)};
}

Problem stray_character(std::string_view text, std::string_view body, const Shape& shape) {
    const auto name = text.substr(0, text.find_last_not_of('.') + 1);
    if (ends_with_fold(name, ".nsap.int") || ends_with_fold(name, ".nsap") ||
        ends_with_fold(name, ".nsap-in-addr.arpa") ||
        (shape.groups > 4 && body[1] == '.' && body[3] == '.'))
        return problem(text, "looks like a reverse name; ptr2nsap reads those");
    if (shape.strays > 2 || !is_digit(body[0]))
        return problem(text,
                       "is not an NSAP, which is hex digits such as 49.0001.1921.6800.1001.00");
    const auto* stray = std::find_if(body.begin(), body.end(),
                                     [](char c) { return !is_hex(c) && !is_group_separator(c); });
    const auto* end =
        std::find_if(stray + 1, body.end(), [](char c) { return (c & 0xc0) != 0x80; });
    return problem(text, concat("is not an NSAP: ", quote({stray, end}), " is not a hex digit"));
}

/// `body` is the part of `text` that holds the digits, and `shape` its shape.
Result<ParsedAddress> whole_address(std::string_view text, std::string_view body,
                                    const Shape& shape, const Syntax& syntax) {
    if (shape.strays > 0)
        return stray_character(text, body, shape);
    if (shape.digits == 0)
        return problem(text, "is not an NSAP: it has no hex digits");
    if (shape.digits % 2 != 0)
        return problem(text, concat("has an odd number of hex digits (", shape.digits,
                                    "); look for a lost one, or write a prefix as ADDRESS/BITS"));
    if (auto length = check_length(text, shape.digits, syntax); !length)
        return length.problem();
    return ParsedAddress{Address::from_hex_digits_in(body)};
}

Result<ParsedAddress> prefix(std::string_view text, std::string_view body,
                             std::string_view bits_text, const Shape& shape, const Syntax& syntax) {
    if (shape.strays > 0)
        return stray_character(text, body, shape);
    if (auto length = check_length(text, shape.digits, syntax); !length)
        return length.problem();
    const auto bits = parse_number(bits_text, 4 * static_cast<uint32_t>(shape.digits));
    if (!bits || *bits == 0 || *bits % 4 != 0)
        return problem(text, concat("is not a prefix: BITS must be a multiple of 4, from 4 to the ",
                                    4 * shape.digits, " that are given"));
    Address address = Address::from_hex_digits_in(body);
    address.resize(*bits / 4);
    address.mark_as_prefix();
    return ParsedAddress{address};
}

/// RFC 3597: \# LENGTH HEX...
Result<ParsedAddress> generic(std::string_view text, const Syntax& syntax) {
    auto hex = text.substr(2);
    const auto count = parse_number(take_word(hex), UINT16_MAX);
    auto parsed = whole_address(text, trim(hex), Shape(hex), syntax);
    if (parsed && count != parsed->address.octets())
        return problem(text, concat("holds ", counted(parsed->address.octets(), "octet", "octets"),
                                    "; that must be the number after \\#"));
    return parsed;
}

std::optional<uint32_t> loopback(std::string_view text) {
    if (text.ends_with("/32"))
        text.remove_suffix(3);
    return parse_ipv4(text);
}

/// The NET in `syntax.area` for a loopback or six octets, if the text is either.
std::optional<Address> net_in_area(std::string_view text, const Shape& shape, LookAlike kind,
                                   const Syntax& syntax) {
    Address net(syntax.area->digits());
    if (const auto ipv4 = loopback(text)) {
        append_system_id(net, *ipv4, syntax.id_scheme);
    } else if (shape.digits == 12 && shape.strays == 0 && !contains(text, '/') &&
               (kind == LookAlike::none || kind == LookAlike::mac ||
                kind == LookAlike::system_id) &&
               !(shape.groups == 4 && shape.all_widths(3, 3))) { // a mistyped IPv4 address
        net.append(Address::from_hex_digits_in(text).digits());
    } else {
        return {};
    }
    net.append("00");
    return net;
}

/// 192.168.1.256 or 10.1.1, which --area must not pass as a prefix.
bool is_mistyped_ipv4(std::string_view text, const Shape& shape) {
    return shape.groups >= 3 && shape.all_widths(1, 3) && !shape.all_widths(2, 2) &&
           text.find_first_not_of("0123456789./") == npos;
}

Result<ParsedAddress> plain_hex(std::string_view text, const Syntax& syntax) {
    auto rest = text.substr(text.starts_with('/') ? 1 : 0);
    const bool declared = starts_with_fold(rest, "0x");
    rest.remove_prefix(declared ? 2 : 0);
    const auto body = rest.substr(0, rest.find('/'));
    const Shape shape(body);
    if (shape.has_blanks && shape.strays == 0 && (declared || !is_spaced_hex(body)))
        return problem(
            text, "is not one NSAP: only short groups without dots may have blanks between them");
    if (!declared) {
        const LookAlike kind = look_alike(rest, shape);
        if (syntax.area) {
            if (const auto net = net_in_area(rest, shape, kind, syntax))
                return ParsedAddress{*net};
            if (kind == LookAlike::ipv4 || is_mistyped_ipv4(rest, shape))
                return problem(text,
                               "is not an IPv4 loopback: four numbers up to 255, with /32 at most");
        }
        if (kind != LookAlike::none)
            return problem(text, concat(explain(kind), " (a leading 0x marks an NSAP)"));
    }
    const bool has_bits = body.size() < rest.size();
    auto parsed = has_bits ? prefix(text, body, rest.substr(body.size() + 1), shape, syntax)
                           : whole_address(text, body, shape, syntax);
    if (!parsed || declared)
        return parsed;
    // Nineteen octets end on a layout's boundary, but no one types that prefix in groups of four.
    if (shape.lacks_selector() && (!has_bits || (shape.digits == 18 && rest.ends_with("/72"))))
        parsed->lacks_selector = find_layout(parsed->address) == nullptr || shape.digits == 38;
    return parsed;
}

Result<ParsedAddress> parse_decnet(std::string_view text, const Syntax& syntax) {
    auto bits = text;
    const auto digits = decnet_digits(take_until(bits, '/'));
    if (!digits)
        return problem(text, concat("is not a DECnet-Plus address: ", digits.problem().message));
    return contains(text, '/') ? prefix(text, *digits, bits, Shape(*digits), syntax)
                               : whole_address(text, *digits, Shape(*digits), syntax);
}

std::string without_brackets(std::string_view text) {
    std::string digits = "0x";
    std::copy_if(text.begin(), text.end(), std::back_inserter(digits),
                 [](char c) { return !contains("[|]", c); });
    return digits;
}

/// 49.0001 or 490001, but not the 45.2.1 or 4000 of a title.
bool is_like_prefix(std::string_view text, const Shape& shape) {
    return text.size() >= 6 && text[0] >= '3' && text[0] <= '5' && is_digit(text[1]) &&
           shape.strays <= 1 &&
           (shape.groups == 1 || shape.all_widths(2, 12) || shape.ends_with({3}));
}

} // namespace

Result<void> check_length(std::string_view text, size_t digits, const Syntax& syntax) {
    if (digits <= 2 * syntax.most_octets())
        return ok;
    const size_t octets = (digits + 1) / 2;
    return problem(text, concat("has ", octets, " octets; ",
                                octets > longest_legacy
                                    ? "the most is 60, even with --long"
                                    : "an NSAP has at most 20, and --long allows 60"));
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

Address with_selector_added(const Address& address) {
    Address whole(address.digits()); // no prefix, even if it came with Junos's /72
    if (whole.octets() < longest_legacy)
        whole.append("00");
    return whole;
}

std::string missing_selector_message(const Address& address) {
    const auto text = to_string(Address(address.digits()), {Style::pairs});
    return concat(
        quote(text),
        " seems to lack its selector; add .00, or a leading 0x if it is complete as it stands");
}

Result<Address> parse_area(std::string_view text) {
    constexpr size_t longest_area = 13;
    const auto area = parse_address(text, {});
    if (!area)
        return area.problem();
    if (!area->address.whole_octets() || area->address.octets() > longest_area)
        return Problem{concat(quote(text),
                              " is not an area address, which has 1 to 13 octets, as in 49.0001")};
    return Address(area->address.digits());
}

Result<ParsedAddress> parse_padded(PaddedText text, const Syntax& syntax) {
    const size_t skipped = text.starts_with("0x") ? 2 : 0;
    Result<ParsedAddress> parsed = ParsedAddress{};
    if (text.size() < 2 * shortest_net ||
        plain::read_hex(text.substr(skipped), parsed->address) != text.size() - skipped)
        parsed = parse_address(text, syntax);
    return parsed;
}

Result<ParsedAddress> parse_address(std::string_view text, const Syntax& syntax) {
    if (is_bracketed(text))
        if (auto parsed = plain_hex(without_brackets(text), syntax))
            return parsed;
    if (text.starts_with("\\#"))
        return generic(text, syntax);
    if (const size_t space = text.find(' '); space != npos) {
        const auto hex = text.substr(space + 1);
        if (is_length_and_hex(text.substr(0, space), hex))
            return whole_address(text, hex, Shape(hex), any_length);
    }
    if (is_decnet_address(text))
        return parse_decnet(text, syntax);
    if (!is_rfc1278(text))
        return plain_hex(text, syntax);
    const auto digits = rfc1278_digits(text);
    if (!digits)
        return problem(text,
                       concat("is not an RFC 1278 network address: ", digits.problem().message));
    return whole_address(text, *digits, Shape(*digits), syntax);
}

AddressMatch address_match(std::string_view text, const Syntax& syntax) {
    if (text.size() < 3)
        return AddressMatch::none;
    if (is_bracketed(text) && Shape(without_brackets(text)).strays == 1)
        return AddressMatch::dotted;
    if (is_decnet_address(text))
        return parse_decnet(text, any_length) ? AddressMatch::dotted : AddressMatch::damaged;
    if (is_rfc1278(text)) {
        const auto digits = rfc1278_digits(text);
        return !digits                             ? AddressMatch::damaged
               : digits->size() < 2 * shortest_net ? AddressMatch::prefix
                                                   : AddressMatch::dotted;
    }
    auto rest = text.substr(text.starts_with('/') ? 1 : 0);
    const bool declared = starts_with_fold(rest, "0x") || rest.starts_with("\\#");
    rest.remove_prefix(declared ? 2 : 0);
    const Shape shape(rest.substr(0, rest.find('/')));
    if (shape.strays > 2 || shape.digits == 0)
        return AddressMatch::none;
    if (text.starts_with('\\'))
        return AddressMatch::dotted;

    const bool dotted = declared || shape.groups > 1;
    const LookAlike kind = declared ? LookAlike::none : look_alike(rest, shape);
    if (syntax.area && !declared) {
        if (net_in_area(rest, shape, kind, syntax))
            return dotted ? AddressMatch::system_id : AddressMatch::bare_system_id;
        if (kind == LookAlike::ipv4 || (shape.groups == 4 && is_mistyped_ipv4(rest, shape)))
            return AddressMatch::damaged_bare;
    }
    if (kind == LookAlike::spreadsheet)
        return AddressMatch::bare;
    if (kind == LookAlike::lost_zeros)
        return shape.groups >= shortest_net || shape.digits > 12 ? AddressMatch::damaged
                                                                 : AddressMatch::none;
    if (kind != LookAlike::none)
        return AddressMatch::none;
    if (is_length_and_hex(rest.substr(0, rest.find(' ')), rest.substr(rest.find(' ') + 1)))
        return AddressMatch::bare;
    if (shape.strays == 0 && shape.digits >= 2 * shortest_net &&
        (shape.digits % 2 == 0 || contains(rest, '/')))
        return dotted ? AddressMatch::dotted : AddressMatch::bare;
    if (shape.digits + shape.strays >= 2 * shortest_net - 1 && (declared || is_digit(rest[0])))
        return dotted ? AddressMatch::damaged : AddressMatch::damaged_bare;
    return declared || is_like_prefix(rest, shape) ? AddressMatch::prefix : AddressMatch::none;
}

} // namespace nsap
