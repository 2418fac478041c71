// An NSAP begins with its initial domain part (IDP): an authority and format identifier (AFI), and
// an initial domain identifier (IDI). The rest is the domain specific part (DSP). ISO 8348 annex A
// assigns the AFIs.
#pragma once

#include "address/address.h"

namespace nsap {

enum class DspSyntax { decimal, binary, characters, national };

struct Afi {
    std::string_view digits;
    std::string_view format; // RFC 1278's name for the format of the IDI
    std::string_view authority;
    size_t idi_digits;
    DspSyntax dsp;
    bool leading_zero; // the IDI begins with a significant zero, and is padded with ones

    /// The length of the IDP. Unless the DSP is decimal, an f fills the last octet of an odd IDI.
    size_t idp_digits() const {
        return 2 + idi_digits + (dsp == DspSyntax::decimal ? 0 : idi_digits % 2);
    }
    /// Whether the text is a decimal IDI that fits. It must be empty if this AFI has no IDI.
    bool accepts_idi(std::string_view idi) const {
        return idi_digits == 0 ? idi.empty() : idi.size() <= idi_digits && all_digits(idi);
    }
    /// The AFI and the IDI, which it must accept, padded to idp_digits().
    std::string padded_idp(std::string_view idi) const;
};

/// Null for an unassigned AFI. A group AFI yields the individual one that it stands for.
const Afi* find_afi(const Address& address);
/// Null unless the text is the two decimal digits of an assigned AFI.
const Afi* find_afi_by_digits(std::string_view digits);
/// The AFI for one of RFC 1278's named formats. Null if there is none.
const Afi* find_afi(std::string_view format, DspSyntax dsp, bool leading_zero);
bool is_group_address(const Address& address);
bool has_decimal_dsp(const Address& address);

} // namespace nsap
