#include "io/open_lines.h"

#include <sys/stat.h>
#include <unistd.h>

namespace nsap {

std::optional<LineReader> open_lines(const std::string& path, Reporter& reporter,
                                     LineReader::Waiter waiter) {
    const auto name = reporter.file_name(path);
    try {
        Descriptor file = open_input(path);
        if (struct stat status{}; fstat(file.get(), &status) == 0 && S_ISDIR(status.st_mode))
            throw Failure(
                Status::failed,
                concat(name, ": Is a directory; name the files in it, as a final /* does"));
        return LineReader(std::move(file), name, std::move(waiter));
    } catch (const Failure& failure) {
        reporter.error({}, failure.what(), failure.status());
        return {};
    }
}

void say_if_waiting(const LineReader& lines, std::string_view things, Reporter& reporter) {
    if (lines.is_terminal() && !is_readable_now(STDIN_FILENO))
        reporter.notice({}, concat("reading ", things, " from the terminal; end with Ctrl-D"));
}

} // namespace nsap
