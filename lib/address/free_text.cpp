#include "address/free_text.h"

#include "address/afi.h"
#include "address/layout.h"
#include "base/block.h"

namespace nsap {
namespace {

using Kind = Mention::Kind;

// In a pattern, 'h' stands for any hex digit.
constexpr std::string_view dotted_id = "hhhh.hhhh.hhhh";
constexpr std::string_view wireshark_area = "[hh|hh:hh][hh|hh:hh:hh|hh:hh][hh:hh|hh:hh]";
constexpr std::string_view wireshark_selector = "[hh]";
constexpr std::string_view wireshark_start = "hhhhhhhh.hhhhhhhh";

/// What IOS XR and Huawei print right before a system ID in a BGP-LS route.
constexpr auto link_state_labels = std::to_array<std::string_view>({"[s", "-router-id"});

constexpr size_t id_digits = 12;
constexpr size_t shortest_spelling = 2 * shortest_net;
constexpr size_t longest_spelling = 128;
constexpr size_t longest_colour_code = 32;

constexpr auto is_alphanumeric =
    make_character_set([](char c) { return is_digit(c) || is_letter(c); });

/// The bits of the places where an address or a system ID could begin: an address has sixteen hex
/// digits and separators in a row, and an ID has twelve that begin with four digits. Most text,
/// IPv4 addresses included, has neither.
[[gnu::always_inline]] inline uint64_t candidates(const char* text) {
    const Block block(text);
    const uint64_t digit = block.within('0', ':') | block.within('A', 'f'); // wide, but cheap
    const auto fours = [](uint64_t bits) {
        bits &= bits >> 1;
        return bits & bits >> 2;
    };
    const uint64_t four = fours(digit | block.any_of('.'));
    return four & four >> 4 & four >> 8 & (four >> 12 | fours(digit));
}

size_t next_candidate(std::string_view text, size_t from) {
    constexpr size_t stride = block_size - shortest_spelling + 1;
    for (; from + block_size <= text.size(); from += stride)
        if (const uint64_t found = candidates(&text[from]) & first_bytes(stride))
            return from + first_bit(found);
    std::array<char, block_size> tail{};
    text.copy(tail.data(), tail.size(), from);
    return from + first_bit(candidates(tail.data()));
}

[[gnu::always_inline]] inline bool fits(std::string_view text, size_t at,
                                        std::string_view pattern) {
    if (at > text.size() || text.size() - at < pattern.size())
        return false;
#pragma GCC unroll 16
    for (size_t i = 0; i < pattern.size(); ++i)
        if (pattern[i] == 'h' ? !is_hex(text[at + i]) : text[at + i] != pattern[i])
            return false;
    return true;
}

// A word is letters and digits, with single dots between them.

bool word_goes_on(std::string_view text, size_t at) {
    return at < text.size() &&
           (is_alphanumeric(text[at]) ||
            (text[at] == '.' && at + 1 < text.size() && is_alphanumeric(text[at + 1])));
}

size_t word_end(std::string_view text, size_t at) {
    while (word_goes_on(text, at))
        ++at;
    return at;
}

size_t word_start(std::string_view text, size_t at) {
    while (at > 0 && (is_alphanumeric(text[at - 1]) ||
                      (text[at - 1] == '.' && at > 1 && is_alphanumeric(text[at - 2]))))
        --at;
    if (at == 0 || !contains("[;", text[at - 1]))
        return at;
    // A colour's code ends in a letter, which is no part of the word.
    constexpr std::string_view parameters = "0123456789;";
    const auto before = text.substr(0, at).substr(at - std::min(at, longest_colour_code));
    if (!before.substr(0, before.find_last_not_of(parameters) + 1).ends_with("\x1b["))
        return at;
    while (at < text.size() && is_digit(text[at]))
        ++at;
    return word_goes_on(text, at) ? at + 1 : at;
}

/// Reads the word at one place, and what belongs with it, in whichever spelling it has.
class Spotter {
public:
    Spotter(std::string_view text, size_t start, Mention& mention)
        : text_(text), start_(start), end_(start), mention_(mention) {}

    bool spot() {
        if (fits(text_, start_, dotted_id))
            return in_brackets() || system_id(Kind::system_id);
        end_ = word_end(text_, start_);
        if (word().size() == 2)
            return with_colons();
        if (word().size() < dotted_id.size() || word().size() > longest_spelling)
            return false;
        if (starts_with_fold(word(), "0x"))
            return word().size() == 2 + id_digits ? hex_id() : parse_word(Kind::address);
        if (word()[2] == '.')
            return dotted();
        if (fits(word(), 0, wireshark_start))
            return from_wireshark();
        return all_hex(word()) ? bare() : labelled();
    }
    /// Where the search goes on.
    size_t end() const { return end_; }

private:
    std::string_view word() const { return text_.substr(start_, end_ - start_); }
    bool follows(std::string_view label) const { return text_.substr(0, start_).ends_with(label); }

    bool found(Kind kind, size_t suffix = 0) {
        mention_.kind = kind;
        mention_.text = word();
        mention_.suffix = word().substr(word().size() - suffix);
        return true;
    }

