#pragma once

#include "io/sample.h"

namespace nsap {

/// Whether the text begins with dig's banner, or consists of dig's report of a failure.
bool is_dig_output(const Sample& sample);

/// How many lines of the sample look like lines of a master file. After dig's banner, the score is
/// higher than any other format can have.
size_t zone_detection_score(const Sample& sample);

} // namespace nsap
