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

/// A mention in a text, by offsets, and its name.
struct NamedSpot {
    size_t start, suffix, end;
    SharedName name;
};

/// `text` is whole lines, and the spots are in order.
void write_with_names(std::string_view text, std::span<const NamedSpot> spots, NameStyle style,
                      Writer& out);

} // namespace nsap
