// The expected values are the examples of RFC 1101 sections 4 and 6.
#include "network/network.h"

#include "../testing.h"
#include "network/network_plan.h"

namespace nsap {
namespace {

std::string classful_network_of(std::string_view address) {
    const auto network = classful_network(parse_ipv4(address).value());
    return network ? network->text() : network.problem().message;
}

TEST_CASE("the class of an address gives its network") {
    check_mentions(classful_network_of, {{"10.0.0.51", "10.0.0.0/8"},
                                         {"127.255.255.255", "127.0.0.0/8"},
                                         {"128.9.2.17", "128.9.0.0/16"},
                                         {"191.255.1.1", "191.255.0.0/16"},
                                         {"192.5.167.9", "192.5.167.0/24"},
                                         {"223.255.255.1", "223.255.255.0/24"},
                                         {"224.0.0.1", "class D"},
                                         {"240.0.0.0", "class E"}});
}

TEST_CASE("only a contiguous mask has a length") {
    CHECK(mask_length(0) == 0U);
    CHECK(mask_length(0xfffffff0) == 28U);
    CHECK(mask_length(0xffffffff) == 32U);
    CHECK(!mask_length(0xff00ff00));
    CHECK(!mask_length(0x000000ff));
}

TEST_CASE("a network's name under IN-ADDR.ARPA has all four octets") {
    CHECK(std::string(in_addr_name(0x80090210).text()) == "16.2.9.128.IN-ADDR.ARPA");
    CHECK(in_addr_address(Name::trusted("16.2.9.128.in-addr.arpa")) == 0x80090210U);
    CHECK(!in_addr_address(Name::trusted("9.128.in-addr.arpa")));
    CHECK(!in_addr_address(Name::trusted("16.2.9.128.example")));
}

/// Each line is NETWORK NAME [MASK]. Returns the records, or else the messages.
std::string records_of_network_plan(std::string_view lines) {
    Capture capture;
    NetworkPlan plan(capture.reporter);
    while (!lines.empty()) {
        auto line = take_until(lines, '\n');
        const auto network = take_word(line);
        const Name name = Name::trusted(take_word(line));
        if (const auto added = plan.add(network, take_word(line), name, {}); !added)
            return added.problem().message;
    }
    plan.write(Name::trusted("isi.edu"), {}, capture.out);
    capture.out.flush();
    return capture.output + capture.messages;
}

TEST_CASE("a network gets the mask of its subnets, and the organisation points to the network") {
    CHECK(records_of_network_plan("128.9.2.0 div2-subnet.isi.edu 255.255.255.0\n"
                                  "128.9 isi-net.isi.edu\n"
                                  "128.9.2.16/28 inc-subsubnet.isi.edu\n"
                                  "128.9.2.16/28 inc-subsubnet.isi.edu") ==
          "0.2.9.128.IN-ADDR.ARPA.\tIN\tPTR\tdiv2-subnet.isi.edu.\n"
          "0.2.9.128.IN-ADDR.ARPA.\tIN\tA\t255.255.255.240\n"
          "div2-subnet.isi.edu.\tIN\tPTR\t0.2.9.128.IN-ADDR.ARPA.\n"
          "0.0.9.128.IN-ADDR.ARPA.\tIN\tPTR\tisi-net.isi.edu.\n"
          "0.0.9.128.IN-ADDR.ARPA.\tIN\tA\t255.255.255.0\n"
          "isi-net.isi.edu.\tIN\tPTR\t0.0.9.128.IN-ADDR.ARPA.\n"
          "isi.edu.\tIN\tPTR\t0.0.9.128.IN-ADDR.ARPA.\n"
          "16.2.9.128.IN-ADDR.ARPA.\tIN\tPTR\tinc-subsubnet.isi.edu.\n"
          "inc-subsubnet.isi.edu.\tIN\tPTR\t16.2.9.128.IN-ADDR.ARPA.\n");
}

TEST_CASE("a plan that RFC 1101 cannot express gives no records") {
    for (const Case& each : std::initializer_list<Case>{
             {"10 a.test\n10.0.0.0/16 b.test", "subnet zero"},
             {"10 a.test\n10.1.0.0/16 b.test\n10.2.3.0/24 c.test", "different lengths"},
             {"10 a.test\n10.0.0.0/8 b.test", "already named 'a.test'"},
             {"10.1.2.3/24 a.test", "write 10.1.2.0/24"},
             {"192.0.0.0/23 a.test", "from 24 to 32"},
             {"10.1.0.0 a.test 255.0.255.0", "not a mask"},
             {"ten a.test", "NETWORK/LENGTH"}}) {
        const std::string result = records_of_network_plan(each.input);
        CAPTURE(result);
        CHECK(result.find(each.expected) != npos);
        CHECK(result.find("\tPTR\t") == npos);
    }
}

} // namespace
} // namespace nsap
