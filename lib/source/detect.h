#pragma once

#include <string_view>

namespace nsap {

enum class InputKind { zone, table, config, isis_hostnames };
constexpr std::string_view input_kind_names = "zone table config isis-hostnames";

/// Tells what a file is from its start. The first line that only one kind could hold decides.
InputKind detect_input(std::string_view start);

} // namespace nsap
