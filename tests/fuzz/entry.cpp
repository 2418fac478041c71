#include "fuzz.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data,
                                      size_t size) { // NOLINT(readability-identifier-naming)
    fuzz({reinterpret_cast<const char*>(data), size});
    return 0;
}
