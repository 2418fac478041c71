// Everything that "check" can find, and how it is worded.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace nsap {

/// Findings on one line are printed in this order.
enum class Fault : uint8_t {
    syntax,
    unread,
    cname_conflict,
    missing_ptr,
    stale_ptr,
    ptr_to_nothing,
    missing_dot,
    duplicate_system_id,
    duplicate_net,
    duplicate_address,
    ptr_to_another,
    stale_nsap,
    duplicate_router,
    mixed_system_id,
    bad_owner,
    outside_zone,
    below_cut,
    selector,
    no_selector,
    too_long,
    too_short,
    lone_length,
    legacy,
    unread_warning,
    input,
    duplicate_name,
    zero_system_id,
    no_net,
    lone_area,
    loopback,
    odd_afi,
    odd_length,
    no_reverse_zone,
    doubled_origin,
};

/// A hint is a warning that only --all asks for: the input is legal, but likely a mistake.
enum class FaultLevel { error, warning, hint };

struct FaultRow {
    Fault fault;
    FaultLevel level;
    std::string_view code;
    /// {detail} stands for the finding's own text. Other words in braces stand for facts about its
    /// host or, after "other ", about the second host that is involved.
    std::string_view message;
};

inline constexpr auto fault_rows = [] {
    using enum Fault;
    using enum FaultLevel;
    return std::to_array<FaultRow>({
        {syntax, error, "syntax", "{detail}"},
        {unread, error, "unread", "{detail}"},
        {cname_conflict, error, "cname-conflict",
         "{detail} has a CNAME beside another record, here and at {other place}; a server refuses "
         "such a zone"},
        {missing_ptr, error, "missing-ptr", "{address} of {name} has no PTR in {detail}"},
        {stale_ptr, error, "stale-ptr",
         "the PTR of {address} names {other host}, which has {other address} instead"},
        {ptr_to_nothing, error, "stale-ptr",
         "the PTR of {address} names {name}, which has no NSAP in {detail}"},
        {missing_dot, error, "missing-dot",
         "the PTR of {address} names {name}, which is under the reverse zone; end the name with a "
         "dot"},
        {duplicate_system_id, error, "duplicate-system-id",
         "{name} has system ID {system-id}, and so has {other host}"},
        {duplicate_net, error, "duplicate-address",
         "{name} has {address}, and so has {other host}"},

        {duplicate_address, warning, "duplicate-address",
         "{name} has {address}, and so has {other host}"},
        {ptr_to_another, warning, "duplicate-address",
         "the PTR of {address} names {name}, but the address belongs to {other host}"},
        {stale_nsap, warning, "stale-nsap",
         "this record gives {name} the NET {address}, which its configuration at {detail} does not "
         "have; update the zone, or the configuration"},
        {duplicate_router, warning, "duplicate-router",
         "{name} with system ID {system-id} is also configured at {other place}; rename a clone, "
         "or remove a stray copy"},
        {mixed_system_id, warning, "mixed-system-id",
         "this NET has system ID {system-id}, but that at {other place} in the same IS-IS instance "
         "has {other system-id}"},
        {bad_owner, warning, "bad-owner", "{detail}"},
        {outside_zone, warning, "not-served", "{detail}, so a server leaves its record out"},
        {below_cut, warning, "not-served", "the NSAP record of {name} is hidden by {detail}"},
        {selector, warning, "selector",
         "{address} has selector {selector}; the DNS stores 00 (RFC 1637 section 4)"},
        {no_selector, warning, "selector", "{detail}"},
        {too_long, warning, "length", "{address} has {octets} octets; an NSAP has at most 20"},
        {too_short, warning, "length",
         "{address} is shorter than the 8 octets of the shortest NET"},
        {lone_length, warning, "length",
         "{address} has {octets} octets, where its neighbours have {other octets}, as does {other "
         "host}"},
        {legacy, warning, "legacy",
         "{detail} is in a form older than RFC 1706; nsapzone upgrade rewrites it"},
        {unread_warning, warning, "unread", "{detail}"},
        {input, warning, "input", "{detail}"},

        {duplicate_name, hint, "duplicate-name",
         "{name} has system ID {system-id}, but {other host} has {other system-id}"},
        {zero_system_id, hint, "zero-system-id",
         "the system ID of {name} is all zeros; give the router a system ID of its own"},
        {no_net, hint, "no-net",
         "{detail} runs IS-IS, but no source gives it a NET; check whether this file is complete"},
        {lone_area, hint, "lone-area",
         "{name} runs level 1 only, and no other router is in its area {area}"},
        {loopback, hint, "loopback",
         "the system ID {system-id} of {name} is not made from one of its loopbacks, although "
         "most routers' are; {detail}"},
        {odd_afi, hint, "odd-prefix",
         "{address} alone has AFI {afi}, where others have {other afi}, as does {other host}"},
        {odd_length, hint, "odd-prefix",
         "{address} alone has {octets} octets, where others with AFI {afi} have {other octets}, as "
         "does {other host}"},
        {no_reverse_zone, hint, "no-reverse-zone",
         "{address} of {name} is in none of the reverse zones given"},
        {doubled_origin, hint, "doubled-origin",
         "{detail} ends in its origin twice; end the name with a dot"},
    });
}();

// row_of() needs a row for each fault, in the same order.
static_assert([] {
    for (size_t at = 0; at < fault_rows.size(); ++at)
        if (fault_rows[at].fault != static_cast<Fault>(at))
            return false;
    return fault_rows.back().fault == Fault::doubled_origin;
}());

constexpr const FaultRow& row_of(Fault fault) { return fault_rows[static_cast<size_t>(fault)]; }

} // namespace nsap
