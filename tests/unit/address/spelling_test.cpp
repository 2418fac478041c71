#include "../testing.h"

namespace nsap {
namespace {

std::string spelled_digits(std::string_view text, const Syntax& syntax) {
    const auto parsed = parse_address(text, syntax);
    return parsed ? concat(parsed->address.digits(), parsed->lacks_selector ? "?" : "")
                  : parsed.problem().message;
}

std::string read_spelling(std::string_view text) { return spelled_digits(text, {}); }

TEST_CASE("spellings") {
    check_cases(read_spelling,
                {{"0X49.Ab", "49ab"},
                 {"/49:00-01", "490001"},
                 {"49 0001 1921", "4900011921"},
                 {"\\# 2 4 901", "4901"},
                 {"2 4901", "4901"},
                 {"02 4901", "024901"},
                 {"49.0001/12", "490"},
                 {"49.0.1.2.30/24", "490123"},
                 {"0x1921.6800.1001", "192168001001"},
                 {"49:00:01:19:21:68:00:10", "4900011921680010"},
                 {"49.0001.1921.6800.1001", "490001192168001001?"},
                 {"0x49.0001.1921.6800.1001", "490001192168001001"},
                 {"47.0005.8000.5a00.0000.0001.e133", "47000580005a0000000001e133"}});
}

TEST_CASE("messages name the text, the fault and the remedy") {
    check_cases(
        read_spelling,
        {{"49.00o1", "'49.00o1' is not an NSAP: 'o' is not a hex digit"},
         {"49.001", "'49.001' has an odd number of hex digits (5); look for a lost one, or write a "
                    "prefix as ADDRESS/BITS"},
         {"49/12",
          "'49/12' is not a prefix: BITS must be a multiple of 4, from 4 to the 8 that are given"},
         {"\\# 3 4901", "'\\# 3 4901' holds 2 octets; that must be the number after \\#"},
         {"49.10.20.30", "'49.10.20.30' looks like an IPv4 address; --area makes a NET of a "
                         "loopback (a leading 0x marks an NSAP)"}});
}

TEST_CASE("look-alikes") {
    check_mentions(read_spelling, {{"010.001.002.003", "IPv4"},
                                   {"10.10.10.10/32", "IPv4"},
                                   {"2001:0db8:0000:0000:0000:0000:0000:0001", "IPv6"},
                                   {"fe80::/64", "IPv6"},
                                   {"00-a5-c7-6b-c4-90", "MAC"},
                                   {"00a5-c76b-c490", "MAC"},
                                   {"0:a5:c7:6b:c4:9", "MAC"},
                                   {"1921.6800.1001.00-00*", "LSP"},
                                   {"4,9E+19", "spreadsheet"},
                                   {"4.9000E19", "spreadsheet"},
                                   {"2026-12-21", "date"},
                                   {"21.12.2026", "date"},
                                   {"123e4567-e89b-12d3-a456-426614174000", "UUID"},
                                   {"49.1.1921.6800.1001.0", "leading zeros"},
                                   {"49.0001 cafe", "blanks"},
                                   {"", "no hex digits"},
                                   {"49/0", "BITS"},
                                   {"4900/6", "BITS"}});
}

// The expected values follow the encodings of RFC 1277 sections 4.4 and 4.5, and ISO 8348 annex A.
TEST_CASE("RFC 1278 network addresses") {
    check_cases(read_spelling,
                {{"NS+a433bb93c1", "a433bb93c1"},
                 {"X121+234219200300", "3600234219200300"},
                 {"X121+0234+x01", "531111111111023401"},
                 {"TELEX+00728722+RFC-1006+03+10.0.0.6", "540072872203010000000006"},
                 {"Internet-RFC-1006=10.0.0.6+9", "54007287220301000000000600009f"},
                 {"Janet-X25(80)=000005111600+CUDF+3132", "54007287220222049050000005111600"},
                 {"TELEX+00728722+X.25(80)+01+2342", "54007287220102342f"},
                 {"DCC+840+x80.0.90", "39840f50005a"},
                 {"DCC+826+d1100", "388261100f"},
                 {"ICD+5+ECMA-117-Binary+0001+02+03", "47000500010203"},
                 {"LOCAL++lA!", "503301"},
                 {"39840+80", "39840f80"}});
    check_mentions(read_spelling, {{"NS+49.0001.1921", "decimal octets"},
                                   {"NS+490", "even number"},
                                   {"DCC+8400", "at most 3"},
                                   {"ICD+5+lA", "only LOCAL"},
                                   {"IXI=host.test", "IPv4 address"},
                                   {"IXI=10.0.0.6+65536", "port"}});
}

TEST_CASE("an area makes NETs of loopbacks and six octets, and of nothing else") {
    Syntax syntax;
    syntax.area = Address("49");
    const auto in_area = [&syntax](std::string_view text) { return spelled_digits(text, syntax); };
    check_cases(in_area, {{"10.0.0.255/32", "4901000000025500"},
                          {"00A5C76BC490", "4900a5c76bc49000"},
                          {"0x00a5c76bc490", "00a5c76bc490"},
                          {"49.0002", "490002"}});
    check_mentions(in_area, {{"10.0.0.0/24", "loopback"},
                             {"192.168.100.256", "loopback"},
                             {"192.168.10", "loopback"},
                             {"1921.6800.1001.00-00", "LSP"}});
}

TEST_CASE("every style of every length reads back") {
    Dice dice;
    Syntax syntax;
    syntax.allow_long = true;
    for (size_t round = 0; round < 50 * Address::max_digits; ++round) {
        const Address address = dice.address(round % Address::max_digits + 1);
        for (int style = 0; style <= static_cast<int>(Style::rfc1348); ++style) {
            const Format format{static_cast<Style>(style), dice.below(2) == 0};
            if (!check_style(address, format.style))
                continue;
            const auto text = to_string(address, format);
            const auto again = parse_address(text, syntax);
            REQUIRE_MESSAGE((again && again->address == address), text);
        }
    }
}

TEST_CASE("a prefix stays one when it is written") {
    check_cases([](std::string_view text) { return to_string(parse_address(text, {})->address); },
                {{"49.0001.1921/24", "49.0001"},
                 {"49.0001.1921.6800.1001.00/64", "49.0001.1921.6800.10/64"},
                 {"47000580005a0000000001e133ff/104", "47.0005.80.005a00.0000.0001.e133"}});
}

} // namespace
} // namespace nsap
