#include "../../testing.h"
#include "formats/zonefile/master_file.h"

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

/// Each token in brackets, or in quotes if it has them, and '|' after each entry.
std::string tokens_of(std::string_view text) {
    LineReader lines(text, "f");
    EntryReader entries(lines);
    std::string out;
    for (const ZoneEntry* entry = nullptr; (entry = entries.next()) != nullptr;
         out += entry->problem ? "!" : "|")
        for (const Token& token : entry->tokens)
            out += token.quoted ? concat('"', token.text, '"') : concat('[', token.text, ']');
    return out;
}

TEST_CASE("tokens are the same wherever a block ends") {
    const std::vector<std::pair<std::string_view, std::string_view>> cases{
        {"a\tb ;c \"(\nd", "[a][b]|[d]|"},
        {"a\"b ;(\\\"\"c\"\"", "[a]\"b ;(\\\"\"[c]\"\"|"},
        {"a\\ b\\;\\\\ $c!\\", "[a\\ b\\;\\\\][$c!\\]|"},
        {"a(b ;)\r\n(c))d\ne", "[a][b][c][d]|[e]|"},
        {"\"a\\\nb\" c", "\"a\\\nb\"[c]|"},
        {"a\xc2\xa0\xc3\xb6\xe2\x80\x8bz", "[a][\xc3\xb6][z]|"},
        {"\x1b[1;31m\x1b[Ka\x1b[m b\x1b[0m;c", "[a][b]|"},
        {"a\x1b[mb", "[a][b]!"},
        {"a)b\nc", "[a]![c]|"},
        {"a \"b\nc", "[a]\"\"![c]|"},
        {"(a\nb", "[a][b]!"}};
    for (const auto& [text, tokens] : cases)
        for (size_t size = 1; size < 3 * block_size; ++size) {
            const std::string word(size, 'x');
            REQUIRE(tokens_of(concat(std::string(size, ' '), text)) == tokens);
            REQUIRE(tokens_of(concat(word, ' ', text)) == concat('[', word, ']', tokens));
        }
}

TEST_CASE("the lines that a master file accounts for") {
    check_cases(
        [](std::string_view text) { return concat(zone_detection_score(OwnedSample(text))); },
        {{"@ SOA ns h (\n 1 ; serial (\n 2 3\n 4 5 )\n MX 10 mail\nnot a-record", "5"},
         {"h 60 IN RRSIG A 13 2 60 (\n 2030 2029 1 a.\n q83v )\n DS 1 13 2 abcd\nh [AGE:1] ALIAS x",
          "5"},
         {"@ HS SOA ns h 1 2 3 4 5\nh HS NSAP 0x49", "2"},
         {"h IN TXT \"(\"\nnot a-record", "1"},
         {";; AXFR for a.test.\n", "1"},
         {"h MX 10 mail\n key 1", "0"},
         {"mumbai1 IN RT 49.0001.1921.6800.1001.00", "0"},
         {"zurich1 CH NSAP 49.0001.1921.6800.1001.00", "0"},
         {"49.0001.1921.6800.1001.00 ns gw", "0"},
         {"49.0001 ns gw", "0"}});
}

TEST_CASE("neither a comment nor a name that is all hex decides that a file is a zone") {
    check_cases(
        [](std::string_view text) { return concat(zone_detection_score(OwnedSample(text))); },
        {{"dead.beef.cafe.de. NS ns.test.\nfeed.face 60 IN CNAME bad.cab", "2"},
         {"49.ace.cafe.de. SOA ns.test. a.test. 1 2 3 4 5", "1"},
         {"r1 49.0001.1921.6800.1001.00\n; <<>> DiG 9.18 <<>> axfr a.test\n", "0"},
         {"r1 49.0001.1921.6800.1001.00 ; <<>> DiG 9.18 <<>> axfr a.test\n", "0"},
         {"; Transfer failed.\nr1 49.0001.1921.6800.1001.00\n", "0"},
         {"; Transfer failed.\n", "1"},
         {";; communications error\r\n\r\n; <<>> DiG 9.18 <<>> axfr a.test\r\nx", "2"}});
}

} // namespace
} // namespace nsap
