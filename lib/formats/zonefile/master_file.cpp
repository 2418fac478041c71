#include "formats/zonefile/master_file.h"

#include "dns/wire.h"
#include "formats/zonefile/zone_parser.h"
#include "io/descriptor.h"
#include "io/line_ends.h"
#include "io/pasted.h"

#include <fcntl.h>
#include <unistd.h>

namespace nsap {

void MasterFileReader::read(LineReader& lines, std::optional<Name> origin, ZoneHandler& handler) {
    handler.begin(lines.place().file, lines.look_ahead());
    if (!origin)
        origin = first_origin(lines.look_ahead());
    ZoneParser(run_, std::move(origin), handler).read(lines);
}

bool is_age(std::string_view word) {
    return starts_with_fold(word, "[AGE:") && word.ends_with(']') &&
           all_digits(word.substr(5, word.size() - 6));
}

std::optional<Name> first_origin(std::string_view text) {
    while (!text.empty()) {
        auto line = without_byte_order_mark(take_line(text));
        if (!starts_with_fold(line, "$ORIGIN"))
            continue;
        CleanLine cleaner;
        auto words = cleaner.clean(take_until(line, ';'));
        take_word(words);
        auto name = Name::parse(take_word(words), nullptr);
        return name ? std::optional(*name) : std::nullopt;
    }
    return {};
}

std::optional<uint32_t> journal_ahead_of(std::string_view path, uint32_t serial) {
    // The header holds the name of the format, the first serial and its offset, and the last
    // serial.
    constexpr size_t last_serial_at = 16 + 4 + 4;
    std::array<char, last_serial_at + 4> bytes{};
    const std::string_view header(bytes.data(), bytes.size());
    const Descriptor file(
        open(concat(path, ".jnl").c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
    if (!file || pread(file.get(), bytes.data(), bytes.size(), 0) != std::ssize(bytes) ||
        !header.starts_with(";BIND LOG V9"))
        return {};
    const uint32_t last = WireReader(header.substr(last_serial_at)).u32();
    const bool has_no_changes = header.find_first_not_of('\0', 16) == npos;
    const bool is_later = static_cast<int32_t>(last - serial) > 0; // Serials wrap (RFC 1982).
    if (has_no_changes || !is_later)
        return {};
    return last;
}

} // namespace nsap
