// usage: fuzz-targets SEEDS
// Runs each target on the files in its folder of SEEDS, where libFuzzer is not at hand.
#include "fuzz.h"

#include <filesystem>
#include <fstream>

int main(int argc, char** argv) {
    using Folder = std::filesystem::directory_iterator;
    REQUIRE(argc == 2);
    REQUIRE(std::distance(Folder(argv[1]), {}) == std::ssize(fuzz_targets));
    for (const auto& [name, target] : fuzz_targets) {
        const Folder seeds(std::filesystem::path(argv[1]) / name);
        REQUIRE(seeds != Folder());
        for (const auto& entry : seeds) {
            std::string bytes(entry.file_size(), '\0');
            REQUIRE(std::ifstream(entry.path()).read(bytes.data(), std::ssize(bytes)));
            std::fprintf(stderr, "%s\n", entry.path().c_str());
            target(bytes);
        }
    }
}
