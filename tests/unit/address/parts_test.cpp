#include "address/parts.h"

#include "../testing.h"

namespace nsap {
namespace {

/// "KEY DIGITS"
std::string part_of(std::string_view request) {
    const auto key = take_word(request);
    const auto part = get_part(describe(Address(take_word(request)), IdScheme::decimal), key, "");
    return part ? *part : "absent";
}

TEST_CASE("parts") {
    check_cases(part_of, {{"org 39840f80005a0000000001e13708002010726e00", "005a00"},
                          {"idi 39840f80", "840f"},
                          {"idi 388261100f", "826"},
                          {"dsp 388261100f", "1100f"},
                          {"adm 470027414c4f5400489527000000000000000000", "4c4f54"},
                          {"dsp 49000119216800100100", "000119216800100100"},
                          {"idi 49000119216800100100", "absent"},
                          {"dsp 11000119216800100100", "absent"},
                          {"area 11000119216800100100", "11.0001"},
                          {"idi 45000001234567890f", "absent"},
                          {"idi 45000001234567890f0000000011223344556600", "000001234567890f"},
                          {"port 5400728722030100000000060000900002", "00009"},
                          {"sel 540072872203010000000006", "absent"},
                          {"system-id 3500010a00000600000000000000000000000000", "absent"},
                          {"sel 47000580005a0000000001e133", "absent"},
                          {"system-id 47000580005a0000000001e133ffffff000162", "absent"},
                          {"area 47000580005a0000000001e133", "47.0005.8000.5a00.0000.0001.e133"},
                          {"rd 47000580005a00", "absent"},
                          {"area 490001", "absent"},
                          {"decnet 49000caa000400053020", "12.5"},
                          {"decnet 490001aa000400ffff20", "63.1023"},
                          {"decnet 490001aa000500050420", "absent"},
                          {"ipv4 49000119216800125600", "absent"}});
}

TEST_CASE("the fields of an address add up to it") {
    Dice dice;
    for (size_t round = 0; round < 20'000; ++round) {
        const Address address(
            concat(round % 9 == 0 ? "54007287220" : "", dice.address(round % 44 + 1).digits()));
        std::string digits;
        for (const AddressPart& field : describe(address, IdScheme::decimal).fields)
            digits += field.value;
        REQUIRE(digits == std::string(address.digits()));
    }
}

TEST_CASE("each scheme gives its loopback back") {
    for (const IdScheme scheme :
         {IdScheme::decimal, IdScheme::hex_left, IdScheme::hex_right, IdScheme::rfc1195}) {
        const Address id = system_id_from_ipv4(0xac1f02ff, scheme);
        CHECK(ipv4_in_system_id(id.digits(), scheme) == 0xac1f02ffU);
        CHECK(!ipv4_in_system_id("ffffff000162", scheme));
    }
}

} // namespace
} // namespace nsap
