// What every main() does: set up the streams, run, flush, and settle the exit status.
#pragma once

#include "io/reporter.h"

#include <span>

namespace nsap {

struct Tool {
    std::string_view name;
    std::span<char*> arguments; // without the program's name
    Writer& out;
    Reporter& reporter;
};

/// Thrown to end a tool early, with the status that it has earned so far.
struct Finished : std::exception {};

int run_tool(std::string_view name, int argc, char** argv, void (*work)(Tool&));

/// Empty if the variable is not set.
std::string environment(const char* name);

} // namespace nsap
