#include "dns/type.h"

#include "base/text.h"

#include <array>

namespace nsap {
namespace {

struct Mnemonic {
    std::string_view name;
    uint16_t code;
};

/// Every registered type is listed, so that a mistyped NSAP is an error and not a lost host.
/// The commonest come first.
// clang-format off
constexpr auto mnemonics = std::to_array<Mnemonic>({
    {"A", 1}, {"NSAP", 22}, {"PTR", 12}, {"AAAA", 28}, {"CNAME", 5}, {"TXT", 16}, {"RRSIG", 46},
    {"NSEC", 47}, {"NSEC3", 50}, {"NS", 2}, {"MX", 15}, {"NSAP-PTR", 23}, {"HINFO", 13},
    {"SOA", 6}, {"MD", 3}, {"MF", 4}, {"MB", 7}, {"MG", 8}, {"MR", 9}, {"NULL", 10}, {"WKS", 11},
    {"MINFO", 14}, {"RP", 17}, {"AFSDB", 18}, {"X25", 19}, {"ISDN", 20}, {"RT", 21}, {"SIG", 24},
    {"KEY", 25}, {"PX", 26}, {"GPOS", 27}, {"LOC", 29}, {"NXT", 30}, {"EID", 31}, {"NIMLOC", 32},
    {"SRV", 33}, {"ATMA", 34}, {"NAPTR", 35}, {"KX", 36}, {"CERT", 37}, {"A6", 38}, {"DNAME", 39},
    {"SINK", 40}, {"APL", 42}, {"DS", 43}, {"SSHFP", 44}, {"IPSECKEY", 45}, {"DNSKEY", 48},
    {"DHCID", 49}, {"NSEC3PARAM", 51}, {"TLSA", 52}, {"SMIMEA", 53}, {"HIP", 55}, {"NINFO", 56},
    {"RKEY", 57}, {"TALINK", 58}, {"CDS", 59}, {"CDNSKEY", 60}, {"OPENPGPKEY", 61}, {"CSYNC", 62},
    {"ZONEMD", 63}, {"SVCB", 64}, {"HTTPS", 65}, {"DSYNC", 66}, {"HHIT", 67}, {"BRID", 68},
    {"SPF", 99}, {"UINFO", 100}, {"UID", 101}, {"GID", 102}, {"UNSPEC", 103}, {"NID", 104},
    {"L32", 105}, {"L64", 106}, {"LP", 107}, {"EUI48", 108}, {"EUI64", 109}, {"TSIG", 250},
    {"URI", 256}, {"CAA", 257}, {"AVC", 258}, {"DOA", 259}, {"AMTRELAY", 260}, {"RESINFO", 261},
    {"WALLET", 262}, {"CLA", 263}, {"IPN", 264}, {"TA", 32768}, {"DLV", 32769}, {"KEYDATA", 65533},
    {"NSAP_PTR", 23},
});
constexpr auto class_mnemonics = std::to_array<Mnemonic>({
    {"IN", 1}, {"CH", 3}, {"HS", 4}, {"CHAOS", 3}, {"HESIOD", 4}, {"RESERVED0", 0}, {"NONE", 254},
    {"ANY", 255},
});
// clang-format on
constexpr std::string_view vendor_types = "ALIAS ANAME DYNA LUA WINS WINSR";

/// RFC 3597 section 5. BIND allows a plus sign, and five characters for a class.
Keyword generic_keyword(std::string_view text) {
    const bool is_type = starts_with_fold(text, "TYPE");
    if (!is_type && (!starts_with_fold(text, "CLASS") || text.size() > 10))
        return {};
    text.remove_prefix(is_type ? 4 : 5);
    const auto code = parse_number(text.substr(text.starts_with('+') ? 1 : 0), UINT16_MAX);
    if (!code)
        return {};
    return {is_type ? Keyword::Kind::type : Keyword::Kind::record_class,
            static_cast<uint16_t>(*code)};
}

uint32_t seconds_in(char unit) {
    switch (to_lower(unit)) {
    case 's': return 1;
    case 'm': return 60;
    case 'h': return 60 * 60;
    case 'd': return 24 * 60 * 60;
    case 'w': return 7 * 24 * 60 * 60;
    default: return 0;
    }
}

} // namespace

Keyword parse_keyword(std::string_view text) {
    for (const auto& [name, code] : mnemonics)
        if (equal_fold(text, name))
            return {Keyword::Kind::type, code};
    for (const auto& [name, code] : class_mnemonics)
        if (equal_fold(text, name))
            return {Keyword::Kind::record_class, code};
    return is_one_of(text, vendor_types) ? Keyword{Keyword::Kind::vendor_type}
                                         : generic_keyword(text);
}

std::optional<Type> parse_type(std::string_view text) {
    const auto [kind, code] = parse_keyword(text);
    return kind == Keyword::Kind::type ? std::optional(Type{code}) : std::nullopt;
}

std::optional<RecordClass> parse_record_class(std::string_view text) {
    const auto [kind, code] = parse_keyword(text);
    return kind == Keyword::Kind::record_class ? std::optional(RecordClass{code}) : std::nullopt;
}

std::string record_class_name(RecordClass record_class) {
    for (const auto& [name, code] : class_mnemonics)
        if (RecordClass{code} == record_class)
            return std::string(name);
    return concat("CLASS", static_cast<unsigned>(record_class));
}

std::string type_name(Type type) {
    for (const Mnemonic& mnemonic : mnemonics)
        if (Type{mnemonic.code} == type)
            return std::string(mnemonic.name);
    return concat("TYPE", static_cast<unsigned>(type));
}

std::optional<uint32_t> parse_ttl(std::string_view text) {
    if (text.empty() || is_digit(text.back()))
        return parse_number(text, UINT32_MAX);
    uint64_t total = 0;
    while (!text.empty()) {
        const size_t unit = text.find_first_not_of("0123456789");
        const auto count = parse_number(text.substr(0, unit), UINT32_MAX);
        if (!count || seconds_in(text[unit]) == 0)
            return {};
        total += uint64_t{*count} * seconds_in(text[unit]);
        if (total > UINT32_MAX)
            return {};
        text.remove_prefix(unit + 1);
    }
    return static_cast<uint32_t>(total);
}

} // namespace nsap
