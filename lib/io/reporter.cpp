#include "io/reporter.h"

#include "base/text.h"

namespace nsap {

Reporter::Reporter(std::string_view tool, Writer& results, Writer::Sink messages)
    : tool_(tool), results_(results), messages_(std::move(messages)) {}

void Reporter::error(Place place, std::string_view message, Status status) {
    raise(status);
    print(place, "", message);
}

void Reporter::warning(Place place, std::string_view message) {
    print(place, "warning: ", message);
}

void Reporter::notice(Place place, std::string_view message) {
    if (!quiet_)
        print(place, "notice: ", message);
}

void Reporter::show_progress(std::string_view text) {
    if (progress_shown_ || !text.empty())
        send(concat('\r', text, "\x1b[K"));
    progress_shown_ = !text.empty();
}

void Reporter::prompt(std::string_view text) {
    results_.flush();
    send(text);
}

std::string_view Reporter::file_name(const std::string& path) {
    return *file_names_.insert(path == "-" ? "<stdin>" : path).first;
}

void Reporter::print(Place place, std::string_view label, std::string_view message) {
    show_progress("");
    results_.flush();
    send(printable(
             concat(tool_, ": ", place.file.empty() ? "" : place.text() + ": ", label, message)) +
         '\n');
}

void Reporter::send(std::string_view text) {
    try {
        messages_(text);
    } catch (const Failure&) {
        // There is nowhere left to say so, and the results are still worth having.
    }
}

} // namespace nsap
