#include "../testing.h"

#include <unistd.h>

namespace nsap {
namespace {

using namespace std::string_view_literals;

/// Feeds the text through a pipe a byte at a time, and puts '|' after each line.
std::string lines_of(std::string_view text, bool raw) {
    std::array<int, 2> ends{};
    REQUIRE(pipe(ends.data()) == 0);
    Descriptor feed(ends[1]);
    LineReader lines(Descriptor{ends[0]}, "f", [&](int) {
        if (text.empty())
            feed = Descriptor();
        write_all(ends[1], text.substr(0, 1), "pipe");
        text.remove_prefix(text.empty() ? 0 : 1);
    });
    if (raw)
        lines.keep_every_byte();
    std::string out;
    for (Line line; lines.next(line);)
        out += concat(raw ? line.raw : line.text, '|');
    return out;
}

TEST_CASE("line ends and encodings, however the bytes arrive") {
    check_cases([](std::string_view text) { return lines_of(text, false); },
                {{"", ""},
                 {"a", "a|"},
                 {"a\n\nb\r\nc\r\rd\r\n", "a||b|c||d|"},
                 {"\xef\xbb\xbfx\n\xef\xbb\xbfy", "x|y|"},
                 {"\xff\xfex\0\r\0\n\0\x3d\xd8\x00\xde"sv, "x|\xf0\x9f\x98\x80|"},
                 {"\0x\0\n\0y"sv, "x|y|"},
                 {"\xff\xfe\x3d\xd8x\0y"sv, "\xef\xbf\xbdx\xef\xbf\xbd|"}});
    CHECK(lines_of("\xef\xbb\xbfx\r\ny\rz\r", true) == "\xef\xbb\xbfx\r\n|y\r|z\r|");
}

TEST_CASE("chunks are the rest of the text") {
    const std::string rest(2 * longest_line, 'x');
    LineReader lines("a\r\n" + rest, "f");
    Line line;
    REQUIRE(lines.next(line));
    CHECK(lines.next_chunk().size() == rest.size());
    CHECK(lines.next_chunk().empty());
}

TEST_CASE("messages show what is invisible") {
    check_cases(printable, {{"K\xc3\xb6ln", "K\xc3\xb6ln"},
                            {"\x1b\t\x7f", "\\x1b\\x09\\x7f"},
                            {"\xc2\x9b", "\\xc2\\x9b"},
                            {"\xf6l", "\\xf6l"},
                            {"\xe2\x80\x8b", "\\xe2\\x80\\x8b"},
                            {"\xe0\x80\xaf", "\\xe0\\x80\\xaf"}});
}

} // namespace
} // namespace nsap
