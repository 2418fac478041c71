#include "../testing.h"

namespace nsap {
namespace {

TEST_CASE("statements in force") {
    check_cases(
        [](std::string_view text) { return hosts_in(text); },
        {{"hostname a\nrouter isis 1\nnet 49.01\nhostname dynamic\nexit", "49.01 a\n"},
         {"  hostname a\n  router isis\n   net 49.01 ! why", "49.01 a\n"},
         {"hostname a\nrouter isis 1 net 49.01\nclns net 49.02", "49.01 a\n49.02 a\n"},
         {"hostname a\nip dhcp pool p\n hostname b\n net 49.09\nrouter isis\n net 49.01",
          "49.01 a\n"},
         {"hostname a\nhostname b\nrouter isis 1\n net 49.01\nrouter isis 2\n net 49.01",
          "49.01 b\n"},
         {"hostname a\ninterface e0\n description odd {\nrouter isis\n net 49.01", "49.01 a\n"},
         {"hostname a\nbanner motd #one line#\nrouter isis\n net 49.01", "49.01 a\n"},
         {"set groups re0 system host-name a\nset groups re1 system host-name b\nset apply-groups "
          "[ re1 re0 ]\nset interfaces lo0.0 family iso address 49.01",
          "49.01 b\n"},
         {"set system host-name a\ndeactivate interfaces lo0\nactivate interfaces lo0\nset "
          "interfaces lo0 unit 0 family iso address 49.01",
          "49.01 a\n"},
         {"system { host-name a; } interfaces { lo0 { unit 0 { family iso { address 49.01; } } } }",
          "49.01 a\n"},
         {"hostname a\ninterface x",
          "t: f.cfg: notice: this configuration has no NET in force\n"}});
}

TEST_CASE("files are told apart by content") {
    check_cases([](std::string_view text) { return std::string(detect_kind(text)->name); },
                {{"h NSAP 0x49", "zone"},
                 {"; c\nh 60 IN TXT hostname", "zone"},
                 {"@ SOA a b (\n", "zone"},
                 {"4444333322221111 NSAP-PTR a.", "zone"},
                 {"Name NSAP Site\nr 49.0001.1921.6800.1001.00 x", "table"},
                 {"hostname nsap", "table"},
                 {"49.0001.1921.6800.1001.00 ns gw", "table"},
                 {"clns host r 49.0001.1921.6800.1001.00", "table"},
                 {"System ID,Hostname", "table"},
                 {"r1#show run\n!\nhostname r1", "config"},
                 {"clns host p 49.0001.1921.6800.1001.00\nrouter isis", "config"},
                 {"* 0000.0000.0001 r1", "isis-hostnames"}});
}

} // namespace
} // namespace nsap
