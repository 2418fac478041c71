#pragma once

#include "io/line_reader.h"
#include "io/reporter.h"

#include <optional>

namespace nsap {

/// "-" is standard input. What cannot be opened is reported, so that the other files are still
/// read.
std::optional<LineReader> open_lines(const std::string& path, Reporter& reporter,
                                     LineReader::Waiter waiter = {});

/// At a terminal with nothing typed yet, says what the tool waits for.
void say_if_waiting(const LineReader& lines, std::string_view things, Reporter& reporter);

} // namespace nsap
