#include "address/free_text.h"

#include "address/afi.h"
#include "address/decnet.h"
#include "address/layout.h"
#include "address/text_search.h"

#include <string_view>

namespace nsap {
namespace {

// What the text around a number says about it.

/// Looking back no further than this keeps the cost of a line in proportion to its length.
constexpr size_t longest_look_back = 64;

template <class Test>
std::string_view without_trailing(std::string_view text, Test is_dropped) {
    for (size_t i = 0; i < longest_look_back && !text.empty() && is_dropped(text.back()); ++i)
        text.remove_suffix(1);
    return text;
}

/// "(length 9): ", "(length: 9): " or "(length: 9) ".
bool ends_with_octet_count(std::string_view before, size_t octets) {
    before = without_trailing(before, [](char c) { return contains(": ", c); });
    if (!before.ends_with(')'))
        return false;
    return before.ends_with(concat("(length ", octets, ')')) ||
           before.ends_with(concat("(length: ", octets, ')'));
}

/// Whether the text ends in a label such as `NET: `, `"clnp.dsap": "` or TL1's `NSAP=\"`.
bool ends_with_address_label(std::string_view before) {
    const auto label =
        without_trailing(before, [](char c) { return contains(" \t:=\"'\\$>([", c); });
    if (ends_with_fold(label, "nsap") || ends_with_fold(label, "ssap") ||
        ends_with_fold(label, "dsap"))
        return true;
    if (!ends_with_fold(label, "net"))
        return false;
    const auto stem = label.substr(0, label.size() - 3);
    // "example.net" is a domain name, but "esis.net" in quotes is one of tshark's keys.
    if (stem.ends_with('.'))
        return before.substr(label.size()).starts_with("\":");
    return stem.empty() || !is_letter_or_digit(stem.back());
}

/// Whether the text ends in what IOS XR or Huawei prints before a system ID in a BGP-LS route.
bool ends_with_link_state_label(std::string_view before) {
    return before.ends_with("[s") || before.ends_with("-router-id");
}

/// Whether tcpdump printed an address of so many octets between these two texts.
bool is_tcpdump_context(std::string_view before, size_t octets, std::string_view after) {
    const bool is_source = has_pattern_at(after, 0, " > hh.hhhh.");
    const bool is_destination = before.ends_with(" > ") && after.starts_with(", ");
    // The destination of an ES-IS redirect has a line to itself.
    constexpr std::string_view indent = "\t  ";
    const bool is_redirected = (before == indent || before.ends_with("\n\t  ")) &&
                               (after.empty() || is_line_end(after[0]));
    return is_source || is_destination || is_redirected || ends_with_octet_count(before, octets);
}

/// Whether the text ends in an escape sequence for a colour that still lacks its final letter.
bool ends_inside_colour_code(std::string_view before) {
    return without_trailing(before, [](char c) { return is_digit(c) || c == ';'; })
        .ends_with("\x1b[");
}

using Kind = Mention::Kind;

// These are patterns for has_pattern_at().
constexpr std::string_view dotted_id = "hhhh.hhhh.hhhh";
constexpr std::string_view dotted_octets_id = "hh.hh.hh.hh.hh.hh";
constexpr std::string_view wireshark_area = "[hh|hh:hh][hh|hh:hh:hh|hh:hh][hh:hh|hh:hh]";
constexpr std::string_view wireshark_start = "hhhhhhhh.hhhhhhhh";

constexpr size_t longest_spelling = 128;

/// Every spelling has one of three things, which most text and all IPv4 addresses lack: sixteen
/// digits and dots in a row, twelve that begin with four digits, or five pairs of digits that stand
/// apart. A "digit" here is a wide class that is cheap to test, and includes colons and brackets.
[[gnu::always_inline]] inline uint64_t mention_candidates(const Block& block) {
    const uint64_t digits = block.within('0', ':') | block.within('A', 'f');
    const uint64_t fours = runs_of<4>(digits | block.any_of('.'));
    const uint64_t twelves = fours & fours >> 4 & fours >> 8;
    const uint64_t pairs = runs_of<2>(digits) & ~digits >> 2;
    const uint64_t two_pairs = pairs & pairs >> 3;
    return (twelves & (fours >> 12 | runs_of<4>(digits))) |
           (two_pairs & two_pairs >> 6 & pairs >> 12);
}

/// The start of the word that holds the byte at `at`. The escape sequence for a colour ends in a
/// letter, which is not part of the word that follows it.
size_t word_start(std::string_view text, size_t at) {
    while (word_began_before(text, at))
        --at;
    if (at == 0 || !contains("[;", text[at - 1]) || !ends_inside_colour_code(text.substr(0, at)))
        return at;
    while (at < text.size() && is_digit(text[at]))
        ++at;
    return word_continues_at(text, at) ? at + 1 : at;
}

/// The width of the word's last group, or 0 unless every group is whole octets in hex.
size_t last_width_of_even_groups(std::string_view word) {
    size_t width = 0;
    for (const char c : word) {
        if (is_hex(c))
            ++width;
        else if (c == '.' && width % 2 == 0)
            width = 0;
        else
            return 0;
    }
    return width % 2 == 0 ? width : 0;
}

/// Reads the word at one place, and what belongs with it, in whichever spelling it has. Each
/// `read_` function returns whether it has filled in the mention.
class MentionReader {
public:
    MentionReader(std::string_view text, size_t start, Mention& mention)
        : text_(text), start_(start), end_(start), mention_(mention) {}

