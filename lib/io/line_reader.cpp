#include "io/line_reader.h"

#include "base/text.h"

#include <array>
#include <cstring>
#include <unistd.h>

namespace nsap {
namespace {

constexpr size_t read_size = size_t{64} << 10;
constexpr size_t first_read_size = size_t{4} << 10; // most inputs are short, and need no more
constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

} // namespace

LineReader::LineReader(Descriptor file, std::string_view name, Waiter waiter)
    : file_(std::move(file)), waiter_(std::move(waiter)), place_{name}, buffer_(padding),
      regular_(file_.is_regular_file()) {}

LineReader::LineReader(std::string_view text, std::string_view name)
    : place_{name}, buffer_(padding), started_(true), ended_(true) {
    decoder_ = is_operand() ? nullptr : Decoder::detect(text);
    add(text);
}

bool LineReader::is_terminal() const { return file_ && !regular_ && isatty(file_.get()) == 1; }

size_t LineReader::find(char c, size_t from) const {
    const auto* found = static_cast<const char*>(std::memchr(&buffer_[from], c, end_ - from));
    return found == nullptr ? end_ : static_cast<size_t>(found - buffer_.data());
}

size_t LineReader::find_line_end() {
    if (line_feed_ == unknown || line_feed_ < start_)
        find_line_feed();
    if (carriage_return_ == unknown || carriage_return_ < start_)
        carriage_return_ = find('\r', start_);
    return std::min(line_feed_, carriage_return_);
}

bool LineReader::next_general(Line& line) {
    size_t end = 0;
    for (;; fill()) {
        if (skip_line_feed_ && start_ < end_) {
            start_ += buffer_[start_] == '\n' ? 1 : 0;
            skip_line_feed_ = false;
        }
        end = find_line_end();
        const bool marked =
            std::string_view(&buffer_[start_], end - start_).starts_with(byte_order_mark);
        if (end - start_ > longest_line + (marked ? byte_order_mark.size() : 0))
            throw Failure(Status::failed, concat(Place{place_.file, place_.line + 1}.text(),
                                                 ": line longer than the limit of 1 MiB"));
        const bool may_be_half = exact_ && end + 1 == end_ && buffer_[end] == '\r';
        if (ended_ || (end < end_ && !may_be_half))
            break;
    }
    if (start_ == end_)
        return false;

    size_t after = std::min(end + 1, end_);
    if (buffer_[end] == '\r') {
        skip_line_feed_ = after == end_;
        after += buffer_[after] == '\n' ? 1 : 0;
    }
    line.text = {&buffer_[start_], end - start_};
    line.raw = {&buffer_[start_], after - start_};
    if (line.text.starts_with(byte_order_mark))
        line.text.remove_prefix(byte_order_mark.size());
    start_ = after;
    plain_until_ = carriage_return_;
    ++place_.line;
    return true;
}

std::string_view LineReader::look_ahead() {
    while (!ended_ && end_ - start_ < longest_line)
        fill();
    return {&buffer_[start_], end_ - start_};
}

void LineReader::make_room(size_t bytes) {
    if (start_ > 0)
        std::memmove(buffer_.data(), &buffer_[start_], end_ - start_);
    end_ -= std::exchange(start_, 0);
    if (buffer_.size() < end_ + bytes + padding)
        buffer_.resize(end_ + bytes + padding);
    line_feed_ = carriage_return_ = unknown;
    plain_until_ = 0;
}

void LineReader::add(std::string_view bytes) {
    if (decoder_)
        bytes = decoder_->decode(bytes, ended_);
    make_room(bytes.size());
    end_ += bytes.copy(&buffer_[end_], bytes.size());
    buffer_[end_] = '\0';
}

size_t LineReader::read_into(char* out, size_t room) {
    if (waiter_ && !regular_ && !is_readable_now(file_.get()))
        waiter_(file_.get());
    const size_t count = read_some(file_.get(), out, room, place_.file);
    ended_ = count == 0;
    return count;
}

void LineReader::detect_encoding() {
    std::string start;
    while (!ended_ && start.size() < 4 && !contains(start, '\n')) {
        const size_t had = start.size();
        start.resize(had + first_read_size);
        start.resize(had + read_into(&start[had], first_read_size));
    }
    if (start.starts_with("PK\3\4") || start.starts_with("\xd0\xcf\x11\xe0") ||
        start.starts_with("\x1f\x8b"))
        throw Failure(
            Status::invalid,
            concat(place_.file,
                   ": this is a workbook or an archive, not text; save it as CSV, or unpack it"));
    started_ = true;
    decoder_ = Decoder::detect(start);
    add(start);
}

void LineReader::fill() {
    if (!started_) {
        detect_encoding();
    } else if (decoder_) {
        std::array<char, read_size / 4> bytes;
        add({bytes.data(), read_into(bytes.data(), bytes.size())});
    } else {
        make_room(read_size);
        end_ += read_into(&buffer_[end_], read_size);
        buffer_[end_] = '\0';
    }
}

} // namespace nsap
