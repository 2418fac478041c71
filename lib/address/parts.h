// The named parts of an address and what they mean.
#pragma once

#include "address/ip.h"
#include "base/result.h"

#include <vector>

namespace nsap {

struct AddressPart {
    std::string_view key;
    std::string value;
    size_t digits; // its width in the address
    std::string meaning;
};

struct AddressDescription {
    std::string_view layout;
    std::string_view title;
    std::string_view authority;
    std::vector<AddressPart> fields;  // in order; together they are the whole address
    std::vector<AddressPart> derived; // other views of the same digits
    std::vector<std::string> notes;

    /// A derived part hides a field of the same name.
    const AddressPart* find(std::string_view key) const;
};

AddressDescription describe(const Address& address, IdScheme scheme);
/// Describes a system, pseudonode or LSP ID. Returns nothing if the text is none of those.
std::optional<AddressDescription> describe_id(std::string_view text, IdScheme scheme);
/// Every key that a description can hold, separated by blanks.
std::string part_names();
/// The value of one part. A message quotes `shown`, which is the address or ID.
Result<std::string> get_part(const AddressDescription& description, std::string_view key,
                             std::string_view shown);

} // namespace nsap
