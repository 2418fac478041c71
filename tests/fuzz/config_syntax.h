// Runs one syntax of configuration alone, through every row of the table of vendors.
#pragma once

#include "../support/capture.h"
#include "fuzz.h"
#include "router/router.h"

namespace nsap {

class RouterSink final : public HostSink {
public:
    using HostSink::HostSink;

    void add(const Host& host) override { REQUIRE(is_host_name(host.name)); }
    bool wants_routers() const override { return true; }
    void add_router(RouterFacts&& router) override {
        REQUIRE(!router.instances.empty());
        for (const auto& instance : router.instances)
            REQUIRE(!instance.nets.empty());
    }
};

/// `feed` gives the syntax one line. Returns the statements, one to a line.
template <class ConfigSyntax, class Feed>
std::string fuzz_syntax(std::string_view input, Feed feed) {
    Capture capture;
    RouterSink hosts(capture.reporter);
    const HostOptions options;
    Gate gate(options, hosts);
    Router router(gate);
    Interpreter interpreter(Rules::with(Rules::checks | Rules::name_maps));
    std::string statements;
    Place place{"f.cfg"};
    const StatementSink sink = [&](const Statement& statement) {
        REQUIRE(statement.place.line >= 1 && statement.place.line <= place.line);
        REQUIRE(statement.block.size() <= 2 * longest_path + 1);
        statements += concat(statement.block, '\t', statement.text, '\n');
        router.apply(interpreter.read(statement));
    };
    ConfigSyntax syntax(sink);
    while (!input.empty()) {
        ++place.line;
        feed(syntax, take_until(input, '\n'), place);
    }
    router.finish();
    REQUIRE(is_safe_text(capture.messages));
    return statements;
}

} // namespace nsap
