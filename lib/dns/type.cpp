#include "dns/type.h"

#include "base/text.h"

#include <array>

namespace nsap {
namespace {

struct Mnemonic {
    std::string_view name;
    uint16_t code;
};

/// The commonest come first. Knowing all lets a mistyped NSAP be an error, not a lost host.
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
// clang-format on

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

std::optional<Type> parse_type(std::string_view text) {

    for (const Mnemonic& mnemonic : mnemonics)
        if (equal_fold(text, mnemonic.name))
            return Type{mnemonic.code};
    if (starts_with_fold(text, "TYPE"))
        if (const auto code = parse_number(text.substr(4), UINT16_MAX))
            return static_cast<Type>(*code);
    return {};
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