    bool read() {
        if (has_pattern_at(text_, start_, dotted_id))
            return read_system_id(Kind::system_id);
        end_ = word_end(text_, start_);
        if (word().size() == 2)
            return all_hex(word()) && read_separated_octets();
        if (word().size() < system_id_digits || word().size() > longest_spelling)
            return false;
        if (starts_with_fold(word(), "0x"))
            return read_after_0x();
        if (word()[2] == '.')
            return read_dotted();
        if (has_pattern_at(word(), 0, wireshark_start))
            return read_wireshark_dotted();
        return all_hex(word()) ? read_bare() : read_link_state_id();
    }
    /// Where the search continues, whether or not a mention was read.
    size_t end() const { return end_; }

private:
    std::string_view word() const { return text_.substr(start_, end_ - start_); }
    std::string_view before() const { return text_.substr(0, start_); }
    std::string_view after() const { return text_.substr(end_); }
    bool is_followed_by(std::string_view pattern) const {
        return has_pattern_at(text_, end_, pattern);
    }
    /// Extends the word over `pattern`, if that follows it.
    bool take(std::string_view pattern) {
        const bool follows = is_followed_by(pattern);
        end_ += follows ? pattern.size() : 0;
        return follows;
    }
    /// As take(), but only if the word ends after the pattern.
    bool take_group(std::string_view pattern) {
        return !word_continues_at(text_, end_ + pattern.size()) && take(pattern);
    }

    bool accept(Kind kind, size_t suffix_size = 0) {
        mention_.kind = kind;
        mention_.text = word();
        mention_.suffix = word().substr(word().size() - suffix_size);
        return true;
    }

    bool accept_possible_id(std::string_view digits) {
        mention_.parsed = {Address::from_hex_digits_in(digits)};
        return accept(Kind::possible_id);
    }

    /// For the spellings in which only the hex digits have a meaning. A label removes any doubt.
    bool read_digits(Kind kind) {
        const auto text = word();
        const auto count = static_cast<size_t>(std::ranges::count_if(text, hex_set));
        if (count % 2 != 0 || count < 2 * shortest_net || count > 2 * longest_nsap)
            return false;
        mention_.parsed = {Address::from_hex_digits_in(text)};
        return accept(kind == Kind::address || ends_with_address_label(before()) ? Kind::address
                                                                                 : kind);
    }

    /// For the spellings that parse_address() must judge. Dotted ones may end in /BITS.
    bool read_with_parser(Kind kind) {
        if (is_followed_by("/h") && contains(word(), '.')) {
            const auto rest = after().substr(1, 5);
            const auto bits = rest.substr(0, word_end(rest, 0));
            end_ += bits.size() <= 3 && all_digits(bits) ? 1 + bits.size() : 0;
        }
        const auto parsed = parse_address(word(), {});
        if (!parsed || parsed->address.octets() + parsed->lacks_selector < shortest_net)
            return false;
        mention_.parsed = *parsed;
        return accept(kind);
    }

