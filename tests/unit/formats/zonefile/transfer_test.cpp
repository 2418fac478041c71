#include "../../testing.h"
#include "formats/zonefile/master_file.h"

#include <map>

namespace nsap {
namespace {

/// Writes a word for each call: "owner:line" for a record, and so on.
class ZoneEventLog final : public ZoneHandler {
public:
    std::string events;
    Claims claimed;

    Result<void> record(const ZoneRecord& record) override {
        if (record.type == Type::nsap)
            events += concat(first_label(record.owner.text()), ':', record.place.line, ' ');
        return ok;
    }
    void whole_transfer(const ZoneTransfer& transfer) override {
        events += concat("whole(", transfer.apex.text(), transfer.has_ttls ? ") " : ", no TTL) ");
    }
    void error(Place place, const Problem& /*problem*/) override {
        events += concat("error:", place.line, ' ');
    }
    void warning(Place place, std::string_view /*message*/) override {
        events += concat("warning:", place.line, ' ');
    }
    Claims* claims() override { return &claimed; }
};

ZoneEventLog zone_events_in(std::string_view text, size_t earlier_lines = 0) {
    Capture capture;
    LineReader lines(text, "f");
    lines.skip(0, earlier_lines);
    ZoneEventLog log;
    MasterFileReader(Includes::refuse, capture.reporter).read(lines, {}, log);
    return log;
}

/// Each character of `plan` stands for a line that dig prints. A small letter is a host.
std::string dig_output(std::string_view plan) {
    const std::map<char, std::string_view> lines{
        {'B', "; <<>> DiG 9.18.49 <<>> axfr q.test"},
        {'2', "; <<>> DiG 9.18.49 <<>> axfr q.test axfr r.test"},
        {'1', "; <<>> DiG 9.18.49 <<>> +onesoa axfr q.test"},
        {'O', "; <<>> DiG 9.18.49 <<>> -f questions"},
        {'H', ";; ->>HEADER<<- opcode: QUERY, status: NOERROR, id: 1"},
        {'I', ";; ->>HEADER<<- opcode: QUERY, status: NOERROR, id: 2"},
        {'?', ";q.test.\t\tIN\tANY"},
        {'Q', "q.test. 60 IN SOA ns. admin. 1 2 3 4 5"},
        {'R', "r.test. 60 IN SOA ns. admin. 1 2 3 4 5"},
        {'N', "q.test. IN SOA ns. admin. 1 2 3 4 5"},
        {'T', "$TTL 60"},
        {'!', ";; communications error to 192.0.2.53#53: end of file"},
        {'X', ";; no servers could be reached"}};
    std::string text;
    for (const char c : plan) {
        const auto line = lines.find(c);
        text += line != lines.end() ? concat(line->second) : concat(c, ".q.test. IN NSAP 0x49");
        text += '\n';
    }
    return text;
}

std::string events_of_plan(std::string_view plan) {
    return zone_events_in(dig_output(plan)).events;
}

TEST_CASE("only a whole attempt at a transfer counts") {
    check_cases(events_of_plan, {{"BQaQ", "a:3 whole(q.test) "},
                                 {"BNaN", "a:3 whole(q.test, no TTL) "},
                                 {"BQa!QbQ", "b:6 whole(q.test) "},
                                 {"!BQbQ", "b:4 whole(q.test) "},
                                 {"Qa!Qb!QcQ", "c:8 whole(q.test) "},
                                 {"HQaHb!IQcIdQ", "c:9 d:11 whole(q.test) "},
                                 {"1Qa!Qb", "b:6 whole(q.test) "},
                                 {"BQaQ!BRR", "a:3 whole(q.test) whole(r.test) "},
                                 {"2QaQRb!RcR", "a:3 whole(q.test) c:9 whole(r.test) "}});
}

TEST_CASE("a transfer with no whole attempt is an error") {
    check_cases(events_of_plan, {{"BQa", "a:3 error:1 "},
                                 {"HQab", "a:3 b:4 error:1 "},
                                 {"BQa!X", "error:4 "},
                                 {"1Qa!", "error:4 "},
                                 {"Qa!Qb", "b:5 error:3 "},
                                 {"2Qa!XRbR", "b:7 whole(r.test) error:4 "},
                                 {"2QaQX", "a:3 whole(q.test) error:5 "},
                                 {"BQaT!", "a:3 error:5 "},
                                 {"X", "error:1 "}});
}

TEST_CASE("zone files and ordinary replies are not transfers") {
    check_cases(events_of_plan, {{"Qab", "a:2 b:3 "},
                                 {"TQa!b", "a:3 b:5 "},
                                 {"OQa!b", "a:3 b:5 "},
                                 {"H?Qa!Ib", "a:4 b:7 "},
                                 {"HQIa", "a:4 "}});
}

TEST_CASE("records of a long transfer keep their line numbers") {
    const size_t hosts = 30'000;
    const auto events = events_of_plan(concat("BQa!Q", std::string(hosts, 'b'), "cQ"));
    CHECK(events.starts_with("b:6 b:7 "));
    CHECK(events.ends_with(concat("c:", hosts + 6, " whole(q.test) ")));
}

/// A character for each line of the text: 'c' if it is claimed, and '-' if not.
std::string claimed_zone_lines(std::string_view text) {
    constexpr size_t earlier_lines = 10;
    Claims claims = zone_events_in(text, earlier_lines).claimed;
    CHECK(!claims.covers({earlier_lines, earlier_lines}));
    std::string marks;
    for (uint64_t line = earlier_lines + 1; !text.empty(); take_until(text, '\n'), ++line)
        marks += claims.covers({line, line}) ? 'c' : '-';
    return marks;
}

TEST_CASE("every line is claimed, except a record with a NET where none belongs") {
    check_cases(
        claimed_zone_lines,
        {{"; 49.0001.1921.6800.1001.00\na. NSAP (\n0x49.0001.1921.6800.1001.00 )", "ccc"},
         {"a. TXT 49.0001.1921.6800.1001.00\na. HINFO \"49.0001.1921.6800.1001.00\" x", "cc"},
         {"\na. A 49.0001.1921.6800.1001.00\n\n", "c-c"},
         {"a. MX ( 1\n49.0001.1921.6800.1001.00 )\n;\n", "--c"},
         {"a. SOA b. c. 1 2 3 4 5\na. A 49.0001.1921.6800.1001.00\na. A 192.0.2.1", "c-c"},
         {"$ORIGIN a.\n49.0001.1921.6800.1001.00 ns gw\n", "c-"}});
}

TEST_CASE("types that BIND refuses get a warning") {
    // The expected results are those of named-checkzone 9.18, except for the signature from dig.
    check_cases(
        [](std::string_view text) { return zone_events_in(text).events; },
        {{"a. TYPE00022 0x49", "a:1 "},
         {"a. TYPE000022 0x49", "warning:1 a:1 "},
         {"a. NSEC3PARAM 1 0 0 -\na. ALIAS b.", ""},
         {"a. TYPE0 \\# 0\na. TYPE41 \\# 0", "warning:1 warning:2 "},
         {"a. TYPE127 \\# 0\na. TYPE128 \\# 0", "warning:2 "},
         {"a. TYPE255 \\# 0\na. TYPE256 \\# 0", "warning:1 "},
         {"a. TSIG \\# 0\nkey. 0 ANY TSIG hmac-sha256. 1 300 0 1 NOERROR 0", "warning:1 "}});
}

} // namespace
} // namespace nsap
