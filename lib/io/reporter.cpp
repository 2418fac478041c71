#include "io/reporter.h"

#include "base/text.h"

namespace nsap {
namespace {

constexpr size_t most_repeats = 10;

/// What messages of one sort share: all but their numbers and the input that they quote.
std::string sort_of(std::string_view message) {
    std::string sort;
    bool quoted = false;
    for (size_t at = 0; at < message.size(); ++at) {
        const char c = message[at];
        const bool opens = c == '\'' && (at == 0 || message[at - 1] == ' ');
        const bool closes =
            c == '\'' && (at + 1 == message.size() || contains(" ,;:)", message[at + 1]));
        if (quoted ? closes : opens)
            quoted = !quoted;
        else if (!quoted && !is_digit(c))
            sort += c;
    }
    return sort;
}

} // namespace

Reporter::Reporter(std::string_view tool, Writer& results, Writer::Sink messages)
    : tool_(tool), results_(results), messages_(std::move(messages)) {}

void Reporter::error(Place place, std::string_view message, Status status) {
    raise(status);
    ++errors_;
    if (!has_error_about(place.file))
        files_with_errors_.emplace(place.file);
    if (!limits_repeats_ || place.line == 0 ||
        ++repeats_[{place.file, sort_of(message)}] <= most_repeats)
        print(place, "", message);
}

void Reporter::count_withheld() {
    std::map<std::string_view, size_t> withheld;
    for (const auto& [key, count] : std::exchange(repeats_, {}))
        if (count > most_repeats)
            withheld[key.first] += count - most_repeats;
    for (const auto& [file, count] : withheld)
        print({file}, "",
              concat(counted(count, "more error", "more errors"),
                     " like these; nsapzone check lists them all"));
}

void Reporter::treat_warnings_as_errors() {
    strict_ = true;
    if (has_warned_) // while the command line was being parsed
        error({}, "the warning above is an error because of --strict");
}

void Reporter::warning(Place place, std::string_view message) {
    has_warned_ = true;
    if (strict_)
        error(place, concat(message, " (an error because of --strict)"));
    else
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
