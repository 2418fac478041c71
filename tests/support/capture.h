// For unit tests and fuzz targets: run library code, and keep what it says.
#pragma once

#include "import/detect.h"
#include "import/sources.h"

namespace nsap {

struct Capture {
    std::string output, messages;
    Writer out{[this](std::string_view bytes) { output += bytes; }};
    Reporter reporter{"t", out, [this](std::string_view bytes) { messages += bytes; }};
};

/// Writes "ADDRESS NAME [TTL]" for each host, and "ALIAS -> NAME" for each alias.
class ListingSink final : public ZoneSink {
public:
    ListingSink(Capture& capture, bool wants_legacy)
        : ZoneSink(capture.reporter), listing_(capture.output), wants_legacy_(wants_legacy) {}

    void add(const Host& host) override {
        listing_ += concat(to_string(host.parsed.address), ' ', host.name,
                           host.ttl ? concat(' ', *host.ttl) : "", '\n');
    }
    NoSelector without_selector() const override { return NoSelector::pass; }
    bool wants_aliases() const override { return true; }
    void add_alias(const Name& alias, const Name& target, Place /*place*/,
                   Source /*source*/) override {
        listing_ += concat(alias.text(), " -> ", target.text(), '\n');
    }
    bool wants(ZoneFault fault) const override {
        return wants_legacy_ && fault == ZoneFault::legacy;
    }

private:
    std::string& listing_;
    bool wants_legacy_;
};

/// A sample that owns its text.
struct OwnedSample : private std::string, Sample {
    explicit OwnedSample(std::string_view start)
        : std::string(start), Sample(static_cast<const std::string&>(*this)) {}
};

/// The hosts in the text, followed by any messages.
inline std::string hosts_in(std::string_view text, SourceOptions options = {},
                            bool wants_legacy = false) {
    Capture capture;
    ListingSink sink(capture, wants_legacy);
    LineReader lines(text, "f.cfg");
    options.includes = Includes::refuse;
    read_source(lines, {}, options, sink, sink);
    return capture.output + capture.messages;
}

inline SourceOptions read_as(std::string_view kind) {
    SourceOptions options;
    for (const FileFormat& format : file_formats())
        if (format.name == kind)
            options.format = &format;
    return options;
}

} // namespace nsap
