#include "address/afi.h"

namespace nsap {
namespace {

using enum DspSyntax;

constexpr auto afis = std::to_array<Afi>({
    {"34", "ICP", "IANA Internet Code Point", 4, decimal, false},
    {"35", "ICP", "IANA Internet Code Point", 4, binary, false},
    {"36", "X121", "ITU-T X.121 data network number", 14, decimal, false},
    {"37", "X121", "ITU-T X.121 data network number", 14, binary, false},
    {"38", "DCC", "ISO 3166 Data Country Code", 3, decimal, false},
    {"39", "DCC", "ISO 3166 Data Country Code", 3, binary, false},
    {"40", "TELEX", "ITU-T F.69 telex number", 8, decimal, false},
    {"41", "TELEX", "ITU-T F.69 telex number", 8, binary, false},
    {"42", "PSTN", "ITU-T E.163 telephone number", 12, decimal, false},
    {"43", "PSTN", "ITU-T E.163 telephone number", 12, binary, false},
    {"44", "ISDN", "ITU-T E.164 ISDN number", 15, decimal, false},
    {"45", "ISDN", "ITU-T E.164 ISDN number", 15, binary, false},
    {"46", "ICD", "ISO 6523 International Code Designator", 4, decimal, false},
    {"47", "ICD", "ISO 6523 International Code Designator", 4, binary, false},
    {"48", "LOCAL", "local (private) use", 0, decimal, false},
    {"49", "LOCAL", "local (private) use", 0, binary, false},
    {"50", "LOCAL", "local (private) use", 0, characters, false},
    {"51", "LOCAL", "local (private) use", 0, national, false},
    {"52", "X121", "ITU-T X.121 data network number", 14, decimal, true},
    {"53", "X121", "ITU-T X.121 data network number", 14, binary, true},
    {"54", "TELEX", "ITU-T F.69 telex number", 8, decimal, true},
    {"55", "TELEX", "ITU-T F.69 telex number", 8, binary, true},
    {"56", "PSTN", "ITU-T E.163 telephone number", 12, decimal, true},
    {"57", "PSTN", "ITU-T E.163 telephone number", 12, binary, true},
    {"58", "ISDN", "ITU-T E.164 ISDN number", 15, decimal, true},
    {"59", "ISDN", "ITU-T E.164 ISDN number", 15, binary, true},
    {"76", "IND", "ITU-T International Network Designator (IND)", 6, decimal, false},
    {"77", "IND", "ITU-T International Network Designator (IND)", 6, binary, false},
});

/// For each AFI's number, one more than its position in `afis`, or 0 if it is not assigned.
constexpr auto afi_by_number = [] {
    std::array<uint8_t, 106> table{};
    for (size_t at = 0; at < afis.size(); ++at)
        table.at(10 * hex_value(afis[at].digits[0]) + hex_value(afis[at].digits[1])) =
            static_cast<uint8_t>(at + 1);
    return table;
}();

const Afi* find_afi_by_number(unsigned number) {
    return afi_by_number[number] == 0 ? nullptr : &afis[afi_by_number[number] - 1];
}

} // namespace

std::string Afi::padded_idp(std::string_view idi) const {
    ensure(accepts_idi(idi), "an IDI does not fit its AFI");
    const std::string padding(idi_digits - idi.size(), leading_zero ? '1' : '0');
    std::string idp = concat(digits, padding, idi);
    idp.resize(idp_digits(), 'f');
    return idp;
}

bool is_group_address(const Address& address) {
    const auto afi = address.digits().substr(0, 2);
    return afi.size() == 2 && afi >= "a0" && afi <= "f9";
}

const Afi* find_afi(const Address& address) {
    if (address.octets() == 0)
        return nullptr;
    const unsigned high = hex_value(address.digits()[0]);
    const unsigned low = hex_value(address.digits()[1]);
    // Group AFIs a0 to f9 stand, in order, for the individual AFIs 10 to 99.
    if (high >= 10)
        return find_afi_by_number(high * 16 + low - 0xa0 + 10);
    return low < 10 ? find_afi_by_number(high * 10 + low) : nullptr;
}

const Afi* find_afi_by_digits(std::string_view digits) {
    if (digits.size() != 2 || !is_digit(digits[0]) || !is_digit(digits[1]))
        return nullptr;
    return find_afi_by_number(10 * hex_value(digits[0]) + hex_value(digits[1]));
}

const Afi* find_afi(std::string_view format, DspSyntax dsp, bool leading_zero) {
    // Where a format has two AFIs, the one for a leading zero comes later in the table.
    const Afi* found = nullptr;
    for (const Afi& afi : afis)
        if (equal_fold(afi.format, format) && afi.dsp == dsp && (leading_zero || !afi.leading_zero))
            found = &afi;
    return found;
}

bool has_decimal_dsp(const Address& address) {
    const Afi* afi = find_afi(address);
    return afi != nullptr && afi->dsp == decimal;
}

} // namespace nsap
