#include "formats/table/words.h"

namespace nsap {

std::string split_into_words(std::string_view heading) {
    std::string words;
    char previous = ' ';
    for (const char c : heading) {
        const bool is_in_word = is_letter_or_digit(c) || (c & 0x80) != 0;
        const bool is_capital_after_small = c != to_lower(c) && previous != to_upper(previous);
        if (is_in_word && !words.empty() && (previous == ' ' || is_capital_after_small))
            words += ' ';
        if (is_in_word)
            words += to_lower(c);
        previous = is_in_word ? c : ' ';
    }
    if (const size_t at = concat(' ', words, ' ').find(" is is "); at != npos)
        words.erase(at + 2, 1);
    return words;
}

} // namespace nsap
