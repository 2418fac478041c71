#include "formats/zonefile/generate.h"

#include "base/text.h"

#include <array>
#include <charconv>

namespace nsap {
namespace {

constexpr uint32_t widest = 127; // as in BIND
constexpr size_t longest_expansion = 4096;

struct Modifier {
    int64_t offset = 0;
    uint32_t width = 0;
    char base = 'd';
};

std::optional<Modifier> parse_modifier(std::string_view text) {
    if (text.ends_with(','))
        return {};
    auto offset_text = take_until(text, ',');
    const bool negative = offset_text.starts_with('-');
    offset_text.remove_prefix(negative || offset_text.starts_with('+') ? 1 : 0);
    const auto offset = parse_number(offset_text, INT32_MAX);
    const auto width = text.empty() ? 0 : parse_number(take_until(text, ','), widest);
    if (!offset || !width || text.size() > 1 || (!text.empty() && !contains("doxXnN", text[0])))
        return {};
    return Modifier{negative ? -int64_t{*offset} : int64_t{*offset}, *width,
                    text.empty() ? 'd' : text[0]};
}

/// Least significant nibble first, with dots between. The width counts the dots too.
void append_nibbles(uint32_t value, size_t width, std::string& out) {
    const size_t end = out.size() + width;
    do {
        out += hex_digits[value & 15];
        value >>= 4;
        if (value != 0 || out.size() < end)
            out += '.';
    } while (value != 0 || out.size() < end);
}

void append_number(int64_t value, const Modifier& modifier, std::string& out) {
    const size_t start = out.size();
    if (to_lower(modifier.base) == 'n') {
        append_nibbles(static_cast<uint32_t>(value), modifier.width, out);
    } else {
        const bool minus = modifier.base == 'd' && value < 0;
        const int base = modifier.base == 'd' ? 10 : modifier.base == 'o' ? 8 : 16;
        std::array<char, 16> buffer{};
        const std::string_view digits(
            buffer.data(), std::to_chars(buffer.begin(), buffer.end(),
                                         static_cast<uint32_t>(minus ? -value : value), base)
                               .ptr);
        out.append(minus ? "-" : "");
        out.append(modifier.width -
                       std::min<size_t>(modifier.width, digits.size() + (minus ? 1 : 0)),
                   '0');
        out.append(digits);
    }
    if (modifier.base == 'X' || modifier.base == 'N')
        std::transform(&out[start], out.data() + out.size(), &out[start], to_upper);
}

} // namespace

Result<GenerateRange> parse_range(std::string_view text) {
    auto rest = text;
    const auto first = parse_number(take_until(rest, '-'), INT32_MAX);
    const auto last_text = take_until(rest, '/');
    const auto parsed_last = parse_number(last_text, UINT32_MAX);
    const uint64_t last = parsed_last ? uint64_t{*parsed_last} : INT64_MAX; // past any limit
    const auto step = contains(text, '/') ? parse_number(rest, INT32_MAX) : 1;
    if (!first || !all_digits(last_text) || !step || *step == 0 || last < *first)
        return Problem{concat(
            quote(text), " is not a $GENERATE range: FIRST-LAST or FIRST-LAST/STEP, counting up")};
    return GenerateRange{*first, last, *step};
}

Result<void> expand(std::string_view pattern, uint32_t value, std::string& out) {
    const size_t start = out.size();
    for (auto rest = pattern; !rest.empty();) {
        size_t used = 1;
        if (rest[0] == '\\' || rest.starts_with("$$")) {
            used = std::min<size_t>(2, rest.size());
            out += rest[0] == '$' ? "$" : rest.substr(0, used);
        } else if (rest[0] != '$') {
            out += rest[0];
        } else {
            const size_t close = rest.starts_with("${") ? rest.find('}') : 0;
            const auto modifier = close == 0      ? Modifier()
                                  : close == npos ? std::nullopt
                                                  : parse_modifier(rest.substr(2, close - 2));
            if (!modifier || value + modifier->offset > INT32_MAX)
                return Problem{concat(
                    quote(pattern), " has a bad $GENERATE modifier; the form is "
                                    "${OFFSET,WIDTH,BASE}, with BASE one of d, o, x, X, n and N")};
            append_number(value + modifier->offset, *modifier, out);
            used = close + 1;
        }
        rest.remove_prefix(used);
        if (out.size() - start > longest_expansion)
            return Problem{concat("$GENERATE makes more of ", quote(pattern),
                                  " than a name or an NSAP can hold")};
    }
    return ok;
}

} // namespace nsap
