#include "hosts.h"

void fuzz(std::string_view input) { fuzz_kind("ini", input); }
