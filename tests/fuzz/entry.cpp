// Gives libFuzzer the target that NSAP_FUZZ_TARGET names.
#include "fuzz.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* const name = std::getenv("NSAP_FUZZ_TARGET");
    REQUIRE(name != nullptr && fuzz_targets.contains(name));
    fuzz_targets[name]({reinterpret_cast<const char*>(data), size});
    return 0;
}
