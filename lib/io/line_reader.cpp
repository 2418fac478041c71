#include "io/line_reader.h"

#include "base/text.h"
#include "io/line_ends.h"

#include <array>
#include <sys/stat.h>
#include <unistd.h>

namespace nsap {

LineReader::LineReader(Descriptor file, std::string_view name, Waiter waiter)
    : file_(std::move(file)), waiter_(std::move(waiter)), place_{name} {
    struct stat status {};
    regular_ = fstat(file_.get(), &status) == 0 && S_ISREG(status.st_mode);
    expected_ = regular_ ? static_cast<size_t>(status.st_size) : 0;
    add("");
}

LineReader::LineReader(std::string_view text, std::string_view name)
    : place_{name}, started_(true), ended_(true) {
    decoder_ = is_operand() ? nullptr : Decoder::detect(text);
    add(text);
}

LineReader::LineReader(std::string_view text, Place start)
    : place_{start.file, start.line - 1}, started_(true), ended_(true) {
    add(text);
}

bool LineReader::is_terminal() const { return file_ && !regular_ && isatty(file_.get()) == 1; }

bool LineReader::next_slowly(Line& line) {
    size_t end = 0;
    for (;; fill()) {
        end = find_line_end();
        const bool marked = buffered().starts_with(byte_order_mark);
        if (end - start_ > longest_line + (marked ? byte_order_mark.size() : 0))
            throw Failure(Status::failed, concat(Place{place_.file, place_.line + 1}.text(),
                                                 ": line longer than the limit of 1 MiB"));
        const bool may_be_half = exact_ && end + 1 == end_ && buffer_[end] == '\r';
        if (ended_ || (end < end_ && !may_be_half))
            break;
    }
    if (start_ == end_)
        return false;

    take_line(end, line);
    if (end == end_) { // the last line has no end
        line.raw = line.text;
        start_ = end_;
    }
    skip_line_feed_ = start_ == end_ && line.raw.ends_with('\r');
    line.text = without_byte_order_mark(line.text);
    return true;
}

std::string_view LineReader::next_chunk() {
    const std::string_view text = look_ahead();
    const size_t last_break = ended_ ? npos : text.find_last_of(" \t\n,\"");
    const std::string_view chunk = last_break == npos ? text : text.substr(0, last_break + 1);
    start_ += chunk.size();
    return chunk;
}

std::optional<std::string_view> LineReader::read_rest(size_t limit) {
    while (!ended_ && end_ - start_ + expected_ <= limit)
        fill(std::max(expected_ + 1, read_size));
    if (!ended_ || end_ - start_ > limit)
        return {};
    const std::string_view rest = buffered();
    start_ = end_;
    return rest;
}

std::string_view LineReader::look_ahead() {
    while (!ended_ && end_ - start_ < longest_line)
        fill(longest_line - (end_ - start_));
    return buffered();
}

void LineReader::make_room(size_t bytes) {
    if (observer_ && start_ > 0)
        observer_(consumed(), place_.line);
    const size_t kept = end_ - start_;
    if (const size_t needed = kept + bytes + padding; capacity_ < needed) {
        capacity_ = std::max(needed, 2 * capacity_);
        decltype(buffer_) larger(new char[capacity_]);
        std::copy_n(buffer_.get() + start_, kept, larger.get());
        buffer_ = std::move(larger);
    } else if (start_ > 0) {
        std::memmove(buffer_.get(), &buffer_[start_], kept);
    }
    start_ = 0;
    end_ = kept;
}

void LineReader::extend(size_t bytes) {
    end_ += bytes;
    std::memset(&buffer_[end_], 0, padding);
    if (bytes > 0 && std::exchange(skip_line_feed_, false) && buffer_[start_] == '\n')
        ++start_;
}

void LineReader::add(std::string_view bytes) {
    if (decoder_)
        bytes = decoder_->decode(bytes, ended_);
    make_room(bytes.size());
    extend(bytes.copy(&buffer_[end_], bytes.size()));
}

size_t LineReader::read_into(char* out, size_t room) {
    if (waiter_ && !regular_ && !is_readable_now(file_.get()))
        waiter_(file_.get());
    const size_t count = read_some(file_.get(), out, room, place_.file);
    // A file that stops short just where its size says needs no further read to prove its end.
    ended_ = count == 0 || (count == expected_ && count < room);
    expected_ -= std::min(expected_, count);
    return count;
}

void LineReader::read_more(size_t most) {
    const size_t room = std::min(most, expected_ > 0 ? expected_ + 1 : read_size);
    make_room(room);
    extend(read_into(&buffer_[end_], room));
}

void LineReader::detect_encoding(size_t most) {
    while (!ended_ && end_ < 4 && !contains({buffer_.get(), end_}, '\n'))
        read_more(most);
    const std::string_view start(buffer_.get(), end_);
    if (const BinaryFormat* format = find_binary_format(start))
        throw UnreadableFile(place_.file, *format);
    started_ = true;
    decoder_ = Decoder::detect(start);
    if (decoder_) {
        end_ = 0;
        add(start);
    }
}

void LineReader::fill(size_t most) {
    if (!started_) {
        detect_encoding(most);
    } else if (decoder_) {
        std::array<char, read_size / 4> bytes;
        add({bytes.data(), read_into(bytes.data(), bytes.size())});
    } else {
        read_more(most);
    }
}

bool Passages::next(std::string_view& passage) {
    if (borrowed_ > 0) // the reader has counted the first line
        lines_.skip(borrowed_, line_ends_ + count_line_ends(uncounted_) - 1);
    borrowed_ = line_ends_ = 0;
    Line first;
    if (!lines_.next(first))
        return false;
    const auto more = lines_.buffered().substr(0, longest_line);
    // A final CR may be half of a line end.
    borrowed_ =
        more.substr(0, more.size() - (more.ends_with('\r') ? 1 : 0)).find_last_of("\r\n") + 1;
    uncounted_ = passage = {first.raw.data(), first.raw.size() + borrowed_};
    return true;
}

Place Passages::place_of(std::string_view part) {
    const auto before = uncounted_.substr(0, static_cast<size_t>(part.data() - uncounted_.data()));
    line_ends_ += count_line_ends(before);
    uncounted_.remove_prefix(before.size());
    return {lines_.place().file, lines_.place().line + line_ends_};
}

} // namespace nsap
