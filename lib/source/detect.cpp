#include "source/detect.h"

#include "dns/type.h"
#include "router/readers.h"
#include "table/cells.h"

namespace nsap {
namespace {

/// Whether the words are a type and data that fits it. A class before them is proof by itself.
bool is_type_and_data(std::string_view words, bool has_class) {
    const auto type = parse_type(take_word(words));
    const auto first = take_word(words);
    if (!type || first.empty())
        return false;
    if (has_class || first == "\\#")
        return true;
    switch (*type) {
    case Type::nsap: return is_digit(first[0]);
    case Type::a: return parse_ipv4(first) && trim(words).empty();
    case Type::aaaa: return is_ipv6(first);
    case Type::soa:
        return !take_word(words).empty() && (contains(words, '(') || all_digits(take_word(words)));
    case Type::ns:
    case Type::cname:
    case Type::ptr:
    case Type::nsap_ptr:
        return trim(words).empty() && likeness(first, {}) == Likeness::none &&
               !is_one_of(first, "nsap net address");
    default: return first.starts_with('"');
    }
}

bool is_zone_line(std::string_view line) {
    line = line.substr(0, line.find(';'));
    if (line.empty())
        return false;
    const bool indented = is_blank(line[0]);
    const auto owner = indented ? "" : take_word(line);
    if (is_one_of(owner, "$ORIGIN $TTL $INCLUDE $GENERATE"))
        return true;
    bool has_class = false;
    for (int i = 0; i < 2; ++i) {
        auto rest = line;
        const auto word = take_word(rest);
        has_class = has_class || is_one_of(word, "IN CLASS1");
        if (is_one_of(word, "IN CLASS1") || parse_ttl(word))
            line = rest;
    }
    // In "49.0001.1921.6800.1001.00 ns gw" the words are names; in RFC 1348's zones, the hex is.
    auto rest = line;
    const bool pointer = is_one_of(take_word(rest), "PTR NSAP-PTR");
    return (pointer || likeness(owner, {}) == Likeness::none) && is_type_and_data(line, has_class);
}

bool is_table_line(std::string_view line) {
    auto rest = line;
    // Such lines stand in configurations too.
    if (is_one_of(take_word(rest), "clns description address"))
        return false;
    static const Syntax syntax;
    static const Subject subject = nsap_subject(syntax);
    std::vector<Cell> cells;
    split_cells(line, find_separator(line, subject), subject, cells);
    return std::any_of(cells.begin(), cells.end(),
                       [](const Cell& cell) { return cell.likeness > Likeness::bare; }) ||
           (!cells.empty() && cells[0].likeness != Likeness::none);
}

} // namespace

InputKind detect_input(std::string_view start) {
    CleanLine cleaner;
    for (size_t end = 0; !start.empty(); start.remove_prefix(std::min(end + 1, start.size()))) {
        end = std::min(start.find_first_of("\r\n"), start.size());
        const auto line = cleaner.clean(start.substr(0, end));
        if (line.starts_with("; <<>> DiG") || line.starts_with("; Transfer failed"))
            return InputKind::zone;
        if (trim(line).empty() || contains("#;!", trim(line)[0]))
            continue;
        if (is_zone_line(line))
            return InputKind::zone;
        if (is_config_line(line))
            return InputKind::config;
        if (is_isis_hostname_line(line))
            return InputKind::isis_hostnames;
        if (is_table_line(line))
            return InputKind::table;
    }
    return InputKind::table;
}

} // namespace nsap
