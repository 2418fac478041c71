// DECnet-Plus writes an NSAP as AFI:IDI:preDSP-AREA:NODE:SEL. Its other form, AFIIDI+DSP, is also
// one of RFC 1278's, and is read with those.
#pragma once

#include "base/result.h"

#include <string_view>

namespace nsap {

/// Whether the text has the five fields of the form. Some of them may still be wrong.
bool is_decnet_address(std::string_view text);
/// The hex digits of text for which is_decnet_address() holds.
Result<std::string> decnet_digits(std::string_view text);
/// The length of the valid DECnet-Plus address with which free text begins, or 0.
size_t decnet_address_length(std::string_view text);

/// Whether the text is AFIIDI+DSP, with an assigned AFI and at least six octets of DSP.
bool is_idp_plus_dsp(std::string_view text);

/// "AREA.NODE", if the twelve digits of a system ID were made from a Phase IV address. The
/// digits of `area` must end in a local area from 1 to 63, or be empty if the area is not known.
std::optional<std::string> phase_iv_address(std::string_view area, std::string_view system_id);

} // namespace nsap
