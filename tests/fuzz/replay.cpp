// Runs a target on each file of a directory, where libFuzzer is not at hand.
#include "fuzz.h"

#include <filesystem>
#include <fstream>

int main(int argc, char** argv) {
    REQUIRE(argc == 2);
    size_t count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(argv[1])) {
        std::string bytes(entry.file_size(), '\0');
        REQUIRE(std::ifstream(entry.path())
                    .read(bytes.data(), static_cast<std::streamsize>(bytes.size())));
        std::fprintf(stderr, "%s\n", entry.path().c_str());
        fuzz(bytes);
        ++count;
    }
    REQUIRE(count > 0);
}
