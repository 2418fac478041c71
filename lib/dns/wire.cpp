#include "dns/wire.h"

namespace nsap {
namespace {

constexpr unsigned pointer_bits = 0xc0;

} // namespace

WireReader WireReader::part(size_t count) {
    WireReader part = *this;
    bytes(count);
    part.end_ = at_;
    part.ok_ = ok_;
    return part;
}

void WireReader::skip_name() {
    unsigned size = u8();
    for (; size != 0 && size <= longest_label; size = u8())
        bytes(size);
    ok_ = ok_ && (size == 0 || size >= pointer_bits);
    bytes(size == 0 ? 0 : 1);
}

Name WireReader::name() {
    constexpr size_t most_jumps = 127; // one for each label that a name can have
    Name name;
    WireReader elsewhere = *this;
    WireReader* from = this;
    size_t start = at_;
    size_t length = 1;
    size_t jumps = 0;
    for (unsigned size = from->u8(); size != 0 && ok_; size = from->u8()) {
        if (size >= pointer_bits) {
            // A pointer must lead to an earlier name (RFC 1035 section 4.1.4), so none can loop.
            const size_t target = (size - pointer_bits) << 8 | from->u8();
            ok_ = from->ok_ && target < std::min(start, pointer_limit_) && ++jumps <= most_jumps;
            elsewhere.end_ = start;
            elsewhere.at_ = start = std::min(target, start);
            from = &elsewhere;
        } else {
            length += 1 + size;
            name.append_label(from->bytes(size));
            ok_ = from->ok_ && size <= longest_label && length <= longest_name + 2;
        }
    }
    ok_ = ok_ && from->ok_;
    if (!ok_)
        name = {};
    return name;
}

} // namespace nsap