    /// With up to two more octets, for a pseudonode and a fragment.
    bool system_id(Kind kind) {
        end_ = start_ + dotted_id.size();
        for (int octet = 0; octet < 2; ++octet)
            if (fits(text_, end_ + 1, "hh") && contains(".-", text_[end_]) &&
                (end_ + 3 == text_.size() || !is_alphanumeric(text_[end_ + 3])))
                end_ += 3;
        if (text_[end_ - 3] != '-' && word_goes_on(text_, end_)) {
            end_ = word_end(text_, end_);
            return false;
        }
        Address& id = mention_.parsed.address;
#pragma GCC unroll 12
        for (size_t i = 0; i < id_digits; ++i)
            id.buffer()[i] = static_cast<char>(text_[start_ + i + i / 4] | 0x20);
        id.resize(id_digits);
        return found(kind, word().size() - dotted_id.size());
    }

    bool labelled() {
        // Huawei's label ends in a hex digit, so the ID is found by its first dot.
        const size_t dot = word().find('.');
        if (dot == npos || dot <= 4 || !fits(word(), dot - 4, dotted_id))
            return false;
        start_ += dot - 4;
        return std::any_of(link_state_labels.begin(), link_state_labels.end(),
                           [this](std::string_view label) { return follows(label); }) &&
               system_id(Kind::link_state_id);
    }

    bool hex_id() {
        if (!all_hex(word().substr(2)))
            return false;
        mention_.parsed = {Address(word().substr(2))};
        return found(Kind::hex_id);
    }

    /// For spellings in which nothing but the hex digits has a meaning.
    bool digits(Kind kind) {
        const auto text = word();
        const auto count = static_cast<size_t>(std::count_if(text.begin(), text.end(), hex_set));
        if (count % 2 != 0 || count < 2 * shortest_net || count > 2 * longest_nsap)
            return false;
        mention_.parsed = {};
        for (const char c : text)
            if (is_hex(c))
                mention_.parsed.address.push_back(c);
        return found(kind);
    }

    /// For those that parse_address() must judge. They may end in /BITS.
    bool parse_word(Kind kind) {
        if (fits(text_, end_, "/h") && contains(word(), '.')) {
            const auto rest = text_.substr(end_ + 1, 5);
            const auto bits = rest.substr(0, word_end(rest, 0));
            end_ += bits.size() <= 3 && all_digits(bits) ? 1 + bits.size() : 0;
        }
        const auto parsed = parse_address(word(), {});
        if (!parsed || parsed->address.octets() + parsed->lacks_selector < shortest_net)
            return false;
        mention_.parsed = *parsed;
        return found(kind);
    }

    bool dotted() {
        if (word().size() <= shortest_spelling ||
            (fits(text_, end_, "-hh") && !word_goes_on(text_, end_ + 3)))
            return false;
        size_t width = 0;
        for (auto rest = word(); !rest.empty();)
            if (width = take_until(rest, '.').size(); width % 2 != 0)
                return false;
        return width <= 4 && parse_word(width == 2 ? Kind::address : Kind::doubtful);
    }

    bool bare() {
        constexpr std::string_view label = "NS+";
        if (!follows(label) || word_start(text_, start_ - label.size()) != start_ - label.size())
            return digits(Kind::unmarked);
        start_ -= label.size();
        return parse_word(Kind::address);
    }

    bool with_colons() {
        if (!all_hex(word()))
            return false;
        while (fits(text_, end_, ":hh")) {
            const size_t next = end_ + (fits(text_, end_, ":hhhh") ? 5 : 3);
            if (word_goes_on(text_, next))
                break;
            end_ = next;
        }
        return digits(Kind::unmarked);
    }

    /// [47|00:05][80|00:5a:00|00:00][00:01|e1:33]ffff.ff00.0162[00]
    bool in_brackets() {
        const size_t selector = start_ + dotted_id.size();
        if (!fits(text_, selector, wireshark_selector) || start_ < wireshark_area.size() ||
            !fits(text_, start_ - wireshark_area.size(), wireshark_area))
            return false;
        start_ -= wireshark_area.size();
        end_ = selector + wireshark_selector.size();
        return digits(Kind::address);
    }

    /// 49000119.216800100100, and for 20 octets 49000180.005a0000000001e133ffff.ff00.0162[00].
    /// Only the AFI tells the first from a decimal fraction.
    bool from_wireshark() {
        if (word().size() == 41 && fits(text_, start_ + 9, "hhhhhhhhhhhhhhhhhhhhhh.hhhh.hhhh[hh]"))
            end_ += wireshark_selector.size();
        else if (!all_hex(word().substr(9)))
            return false;
        const bool has_afi = is_digit(word()[0]) && find_afi(Address(word().substr(0, 2)));
        return digits(has_afi ? Kind::address : Kind::unmarked);
    }

    std::string_view text_;
    size_t start_, end_;
    Mention& mention_;
};

} // namespace

std::optional<Mention> next_mention(std::string_view& text) {
    std::optional<Mention> mention(std::in_place);
    for (size_t at = 0; (at = next_candidate(text, at)) < text.size();) {
        if (!is_alphanumeric(text[at])) {
            ++at;
            continue;
        }
        Spotter spotter(text, word_start(text, at), *mention);
        if (spotter.spot()) {
            text.remove_prefix(spotter.end());
            return mention;
        }
        at = std::max(spotter.end(), at + 1);
    }
    text.remove_prefix(text.size());
    mention.reset();
    return mention;
}

std::string_view system_id_in(const Mention& mention) {
    const Address& address = mention.parsed.address;
    if (mention.kind == Kind::system_id || mention.kind == Kind::link_state_id)
        return address.digits();
    if (mention.kind == Kind::doubtful && mention.parsed.lacks_selector)
        return address.digits().substr(address.digits().size() - id_digits);
    return mention.kind == Kind::address && has_system_id(address) ? system_id_of(address) : "";
}

} // namespace nsap
