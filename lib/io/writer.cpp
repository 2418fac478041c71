#include "io/writer.h"

#include "io/descriptor.h"

namespace nsap {

// The buffer is left as it comes, so that a short run touches one page of it.
Writer::Writer(Sink sink)
    : sink_(std::move(sink)),
      buffer_(std::make_unique_for_overwrite<std::array<char, capacity>>()) {}

Writer::Writer(int fd, std::string_view name)
    : Writer([fd, name](std::string_view bytes) { write_all(fd, bytes, name); }) {}

void Writer::flush() {
    if (size_ > 0)
        sink_({buffer_->data(), std::exchange(size_, 0)});
}

} // namespace nsap
