#include "zone/authority.h"

#include "../testing.h"

namespace nsap {
namespace {

TEST_CASE("a mailbox becomes a domain name as in RFC 1035 section 8") {
    check_cases(
        [](std::string_view text) {
            const auto name = parse_mailbox(text, Name::trusted("test"));
            return name ? name->with_dot() : "invalid";
        },
        {{"me@example.net", "me.example.net."},
         {"first.last@example.net", "first\\.last.example.net."},
         {"me.example.net", "me.example.net."},
         {"me", "me.test."},
         {"@example.net", "invalid"},
         {"m e@example.net", "invalid"}});
}

TEST_CASE("a name server may have an IP address") {
    check_cases(
        [](std::string_view text) {
            const auto server = parse_name_server(text, Name::trusted("test"));
            return server ? concat(server->name.with_dot(), ' ', server->ip) : "invalid";
        },
        {{"ns", "ns.test. "},
         {"ns.example.org=192.0.2.53", "ns.example.org. 192.0.2.53"},
         {"ns=2001:db8::1", "ns.test. 2001:db8::1"},
         {"ns=", "invalid"},
         {"n_s", "invalid"}});
}

TEST_CASE("a serial is a number or comes from the clock") {
    check_cases(
        [](std::string_view text) {
            const auto serial = parse_serial(text, 1'000'000'000); // 9 September 2001
            return serial ? concat(*serial) : "invalid";
        },
        {{"unixtime", "1000000000"},
         {"date", "2001090900"},
         {"4294967295", "4294967295"},
         {"4294967296", "invalid"}});
}

} // namespace
} // namespace nsap
