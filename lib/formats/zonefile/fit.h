#pragma once

#include "io/sample.h"

namespace nsap {

/// How many of the sample's lines a master file accounts for.
size_t zone_detection_score(const Sample& sample);

} // namespace nsap
