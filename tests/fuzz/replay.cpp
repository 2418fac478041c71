// usage: fuzz-targets FOLDER [TARGET]
// Runs each target, or the one that is named, on the files in its subfolder of FOLDER. This needs
// no libFuzzer, and so works with any compiler.
#include "fuzz.h"

#include <filesystem>
#include <fstream>

namespace {

using Folder = std::filesystem::directory_iterator;

void replay(const std::filesystem::path& folder, FuzzTarget target) {
    const Folder inputs(folder);
    REQUIRE(inputs != Folder());
    for (const auto& entry : inputs) {
        std::string bytes(entry.file_size(), '\0');
        REQUIRE(std::ifstream(entry.path()).read(bytes.data(), std::ssize(bytes)));
        std::fprintf(stderr, "%s\n", entry.path().c_str());
        target(bytes);
    }
}

} // namespace

int main(int argc, char** argv) {
    REQUIRE(argc == 2 || argc == 3);
    const std::filesystem::path root(argv[1]);
    if (argc == 3) {
        replay(root / argv[2], fuzz_targets.at(argv[2]));
        return 0;
    }
    REQUIRE(std::distance(Folder(root), {}) == std::ssize(fuzz_targets));
    for (const auto& [name, target] : fuzz_targets)
        replay(root / name, target);
}
