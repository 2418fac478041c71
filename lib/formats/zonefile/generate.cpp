#include "formats/zonefile/generate.h"

#include "base/text.h"

#include <array>
#include <charconv>

namespace nsap {
namespace {

constexpr uint32_t widest_generated_number = 127; // as in BIND
constexpr size_t longest_expansion = 4096;

struct GenerateModifier {
    int64_t offset = 0;
    uint32_t width = 0;
    char base = 'd';
};

/// Reads OFFSET[,WIDTH[,BASE]].
std::optional<GenerateModifier> parse_modifier(std::string_view text) {
    if (text.ends_with(','))
        return {};
    auto offset_text = take_until(text, ',');
    const bool negative = offset_text.starts_with('-');
    if (negative || offset_text.starts_with('+'))
        offset_text.remove_prefix(1);
    const auto offset = parse_number(offset_text, INT32_MAX);
    const auto width =
        text.empty() ? 0 : parse_number(take_until(text, ','), widest_generated_number);
    const auto base = text.empty() ? "d" : text;
    if (!offset || !width || base.size() != 1 || !contains("doxXnN", base[0]))
        return {};
    return GenerateModifier{negative ? -int64_t{*offset} : int64_t{*offset}, *width, base[0]};
}

/// Removes a $ or a ${...} from the start of the text.
std::optional<GenerateModifier> take_modifier(std::string_view& text) {
    if (!text.starts_with("${")) {
        text.remove_prefix(1);
        return GenerateModifier();
    }
    if (!contains(text, '}'))
        return {};
    return parse_modifier(take_until(text, '}').substr(2));
}

/// The least significant nibble comes first, with dots between. The width counts the dots too.
void append_nibbles(uint32_t value, size_t width, std::string& out) {
    const size_t end = out.size() + width;
    do {
        out += hex_digits[value & 15];
        value >>= 4;
        if (value != 0 || out.size() < end)
            out += '.';
    } while (value != 0 || out.size() < end);
}

int radix_of(char base) {
    if (base == 'd')
        return 10;
    return base == 'o' ? 8 : 16;
}

/// As in BIND, only a decimal number has a sign. In the other bases a negative number wraps.
void append_digits(int64_t value, const GenerateModifier& modifier, std::string& out) {
    const size_t start = out.size();
    if (modifier.base == 'd' && value < 0) {
        out += '-';
        value = -value;
    }
    std::array<char, 16> buffer{};
    const auto written = std::to_chars(buffer.begin(), buffer.end(), static_cast<uint32_t>(value),
                                       radix_of(modifier.base));
    const std::string_view digits(buffer.data(), written.ptr);
    const size_t width = out.size() - start + digits.size();
    if (width < modifier.width)
        out.append(modifier.width - width, '0');
    out.append(digits);
}

void append_generated_number(int64_t value, const GenerateModifier& modifier, std::string& out) {
    const size_t start = out.size();
    if (to_lower(modifier.base) == 'n')
        append_nibbles(static_cast<uint32_t>(value), modifier.width, out);
    else
        append_digits(value, modifier, out);
    if (modifier.base == 'X' || modifier.base == 'N')
        std::transform(&out[start], out.data() + out.size(), &out[start], to_upper);
}

Result<void> append_expansion(std::string_view pattern, uint32_t value, std::string& out) {
    const size_t start = out.size();
    for (auto rest = pattern; !rest.empty();) {
        if (rest.starts_with("$$")) {
            out += '$';
            rest.remove_prefix(2);
        } else if (rest[0] != '$') {
            const auto literal = rest.substr(0, rest[0] == '\\' ? 2 : 1);
            out += literal;
            rest.remove_prefix(literal.size());
        } else {
            const auto modifier = take_modifier(rest);
            if (!modifier || value + modifier->offset > INT32_MAX)
                return Problem{concat(
                    quote(pattern), " has a bad $GENERATE modifier; the form is "
                                    "${OFFSET,WIDTH,BASE}, with BASE one of d, o, x, X, n and N")};
            append_generated_number(value + modifier->offset, *modifier, out);
        }
        if (out.size() - start > longest_expansion)
            return Problem{concat("$GENERATE expands ", quote(pattern),
                                  " to more than a name or an NSAP can hold; shorten it")};
    }
    return ok;
}

} // namespace

Result<GenerateRange> parse_range(std::string_view text) {
    auto rest = text;
    const auto first = parse_number(take_until(rest, '-'), INT32_MAX);
    const auto last_text = take_until(rest, '/');
    // A number that is too large to read is valid here, and then fails the limit on records.
    const auto parsed_last = parse_number(last_text, UINT32_MAX);
    const uint64_t last = parsed_last ? uint64_t{*parsed_last} : INT64_MAX;
    const auto step = contains(text, '/') ? parse_number(rest, INT32_MAX) : 1;
    if (!first || !all_digits(last_text) || !step || *step == 0 || last < *first)
        return Problem{concat(quote(text), " is not a $GENERATE range; write FIRST-LAST or "
                                           "FIRST-LAST/STEP, counting up")};
    return GenerateRange{*first, last, *step};
}

Result<void> RecordGenerator::expand(uint32_t value) {
    expansion_.clear();
    if (auto expanded = append_expansion(owner_template_, value, expansion_); !expanded)
        return expanded;
    const size_t owner_size = expansion_.size();
    if (auto expanded = append_expansion(data_template_, value, expansion_); !expanded)
        return expanded;

    const size_t size = expansion_.size();
    const std::string_view text(expansion_.append(PaddedText::padding, '\0').data(), size);
    owner_.text = PaddedText::in_padded_buffer(text.substr(0, owner_size));
    data_.clear();
    std::string_view rest = text.substr(owner_size);
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest))
        data_.push_back({PaddedText::in_padded_buffer(word)});
    return ok;
}

} // namespace nsap
