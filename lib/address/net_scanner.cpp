#include "address/net_scanner.h"

#include "address/address.h"
#include "address/shape.h"

namespace nsap {
namespace {

constexpr auto is_net_character =
    make_character_set([](char c) { return is_letter_or_digit(c) || c == '.'; });

/// Without dots, too much else is hex, so the word must begin and end as most NETs do.
bool looks_like_undotted_net(std::string_view word) {
    const bool is_private = word.starts_with("49") && word.size() <= 30;
    const bool is_public =
        is_one_of(word.substr(0, 4), "4700 3984") && word.size() == 2 * longest_nsap;
    return all_hex(word) && word.ends_with("00") && (is_private || is_public);
}

} // namespace

bool looks_like_net(std::string_view word) {
    word.remove_prefix(starts_with_fold(word, "0x") ? 2 : 0);
    word = word.substr(0, word.find('/'));
    if (word.size() < 2 * shortest_net || word.size() > 3 * longest_legacy || !is_digit(word[0]))
        return false;
    const Shape shape(word);
    if (shape.groups == 1)
        return looks_like_undotted_net(word);
    if (!contains(word, '.') || shape.has_blanks || shape.groups < 3 || shape.all_widths(1, 3))
        return false;
    const bool has_usual_afi = is_one_of(word.substr(0, 2), "39 45 47 49");
    const bool begins_with_octet = shape.first_width() == 2;
    const bool ends_with_selector = word.ends_with(".00");
    const size_t most_typos = shape.groups > 3 ? 2 : 0;
    return has_usual_afi + begins_with_octet + ends_with_selector >= 2 &&
           shape.strays <= most_typos && shape.digits + shape.strays >= 2 * shortest_net - 1;
}

std::string_view find_net(std::string_view text) { return take_net(text); }

std::string_view take_net(std::string_view& text) {
    while (!text.empty()) {
        const auto* start = std::find_if(text.begin(), text.end(), std::cref(is_net_character));
        const auto* end = std::find_if_not(start, text.end(), std::cref(is_net_character));
        text = {end, text.end()};
        std::string_view word(start, end);
        word = word.substr(0, word.find_last_not_of('.') + 1);
        if (looks_like_net(word))
            return word;
    }
    return {};
}

} // namespace nsap
