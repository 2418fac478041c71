// The named parts of an address and what they mean.
#pragma once

#include "address/ip.h"
#include "base/result.h"

#include <vector>

namespace nsap {

struct Part {
    std::string_view key;
    std::string value;
    size_t digits; // its width in the address
    std::string meaning;
};

struct Description {
    std::string_view layout;
    std::string_view title;
    std::string_view authority;
    std::vector<Part> fields;  // side by side, they make up the address
    std::vector<Part> derived; // other views of the same digits
    std::vector<std::string> notes;

    /// A derived part hides a field of the same name.
    const Part* find(std::string_view key) const;
};

Description describe(const Address& address, IdScheme scheme);
/// For a system, pseudonode or LSP ID; nothing if the text is none of them.
std::optional<Description> describe_id(std::string_view text, IdScheme scheme);
/// Every key that a description can hold, separated by blanks.
std::string part_names();
/// `shown` is the address or ID, for the message.
Result<std::string> get_part(const Description& description, std::string_view key,
                             std::string_view shown);

} // namespace nsap
