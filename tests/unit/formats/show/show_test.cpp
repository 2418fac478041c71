#include "../../testing.h"
#include "formats/show/command.h"

namespace nsap {
namespace {

TEST_CASE("a prompt gives its device and its command") {
    const auto parse = [](std::string_view line) {
        const auto prompt = show::parse_prompt(line);
        return prompt ? concat(prompt->device, '|', prompt->command) : "none";
    };
    check_cases(parse, {{"r1#sh run | i net", "r1|sh run | i net"},
                        {"r1(config-router)# do show clns", "r1|do show clns"},
                        {"RP/0/RP0/CPU0:r1#show isis", "RP/0/RP0/CPU0:r1|show isis"},
                        {"op@r1> show isis database", "op@r1|show isis database"},
                        {"*A:r1>config>router# info", "A:r1|info"},
                        {"<r1>display isis peer", "r1|display isis peer"},
                        {"[admin@lime] > /export", "admin@lime|/export"},
                        {"op@gw:~$ cat hosts", "op@gw:~|cat hosts"},
                        {"# show isis hostname", "none"},
                        {"r1,rack#3,show", "none"},
                        {"net 49.0001 # show", "none"}});
}

TEST_CASE("a command says what its output is about") {
    CHECK(show::lists_host_names("sh isis host"));
    CHECK(show::lists_host_names("show router isis 1 hostname"));
    CHECK_FALSE(show::lists_host_names("show run | include hostname"));
    CHECK(show::lists_other_routers("sh clns is-nei det"));
    CHECK(show::lists_other_routers("traceroute clns r2"));
    CHECK_FALSE(show::lists_other_routers("show run router isis"));
    CHECK_FALSE(show::lists_other_routers("show run | exclude route"));
}

TEST_CASE("TARP's output gives each host once") {
    CHECK(hosts_in("TID ('*' : static; & : local)      NSAP\n"
                   "* east       49.0001.6666.6666.6666.00\n"
                   "  artemis    49.0001.1111.1111.1111.00\n"
                   "Expiration time: 280 seconds\n"
                   "& gw         49.0001.3333.3333.3333.00\n"
                   "gw# show tarp host artemis\n\n"
                   "TID of entry: artemis\n"
                   "NET of entry: 49.0001.1111.1111.1111.00\n"
                   "Entry type: DYNAMIC\n") == "49.0001.6666.6666.6666.00 east\n"
                                               "49.0001.1111.1111.1111.00 artemis\n"
                                               "49.0001.3333.3333.3333.00 gw\n");
    check_mentions([](std::string_view text) { return hosts_in(text); },
                   {{"TID of entry: a\nNET of entry: 49.0001.1111.1111.111.00\n", "f.cfg:2: "},
                    {"TID of entry: a\nNET of entry: 49.0001.1111.1111.1111.00\n"
                     "NET of entry: 49.0001.2222.2222.2222.00\n",
                     "f.cfg:3: "}});
}

TEST_CASE("SR OS gives the system ID in each LSP, and pseudonodes make no host") {
    const auto lsp = [](std::string_view id, std::string_view system_id, std::string_view fields) {
        return concat("----------\nLSP ID    : ", id, "      Level     : L2\n",
                      "Sequence  : 0xc        Checksum  : 0xbb77   Lifetime  : 800\n",
                      "SYS ID    : ", system_id, "     SysID Len : 6\n\nTLVs :\n", fields);
    };
    const auto text = concat(
        "Displaying Level 2 database\n",
        lsp("elm.00-00", "0100.0000.0001",
            "  Area Addresses:\n    Area Address : (3) 49.0001\n    Area Address : (1) 49\n"
            "  IS-Hostname   : elm\n"),
        lsp("elm.02-00", "0100.0000.0001", "  TE IS Nbrs   :\n    Nbr   : oak.00\n"),
        lsp("oak.00-00", "0100.0000.0002", "  Area Addresses:\n    Area Address : (3) 49.0002\n"));
    CHECK(hosts_in(text) == "49.0001.0100.0000.0001.00 elm\n49.0100.0000.0001.00 elm\n"
                            "49.0002.0100.0000.0002.00 oak\n");
}

} // namespace
} // namespace nsap