    /// Up to two more octets may follow the ID: a pseudonode and a fragment.
    bool read_system_id(Kind kind) {
        end_ = start_ + dotted_id.size();
        for (int octet = 0; octet < 2; ++octet)
            if (has_pattern_at(text_, end_ + 1, "hh") && contains(".-", text_[end_]) &&
                (end_ + 3 == text_.size() || !is_word_character(text_[end_ + 3])))
                end_ += 3;
        const bool ends_with_fragment = text_[end_ - 3] == '-';
        if (!ends_with_fragment && word_continues_at(text_, end_)) {
            end_ = word_end(text_, end_);
            return false;
        }
        Address& id = mention_.parsed.address;
#pragma GCC unroll 12
        for (size_t i = 0; i < system_id_digits; ++i)
            id.buffer()[i] = lower_hex_digit(text_[start_ + i + i / 4]);
        id.resize(system_id_digits);
        return accept(kind, word().size() - dotted_id.size());
    }

    bool read_link_state_id() {
        // Huawei's label ends in a hex digit, so the ID is found by its first dot.
        const size_t dot = word().find('.');
        if (dot == npos || dot <= 4 || !has_pattern_at(word(), dot - 4, dotted_id))
            return false;
        start_ += dot - 4;
        return ends_with_link_state_label(before()) && read_system_id(Kind::link_state_id);
    }

    bool read_after_0x() {
        const auto digits = word().substr(2);
        if (digits.size() == system_id_digits)
            return all_hex(digits) && accept_possible_id(digits);
        return digits.size() > system_id_digits && read_with_parser(Kind::address);
    }

    bool read_dotted() {
        const bool ends_like_lsp_id = is_followed_by("-hh") && !word_continues_at(text_, end_ + 3);
        if (word().size() <= 2 * shortest_net || ends_like_lsp_id)
            return false;
        if (word().size() == dotted_octets_id.size() && has_pattern_at(word(), 0, dotted_octets_id))
            return accept_possible_id(word());
        const size_t last_width = last_width_of_even_groups(word());
        if (last_width == 4)
            return read_dotted_in_fours();
        if (last_width != 2)
            return false;
        return is_followed_by("/h") ? read_with_parser(Kind::address) : read_digits(Kind::address);
    }

    /// An ESI is dotted in this way too, so only the context can show that this is an address.
    bool read_dotted_in_fours() {
        const auto without_bits = word();
        if (!read_with_parser(Kind::doubtful))
            return false;
        ParsedAddress& parsed = mention_.parsed;
        if (!parsed.address.marked_as_prefix()) {
            if (!is_tcpdump_context(before(), parsed.address.octets(), after()))
                return true;
            parsed.lacks_selector = false;
            return accept(Kind::address);
        }
        // Junos prints the route to a NET with no selector, and with the length of all the rest.
        const auto net = parse_address(without_bits, {});
        if (!net || !net->lacks_selector || net->address != parsed.address)
            return true;
        parsed.lacks_selector = true;
        return accept(Kind::address);
    }

    bool read_bare() {
        if (before().ends_with('+') && take_rfc1278_start())
            return read_with_parser(Kind::address);
        if (word().size() != system_id_digits)
            return read_digits(Kind::unmarked);
        for (const std::string_view quote : {"\"", "'", "\\\""})
            if (before().ends_with(quote) && after().starts_with(quote))
                return accept_possible_id(word());
        return read_decnet_from_node();
    }

    /// Extends the word backwards over NS+ or AFIIDI+.
    bool take_rfc1278_start() {
        if (start_ < 2 || !is_word_character(text_[start_ - 2]))
            return false;
        const size_t start = word_start(text_, start_ - 2);
        const auto joined = text_.substr(start, end_ - start);
        if (!joined.starts_with(concrete_form_mark) && !is_idp_plus_dsp(joined))
            return false;
        start_ = start;
        return true;
    }

    /// The word is one octet, and the byte after it tells the spelling.
    bool read_separated_octets() {
        if (is_followed_by(" "))
            return read_spaced_octets();
        if (is_followed_by("-"))
            return read_decnet_from_node();
        if (!is_followed_by(":"))
            return false;
        if (decnet_address_length(text_.substr(start_)) > 0)
            return read_decnet_at(start_);
        if (read_wireshark_brackets())
            return true;
        while (take_group(":hh") || take_group(":hhhh")) {
        }
        return read_digits(Kind::unmarked);
    }

