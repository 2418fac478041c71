#pragma once

#include "io/sample.h"

namespace nsap {

/// How many of the sample's lines a master file accounts for.
size_t zone_fit(const Sample& sample);

} // namespace nsap
