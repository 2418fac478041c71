#include "address/free_text.h"

#include "../testing.h"

namespace nsap {
namespace {

/// Addresses in angle brackets and system IDs in braces, after a mark for the lesser kinds.
std::string marked_mentions(std::string_view text) {
    constexpr std::array marks{"<", "<?", "<#", "<_", "{", "{s ", "{x "};
    std::string out;
    while (const auto mention = next_mention(text))
        out += concat(marks.at(static_cast<size_t>(mention->kind)), mention->text,
                      mention->is_id() ? '}' : '>');
    return out;
}

/// The same wherever the text lies in a block, and however near the end.
std::string mentions_in(std::string_view text) {
    auto alone = marked_mentions(text);
    for (size_t before = 0; before < 130; ++before)
        for (const size_t after : {0, 1, 70})
            REQUIRE(marked_mentions(
                        concat(std::string(before, ' '), text, std::string(after, '\n'))) == alone);
    return alone;
}

TEST_CASE("mentions") {
    check_cases(
        mentions_in,
        {{"NET:49.0001.1921.6800.1001.00, 0x49000119216800100100.",
          "<49.0001.1921.6800.1001.00><0x49000119216800100100>"},
         {"\"sel\"/NS+49000119216800100100_NS+4900", "<NS+49000119216800100100>"},
         {"DNS+49000119216800100100", "<#49000119216800100100>"},
         {"49.0001.1921.6800.1001.00/80", "<49.0001.1921.6800.1001.00/80>"},
         {"49.0001.1921.6800.1001.00>49.1921.6800.1002.1d:",
          "<49.0001.1921.6800.1001.00><49.1921.6800.1002.1d>"},
         {"12:34:56:49.00.01.19.21.68.00.10.01.00", "<49.00.01.19.21.68.00.10.01.00>"},
         {"47.4811.11ff.2222.2211", "<?47.4811.11ff.2222.2211>"},
         {"\x1b[01;31m\x1b[K1921.6800.1001\x1b[m\x1b[1;4m49.1921.6800.1002.00",
          "{1921.6800.1001}<49.1921.6800.1002.00>"},
         {"0011.2233.4455.6677.8899 00:11:22:33:44:55 10.12.115.2.53 0x00000021 49.0001", ""},
         {"49.0001.1921.6800.1001.00-00 49.0001.1921.6800.1001.00x x1921.6800.1001 "
          "0.0.1.0.0.1.0.0.8.6.1.2.9.1.1.0.0.0.9.4 1921.6800.1001.test",
          ""}});
}

TEST_CASE("mentions of system IDs are whole") {
    check_cases(
        mentions_in,
        {{"1921.6800.1001.02-0f* 1921.6800.1001/2", "{1921.6800.1001.02-0f}{1921.6800.1001}"},
         {"1921.6800.1001-00-00 FFFF.FFFF.FFFF.FF.FF",
          "{1921.6800.1001-00-00}{FFFF.FFFF.FFFF.FF.FF}"},
         {"1921.6800.1001.00-00.txt", "{1921.6800.1001.00-00}"},
         {"1921.6800.1001-1921.6800.1002", "{1921.6800.1001}{1921.6800.1002}"},
         {"[N[c64500][s1921.6800.1002.00]] s1921.6800.1002", "{s 1921.6800.1002.00}"},
         {"[igp-router-id0000.0000.0001.00]", "{s 0000.0000.0001.00}"},
         {"0x192168001001 0x19216800100g 192168001001", "{x 0x192168001001}"},
         {"\"192168001001\" '19216800100a' \"192168001001 x\"", "{x 192168001001}{x 19216800100a}"},
         {"01.00.77.00.00.01, 01.00.77.00.00.01.02", "{x 01.00.77.00.00.01}"}});
}

TEST_CASE("mentions as Wireshark and programs print them") {
    for (const std::string_view address :
         {"49000119.216800100100", "49192168.00100100",
          "[47|00:05][80|00:5a:00|00:00][00:01|e1:33]ffff.ff00.0162[00]",
          "[47|00:05][80|00:5a:00|00:00][00:01|e1:33]",
          "[47|00:05][80|00:5a:00|00:00][00:01|e1:33]-[00]",
          "49000180.005a0000000001e133ffff.ff00.0162[00]"})
        CHECK(mentions_in(concat("DA: ", address, " →")) == concat('<', address, '>'));
    for (const std::string_view number :
         {"49:00:01:19:21:68:00:10:02:00", "49:0001:1921:6800:1001:00", "4919216800100100",
          "20260105.09000000"})
        CHECK(mentions_in(concat("key:", number, ':')) == concat("<#", number, '>'));
    CHECK(mentions_in("[47|00:05][80|00:5a:00|00:00][00:01|e1:33]ffff.ff").empty());
    CHECK(mentions_in("490001192168001001000 49:00:01:19:21:68:00").empty());
}

void check_found_whole(std::string_view before, std::string_view address, std::string_view after) {
    CHECK(mentions_in(concat(before, address, after)) == concat('<', address, '>'));
}

TEST_CASE("mentions of DECnet-Plus addresses") {
    for (const std::string_view address :
         {"49::00-03:AA-00-04-00-07-0C:21", "49::3:AA000400070C:20", "49::00-03:AA000400070C:20",
          "47:0024:0003:AA-00-04-00-07-0C:20", "39:840:00-0003:08-00-2B-00-07-0C:20",
          "47:0005:80005a0000000001e133:ffffff000162:00", "39840+0003AA000400070C20",
          "49+0003AA000400070C20"}) {
        check_found_whole("TP4=DEC0/", address, ", ");
        check_found_whole("Node:", address, ": up");
    }
    check_cases(mentions_in, {{"149::3:AA000400070C:20 49::3:AA000400070C:200", ""},
                              {"12:49:3:AA-00-04-00-07-0C:20 mac:AA-00-04-00-07-0C", ""},
                              {"12+0003AA000400070C20", "<#0003AA000400070C20>"}});
}

TEST_CASE("a label marks bare octets as an address") {
    for (const std::string_view label :
         {"NSAP=", "Src NSAP: ", "\"clnp.ssap\": \"", "dsap\t", "NET ", "isis_net: '",
          "\"esis.net\": \"", "net$", "<nsap>"})
        for (const std::string_view address :
             {"4900010000000001", "49:00:01:00:00:00:00:01", "49 00 01 00 00 00 00 0a"})
            check_found_whole(label, address, "\t00");
    for (const std::string_view label :
         {"subnet ", "Ethernet: ", "example.net ", "NSAP, ", "NET\n"})
        CHECK(mentions_in(concat(label, "4900010000000001")) == "<#4900010000000001>");
    CHECK(mentions_in("NSAP: 49 00 01 00 00 00 00").empty());
}

TEST_CASE("spaced octets") {
    check_cases(mentions_in,
                {{"0010  49 00 01 00 00 00 00 0a  ..", "<_49 00 01 00 00 00 00 0a>"},
                 {"12:34:56 49 00 01 00 00 00 00 0a 100", "<_49 00 01 00 00 00 00 0a>"},
                 {"1 10 20 30 40 50 49:00:01:00:00:00:00:01", "<#49:00:01:00:00:00:00:01>"},
                 {"10 20 30 40 50 49.1921.6800.1002.00", "<49.1921.6800.1002.00>"},
                 {"01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21", ""}});
}

TEST_CASE("groups of four are an address where Junos or tcpdump prints one") {
    constexpr std::string_view nine_octets = "47.1112.1314.1516.1700";
    check_found_whole("source address (length 9): ", nine_octets, "");
    check_found_whole("NET (length: 9) ", nine_octets, ", bad");
    check_found_whole("\n\t  ", nine_octets, "\n");
    check_found_whole("", "49.0001.1921.6800.1001/72", " *[IS-IS/15]");
    check_found_whole("", "39.840f.8011.2233.0000.0004.0009.0200.5e10.0001/152", "");
    check_cases(
        mentions_in,
        {{"CLNP, 49.a1a2.a3a4.a5a6.a71d > 47.1112.1314.1516.1700, Echo",
          "<49.a1a2.a3a4.a5a6.a71d><47.1112.1314.1516.1700>"},
         {"ESI (length 10): 47.1112.1314.1516.1700", "<?47.1112.1314.1516.1700>"},
         {"47.0005.8000.5a00.0000.0001.e133/104", "<?47.0005.8000.5a00.0000.0001.e133/104>"},
         {"49.0001.1921.6800.1001/64", "<?49.0001.1921.6800.1001/64>"}});
}

TEST_CASE("the system ID in a mention") {
    check_cases(
        [](std::string_view text) { return std::string(system_id_in(*next_mention(text))); },
        {{"ABCD.6800.1002.01-00", "abcd68001002"},
         {"49.0001.1921.6800.1001.00", "192168001001"},
         {"49.0001.1921.6800.1001", "192168001001"},
         {"49.0001.1921.6800.1001.00/80", ""},
         {"39.840f.8011.2233.0000.0004.0009.0200.5e10.0001/152", "02005e100001"},
         {"0x7ffd12345678", ""}});
}

} // namespace
} // namespace nsap