    bool read_spaced_octets() {
        // The seconds of a time, or the day of a date, are not the first octet.
        if (start_ >= 2 && contains(":-/", text_[start_ - 1]) && is_digit(text_[start_ - 2]))
            return false;
        while (!is_followed_by(" hh:h") && !is_followed_by(" hh::") && !is_followed_by(" hh+") &&
               take_group(" hh")) {
        }
        return read_digits(Kind::spaced_octets);
    }

    bool read_decnet_at(size_t start) {
        const size_t length = decnet_address_length(text_.substr(start));
        if (length == 0 || word_start(text_, start) != start)
            return false;
        start_ = start;
        end_ = start + length;
        return read_with_parser(Kind::address);
    }

    /// The fields before the node ID may be too short for the search to stop at them.
    bool read_decnet_from_node() {
        constexpr size_t longest_start = 48;
        if (!before().ends_with(':'))
            return false;
        size_t colons = 0;
        for (size_t at = start_ - 1; at >= 2 && start_ - at < longest_start; --at)
            if (text_[at] == ':' && ++colons == 3)
                return read_decnet_at(at - 2);
        return false;
    }

    /// Wireshark brackets an address of 13, 14 or 20 octets:
    /// [47|00:05][80|00:5a:00|00:00][00:01|e1:33]ffff.ff00.0162[00]
    bool read_wireshark_brackets() {
        constexpr std::string_view id_and_selector = "hhhh.hhhh.hhhh[hh]";
        // The search stops after the third bar, where the first long run without a bar begins.
        constexpr size_t offset = wireshark_area.find("|hh:hh][hh:") + 1;
        if (start_ < offset || !has_pattern_at(text_, start_ - offset, wireshark_area))
            return false;
        const size_t area_end = start_ - offset + wireshark_area.size();
        // An address that is cut short within its system ID must not be read as its area.
        if (has_pattern_at(text_, area_end, "h") &&
            !has_pattern_at(text_, area_end, id_and_selector))
            return false;
        start_ -= offset;
        end_ = area_end;
        if (!take(id_and_selector))
            take("-[hh]");
        return read_digits(Kind::address);
    }

    /// 49000119.216800100100, and for 20 octets 49000180.005a0000000001e133ffff.ff00.0162[00].
    /// Only the AFI tells the first from a decimal fraction.
    bool read_wireshark_dotted() {
        constexpr std::string_view long_form = "hhhhhhhh.hhhhhhhhhhhhhhhhhhhhhh.hhhh.hhhh";
        const bool is_long_form = word().size() == long_form.size() &&
                                  has_pattern_at(word(), 0, long_form) && take("[hh]");
        if (!is_long_form && !all_hex(word().substr(9)))
            return false;
        const bool has_afi = find_afi_by_digits(word().substr(0, 2)) != nullptr;
        return read_digits(has_afi ? Kind::address : Kind::unmarked);
    }

    std::string_view text_;
    size_t start_, end_;
    Mention& mention_;
};

} // namespace

std::optional<Mention> next_mention(std::string_view& text) {
    std::optional<Mention> mention(std::in_place);
    for (size_t at = 0; (at = find_candidate<mention_candidates>(text, at)) < text.size();) {
        if (!is_word_character(text[at])) {
            ++at;
            continue;
        }
        MentionReader reader(text, word_start(text, at), *mention);
        if (reader.read()) {
            text.remove_prefix(reader.end());
            return mention;
        }
        at = std::max(reader.end(), at + 1);
    }
    text.remove_prefix(text.size());
    mention.reset();
    return mention;
}

std::string_view system_id_in(const Mention& mention) {
    const Address& address = mention.parsed.address;
    if (mention.kind == Kind::system_id || mention.kind == Kind::link_state_id)
        return address.digits();
    if (mention.needs_confirming())
        return {};
    if (mention.parsed.lacks_selector)
        return address.digits().substr(address.digits().size() - system_id_digits);
    return mention.kind == Kind::address && has_system_id(address) ? system_id_of(address) : "";
}

} // namespace nsap
