#include "address/rfc1278.h"

#include "address/afi.h"
#include "address/ip.h"

namespace nsap {
namespace {

/// The hex digits that a piece of text stands for.
using Digits = Result<std::string>;

struct Rfc1278Macro {
    std::string_view name, expansion;
};

constexpr std::array macros{
    Rfc1278Macro{"Int-X25(80)=", "TELEX+00728722+X25(80)+01+"},
    Rfc1278Macro{"Janet-X25(80)=", "TELEX+00728722+X25(80)+02+"},
    Rfc1278Macro{"Internet-RFC-1006=", "TELEX+00728722+RFC-1006+03+"},
    Rfc1278Macro{"IXI=", "TELEX+00728722+RFC-1006+06+"},
};

Problem expected(std::string_view what, std::string_view found) {
    return {concat("expected ", what, ", found ", found.empty() ? "nothing" : quote(found))};
}

std::string zero_padded(std::string_view digits, size_t width) {
    return std::string(width - digits.size(), '0').append(digits);
}

/// Hex digits, or decimal octets with dots between them.
Digits octet_digits(std::string_view text) {
    if (all_hex(text) && text.size() % 2 == 0)
        return std::string(text);
    if (!contains(text, '.'))
        return expected("an even number of hex digits", text);
    std::string bytes;
    for (auto rest = text; !rest.empty();) {
        const auto octet = parse_number(take_until(rest, '.'), 255);
        if (!octet || text.ends_with('.'))
            return expected("hex without dots, or decimal octets with dots between them", text);
        bytes += static_cast<char>(*octet);
    }
    return to_hex(bytes);
}

/// IP[+PORT[+TRANSPORT-SET]]
Digits rfc1006_digits(std::string_view text) {
    const auto host = take_until(text, '+');
    const auto ipv4 = parse_ipv4(host);
    if (!ipv4)
        return expected("an IPv4 address", host);
    std::string digits(system_id_from_ipv4(*ipv4, IdScheme::decimal).digits());
    for (int i = 0; i < 2 && !text.empty(); ++i) {
        const auto word = take_until(text, '+');
        const auto number = parse_number(word, UINT16_MAX);
        if (!number)
            return expected("a port or transport set up to 65535", word);
        digits += zero_padded(std::to_string(*number), 5);
    }
    return text.empty() ? Digits(digits) : expected("the end of the address", text);
}

/// DTE[+PID|CUDF+HEX]
Digits x25_digits(std::string_view text) {
    const auto dte = take_until(text, '+');
    if (!all_digits(dte))
        return expected("a DTE number", dte);
    if (text.empty())
        return concat('0', dte);
    const auto kind = take_until(text, '+');
    if (!is_one_of(kind, "PID CUDF"))
        return expected("PID or CUDF", kind);
    if (text.size() > 2 && text.starts_with('"') && text.ends_with('"'))
        text = text.substr(1, text.size() - 2);
    if (!all_hex(text) || text.size() % 2 != 0 || text.size() > 18)
        return expected("one to nine octets in hex", text);
    auto digits = concat(equal_fold(kind, "PID") ? '1' : '2', text.size() / 2);
    for (const char byte : from_hex(text))
        digits += zero_padded(std::to_string(byte & 0xff), 3);
    return digits.append(dte);
}

Digits ecma117_digits(std::string_view text, bool binary) {
    std::string digits;
    for (int i = 0; i < 3; ++i) {
        const auto part = take_until(text, '+');
        if (binary ? !all_hex(part) || part.size() % 2 != 0 : !all_digits(part))
            return expected(binary ? "octets in hex" : "decimal digits", part);
        digits += part;
    }
    return text.empty() ? Digits(digits) : expected("the end of the address", text);
}

/// ISO 8348 writes each character as its code less 32, in two decimal digits.
Digits character_codes(std::string_view text) {
    std::string digits;
    for (const char c : text) {
        if (c < ' ' || c > '~')
            return expected("printable ASCII", text);
        digits += zero_padded(std::to_string(c - ' '), 2);
    }
    return digits;
}

Digits dsp_digits_of(std::string_view text, DspSyntax& syntax) {
    auto rest = text;
    const auto form = take_until(rest, '+');
    if (is_one_of(form, "RFC-1006 X.25(80) X25(80)")) {
        const auto network = take_until(rest, '+');
        if (network.size() != 2 || !all_digits(network))
            return expected("a two-digit network prefix", network);
        const auto digits = equal_fold(form, "RFC-1006") ? rfc1006_digits(rest) : x25_digits(rest);
        return digits ? Digits(concat(network, *digits)) : digits;
    }
    if (equal_fold(form, "ECMA-117-Decimal"))
        return ecma117_digits(rest, false);
    if (to_lower(text[0]) == 'd' && all_digits(text.substr(1)))
        return std::string(text.substr(1));
    syntax = DspSyntax::binary;
    if (equal_fold(form, "ECMA-117-Binary"))
        return ecma117_digits(rest, true);
    if (to_lower(text[0]) == 'x')
        return octet_digits(text.substr(1));
    syntax = DspSyntax::characters;
    return to_lower(text[0]) == 'l' ? character_codes(text.substr(1)) : expected("a DSP", text);
}

/// IDI[+DSP], after the name of the IDI's format.
Digits named_format_digits(std::string_view format, std::string_view text) {
    const auto idi = take_until(text, '+');
    auto syntax = DspSyntax::decimal;
    auto rest = text.empty() ? Digits(std::string()) : dsp_digits_of(text, syntax);
    if (!rest)
        return rest;
    const Afi* afi = find_afi(format, syntax, idi.starts_with('0'));
    if (afi == nullptr)
        return Problem{"only LOCAL may have a DSP of characters"};
    if (!afi->accepts_idi(idi))
        return expected(concat("an IDI of at most ", afi->idi_digits, " digits"), idi);
    auto digits = afi->padded_idp(idi);
    digits += *rest;
    return digits.append(digits.size() % 2, 'f');
}

/// IDP+HEX, which DECnet-Plus calls AFIIDI+DSP. A short IDI is zero_padded.
Digits idp_and_dsp_digits(std::string_view idp, std::string_view dsp) {
    auto dsp_digits = octet_digits(dsp);
    if (!dsp_digits)
        return dsp_digits;
    const Afi* afi = find_afi_by_digits(idp.substr(0, 2));
    const bool can_pad = afi != nullptr && afi->accepts_idi(idp.substr(2));
    std::string digits = can_pad ? afi->padded_idp(idp.substr(2)) : std::string(idp);
    return digits.append(digits.size() % 2, 'f').append(*dsp_digits);
}

const Rfc1278Macro* find_macro(std::string_view text) {
    for (const Rfc1278Macro& macro : macros)
        if (starts_with_fold(text, macro.name))
            return &macro;
    return nullptr;
}

} // namespace

bool is_rfc1278(std::string_view text) {
    const size_t plus = text.find('+');
    const auto form = text.substr(0, plus);
    return (contains(text, '=') && find_macro(text) != nullptr) ||
           (plus != npos && ((plus >= 2 && all_digits(form)) ||
                             is_one_of(form, "NS X121 DCC TELEX PSTN ISDN ICD LOCAL")));
}

size_t find_address_joint(std::string_view text) {
    const size_t joint = text.find_first_of("_|");
    const bool joins =
        joint != npos && is_rfc1278(text.substr(0, joint)) && is_rfc1278(text.substr(joint + 1));
    return joins ? joint : npos;
}

Digits rfc1278_digits(std::string_view text) {
    std::string expanded;
    if (const Rfc1278Macro* macro = find_macro(text))
        text = expanded = concat(macro->expansion, text.substr(macro->name.size()));
    if (text.ends_with('+') && !equal_fold(text, "LOCAL+"))
        return expected("more after the last +", "");
    const auto form = take_until(text, '+');
    if (equal_fold(form, "NS"))
        return octet_digits(text);
    return all_digits(form) ? idp_and_dsp_digits(form, text) : named_format_digits(form, text);
}

} // namespace nsap
