#include "address/free_text.h"

#include "../testing.h"

namespace nsap {
namespace {

/// Addresses in brackets, system IDs in braces, doubtful ones with a question mark.
std::string mentions_in(std::string_view text) {
    std::string out;
    while (const auto mention = next_mention(text))
        out +=
            mention->kind == Mention::Kind::system_id
                ? concat('{', mention->text, '}')
                : concat('[', mention->text, mention->kind == Mention::Kind::doubtful ? "?]" : "]");
    return out;
}

TEST_CASE("mentions") {
    check_cases(
        mentions_in,
        {{"NET:49.0001.1921.6800.1001.00, 0x49000119216800100100.",
          "[49.0001.1921.6800.1001.00][0x49000119216800100100]"},
         {"\"sel\"/NS+49000119216800100100_NS+4900", "[NS+49000119216800100100]"},
         {"49.0001.1921.6800.1001.00/80", "[49.0001.1921.6800.1001.00/80]"},
         {"49.0001.1921.6800.1001.00>49.1921.6800.1002.1d:",
          "[49.0001.1921.6800.1001.00][49.1921.6800.1002.1d]"},
         {"1921.6800.1001.02-0f* 1921.6800.1001/2", "{1921.6800.1001.02-0f}{1921.6800.1001}"},
         {"47.4811.11ff.2222.2211", "[47.4811.11ff.2222.2211?]"},
         {"0011.2233.4455.6677.8899 00:11:22:33:44:55:66:77:88:99 10.12.115.2.53 0x00000021 "
          "49.0001",
          ""},
         {"49.0001.1921.6800.1001.00-00 49.0001.1921.6800.1001.00x "
          "0.0.1.0.0.1.0.0.8.6.1.2.9.1.1.0.0.0.9.4 49000119216800100100",
          ""}});
}

} // namespace
} // namespace nsap
