#include "../../testing.h"

namespace nsap {
namespace {

/// In the text and the result, % stands for an address and & for another.
std::string table_hosts(std::string_view text) {
    const std::array<Case, 2> marks{
        {{"%", "49.0001.1921.6800.1001.00"}, {"&", "49.0002.1921.6800.2001.00"}}};
    const auto replaced = [&marks](std::string all, bool back) {
        for (auto [from, to] : marks) {
            if (back)
                std::swap(from, to);
            for (size_t at = 0; (at = all.find(from, at)) != npos;)
                all.replace(at, from.size(), to);
        }
        return all;
    };
    return replaced(hosts_in(replaced(std::string(text), false)), true);
}

TEST_CASE("separators") {
    check_cases(table_hosts, {{"a, b;r;%", "% r\n"},
                              {"\"a;b\",r,%", "% r\n"},
                              {";r;%\n;s;&", "% r\n& s\n"},
                              {"%; r", "% r\n"},
                              {"serial;name;net\n#N/A;r;%\n#REF!;s;&\n#1;t;%", "% r\n& s\n"},
                              {"r %,", "% r\n"},
                              {"r,%\ns &", "% r\n& s\n"},
                              {"%\tr\n& s t", "% r\n& s\nt -> s\n"},
                              {"% r # a, b\n& s t", "% r\n& s\nt -> s\n"},
                              {"% r ; old name\n; & s", "% r\n"},
                              {"name;nsap\n; a remark\nr;%", "% r\n"},
                              {"name,nsap\nr,net % (old)", "% r\n"},
                              {"# hosts\n% r\n& s", "% r\n& s\n"},
                              {"\t% r", "% r\n"}});
}

TEST_CASE("a database's count of rows is no row, and a row may begin like one") {
    check_cases(table_hosts, {{"name | net\n-----+----\nr | %\n(1 row)", "% r\n"},
                              {"r %\n 2 rows in set (0.00 sec)", "% r\n"},
                              {"r %\n120000 rows selected.", "% r\n"},
                              {"1 r %\n2 rows &", "% r\n& rows\n"}});
}

TEST_CASE("a word may be longer than a block") {
    for (const size_t size : {59, 60, 61, 62, 63}) {
        const auto name = concat("r.", std::string(size, 'x'), ".a");
        CHECK(table_hosts(name + " %") == concat("% ", name, '\n'));
    }
}

TEST_CASE("the address column") {
    check_cases(table_hosts, {{"old,name,net\n&,r,%", "% r\n"},
                              {"address,name,x\n12,r,%", "% r\n"},
                              {"name,address\nr,49.0001", "49.0001 r\n"},
                              {"1234567890123456 r %", "% r\n"},
                              {"r 00:00:5e:00:53:01 192.0.2.1 1921.6800.1001 %", "% r\n"},
                              {"49.0001 r 49.0002", "49.0001 r\n"},
                              {"r 49 00 01 19 21 68 00 10 01 00", "% r\n"},
                              {"r \\# 10 4900011921 6800100100", "% r\n"},
                              {"r 10 49000119216800100100", "% r\n"},
                              {"10 % r", "% r\n"},
                              {"49.0/12 r", "49.0/12 r\n"},
                              {"dc01 49.0001", "49.0001 dc01\n"},
                              {"r Bad Ems %\ns Bad &\nt Bad 49.0001.0000.0000.0003.00",
                               "% r\n& s\n49.0001.0000.0000.0003.00 t\n"},
                              {"r,49.0001,1921.6800.1001", "% r\n"},
                              {"name,area,loopback\nr,49.0001,192.168.1.1/32", "% r\n"}});
}

TEST_CASE("a damaged or missing address is never made up for by another column") {
    check_mentions(table_hosts, {{"1234567890123456,r,49.0001.1921.6800.101.00", "odd number"},
                                 {"12 r 49.0001.19z1.6800.1001.00", "'z'"},
                                 {"12,r,4.9E+19", "spreadsheet"},
                                 {"1234567890123456,r,%\n2234567890123456,s,",
                                  "f.cfg:2: '2234567890123456,s,' has no NSAP in column 3"},
                                 {"old,name,net\n&,r,", "no NSAP in column 3"},
                                 {"49 0001 1921 6800 1001 00 r", "in pieces"},
                                 {"49,00,01,19,21,68,00,10,01,00", "in pieces"},
                                 {"name,net\nr,49.0001 1921.6800.1001.00", "not one NSAP"},
                                 {"name,net\nr,47.0005 8000.5a00.0000.0001.e133.1921.6800.1001.00",
                                  "not one NSAP"},
                                 {"r %\ns 49.0001 1921.6800.1002.00", "f.cfg:2: "},
                                 {"name,old net,net\nr,x,y,&,%", "5 cells"},
                                 {"a 49.0001.0000.0000.0001.00\nb 49.0001.0000.0000.0002.00\nc "
                                  "49.0001.0000.0000.0003.00\nd 49.0001.0000.0000.0004.00\nr % &",
                                  "f.cfg:5: 'r % &' has a second NSAP"},
                                 {"name,net\nr,%\nUK,ce02,&", "f.cfg:3: 'UK,ce02,&' has 3 cells"},
                                 {"10,r,192.168.1.1", "--area"},
                                 {"dc01 1921.6800.1001.00-00", "LSP"},
                                 {"name,net\nr,%\nTotal: 20", "f.cfg:3: '20' has 1 octet"},
                                 {"name,nsap\nr,% &", "a row of its own"},
                                 {"nsap,net,name\n%,&,r", "--column"},
                                 {"r \\# 2 49 00 01", "has 3 octets"}});
}

TEST_CASE("the name column") {
    check_cases(table_hosts,
                {{"device,hostname,nsap\nmx480,r,%", "% r\n"},
                 {"7,192.0.2.1,fa16.3eff.9418,2026-12-21,r,%", "% r\n"},
                 {"%\tr\tBonn", "% r\n"},
                 {"% cafe 192.0.2.1 7 b", "% cafe\nb -> cafe\n"},
                 {"clns host r %", "% r\n"},
                 {"host,name,net\n10.0.0.1,r,%", "% r\n"},
                 {"Bonn,r,%\nBonn,s,&", "% r\n& s\n"},
                 {"% 10.0.0.1 r\n& s", "% r\n& s\n"},
                 {"Name  Site      NET\nr               %\ns     New York  &", "% r\n& s\n"}});
    check_mentions(table_hosts, {{"name,site,nsap\n,Bonn,%", "nothing in its name column"},
                                 {"r,Bonn,%\n,Bonn,&", "f.cfg:2:"},
                                 {"% k\xc3\xb6ln gw", "not a host name"},
                                 {"7 %", "no host name"},
                                 {"z\xc3\xbcrich-1,active,%", "not a host name"},
                                 {"hostname,device,net\ncore 1,mx480,%", "not a host name"},
                                 {"name,nsap\n10.0.0.1,%", "IP address"},
                                 {"Site Name NSAP\nBonn r %\nNew York s &", "do not line up"}});
}

TEST_CASE("titles") {
    std::string ten;
    for (int i = 0; i < 10; ++i)
        ten += "a title\n";
    CHECK(table_hosts(ten + "name,nsap\nr,%") == "% r\n");
    CHECK(table_hosts(ten + "more\nname,nsap\nr,%").find("f.cfg:1: ") != npos);
    check_cases(table_hosts, {{"Router NSAP\nof May\nsite;name;net\nBonn;r;%", "% r\n"},
                              {"Address Name Aliases\n% r s", "% r\ns -> r\n"},
                              {"NSAP, December\nsite;name;net\nBonn;r;%", "% r\n"},
                              {"List of NET addresses\nname,net\nr,%", "% r\n"}});
    check_mentions(table_hosts, {{"49.0001.19z1.6800.1001.00\nname,nsap", "f.cfg:1: "},
                                 {"not an address\n% r", "f.cfg:1: "},
                                 {"router isis\nr %", "f.cfg:1: "},
                                 {"site,name,nsap\nnet,r,\nBonn,s,%", "f.cfg:2: "}});
}

TEST_CASE("what is drawn around a table, and comments") {
    check_cases(table_hosts,
                {{"| name | net |\n+--+--+\n| r | % |\n1 row in set (0.00 sec)", "% r\n"},
                 {" x | name | net\n---+---\n   | r | %\n(1 row)", "% r\n"},
                 {"{|\n! name !! net\n|-\n| r || %\n|}", "% r\n"},
                 {"<!--\ns &\n-->\nr %", "% r\n"},
                 {"first: % r", "% r\n"},
                 {"-- s &\nr %", "% r\n"},
                 {"a.cfg:12: net %\nb.cfg:4: no net &", "% a\n"}});
    check_mentions(table_hosts, {{"name,site,net\nr,x,%\nsite,name,net\ny,s,&", "f.cfg:3: "},
                                 {"net,name,site\n%,r,x\n&,y", "fewer cells"}});
}

TEST_CASE("headings go by their words") {
    const auto topic = [](std::string_view text) { return read_heading(text).topic; };
    for (const auto* text :
         {"NET", "isisNet", "CLNS addr.", "Network Entity Title", "custom_fields.nsap"})
        CHECK(topic(text) == Topic::nsap);
    for (const auto* text : {"sysname", "Name of node", "DeviceName", "FQDN (mgmt)"})
        CHECK(topic(text) == Topic::name);
    for (const auto* text : {"Site name", "Device type", "Serial no.", "interface_name"})
        CHECK(topic(text) == Topic::other);
    CHECK(topic("Former NET") == Topic::foreign);
    CHECK(topic("SysID") == Topic::system_id);
    CHECK(topic("Ethernet") == Topic::unknown);
}

TEST_CASE("a stray quote swallows no rows") {
    CHECK(table_hosts("a first line that is long;\"open\nr;%").starts_with("% r\n"));
    CHECK(table_hosts("name,nsap,note\nr,%,\"19\ns,&,x\"\n") ==
          "& s\nt: f.cfg:2: 'r,%,\"19' has a quote that is not closed; close it or remove it\n");
}

} // namespace
} // namespace nsap
