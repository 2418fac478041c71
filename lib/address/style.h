#pragma once

#include "address/address.h"
#include "base/result.h"

namespace nsap {

enum class AddressStyle { fields, zone, isis, pairs, atm, hex, generic, isode, rfc1348 };
constexpr std::string_view style_names = "fields zone isis pairs atm hex generic isode rfc1348";

struct AddressFormat {
    AddressStyle style = AddressStyle::fields;
    bool upper = false;
};

/// The room that write_address() needs, which is more than it leaves filled.
constexpr size_t address_room = 256;

/// Refuses a prefix that ends in the middle of an octet, if the style shows only whole octets.
Result<void> check_style(const Address& address, AddressStyle style);
/// Returns the end of what it wrote.
char* write_address(char* out, const Address& address, AddressFormat format);
std::string to_string(const Address& address, AddressFormat format = {});
/// Writes twelve digits as 1921.6800.1001.
std::string dotted_system_id(std::string_view digits);

} // namespace nsap
