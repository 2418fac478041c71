#include "cli/tool.h"

#include "io/descriptor.h"

#include <csignal>
#include <unistd.h>

namespace nsap {
namespace {

void run_and_report(Tool& tool, void (*work)(Tool&)) {
    try {
        reserve_standard_streams();
        work(tool);
    } catch (const Finished&) {
    } catch (const Failure& failure) {
        tool.reporter.error({}, failure.what(), failure.status());
    } catch (const std::bad_alloc&) {
        tool.reporter.error({}, "out of memory", Status::failed);
    } catch (const ClosedPipe&) {
        throw;
    } catch (const std::exception& fault) {
        tool.reporter.error({}, concat("internal error: ", fault.what()), Status::failed);
    } catch (...) {
        tool.reporter.error({}, "internal error: an unknown exception", Status::failed);
    }
    tool.reporter.count_withheld();
    tool.out.flush();
}

} // namespace

int run_tool(std::string_view name, int argc, char** argv, void (*work)(Tool&)) {
    // Both become failed writes: a socket must not end us, nor a size limit leave a stray file.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    Writer out(STDOUT_FILENO, "standard output");
    Reporter reporter(name, out, [](std::string_view text) { write_all(STDERR_FILENO, text, ""); });
    Tool tool{name, std::span(argv, static_cast<size_t>(argc)).subspan(argc > 0 ? 1 : 0), out,
              reporter};
    try {
        try {
            run_and_report(tool, work);
        } catch (const Failure& failure) {
            reporter.error({}, failure.what(), failure.status());
        }
    } catch (const ClosedPipe&) {
        std::signal(SIGPIPE, SIG_DFL);
        std::raise(SIGPIPE);
        reporter.raise(Status::failed); // the signal is blocked
    }
    return static_cast<int>(reporter.exit_status());
}

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

} // namespace nsap
