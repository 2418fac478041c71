#include "address/net_scanner.h"

#include "address/address.h"
#include "address/decnet.h"
#include "address/ip.h"
#include "address/shape.h"
#include "address/text_search.h"

namespace nsap {
namespace {

/// A damaged NET may have lost a digit.
constexpr size_t fewest_net_digits = 2 * shortest_net - 1;
constexpr size_t longest_net_word = 3 * longest_legacy;

/// Whether the digits after a usual AFI are usual too: a low number, or a country code with its
/// filler. After 49 they may be anything.
bool has_usual_idp(std::string_view digits) {
    const bool has_country_code =
        digits.starts_with("39") && all_digits(digits.substr(2, 3)) && to_lower(digits[5]) == 'f';
    return digits.starts_with("49") || (has_usual_afi(digits) && digits[2] == '0') ||
           has_country_code;
}

/// Without the usual dots, only its digits tell a NET from a hash or a counter. Nearly every NET
/// has zeros in its area or its system ID.
bool has_digits_of_net(std::string_view digits) {
    if (digits.size() > 2 * longest_nsap || !has_usual_idp(digits) || !digits.ends_with("00"))
        return false;
    const auto middle = digits.substr(2, digits.size() - 4);
    const bool is_as_long_as_hash = digits.size() == 32 || digits.size() == 40;
    return middle.find(is_as_long_as_hash ? "000" : "00") != npos &&
           middle.find_first_not_of('0') != npos;
}

/// tcpdump puts a port after an IPv4 address, and a reverse name puts a domain there.
bool is_ipv4_with_suffix(std::string_view word) {
    return parse_ipv4(word.substr(0, word.rfind('.'))).has_value();
}

bool is_grouped_like_net(std::string_view word, std::string_view digits, const Shape& shape) {
    const bool ends_with_selector = word.ends_with(".00");
    // Object identifiers and some ESIs have short groups too.
    if (shape.all_widths(1, 3))
        return has_usual_idp(digits) && shape.first_width() == 2 &&
               (ends_with_selector || (word.ends_with(".0") && digits[2] == '0'));
    if (!has_usual_afi(word)) {
        const bool ends_like_time = shape.ends_with({2, 2}) || shape.ends_with({1, 2});
        return shape.first_width() == 2 && ends_with_selector && !ends_like_time;
    }
    // An ESI of nine octets is dotted just as Junos dots a NET without its selector.
    if (shape.is({2, 4, 4, 4, 4}))
        return has_usual_idp(digits);
    return ends_with_selector || (shape.first_width() == 2 && shape.groups > 3) ||
           (shape.first_width() == 6 && shape.lacks_selector());
}

/// The word has no 0x and no /BITS.
bool looks_like_hex_net(std::string_view word) {
    if (word.size() <= fewest_net_digits || !is_digit(word[0]) ||
        !(has_usual_afi(word) || word.ends_with(".00")))
        return false;
    const Shape shape(word);
    const size_t most_typos = shape.groups > 3 ? 2 : 0;
    if (shape.other_characters > most_typos ||
        shape.digits + shape.other_characters < fewest_net_digits ||
        word.find_first_of(" \t:-") != npos)
        return false;
    const bool is_lsp_id = shape.is({4, 4, 4, 2, 2});
    if (is_lsp_id || is_ipv4_with_suffix(word))
        return false;
    std::array<char, longest_net_word> buffer{};
    const std::string_view digits(buffer.data(),
                                  std::remove_copy(word.begin(), word.end(), buffer.data(), '.'));
    return (shape.groups >= 3 && is_grouped_like_net(word, digits, shape)) ||
           (shape.other_characters == 0 && has_digits_of_net(digits));
}

/// A NET begins with a digit and is at least sixteen bytes long, which no IPv4 address is.
[[gnu::always_inline]] inline uint64_t net_candidates(const Block& block) {
    const uint64_t digits = block.within('0', '9');
    if ((digits & runs_of<16>(block.within('+', 'z'))) == 0)
        return 0; // Most blocks end here.
    const uint64_t alphanumerics = digits | block.within('A', 'z');
    const uint64_t separators = block.any_of(':', '-');
    const uint64_t hex_starts = digits & runs_of<16>(alphanumerics | block.any_of('.', '+'));
    const uint64_t afi_starts = block.within('3', '7') & digits >> 1 & separators >> 2 &
                                runs_of<16>(alphanumerics | separators);
    return hex_starts | afi_starts;
}

/// The start of an area with a usual AFI, of twelve digits or of a keyword, or a system ID's first
/// dot.
[[gnu::always_inline]] inline uint64_t hint_candidates(const Block& block) {
    const uint64_t dots = block.any_of('.');
    const uint64_t s = block.any_of('s', 'S');
    const uint64_t i = block.any_of('i', 'I');
    const uint64_t n = block.any_of('n', 'N');
    const uint64_t a = block.any_of('a', 'A');
    const uint64_t hex = hex_bits(block);
    const uint64_t twelves = runs_of<8>(hex) & runs_of<4>(hex) >> 8 & ~(hex >> 12);
    const uint64_t is = i & s >> 1;
    const uint64_t ns = n & s >> 1;
    return (block.within('3', '4') & block.any_of('5', '7', '9') >> 1) | (dots & dots >> 5) |
           twelves | (is & (is >> 2 | is >> 3)) | (ns & block.any_of('p', 'P') >> 3) |
           (block.any_of('c', 'C') & ns >> 2) | (a & block.any_of('r', 'R') >> 1 & a >> 3);
}

bool is_hint_at(std::string_view text, size_t at) {
    if (text[at] == '.')
        return at >= 4 && has_pattern_at(text, at - 4, "hhhh.hhhh.hhhh");
    if (has_pattern_at(text, at, "hhhhhhhhhhhh") && !word_began_before(text, at) &&
        !word_continues_at(text, at + system_id_digits))
        return true;
    if (is_digit(text[at]))
        return has_usual_afi(text.substr(at)) && !word_began_before(text, at) &&
               (has_pattern_at(text, at + 2, ".hhhh") ||
                has_pattern_at(text, at + 2, " hh hh hh hh hh hh hh"));
    return is_one_of(text.substr(at, 4), "isis nsap clns area") ||
           equal_fold(text.substr(at, 5), "is-is");
}

/// Unlike word_end(), this goes on after a doubled dot, which may be the damage.
size_t damaged_word_end(std::string_view text, size_t start) {
    size_t end = start;
    for (size_t at = start; at < text.size() && (is_word_character(text[at]) || text[at] == '.');)
        if (text[at++] != '.')
            end = at;
    return end;
}

/// The NET with colons or hyphens whose AFI is at `start`. Empty if there is none. Fingerprints of
/// keys are written so too, and only their digits tell them apart.
std::string_view separated_net_at(std::string_view text, size_t start) {
    const bool continues_octets =
        start >= 3 && !word_began_before(text, start - 3) &&
        (has_pattern_at(text, start - 3, "hh:") || has_pattern_at(text, start - 3, "hh-"));
    size_t end = start + 2;
    while (end - start < longest_net_word &&
           (has_pattern_at(text, end, ":h") || has_pattern_at(text, end, "-h")))
        end = word_end(text, end + 1);
    const auto word = text.substr(start, end - start);
    const Shape shape(word);
    if (continues_octets || contains(word, '.') || shape.other_characters > 0 ||
        shape.digits < fewest_net_digits || shape.digits > 2 * longest_nsap)
        return {};
    const Address address = Address::from_hex_digits_in(word);
    const auto digits = address.digits();
    const bool is_likely =
        digits.ends_with("00") || (has_usual_idp(digits) && digits.find("00") != npos);
    return is_likely ? word : std::string_view();
}

/// The NET that the word from `start` to `end` is or begins. Empty if there is none.
std::string_view net_at(std::string_view text, size_t start, size_t end) {
    if (word_began_before(text, start))
        return {};
    if (const size_t length = decnet_address_length(text.substr(start)); length > fewest_net_digits)
        return text.substr(start, length);
    if (end == start + 2 && has_usual_afi(text.substr(start)))
        return separated_net_at(text, start);
    if (has_pattern_at(text, end, "+h")) {
        const auto joined = text.substr(start, word_end(text, end + 1) - start);
        if (is_idp_plus_dsp(joined) && looks_like_net(joined))
            return joined;
    }
    if (follows_concrete_form_mark(text, start))
        start -= concrete_form_mark.size();
    const auto word = text.substr(start, end - start);
    return looks_like_net(word) ? word : std::string_view();
}

} // namespace

bool has_usual_afi(std::string_view word) {
    const auto afi = word.substr(0, 2);
    return afi == "49" || afi == "47" || afi == "39" || afi == "45";
}

bool looks_like_net(std::string_view word) {
    word = word.substr(0, word.find('/'));
    if (word.size() <= fewest_net_digits || word.size() > longest_net_word)
        return false;
    if (starts_with_fold(word, concrete_form_mark)) {
        const auto digits = word.substr(concrete_form_mark.size());
        return digits.size() >= fewest_net_digits && all_hex(digits);
    }
    if (starts_with_fold(word, "0x"))
        return looks_like_hex_net(word.substr(2));
    return looks_like_hex_net(word) || is_decnet_address(word) || is_idp_plus_dsp(word);
}

std::string_view find_net(std::string_view text) {
    return text.size() > fewest_net_digits ? take_net(text) : std::string_view();
}

bool may_hold_address(std::string_view text) {
    for (size_t at = 0; (at = find_candidate<hint_candidates>(text, at)) < text.size(); ++at)
        if (is_hint_at(text, at))
            return true;
    return !find_net(text).empty();
}

std::string_view take_net(std::string_view& text) {
    for (size_t at = 0; (at = find_candidate<net_candidates>(text, at)) < text.size();) {
        const size_t end = damaged_word_end(text, at);
        if (const auto net = net_at(text, at, end); !net.empty()) {
            text = {net.end(), text.end()};
            return net;
        }
        at = end;
    }
    text.remove_prefix(text.size());
    return {};
}

} // namespace nsap
