// The authority and format identifiers of ISO 8348 annex A.
#pragma once

#include "address/address.h"

namespace nsap {

enum class DspSyntax { decimal, binary, characters, national };

struct Afi {
    std::string_view digits;
    std::string_view format; // as RFC 1278 names it, where it does
    std::string_view authority;
    size_t idi_digits;
    DspSyntax dsp;
    bool leading_zero; // the IDI begins with a significant zero, and is padded with ones

    /// AFI and IDI, with the f that fills the last octet before a DSP that is not decimal.
    size_t idp_digits() const {
        return 2 + idi_digits + (dsp == DspSyntax::decimal ? 0 : idi_digits % 2);
    }
};

/// Null for an unassigned AFI. A group AFI yields the individual one that it stands for.
const Afi* find_afi(const Address& address);
const Afi* find_afi(std::string_view format, DspSyntax dsp, bool leading_zero);
bool is_group_address(const Address& address);
bool has_decimal_dsp(const Address& address);

} // namespace nsap
