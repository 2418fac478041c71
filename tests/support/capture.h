// For unit tests and fuzz targets: run library code, and keep what it says.
#pragma once

#include "source/detect.h"
#include "source/sources.h"

namespace nsap {

struct Capture {
    std::string output, messages;
    Writer out{[this](std::string_view bytes) { output += bytes; }};
    Reporter reporter{"t", out, [this](std::string_view bytes) { messages += bytes; }};
};

/// Writes "ADDRESS NAME [TTL]" for each host, and "ALIAS -> NAME" for each alias.
class ListingSink final : public ZoneSink {
public:
    /// A sink that wants legacy findings makes master files take the general path.
    ListingSink(Capture& capture, bool general_path)
        : ZoneSink(capture.reporter), listing_(capture.output), general_path_(general_path) {}

    void add(const Host& host) override {
        listing_ += concat(to_string(host.spelled.address), ' ', host.name,
                           host.ttl ? concat(' ', *host.ttl) : "", '\n');
    }
    NoSelector without_selector() const override { return NoSelector::pass; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place /*place*/,
                   Source /*source*/) override {
        listing_ += concat(alias.text(), " -> ", target.text(), '\n');
    }
    bool wants_legacy() const override { return general_path_; }

private:
    std::string& listing_;
    bool general_path_;
};

/// The hosts in the text, followed by any messages.
inline std::string hosts_in(std::string_view text, SourceOptions options = {},
                            bool general_path = false) {
    Capture capture;
    ListingSink sink(capture, general_path);
    LineReader lines(text, "f.cfg");
    options.includes = Includes::refuse;
    read_source(lines, {}, options, sink, sink);
    return capture.output + capture.messages;
}

inline SourceOptions read_as(std::string_view kind) {
    SourceOptions options;
    options.kind = find_kind(kind);
    return options;
}

} // namespace nsap
