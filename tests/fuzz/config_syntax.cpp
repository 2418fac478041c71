// Runs each syntax of configuration alone, through every row of the table of vendors.
#include "../support/capture.h"
#include "formats/config/router_sequence.h"
#include "formats/config/syntax_braces.h"
#include "formats/config/syntax_indented.h"
#include "formats/config/syntax_pairs.h"
#include "fuzz.h"

using namespace nsap;

namespace {

class RouterSink final : public HostSink {
public:
    using HostSink::HostSink;

    void add(const Host& host) override { REQUIRE(is_host_name(host.name)); }
    bool wants_routers() const override { return true; }
    void add_router(RouterFacts&& router) override {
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
    HostValidator validator(options, hosts);
    RouterSequence router(validator);
    StatementInterpreter interpreter(
        ConfigRules::with(ConfigRules::checks | ConfigRules::name_maps), validator.claims());
    std::string statements;
    Place place{"f.cfg"};
    const StatementSink sink = [&](const Statement& statement) {
        REQUIRE(statement.place.line >= 1 && statement.place.line <= place.line);
        REQUIRE(statement.block.size() <= 2 * longest_path + 1);
        statements += concat(statement.block, '\t', statement.text, '\n');
        router.apply(interpreter.read(statement));
    };
    auto syntax = [&] {
        if constexpr (std::is_same_v<ConfigSyntax, PairsSyntax>)
            return PairsSyntax(sink);
        else
            return ConfigSyntax(sink, validator.claims());
    }();
    while (!input.empty()) {
        ++place.line;
        feed(syntax, take_until(input, '\n'), place);
    }
    router.finish_router();
    REQUIRE(is_safe_text(capture.messages));
    return statements;
}

} // namespace

FUZZ_TARGET(config_braces) {
    fuzz_syntax<BracesSyntax>(
        input, [](auto& syntax, auto line, Place place) { syntax.read(line, place); });
}

/// Each line's first byte chooses its command.
FUZZ_TARGET(config_commands) {
    fuzz_syntax<BracesSyntax>(input, [](auto& syntax, std::string_view line, Place place) {
        constexpr std::array commands{"set ", "delete ", "deactivate ", "activate "};
        if (!line.empty())
            syntax.read(concat(commands[line[0] & 3], line.substr(1)), place);
    });
}

FUZZ_TARGET(config_indented) {
    const auto with_margin = [input](std::string_view margin) {
        return fuzz_syntax<IndentedSyntax>(input, [margin](auto& syntax, auto line, Place place) {
            syntax.read(concat(margin, line), place);
        });
    };
    REQUIRE(with_margin("") == with_margin("    "));
}

FUZZ_TARGET(config_pairs) {
    fuzz_syntax<PairsSyntax>(
        input, [](auto& syntax, auto line, Place place) { syntax.read(trim(line), place); });
}
