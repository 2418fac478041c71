#pragma once

#include <iconv.h>
#include <memory>
#include <string>
#include <string_view>

namespace nsap {

/// Turns a stream of UTF-16 or UTF-32 into UTF-8.
class Decoder {
public:
    /// Null unless `start`, the stream's first four bytes or more, shows one of those encodings.
    static std::unique_ptr<Decoder> detect(std::string_view start);

    explicit Decoder(const char* encoding);
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder();

    /// Broken units become U+FFFD, which is in no address or name. A unit that is cut short waits
    /// for the next call, unless this is the `last`. The view lasts until then.
    std::string_view decode(std::string_view bytes, bool last);

private:
    iconv_t converter_;
    size_t unit_;
    std::string pending_;
    std::string text_;
};

} // namespace nsap
