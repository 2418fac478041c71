// The three ways to store NSAPs in the DNS: RFC 1348, the draft that followed it, and RFC 1706.
#pragma once

#include "address/style.h"
#include "dns/type.h"

namespace nsap {

struct Dialect {
    std::string_view name;
    std::string_view suffix;
    Type pointer;
    bool nibble_labels; // each label is one hex digit, where RFC 1348 allows many
    AddressStyle data_style;
    bool zero_selector; // records carry selector 00
};

inline constexpr Dialect rfc1706{"rfc1706", "NSAP.INT", Type::ptr, true, AddressStyle::zone, true};
inline constexpr Dialect draft{"draft", "NSAP", Type::nsap_ptr, true, AddressStyle::fields, true};
inline constexpr Dialect rfc1348{"rfc1348", "nsap-in-addr.arpa",   Type::nsap_ptr,
                                 false,     AddressStyle::rfc1348, false};

constexpr std::string_view dialect_names = "rfc1706 rfc1637 draft rfc1348";
/// In the order of dialect_names.
inline constexpr std::array dialects{&rfc1706, &rfc1706, &draft, &rfc1348};

} // namespace nsap
