#include "check/check.h"

#include "../testing.h"

namespace nsap {
namespace {

/// Gives hosts straight to a Checker, each on a line of its own.
class CheckerFixture {
public:
    explicit CheckerFixture(CheckOptions options = {.all = true}) : options_(options) {}

    /// `net` is "AREA.ID", one digit each.
    CheckerFixture& host(Source source, std::string_view name, std::string_view net) {
        checker.add({{address_of(net)}, name, {}, {"f", ++line_}, source});
        return *this;
    }

    /// A configuration with one IS-IS instance for each of the blank-separated NETs.
    CheckerFixture& router(std::string_view name, std::string_view nets) {
        checker.begin_file("f");
        RouterFacts facts;
        facts.name = name;
        facts.place = {"f", line_ + 1};
        if (nets.empty())
            ++line_;
        for (auto net = take_word(nets); !net.empty(); net = take_word(nets)) {
            host(Source::config, name, net);
            facts.instances.push_back({{{address_of(net), {"f", line_}}}});
        }
        checker.add_router(std::move(facts));
        return *this;
    }

    /// "LINE SEVERITY CODE" for each finding, separated by commas.
    std::string findings() {
        checker.report(capture.out);
        capture.out.flush();
        std::string list;
        for (std::string_view rest = capture.output; !rest.empty();) {
            auto line = take_until(rest, '\n');
            const auto code = line.substr(line.rfind('[') + 1);
            take_until(line, ':');
            list += concat(list.empty() ? "" : ", ", take_until(line, ':'));
            list += concat(take_until(line, ':'), ' ', code.substr(0, code.size() - 1));
        }
        return list;
    }

private:
    static Address address_of(std::string_view net) {
        return Address(concat("49000", net[0], "00000000000", net[2], "00"));
    }

    CheckOptions options_;
    ReverseTree tree_;
    uint64_t line_ = 0;

public:
    Capture capture;
    Checker checker{tree_, options_, capture.reporter};
};

TEST_CASE("a forward zone has a NET that the configuration lacks") {
    const auto with_record = [](Source source, std::string_view name, std::string_view net) {
        return CheckerFixture(CheckOptions())
            .router("r1", "1.1")
            .host(source, name, net)
            .findings();
    };
    CHECK(with_record(Source::forward, "R1.test", "2.1") == "2 warning stale-nsap");
    CHECK(with_record(Source::forward, "r1.test", "1.2") == "2 warning stale-nsap");
    CHECK(with_record(Source::forward, "r1.test", "1.1").empty());
    CHECK(with_record(Source::forward, "r10.test", "1.2").empty());
    CHECK(with_record(Source::table, "r1.test", "2.1").empty());
}

TEST_CASE("the system ID tells which of two full names is the router's") {
    CheckerFixture fixture;
    fixture.router("r1", "1.1").host(Source::forward, "r1.par.test", "2.2");
    CHECK(fixture.host(Source::forward, "r1.lon.test", "3.1").findings() == "3 warning stale-nsap");
}

TEST_CASE("a router's system ID is all zeros") {
    CHECK(CheckerFixture().router("r1", "1.0").findings() == "1 warning zero-system-id");
    CHECK(CheckerFixture().host(Source::running, "r1", "1.0").findings() ==
          "1 warning zero-system-id");
    CHECK(CheckerFixture().host(Source::table, "r1", "1.0").findings().empty());
    CHECK(CheckerFixture(CheckOptions()).router("r1", "1.0").findings().empty());
}

TEST_CASE("no source gives a router a NET") {
    check_cases(
        [](std::string_view name) {
            return CheckerFixture()
                .router("r1.lon", "")
                .host(Source::table, name, "1.1")
                .findings();
        },
        {{"r2", "1 warning no-net"},
         {"r1.par", "1 warning no-net"},
         {"r1", ""},
         {"R1.lon", ""},
         {"r1.lon.test", ""}});
    CHECK(CheckerFixture().router("r1", "").router("r1", "").findings() == "1 warning no-net");
    CHECK(CheckerFixture().router("r1", "").router("r1", "1.1").findings().empty());
    CHECK(CheckerFixture(CheckOptions()).router("r1", "").findings().empty());
}

TEST_CASE("one NET on two routers is an error within one kind of source") {
    const auto shared_by = [](Source first, Source second) {
        return CheckerFixture().host(first, "r1", "1.1").host(second, "r2", "1.1").findings();
    };
    CHECK(shared_by(Source::config, Source::config) == "2 error duplicate-address");
    CHECK(shared_by(Source::running, Source::running) == "2 error duplicate-address");
    CHECK(shared_by(Source::config, Source::running) == "2 warning duplicate-address");
    CHECK(shared_by(Source::table, Source::table) == "2 warning duplicate-address");
}

TEST_CASE("each IS-IS instance of a router may have its own system ID") {
    CHECK(CheckerFixture().router("r1", "1.1 2.2").findings().empty());
    CHECK(CheckerFixture().host(Source::table, "r1", "2.2").router("r1", "1.1 2.2").findings() ==
          std::string());
    CHECK(CheckerFixture().host(Source::table, "r1", "1.3").router("r1", "1.1 2.2").findings() ==
          "2 warning duplicate-name");
}

TEST_CASE("the readers' warnings are findings only for a strict check") {
    for (const bool strict : {false, true}) {
        CheckerFixture fixture({.strict = strict});
        fixture.checker.warning({"f", 1}, "odd");
        fixture.checker.unread({"f", 2}, {"stray"}, Severity::warning);
        CHECK(fixture.findings() == (strict ? "1 warning input, 2 warning unread" : ""));
        CHECK(fixture.capture.messages ==
              (strict ? "" : "t: f:1: warning: odd\nt: f:2: warning: stray\n"));
        CHECK(fixture.capture.reporter.status() == (strict ? Status::invalid : Status::ok));
    }
}

} // namespace
} // namespace nsap
