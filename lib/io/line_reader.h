#pragma once

#include "base/padded_text.h"
#include "io/binary_format.h"
#include "io/decoder.h"
#include "io/descriptor.h"
#include "io/place.h"

#include <cstring>
#include <functional>

namespace nsap {

constexpr size_t longest_line = size_t{1} << 20;

/// Views into the reader's buffer, good until its next call.
struct Line {
    std::string_view text;
    std::string_view raw; // with the byte-order mark before it and the line end after it
};

/// The file is not text. It concerns this file alone, so later ones can still be read. The message
/// begins with the file's name.
class UnreadableFile : public Failure {
public:
    UnreadableFile(std::string_view file, const BinaryFormat& binary_format)
        : Failure(Status::invalid, concat(file, ": this is ", binary_format.description)),
          format(binary_format) {}

    const BinaryFormat& format;
};

/// Splits a stream at LF, CRLF or CR, having decoded UTF-16 and UTF-32. Whichever call reads
/// first may throw an UnreadableFile.
class LineReader {
public:
    static constexpr size_t padding = PaddedText::padding;
    /// Called when a read of the descriptor would block.
    using Waiter = std::function<void(int fd)>;

    LineReader(Descriptor file, std::string_view name, Waiter waiter = {});
    /// Reads `text`. With no name it is an operand, and has no place.
    explicit LineReader(std::string_view text, std::string_view name = {});

    /// Reads `text`, which is a part of a file that begins at `start` and is decoded already.
    LineReader(std::string_view text, Place start);

    /// The observer is shown all consumed text, in order, just before the reader lets go of it.
    /// `last_line` is the line that ends the text.
    using Observer = std::function<void(std::string_view text, uint64_t last_line)>;
    void set_observer(Observer observer) { observer_ = std::move(observer); }
    /// The consumed text that the observer has not been shown.
    std::string_view consumed() const { return {buffer_.get(), start_}; }

    /// Throws a Failure for a failed read or a line over the limit.
    bool next(Line& line) {
        return take_common_line(find_line_end() - start_, line) || next_slowly(line);
    }

    /// Consumes some text, however long its lines are, but does not cut a word or a CRLF in two.
    /// Empty only at the end. Lines are not counted.
    std::string_view next_chunk();

    Place place() const { return place_; }
    bool is_operand() const { return place_.file.empty(); }
    bool is_terminal() const;
    bool is_regular_file() const { return regular_; }

    /// Makes `raw` hold every byte. The price: a line that ends in CR waits for the next byte.
    void keep_every_byte() { exact_ = true; }
    /// The unread text, up to about `longest_line` bytes of it, without consuming any.
    std::string_view look_ahead();
    /// Consumes all that is left, however long its lines are. Nothing if that is more than `limit`
    /// bytes. The text lasts as long as the reader, and its lines are not counted.
    std::optional<std::string_view> read_rest(size_t limit);

    /// The unread text that is at hand, with NULs for padding.
    PaddedText buffered() const { return unread_up_to(end_); }
    /// As next(), given that the first CR, LF or end of buffered() is `size` bytes in. Declines a
    /// line that may not be whole yet, is too long, or may begin with a byte-order mark.
    bool take_common_line(size_t size, Line& line) {
        if (start_ + size + 1 >= end_ || size > longest_line || buffer_[start_] == '\xef')
            return false;
        take_line(start_ + size, line);
        return true;
    }
    void skip(size_t bytes, size_t lines) {
        start_ += bytes;
        place_.line += lines;
    }

private:
    static constexpr size_t read_size = size_t{64} << 10;

    PaddedText unread_up_to(size_t end) const {
        return PaddedText::in_padded_buffer({&buffer_[start_], end - start_});
    }
    /// end_ if there is none.
    size_t find_line_end() const {
        const PaddedText text = buffered();
        for (size_t at = start_; at < end_; at += block_size)
            if (const uint64_t ends = text.block(at - start_).any_of('\n', '\r'); ends != 0)
                return at + first_bit(ends);
        return end_;
    }
    void take_line(size_t end, Line& line) {
        const size_t after = end + (std::memcmp(&buffer_[end], "\r\n", 2) == 0 ? 2 : 1);
        line.text = unread_up_to(end);
        line.raw = unread_up_to(after);
        start_ = after;
        ++place_.line;
    }
    bool next_slowly(Line& line);
    void fill(size_t most = read_size);
    void add(std::string_view bytes);
    void make_room(size_t bytes);
    void extend(size_t bytes);
    void read_more(size_t most);
    size_t read_into(char* out, size_t room);
    void detect_encoding(size_t most);

    Descriptor file_;
    Waiter waiter_;
    Observer observer_;
    Place place_;
    std::unique_ptr<Decoder> decoder_;
    std::unique_ptr<char[]> buffer_; // NOLINT(modernize-avoid-c-arrays): a vector would be cleared
    size_t capacity_ = 0;
    size_t expected_ = 0; // what is left of a regular file, by its size when it was opened
    size_t start_ = 0;
    size_t end_ = 0;
    bool regular_ = false;
    bool started_ = false;
    bool ended_ = false;
    bool exact_ = false;
    bool skip_line_feed_ = false; // the last line ended in CR, with nothing after it yet
};

/// Free text, read many lines at a time, since most lines hold nothing of interest.
class Passages {
public:
    explicit Passages(LineReader& lines) : lines_(lines) { lines.keep_every_byte(); }

    /// The whole lines that are at hand, byte for byte. They last until the next call.
    bool next(std::string_view& passage);
    /// `part` is a view of the passage, no earlier than the last that was asked about.
    Place place_of(std::string_view part);

private:
    LineReader& lines_;
    size_t borrowed_ = 0;        // bytes of the passage that the reader has yet to skip
    std::string_view uncounted_; // the end of the passage
    uint64_t line_ends_ = 0;     // in the rest of it
};

} // namespace nsap
