// Files that people give us by mistake, known by their first bytes.
#pragma once

#include <string_view>

namespace nsap {

struct BinaryFormat {
    size_t offset;
    std::string_view magic;       // '?' stands for any byte
    std::string_view description; // what it is, and how to get text from it
    bool may_hide_hosts = true;
};

/// Null unless the start of a file shows a binary format.
const BinaryFormat* find_binary_format(std::string_view start);

} // namespace nsap
