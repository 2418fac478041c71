#pragma once

#include "base/result.h"
#include "io/place.h"
#include "io/writer.h"

#include <map>
#include <set>

namespace nsap {

/// Writes "tool: FILE:LINE: message" and keeps the gravest exit status.
class Reporter {
public:
    /// For --strict in the tools that go on as usual, and change only their exit status.
    bool fails_after_warning = false;

    /// `results` is flushed before each message, so that the two stay in order where they meet.
    Reporter(std::string_view tool, Writer& results, Writer::Sink messages);

    void error(Place place, std::string_view message, Status status = Status::invalid);
    void warning(Place place, std::string_view message);
    void notice(Place place, std::string_view message);
    /// For -v.
    void inform(Place place, std::string_view message) { print(place, "", message); }
    /// From now on, ten errors of one sort about one file are shown and the rest counted.
    void limit_repeats() { limits_repeats_ = true; }
    /// Says how many errors were not shown, and begins to count afresh.
    void count_withheld();
    /// For --strict in nsapzone, which then writes nothing.
    void treat_warnings_as_errors();
    void silence_notices() { quiet_ = true; }
    void raise(Status status) { status_ = std::max(status_, status); }
    Status status() const { return status_; }
    bool has_error_about(std::string_view file) const { return files_with_errors_.contains(file); }
    /// Those that were withheld count too.
    size_t errors() const { return errors_; }
    Status exit_status() const {
        return std::max(status_, fails_after_warning && has_warned_ ? Status::invalid : Status::ok);
    }

    /// For a terminal: a line that the next message or the next call replaces. Empty clears it.
    void show_progress(std::string_view text);
    /// For a terminal: text with no line end.
    void prompt(std::string_view text);

    /// The name of the input at `path`, to keep in Places for as long as the reporter lives.
    std::string_view file_name(const std::string& path);

private:
    void print(Place place, std::string_view label, std::string_view message);
    void send(std::string_view text);

    std::string_view tool_;
    Writer& results_;
    Writer::Sink messages_;
    Status status_ = Status::ok;
    size_t errors_ = 0;
    std::set<std::string, std::less<>> files_with_errors_;
    /// By file and sort: how many there were.
    std::map<std::pair<std::string_view, std::string>, size_t> repeats_;
    bool limits_repeats_ = false;
    bool quiet_ = false;
    bool strict_ = false;
    bool has_warned_ = false;
    bool progress_shown_ = false;
    std::set<std::string> file_names_;
};

} // namespace nsap
