#include "../testing.h"

namespace nsap {
namespace {

std::string spelled_digits(std::string_view text, const AddressSyntax& syntax) {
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
         {"49.00é", "'49.00é' is not an NSAP: 'é' is not a hex digit"},
         {"49.001", "'49.001' has an odd number of hex digits (5); add the missing digit, or write "
                    "a prefix as ADDRESS/BITS"},
         {"49/12", "'49/12' is not a prefix: in ADDRESS/BITS, BITS must be a multiple of 4, from 4 "
                   "to 8 for this address"},
         {"\\# 3 4901", "'\\# 3 4901' has 2 octets, so the length after \\# must be 2"}});
}

TEST_CASE("0x is suggested only for text that could be an NSAP") {
    check_cases(
        read_spelling,
        {{"49.10.20.30", "'49.10.20.30' looks like an IPv4 address; use --area to make a "
                         "NET from it; if it is an NSAP, put 0x before it"},
         {"10.10.20.30",
          "'10.10.20.30' looks like an IPv4 address; use --area to make a NET from it"},
         {"49.1.2.30", "'49.1.2.30' looks like an IPv4 address; use --area to make a NET from it"},
         {"1921.6800.1001", "'1921.6800.1001' looks like a system ID or MAC address; use "
                            "--area to make a NET from it"}});
}

// The DECnet-Plus help gives the first three as spellings of one address. The padding of the IDI is
// that of ISO 8348 annex A.
TEST_CASE("DECnet-Plus addresses") {
    check_cases(read_spelling, {{"39:840:0001:AA-00-04-00-05-04:21", "39840f0001aa000400050421"},
                                {"39:840:1:AA0004000504:21", "39840f0001aa000400050421"},
                                {"39840+0001AA000400050421", "39840f0001aa000400050421"},
                                {"49::00-0C:AA-00-04-00-05-30:20", "49000caa000400053020"},
                                {"49::01-02-00-0C:8-00-2B-01-02-03:00", "490102000c08002b01020300"},
                                {"47:24:3:AA000400070C:20", "4700240003aa000400070c20"},
                                {"4724+0003AA000400070C20", "4700240003aa000400070c20"},
                                {"55:012:3:AA000400070C:20", "55111110120003aa000400070c20"},
                                {"49::3:AA000400070C:20/24", "490003"}});
    check_mentions(read_spelling, {{"49::10003:AA000400070C:20", "the area '10003'"},
                                   {"49::3:AA-00-04-00-07-0C-01:20", "the node ID"},
                                   {"49::3:AA000400070C:2", "the selector '2'"}});
    CHECK(address_match("49::3:AA000400070C:20", {}) == AddressMatch::dotted);
    CHECK(address_match("49::3:AA000400070C:2", {}) == AddressMatch::damaged);
}

TEST_CASE("other text with five fields is plain hex") {
    check_cases(read_spelling, {{"49:1921:6800:1001:00", "4919216800100100"},
                                {"49:00:01:192168001001:00", "49000119216800100100"},
                                {"39:840f:01:192168001001:00", "39840f0119216800100100"},
                                {"47:000580:01:192168001001:00", "470005800119216800100100"},
                                {"11::01:192168001001:00", "110119216800100100"}});
}

TEST_CASE("Wireshark's brackets") {
    check_cases(
        read_spelling,
        {{"[47|11:12][13|14:15:16|17:18][19:1a|1b:1c]", "471112131415161718191a1b1c"},
         {"[47|11:12][13|14:15:16|17:18][19:1a|1b:1c]-[00]", "471112131415161718191a1b1c00"}});
}

TEST_CASE("valid addresses that get a warning") {
    const auto warning = [](std::string_view text) {
        return suspicious_address_warning(text).value_or("none");
    };
    check_mentions(warning, {{"49000119216800100000", "spreadsheet"},
                             {"1.0.0.0.9.4", "ptr2nsap"},
                             {"49.0001.0100.000.001.00", "two zeros"},
                             {"0x49.001.0100.000.0001.00", "two zeros"},
                             {"49.0001.0100.000.001", "two zeros"},
                             {"4900.010.100.0000.0100", "two zeros"}});
    for (const std::string_view text :
         {"00000000000000000000", "3500013202010000000000000000000000000000",
          "0x49000119216800100000", "49.0001.192.168.001.001.00", "49.0001.1921.6800.1001.00",
          "47.0005.80.005.a00", "49.0001.192.168/48", "49.00.1", "49.0001.", "49"})
        CHECK_MESSAGE(warning(text) == "none", std::string(text));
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
    AddressSyntax syntax;
    syntax.area = Address("49");
    const auto in_area = [&syntax](std::string_view text) { return spelled_digits(text, syntax); };
    check_cases(in_area, {{"10.0.0.255/32", "4901000000025500"},
                          {"00A5C76BC490", "4900a5c76bc49000"},
                          {"0x00a5c76bc490", "00a5c76bc490"},
                          {"49.192.168.001.001.00", "4919216800100100"},
                          {"49.0002", "490002"}});
    check_mentions(in_area, {{"10.0.0.0/24", "loopback"},
                             {"192.168.100.256", "loopback"},
                             {"192.168.10", "loopback"},
                             {"1921.6800.1001.00-00", "LSP"}});
}

TEST_CASE("every style of every length reads back") {
    Dice dice;
    AddressSyntax syntax;
    syntax.allow_long = true;
    for (size_t round = 0; round < 50 * Address::max_digits; ++round) {
        const Address address = dice.address(round % Address::max_digits + 1);
        for (int style = 0; style <= static_cast<int>(AddressStyle::rfc1348); ++style) {
            const AddressFormat format{static_cast<AddressStyle>(style), dice.below(2) == 0};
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
