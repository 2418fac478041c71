// The output of --explain, --json and --get.
#pragma once

#include "address/parts.h"
#include "address/style.h"

namespace nsap {

struct Explained {
    std::string_view input;
    std::string_view name;  // empty if the row has none
    const Address* address; // null for an IS-IS ID
    AddressFormat format;
    AddressDescription description;
};

std::string explanation_text(const Explained& explained, bool colour);
std::string explanation_json(const Explained& explained);
std::string invalid_input_json(std::string_view input);
/// The parts with these keys, with tabs between them.
Result<std::string> parts_text(const Explained& explained, const std::vector<std::string>& keys);

} // namespace nsap
