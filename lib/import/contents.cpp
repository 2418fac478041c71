#include "import/contents.h"

#include "formats/table/cells.h"
#include "formats/table/line_kind.h"
#include "io/pasted.h"

namespace nsap {
namespace {

bool is_like_address(std::string_view word, const Syntax& syntax) {
    const AddressMatch like = address_match(word, syntax);
    if (like == AddressMatch::none)
        return word.size() >= 14 && word[4] == '.' && identifies_router(word.substr(0, 14));
    // Other numbers are many, but few begin with an AFI that is in use.
    const bool has_afi = is_one_of(word.substr(0, 2), "39 45 47 49");
    if (like == AddressMatch::prefix)
        return has_afi && contains(word, '.');
    return like > AddressMatch::bare || like == AddressMatch::bare_system_id ||
           (has_afi && word.size() <= 2 * longest_nsap + 1);
}

} // namespace

bool mentions_address(std::string_view text, const Syntax& syntax, bool has_headings) {
    constexpr auto is_in_word =
        make_character_set([](char c) { return is_letter_or_digit(c) || contains(".:-+", c); });
    size_t spaced_digits = 0; // of the hex words in a row
    for (const char* at = text.begin();
         (at = std::find_if(at, text.end(), is_in_word)) != text.end();) {
        const std::string_view word(at, std::find_if_not(at, text.end(), is_in_word));
        const bool follows_blank = at != text.begin() && at[-1] == ' ';
        spaced_digits = all_hex(word) && word.size() <= 4
                            ? word.size() + (follows_blank ? spaced_digits : 0)
                            : 0;
        const auto value = word.substr(is_digit(word[0]) ? 0 : word.find(':') + 1); // after a label
        if (spaced_digits >= 2 * shortest_net ||
            (value.size() >= 5 && is_like_address(value, syntax) && !is_ipv6(word)))
            return true;
        if (has_headings && contains("aAiInN", word[0]) &&
            is_one_of(word.substr(0, word.find(':')), "net nsap isis-net area-address area-id"))
            return true;
        at = word.end();
    }
    return false;
}

bool is_empty_text(std::string_view text) {
    CleanLine cleaner;
    while (!text.empty()) {
        const auto line = text.substr(0, text.find_first_of("\r\n"));
        if (kind_of_line(cleaner.clean(line), '\0') == LineKind::data)
            return false;
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return true;
}

bool is_xml(std::string_view text) {
    for (text.remove_prefix(text.starts_with("\xef\xbb\xbf") ? 3 : 0);;
         text.remove_prefix(text.find("-->") + 3)) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
        if (!text.starts_with("<!--") || text.find("-->") == npos)
            break;
    }
    // Huawei's prompt is a name in angle brackets too.
    return text.starts_with("<?xml") || starts_with_fold(text, "<!DOCTYPE") ||
           (text.size() > 2 && text[0] == '<' && is_letter(text[1]) &&
            (text.find("</") != npos || text.substr(0, text.find('>')).find("xmlns") != npos));
}

} // namespace nsap
