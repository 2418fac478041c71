// The rules of nsap-hosts(5) for a table's dialect, header and columns.
#include "../../testing.h"
#include "formats/table/plan.h"

namespace nsap {
namespace {

/// In the text, each % stands for the NET of another router.
TablePlan plan_of(std::string_view text, const Columns& columns = {}) {
    std::string filled;
    size_t router = 1000;
    for (const char c : text)
        filled += c == '%' ? concat("49.0001.1921.6800.", ++router, ".00") : std::string(1, c);
    const AddressSyntax syntax;
    const KeyType key_type = nsap_key_type(syntax);
    TableSample sample(key_type, TableUse::hosts);
    sample.add_text(filled);
    return make_plan(sample, columns);
}

/// "HEADER-LINE KEY NAME [OTHER-NAME...]", with columns counted from 1.
std::string plan_in_brief(std::string_view text) {
    const TablePlan plan = plan_of(text);
    std::string brief = concat(plan.header_line, ' ', plan.key + 1, ' ', plan.name + 1);
    for (const size_t column : plan.other_names)
        brief += concat(' ', column + 1);
    return brief;
}

TEST_CASE("a plan has the separator that most rows have") {
    const auto separator = [](std::string_view text) {
        return std::string(1, plan_of(text).dialect.value().separator);
    };
    check_cases(separator, {{"a;b,r,%\nc,s,%\nd,t,%", ","},
                            {"% r rack 4, row 2", " "},
                            {"| r | % |", "|"},
                            {"r\t%\t\"a, b\"", "\t"}});
}

TEST_CASE("a header names the address or the name, or has the shape of one") {
    check_cases(plan_in_brief, {{"Routers\n\nsite,TID,NSAP\nBonn,ne1,%", "3 3 2"},
                                {"Maschine;Adresse\nr;%", "1 2 1"},
                                {"core0,router,\ncore1,router,%\ncore2,router,%", "0 3 1"},
                                {"# site,host,net\n# a\n# b\n# c\n# d\nBonn,r,%", "1 3 2"},
                                {"# host,site,net\n# site,host,net\nBonn,r,%", "2 3 2"},
                                {"# the net of each host\nr %", "0 2 1"},
                                {"<!--\nLyon;%\nOslo;%\n-->\nBonn,r,%\nBonn,s,%", "0 3 2"}});
}

TEST_CASE("a candidate for the name has a different host name for each router") {
    check_cases(plan_in_brief, {{"Bonn,r,%\nLyon,s,%", "0 3 1 2"},
                                {"Bonn,r,%\nLyon,s,%\nOslo,t,%\nBonn,u,%", "0 3 2"},
                                {"7,2026-12-21,10.0.0.1,r,%", "0 5 4"},
                                {"r,r,%\ns,s,%", "0 3 1"},
                                {"Bonn,r,%\nBonn,r,%", "0 3 1 2"},
                                {"device,router,net\na,r,%\nb,s,%", "1 3 1 2"}});
}

TEST_CASE("a hosts file has one candidate, unless its first name repeats") {
    check_cases(plan_in_brief, {{"% r a\n% s b", "0 1 2"},
                                {"% bonn r\n% bonn s", "0 1 2 3"},
                                {"%\tbonn\tr\n%\tbonn\ts", "0 1 3 2"},
                                {"% 10.0.0.1 r\n% 10.0.0.2 s", "0 1 3"}});
    CHECK(plan_of("% r a").has_aliases);
}

TEST_CASE("an option settles a column, and leaves no other candidate") {
    CHECK(plan_of("r,%,%").other_key == 2);
    const TablePlan plan = plan_of("Bonn,r,%,%", {{4, ""}, {2, ""}});
    CHECK(plan.key == 3);
    CHECK(plan.name == 1);
    CHECK(plan.other_key == npos);
    CHECK(plan.other_names.empty());
}

TEST_CASE("areas need dots only if their column has no heading") {
    CHECK(plan_of("host,area,loopback\nr,490001,10.0.0.1").complement == 1);
    CHECK(plan_of("host,area,loopback\nr,49.0001,10.0.0.256").key == 2);
    CHECK(plan_of("r,49.0001,1921.6800.1001").complement == 1);
    CHECK(plan_of("r,490001,1921.6800.1001").complement == npos);
}

TEST_CASE("headings and keys are split into the same words") {
    check_cases(
        split_into_words,
        {{"sysName", "sys name"}, {"IS-IS NET", "isis net"}, {"__Loopback0 (IP)", "loopback0 ip"}});
}

} // namespace
} // namespace nsap
