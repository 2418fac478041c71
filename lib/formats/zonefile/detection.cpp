
#include "address/net_scanner.h"
#include "address/spelling.h"
#include "formats/zonefile/master_file.h"
#include "io/line_ends.h"
#include "io/pasted.h"

namespace nsap {
namespace {

/// How much a line looks like a line of a master file.
enum class ZoneLineMatch {
    none,
    possible, // it counts only if another line is certain
    likely,
    certain
};

/// The start of a line that may be a record.
struct RecordStart {
    std::string_view owner;
    std::optional<RecordClass> record_class;
    Type type;
    std::string_view data; // without any comment
};

/// A name such as beef.face is all hex, but an address begins with a digit and has no final dot.
bool may_be_address(std::string_view word) {
    return !word.empty() && is_digit(word[0]) && !word.ends_with('.') &&
           address_match(word, {}) != AddressMatch::none;
}

/// Whether the data has the usual shape for the type. That matters where no class precedes it.
bool has_usual_data(Type type, std::string_view data) {
    const auto first = take_word(data);
    switch (type) {
    case Type::nsap: return is_digit(first[0]);
    case Type::a: return parse_ipv4(first) && trim(data).empty();
    case Type::aaaa: return is_ipv6(first);
    case Type::soa: {
        const bool has_mailbox = !take_word(data).empty();
        return has_mailbox && (contains(data, '(') || all_digits(take_word(data)));
    }
    case Type::ns:
    case Type::cname:
    case Type::ptr:
    case Type::nsap_ptr: {
        const bool is_heading = is_one_of(first, "nsap net address");
        return trim(data).empty() && !may_be_address(first) && !is_heading;
    }
    default: {
        const bool is_vendor_type = type == Type{};
        return !is_vendor_type && first.starts_with('"');
    }
    }
}

ZoneLineMatch match_record(const RecordStart& record) {
    // In a table, the cells beside a NET may happen to spell a class and a type, as in
    // "49.0001.1921.6800.1001.00 ns gw". The owners of RFC 1348's pointers are hex too.
    const bool is_pointer = record.type == Type::ptr || record.type == Type::nsap_ptr;
    const bool owner_may_be_address = !is_pointer && may_be_address(record.owner);
    const auto unquoted_data = record.data.substr(0, record.data.find('"'));
    const bool has_misplaced_net =
        record.type != Type::nsap && record.type != Type::txt && !find_net(unquoted_data).empty();
    if (record.data.empty() || has_misplaced_net ||
        (owner_may_be_address && looks_like_net(record.owner)))
        return ZoneLineMatch::none;

    const bool is_usual = has_usual_data(record.type, record.data);
    if (is_usual && record.type == Type::soa)
        return ZoneLineMatch::certain;
    if (owner_may_be_address)
        return ZoneLineMatch::possible;
    if (record.record_class == RecordClass::in || record.data.starts_with("\\# "))
        return ZoneLineMatch::certain;
    // Any other class proves little, because CH is also a country.
    return is_usual && !record.record_class ? ZoneLineMatch::likely : ZoneLineMatch::possible;
}

ZoneLineMatch match_zone_line(std::string_view line) {
    const auto owner = is_blank(line[0]) ? "" : take_word(line);
    if (owner.starts_with('$') && is_one_of(owner, "$ORIGIN $TTL $INCLUDE $GENERATE"))
        return ZoneLineMatch::certain;
    std::optional<RecordClass> record_class;
    bool has_ttl = false;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
        const auto [kind, code] = parse_keyword(word);
        if (kind == Keyword::Kind::type || kind == Keyword::Kind::vendor_type)
            return match_record({owner, record_class, Type{code}, trim(take_until(line, ';'))});
        if (kind == Keyword::Kind::record_class && !record_class)
            record_class = RecordClass{code};
        else if (is_digit(word[0]) && !has_ttl && parse_ttl(word))
            has_ttl = true;
        else if (!is_age(word))
            break;
    }
    return ZoneLineMatch::none;
}

/// Whether a parenthesis is open after the line, given whether one was open before it.
bool leaves_parenthesis_open(std::string_view line, bool is_open) {
    bool in_quotes = false;
    for (size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (c == '\\')
            ++at;
        else if (c == '"')
            in_quotes = !in_quotes;
        else if (c == ';' && !in_quotes)
            break;
        else if ((c == '(' || c == ')') && !in_quotes)
            is_open = c == '(';
    }
    return is_open;
}

} // namespace

/// dig may print warnings of its own first, and each of those begins with two semicolons.
bool is_dig_output(const Sample& sample) {
    CleanLine cleaner;
    auto text = sample.text().substr(0, 4096);
    while (!text.empty()) {
        const auto line = trim(cleaner.clean(take_line(text)));
        const DigLine kind = classify_dig_line(line);
        if (kind == DigLine::banner)
            return true;
        if (kind == DigLine::transfer_failed || kind == DigLine::no_server)
            if (sample.lines().empty())
                return true;
        if (!line.empty() && !line.starts_with(";;") && !sample.lines().empty())
            return false;
    }
    return false;
}

size_t zone_detection_score(const Sample& sample) {
    if (is_dig_output(sample))
        return sample.lines().size() + 1;
    size_t likely_lines = 0;
    size_t possible_lines = 0;
    bool has_certain_line = false;
    bool in_parentheses = false;
    for (const auto line : sample.lines()) {
        const auto match = in_parentheses ? ZoneLineMatch::possible : match_zone_line(line);
        likely_lines += match >= ZoneLineMatch::likely ? 1 : 0;
        possible_lines += match == ZoneLineMatch::possible ? 1 : 0;
        has_certain_line |= match == ZoneLineMatch::certain;
        in_parentheses =
            match != ZoneLineMatch::none && leaves_parenthesis_open(line, in_parentheses);
    }
    return likely_lines + (has_certain_line ? possible_lines : 0);
}

} // namespace nsap
