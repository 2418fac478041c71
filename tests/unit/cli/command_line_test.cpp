#include "../testing.h"
#include "cli/options.h"
#include "io/descriptor.h"

#include <unistd.h>

namespace nsap {
namespace {

/// Parses the blank-separated words, and returns the settings or the usage error.
std::string settings_from(std::string_view words) {
    std::vector<std::string> texts;
    while (!words.empty())
        texts.emplace_back(take_word(words));
    std::vector<char*> arguments(texts.size());
    std::transform(texts.begin(), texts.end(), arguments.begin(),
                   [](std::string& text) { return text.data(); });
    Capture capture;
    Tool tool{"t", arguments, capture.out, capture.reporter};
    std::optional<uint32_t> ttl;
    std::string selector;
    std::string operands;
    CommandLine command(tool, {"", "", ""});
    const Option& ttl_option = declare_ttl(command, "", ttl);
    declare_selector(command, selector).ignored_without(ttl_option);
    command.operands([&operands](std::string_view text) { operands += concat('<', text, '>'); });
    try {
        command.parse();
    } catch (const Failure& failure) {
        return concat("status ", static_cast<int>(failure.status()), ": ", failure.what());
    }
    return concat(ttl.value_or(0), ' ', selector, ' ', operands, capture.messages);
}

TEST_CASE("options are converted by our rules, and operands pass unchanged") {
    check_cases(settings_from, {{"--ttl 1h30m --sel tcp", "5400 06 "},
                                {"--ttl=053 [a,b] -- -z", "53  <[a,b]><-z>"}});
    check_mentions(settings_from, {{"--sel udp", "--sel has no effect without --ttl"},
                                   {"--ttl soon", "status 2: --ttl: 'soon' is not a TTL"},
                                   {"--ttl 1 --ttl 2", "status 2: --ttl is given twice"},
                                   {"--tttl 1", "did you mean --ttl?"}});
}

/// What run_tool() returns and writes to standard error.
std::string outcome_of(void (*work)(Tool&)) {
    std::array<int, 2> ends{};
    REQUIRE(pipe(ends.data()) == 0);
    const Descriptor reader(ends[0]);
    const Descriptor writer(ends[1]);
    const Descriptor saved(dup(STDERR_FILENO));
    dup2(writer.get(), STDERR_FILENO);
    const int status = run_tool("t", 0, nullptr, work);
    write_all(STDERR_FILENO, concat("status ", status), "");
    dup2(saved.get(), STDERR_FILENO);
    std::string text(1000, ' ');
    text.resize(read_some(reader.get(), text.data(), text.size(), ""));
    return text;
}

TEST_CASE("an unexpected exception is one line and status 3") {
    CHECK(outcome_of([](Tool&) { static_cast<void>(*Result<int>(Problem{"no"})); }) ==
          "t: internal error: a failed result was asked for its value\nstatus 3");
    CHECK(outcome_of([](Tool&) { throw Character{}; }) ==
          "t: internal error: an unknown exception\nstatus 3");
    CHECK(outcome_of([](Tool&) { throw Failure(Status::usage, "no"); }) == "t: no\nstatus 2");
}

} // namespace
} // namespace nsap
