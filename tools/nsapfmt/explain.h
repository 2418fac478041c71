// An address taken apart, for a person and for a program.
#pragma once

#include "address/parts.h"
#include "address/style.h"

namespace nsap {

struct Explained {
    std::string_view input;
    std::string_view name; // empty if the row has none
    Address address;
    Format format;
    Description description;
};

std::string explanation_text(const Explained& subject, bool colour);
std::string explanation_json(const Explained& subject);

} // namespace nsap
