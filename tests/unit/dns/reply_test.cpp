#include "dns/reply.h"

#include "../testing.h"

namespace nsap {
namespace {

/// A reply to "a.bc PTR" with one answer, whose data begins at offset 0x22.
std::string reply_with(std::string_view type, std::string_view data) {
    return from_hex(concat("000184000001000100000000", "016102626300", "000c0001", "c00c", type,
                           "0001", "80000000", "00",
                           to_hex(concat(static_cast<char>(data.size() / 2))), data));
}

/// "TYPE DATA", both in hex.
std::string target_in(std::string_view record) {
    const auto type = take_word(record);
    const auto reply = decode_reply(reply_with(type, take_word(record)));
    return reply->answers.at(0).broken ? "broken" : reply->answers[0].target.with_dot();
}

TEST_CASE("a name stays within its record and points only backwards") {
    check_cases(target_in, {{"000c 0178c00e", "x.bc."},
                            {"000c 00", "."},
                            {"000c 0178", "broken"},
                            {"000c 01780000", "broken"},
                            {"000c c022", "broken"},
                            {"000c 0178c022", "broken"},
                            {"000c c0ff", "broken"},
                            {"000c c0", "broken"},
                            {"000c 417800", "broken"},
                            {"000c", "broken"},
                            {"000c c016", "a.bc."}});
}

TEST_CASE("type 23 is a name or a string, and may point only into the question") {
    check_cases(target_in, {{"0017 017800", "x."},
                            {"0017 03782e79", "x.y."},
                            {"0017 0178c00e", "x.bc."},
                            {"0017 c016", "broken"},
                            {"0017 022e2e", "broken"}});
}

TEST_CASE("no part of a reply is a reply") {
    const std::string whole = reply_with("0016", "490001");
    CHECK(decode_reply(whole)->answers.at(0).ttl == 0); // RFC 2181 section 8
    for (size_t size = 0; size < whole.size(); ++size)
        CHECK(!decode_reply(whole.substr(0, size)));
    CHECK(!decode_reply(from_hex("000100000000000000000000")));
}

TEST_CASE("an empty reply means absence only from a server that can know") {
    // Flags, then the type of the one authority record.
    check_cases(
        [](std::string_view text) {
            const auto flags = take_word(text);
            const auto reply =
                decode_reply(from_hex(concat("0001", flags, "0001000000010000", "0000160001", "00",
                                             trim(text), "0001000000000000")));
            return reply->lame ? "lame" : reply->referral ? "referral" : "believed";
        },
        {{"8100 0010", "lame"},
         {"8500 0010", "believed"},
         {"8180 0010", "believed"},
         {"8100 0006", "believed"},
         {"8103 0010", "believed"},
         {"8100 0002", "referral"},
         {"8180 0002", "referral"}});
}

TEST_CASE("only a whole header reports an error") {
    check_cases([](std::string_view hex) { return is_error(from_hex(hex)) ? "error" : "no"; },
                {{"000181050000000000000000", "error"},
                 {"0001810500000000000000", "no"},
                 {"000101050000000000000000", "no"},
                 {"000189050000000000000000", "no"},
                 {"000181000000000000000000", "no"},
                 {"000181030000000000000000", "no"}});
}

TEST_CASE("EDNS extends the reply code") {
    CHECK(rcode_name(
              decode_reply(from_hex("00018000000000000000000100002904d0010000000000"))->rcode) ==
          "BADVERS");
}

} // namespace
} // namespace nsap
