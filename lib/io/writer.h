#pragma once

#include "base/result.h"
#include "base/text.h"

#include <array>
#include <cstring>
#include <functional>
#include <memory>
#include <string_view>

namespace nsap {

/// Buffers output. Nothing is flushed on destruction, where a failure could not be reported.
class Writer {
public:
    using Sink = std::function<void(std::string_view)>;
    static constexpr size_t capacity = size_t{64} << 10;

    explicit Writer(Sink sink);
    /// `name` is for messages, and must outlive the writer.
    Writer(int fd, std::string_view name);

    template <class... Parts>
    void write(const Parts&... parts) {
        (put(parts), ...);
    }

    /// Room for `bytes` more. Write into it, then commit() the end of what counts.
    char* reserve(size_t bytes) {
        ensure(bytes <= capacity, "more room was asked for than the output buffer has");
        if (capacity - size_ < bytes)
            flush();
        return buffer_->data() + size_;
    }
    void commit(const char* end) { size_ = static_cast<size_t>(end - buffer_->data()); }
    void flush();

private:
    void put(char c) {
        *reserve(1) = c;
        ++size_;
    }
    void put(std::string_view text) {
        if (text.size() > capacity - size_)
            flush();
        if (text.size() > capacity)
            sink_(text);
        else
            size_ += text.copy(buffer_->data() + size_, text.size());
    }

    Sink sink_;
    std::unique_ptr<std::array<char, capacity>> buffer_;
    size_t size_ = 0;
};

/// The values are SGR codes.
enum class TextStyle { bold = 1, faint = 2, red = 31, green = 32, yellow = 33, cyan = 36 };

inline std::string painted(std::string_view text, TextStyle style, bool colour = true) {
    return colour ? concat("\x1b[", static_cast<int>(style), 'm', text, "\x1b[0m")
                  : std::string(text);
}

} // namespace nsap
