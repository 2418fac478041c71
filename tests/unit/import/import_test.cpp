#include "../testing.h"
#include "import/audit.h"
#include "import/markdown.h"
#include "import/session.h"

#include <sys/socket.h>

namespace nsap {
namespace {

std::string format_of(std::string_view text, std::string_view file_name = "") {
    const std::string padded(text);
    const Detection detection = detect_format_or_container(padded, {}, file_name);
    return std::string(detection.format == nullptr ? "none" : detection.format->name);
}

TEST_CASE("the format comes from how lines begin, not from comments, cells or strings") {
    check_cases(
        [](std::string_view text) { return format_of(text); },
        {{"r1#show run\nhostname r1\n", "session"},
         {"Last login: today\nr1#show run\nhostname r1\n", "session"},
         {"! r9#show isis hostname\nhostname r1\nrouter isis\n net 49.0001.0000.0000.0001.00\n",
          "config"},
         {"# IS-IS Level-2 Link State Database\nr1 49.0001.0000.0000.0001.00\n", "table"},
         {"name,net,note\nr1,49.0001.0000.0000.0001.00,\"saw\nr1#show isis hostname\n"
          "Level System ID Dynamic Hostname\"\nr2,49.0001.0000.0000.0002.00,\n"
          "r3,49.0001.0000.0000.0003.00,\n",
          "table"},
         {"r1:\n  log: |\n    IS-IS Level-2 Link State Database:\n"
          "  net: 49.0001.0000.0000.0001.00\n",
          "yaml"},
         {"IS-IS Level-2 Link State Database:\n", "isis-hostnames"},
         {"```\nr1 49.0001.0000.0000.0001.00\n```\n", "markdown"},
         {"Good morning.\n", "none"}});
    const auto* prose = "Text\n\n| name | net |\n|---|---|\n| r1 | 49.0001.0000.0000.0001.00 |\n";
    CHECK(format_of(prose, "plan.md") == "markdown");
    CHECK(format_of(prose, "plan.txt") == "table");
}

TEST_CASE("Markdown is split into tables and code blocks") {
    const auto split = [](std::string_view text) {
        const std::string padded(text);
        std::string parts;
        Claims claims;
        for (const TextPart& part : split_markdown({padded, {"f", 1}}, claims))
            parts += concat(part.start.line, '<', part.text, '>');
        return parts;
    };
    check_cases(split, {{"a\n```sh\nb\n\nc\n```\nd\n", "3<b\n\nc\n>"},
                        {"````\n```\n````\n~~~\nopen", "2<```\n>5<open>"},
                        {"a|b\r\n-|-\r\n1|2\r\n\r\nc|d\r\n", "1<a|b\r\n-|-\r\n1|2\r\n>"},
                        {"a\n    goes on\n\n    code\nb\n", "4<    code\n>"},
                        {"```inline``` text\n", ""},
                        {"<!--\n```\na\n```\n\n-->\n```\nb\n```\n", "8<b\n>"},
                        {"<!-- never closed\n```\na\n```\n", "3<a\n>"}});
}

TEST_CASE("a session is split at the prompts of the devices that it queries") {
    const std::string text("hello\nr1#show a\nx#y\nr1#conf t\nr2>sh b\nlast");
    std::string parts;
    for (const SessionPart& part : split_session({text, {"f", 1}}))
        parts += concat(part.device, ' ', part.command, ' ', part.output.start.line, '-',
                        part.last_line, '<', part.output.text, '>');
    CHECK(parts == "r1  1-1<hello\n>r1 show a 3-3<x#y\n>r1 conf t 5-4<>r2 sh b 6-6<last>");
}

/// A socket that keeps the bounds of each write, so that each read gets one piece.
Descriptor deliver_in_pieces(std::string_view text, Dice& dice) {
    std::array<int, 2> ends{};
    REQUIRE(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()) == 0);
    const Descriptor writer(ends[1]);
    while (!text.empty()) {
        const auto piece = text.substr(0, 1 + dice.below(60));
        write_all(writer.get(), piece, "");
        text.remove_prefix(piece.size());
    }
    return Descriptor(ends[0]);
}

TEST_CASE("the audit lists each unclaimed NET at its line, however the text arrives") {
    Dice dice;
    for (int round = 0; round < 200; ++round) {
        const auto line_end = dice.pick({"\n", "\r\n", "\r"});
        std::string text;
        std::string expected;
        std::set<uint64_t> claimed;
        for (uint64_t line = 1; line <= 20; ++line) {
            const auto net = concat("49.0001.0000.0000.", 1000 + line, ".00");
            const bool has_net = dice.below(2) == 0;
            text += concat("word ", has_net ? net : "", line_end);
            if (dice.below(3) > 0)
                claimed.insert(line);
            else if (has_net)
                expected += concat(line, ' ', net, '\n');
        }

        LineReader lines(deliver_in_pieces(text, dice), "f");
        Claims claims;
        Audit audit(lines, claims);
        const bool claims_late = round % 2 == 0;
        for (Line line; lines.next(line);)
            if (!claims_late && claimed.contains(lines.place().line))
                claims.claim_line(lines.place().line);
        for (const uint64_t line : claimed)
            claims.claim_line(line);

        std::string found;
        for (const UnclaimedNet& net : audit.finish())
            found += concat(net.place.line, ' ', net.text, '\n');
        REQUIRE(found == expected);
    }
}

TEST_CASE("a NET put at any line of a session or of Markdown is read or reported") {
    const std::string_view stray = "49.0777.0100.7700.0777.00";
    for (const std::string_view file :
         {"gw#show isis hostname\nLevel  System ID      Dynamic Hostname\n 2  0100.7700.0001 r1\n"
          "gw#show isis database detail\nIS-IS Level-2 Link State Database:\n"
          "r1.00-00  0x00000011  0x1234  500  0/0/0\n  Area Address: 49.0077\n  Hostname: r1\n"
          "gw#show clock\n12:00\ngw#show run\nhostname gw\nrouter isis\n"
          " net 49.0077.0100.7700.0002.00\ngw#\n",
          "```\nhostname gw\nrouter isis\n net 49.0077.0100.7700.0002.00\n```\nText\n\n"
          "| name | net |\n|---|---|\n| r1 | 49.0077.0100.7700.0001.00 |\n\nEnd\n"}) {
        for (size_t end = file.find('\n'); end != npos; end = file.find('\n', end + 1)) {
            for (const auto* before : {"", "  spare: ", "x,", "set thing "}) {
                const auto text =
                    concat(file.substr(0, end + 1), before, stray, '\n', file.substr(end + 1));
                const auto line = 2 + std::count(file.begin(), file.begin() + end, '\n');
                const auto result = hosts_in(text);
                INFO(text, result);
                CHECK((result.find(stray) != npos || result.find(concat(':', line, ':')) != npos));
            }
        }
    }
}

} // namespace
} // namespace nsap
