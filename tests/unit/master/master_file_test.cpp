#include "../testing.h"
#include "master/byte_classes.h"

namespace nsap {
namespace {

TEST_CASE("every generation of data") {
    check_cases([](std::string_view text) { return hosts_in(text); },
                {{"a. NSAP 0x49.01\nb. NSAP 49.02\nc. NSAP 2 4903\nd. TYPE22 \\# 7 0132 0434393034",
                  "49.01 a\n49.02 b\n49.03 c\n49.04 d\n"},
                 {"$ORIGIN 9.4.nsap.\n1.0 PTR a\n2.0 NSAP-PTR \"b.test\"\n3.0 TYPE23 \\# 3 02632e",
                  "49.01 a.9.4.nsap\n49.02 b.test\n49.03 c\n"},
                 {"1.in-addr.arpa. PTR a.\nx.9.4.nsap.int. PTR a.\n10.9.4.nsap.int. PTR "
                  "a.\nnsap.int. PTR a.",
                  ""},
                 {"a.test. SOA ns hm 1 2 3 4 5\nh\xc2\xa0NSAP\xc2\xa0"
                  "0x49",
                  "49 h.a.test 5\n"}});
    check_mentions([](std::string_view text) { return hosts_in(text, read_as("zone")); },
                   {{"a. NSAP 3 4901", "there are 2"},
                    {"a. NSAP 192.168.1.1", "IPv4"},
                    {"a. NSAP 49:01", "write 0x"},
                    {" NSAP 0x49", "no earlier owner"},
                    {"$ORIGIN a.test\n", "final dot"}});
}

TEST_CASE("the short path through a zone agrees with the general one") {
    Dice dice;
    for (int round = 0; round < 500; ++round) {
        std::string zone(dice.pick({"", "$ORIGIN a.\n", "$ORIGIN a.\n$TTL 5\n"}));
        for (int line = 0; line < 30; ++line) {
            const auto address =
                "NSAP " + to_string(dice.address(2 * (dice.below(16) + 6)), {Style::zone});
            zone += concat(dice.pick({"", "", "h", "H", "g.b.", "1", "x..y", "@", "IN"}),
                           dice.pick({" ", "\t "}),
                           dice.pick({"", "", "60 ", "7 ", "1h ", "2147483648 "}),
                           dice.pick({"", "IN ", "IN\t", "in "}),
                           dice.pick({address, address, "A 1.2.3.4", "AAAA ::1", "A ", "MX 1 x"}),
                           dice.pick({"\n", "\n", "\n", "\r\n", " \n", "\r", ";\n"}));
        }
        CAPTURE(zone);
        REQUIRE(hosts_in(zone, read_as("zone")) == hosts_in(zone, read_as("zone"), true));
    }
}

TEST_CASE("bytes are classified alike with and without vector code") {
    std::array<char, 256 + 64> bytes{};
    for (size_t i = 0; i < bytes.size(); ++i)
        bytes[i] = static_cast<char>(i);
    for (size_t start = 0; start < 256; ++start)
        CHECK((classify(&bytes[start]) == classify_portably(&bytes[start])));
}

} // namespace
} // namespace nsap
