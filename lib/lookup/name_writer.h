// Writes text with names put into it.
#pragma once

#include "io/writer.h"

#include <span>

namespace nsap {

struct NameStyle {
    bool replace = false; // else the name follows in parentheses
    bool align = false;
    bool colour = false;
};

/// Empty while unknown. A lookup fills it before any text that refers to it is written.
using SharedName = std::shared_ptr<std::string>;

/// Where an address or an ID stands in a text, and its name. `suffix` is where the pseudonode or
/// LSP suffix begins.
struct NamedRange {
    size_t start, suffix, end;
    SharedName name;
};

/// `text` is whole lines, and the ranges are in order.
void write_with_names(std::string_view text, std::span<const NamedRange> ranges, NameStyle style,
                      Writer& out);

} // namespace nsap
