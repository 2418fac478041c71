#pragma once

#include "dns/name.h"

namespace nsap {

/// The one cursor over DNS data. After a read past its end, every read gives zeros and ok() is
/// false. So a decoder can read all its fields, and check ok() once at the end.
class WireReader {
public:
    explicit WireReader(std::string_view message)
        : message_(message), end_(message.size()), pointer_limit_(message.size()) {}

    bool ok() const { return ok_; }
    /// Whether every byte was read, and no read failed.
    bool finished() const { return ok_ && at_ == end_; }
    size_t position() const { return at_; }
    std::string_view unread() const { return message_.substr(at_, end_ - at_); }

    std::string_view bytes(size_t count) {
        ok_ = ok_ && count <= end_ - at_;
        if (!ok_)
            return {};
        at_ += count;
        return {message_.data() + at_ - count, count};
    }
    uint8_t u8() { return static_cast<uint8_t>(number(1)); }
    uint16_t u16() { return static_cast<uint16_t>(number(2)); }
    uint32_t u32() { return number(4); }
    std::string_view character_string() { return bytes(u8()); }
    Name name();
    /// Skips a name without following its pointer.
    void skip_name();

    /// A reader for the next `count` bytes alone, which this one skips.
    WireReader part(size_t count);
    /// Compression pointers to `offset` or beyond become errors.
    void limit_pointers(size_t offset) { pointer_limit_ = offset; }

private:
    uint32_t number(size_t width) {
        uint32_t value = 0;
        for (const char byte : bytes(width))
            value = value << 8 | static_cast<unsigned char>(byte);
        return value;
    }

    std::string_view message_;
    size_t at_ = 0;
    size_t end_;
    size_t pointer_limit_;
    bool ok_ = true;
};

} // namespace nsap
