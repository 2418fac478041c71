#include "io/decoder.h"

#include "io/descriptor.h"

#include <cerrno>
#include <cstdint>

namespace nsap {

std::unique_ptr<Decoder> Decoder::detect(std::string_view start) {
    using namespace std::string_view_literals;
    // Without a byte-order mark, ASCII text shows as every second byte being zero.
    const auto zeros_at = [start](size_t first) {
        return start.size() >= 4 && start[first] == 0 && start[first + 2] == 0 &&
               start[1 - first] != 0;
    };
    if (start.starts_with("\xff\xfe\0\0"sv))
        return std::make_unique<Decoder>("UTF-32LE");
    if (start.starts_with("\0\0\xfe\xff"sv))
        return std::make_unique<Decoder>("UTF-32BE");
    if (start.starts_with("\xff\xfe") || zeros_at(1))
        return std::make_unique<Decoder>("UTF-16LE");
    if (start.starts_with("\xfe\xff") || zeros_at(0))
        return std::make_unique<Decoder>("UTF-16BE");
    return nullptr;
}

Decoder::Decoder(const char* encoding)
    : converter_(iconv_open("UTF-8", encoding)),
      unit_(std::string_view(encoding).starts_with("UTF-32") ? 4 : 2) {
    if (reinterpret_cast<intptr_t>(converter_) == -1)
        throw system_failure(std::string("cannot decode ") + encoding);
}

Decoder::~Decoder() { iconv_close(converter_); }

std::string_view Decoder::decode(std::string_view bytes, bool last) {
    constexpr std::string_view replacement = "\xef\xbf\xbd";
    pending_ += bytes;
    text_.resize(2 * pending_.size() + replacement.size());
    char* in = pending_.data();
    char* out = text_.data();
    size_t in_left = pending_.size();
    size_t out_left = text_.size();
    while (in_left > 0 &&
           iconv(converter_, &in, &in_left, &out, &out_left) == static_cast<size_t>(-1) &&
           (errno != EINVAL || last)) {
        const size_t skipped = std::min(unit_, in_left);
        in += skipped;
        in_left -= skipped;
        out += replacement.copy(out, replacement.size());
        out_left -= replacement.size();
    }
    pending_.erase(0, pending_.size() - in_left);
    return {text_.data(), out};
}

} // namespace nsap
