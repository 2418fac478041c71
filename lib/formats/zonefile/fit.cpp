#include "formats/zonefile/fit.h"

#include "address/spelling.h"
#include "formats/zonefile/master_file.h"

namespace nsap {
namespace {

/// How much a line is like one of a master file.
enum class Evidence {
    none,
    possible, // it counts only where another line is proof
    likely,
    proof
};

/// What can be said of the data of a record that has no class before it.
bool is_likely_data(Type type, std::string_view first, std::string_view rest) {
    switch (type) {
    case Type::nsap: return is_digit(first[0]);
    case Type::a: return parse_ipv4(first) && trim(rest).empty();
    case Type::aaaa: return is_ipv6(first);
    case Type::soa:
        return !take_word(rest).empty() && (contains(rest, '(') || all_digits(take_word(rest)));
    case Type::ns:
    case Type::cname:
    case Type::ptr:
    case Type::nsap_ptr:
        return trim(rest).empty() && address_match(first, {}) == AddressMatch::none &&
               !is_one_of(first, "nsap net address");
    default: return type != Type{} && first.starts_with('"'); // a vendor's has no code
    }
}

/// In a table, the cells before an address may happen to spell a class and a type.
bool holds_net(std::string_view words) {
    for (auto word = take_word(words); !word.empty() && word[0] != '"'; word = take_word(words))
        if (address_match(word, {}) == AddressMatch::dotted)
            return true;
    return false;
}

Evidence judge_record(std::string_view owner, bool in_class, Type type, std::string_view data) {
    auto rest = data;
    const auto first = take_word(rest);
    // In "49.0001.1921.6800.1001.00 ns gw" the words are names; in RFC 1348's zones, the hex is.
    const bool pointer = type == Type::ptr || type == Type::nsap_ptr;
    if (first.empty() || (!pointer && address_match(owner, {}) >= AddressMatch::damaged_bare) ||
        (type != Type::nsap && type != Type::txt && holds_net(data)))
        return Evidence::none;
    if (!pointer && address_match(owner, {}) != AddressMatch::none)
        return Evidence::possible;
    if (in_class || first == "\\#")
        return Evidence::proof;
    if (!is_likely_data(type, first, rest))
        return Evidence::possible;
    return type == Type::soa ? Evidence::proof : Evidence::likely;
}

Evidence judge_line(std::string_view line) {
    const auto owner = is_blank(line[0]) ? "" : take_word(line);
    if (owner.starts_with('$') && is_one_of(owner, "$ORIGIN $TTL $INCLUDE $GENERATE"))
        return Evidence::proof;
    std::optional<RecordClass> record_class;
    bool has_ttl = false;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
        const auto [kind, code] = parse_keyword(word);
        if (kind == Keyword::Kind::type || kind == Keyword::Kind::vendor_type) {
            const auto evidence = judge_record(owner, record_class == RecordClass::in, Type{code},
                                               take_until(line, ';'));
            // CH is a country too.
            const bool other_class = record_class && record_class != RecordClass::in;
            return other_class && evidence == Evidence::likely ? Evidence::possible : evidence;
        }
        if (kind == Keyword::Kind::record_class && !record_class)
            record_class = RecordClass{code};
        else if (is_digit(word[0]) && !has_ttl && parse_ttl(word))
            has_ttl = true;
        else if (!is_age(word))
            break;
    }
    return Evidence::none;
}

/// Whether a parenthesis is open after the line.
bool leaves_open(std::string_view line, bool open) {
    bool quoted = false;
    for (size_t at = 0; at < line.size() && (quoted || line[at] != ';');
         at += line[at] == '\\' ? 2 : 1) {
        quoted ^= line[at] == '"';
        if (!quoted && contains("()", line[at]))
            open = line[at] == '(';
    }
    return open;
}

bool begins_as_dig(std::string_view text) {
    text = text.substr(0, 256);
    for (size_t at = text.find(';'); at != npos; at = text.find(';', at + 1))
        if (is_dig_banner(text.substr(at)) || text.substr(at).starts_with("; Transfer failed"))
            return true;
    return false;
}

} // namespace

size_t zone_detection_score(const Sample& sample) {
    if (begins_as_dig(sample.text()))
        return sample.lines().size() + 1;
    size_t likely = 0;
    size_t possible = 0;
    bool proven = false;
    bool open = false;
    for (const auto line : sample.lines()) {
        const Evidence evidence = open ? Evidence::possible : judge_line(line);
        likely += evidence >= Evidence::likely ? 1 : 0;
        possible += evidence == Evidence::possible ? 1 : 0;
        proven |= evidence == Evidence::proof;
        open = evidence != Evidence::none && leaves_open(line, open);
    }
    return likely + (proven ? possible : 0);
}

} // namespace nsap
