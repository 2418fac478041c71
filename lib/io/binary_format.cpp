#include "io/binary_format.h"

#include "base/text.h"

namespace nsap {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view tar_archive = "a tar archive; unpack it, and name the folder";
constexpr std::string_view packet_capture = "a packet capture; tshark -V -r prints it as text";

constexpr auto binary_formats = std::to_array<BinaryFormat>({
    {0, "\x1f\x8b", "compressed with gzip; pipe it through zcat"},
    {0, "\x1f\x9d", "compressed with compress; pipe it through zcat"},
    {0, "BZh?1AY&SY", "compressed with bzip2; pipe it through bzcat"},
    {0, "BZh?\x17rE8P", "compressed with bzip2; pipe it through bzcat"},
    {0, "\xfd\x37zXZ", "compressed with xz; pipe it through xzcat"},
    {0, "\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through zstdcat"},
    {0, "\x04\x22\x4d\x18", "compressed with lz4; pipe it through lz4cat"},
    {0, "\x02\x21\x4c\x18", "compressed with lz4; pipe it through lz4cat"},
    {0, "PK\3\4", "a workbook or a zip archive; save it as CSV, or unpack it"},
    {0, "Rar!\x1a\x07", "a RAR archive; unpack it, and name the folder"},
    {0, "7z\xbc\xaf", "a 7-Zip archive; unpack it, and name the folder"},
    {0, "\xd0\xcf\x11\xe0", "a workbook; save it as CSV"},
    {257, "ustar\0"sv, tar_archive},
    {257, "ustar  \0"sv, tar_archive},
    {0, "\xa1\xb2\xc3\xd4", packet_capture, false},
    {0, "\xd4\xc3\xb2\xa1", packet_capture, false},
    {0, "\xa1\xb2\x3c\x4d", packet_capture, false},
    {0, "\x4d\x3c\xb2\xa1", packet_capture, false},
    {0, "\n\r\r\n????\x1a\x2b\x3c\x4d", packet_capture, false},
    {0, "\n\r\r\n????\x4d\x3c\x2b\x1a", packet_capture, false},
    {0, "\0\0\0\2\0\0\0"sv,
     "a zone in BIND's raw format; named-compilezone -f raw -o - ZONE FILE prints it as text"},
    {0, ";BIND LOG V9", "BIND's journal of a zone; rndc sync writes it into the zone's file",
     false},
});

} // namespace

const BinaryFormat* find_binary_format(std::string_view start) {
    const auto matches = [](char wanted, char found) { return wanted == found || wanted == '?'; };
    for (const BinaryFormat& format : binary_formats) {
        const auto& magic = format.magic;
        if (start.size() >= format.offset + magic.size() &&
            std::equal(magic.begin(), magic.end(), start.begin() + format.offset, matches))
            return &format;
    }
    return nullptr;
}

} // namespace nsap
