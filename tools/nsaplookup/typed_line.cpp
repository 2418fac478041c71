#include "typed_line.h"

#include "address/free_text.h"
#include "dns/host_name.h"

namespace nsap {
namespace {

struct WordCounts {
    size_t addresses = 0; // and system IDs, valid or mistyped
    size_t names = 0;
    size_t plain_words = 0; // the names that may just as well be English words
    size_t others = 0;
};

WordCounts count_words(const std::vector<std::string_view>& words, const QueryParser& parser) {
    // A shorter number that is not valid is more likely a counter than a mistyped address.
    constexpr size_t shortest_mistyped = 2 * shortest_net;
    WordCounts counts;
    for (const std::string_view word : words) {
        const auto name = parser.without_lsp_suffix(word);
        if (parser.is_address(word) || parser.is_never_a_name(word)) {
            const bool is_mistyped =
                word.size() >= shortest_mistyped && is_hex(word.front()) && is_hex(word.back());
            if (parser.read(word) || is_mistyped || is_system_id_text(word))
                ++counts.addresses;
            else
                ++counts.others;
        } else if (is_host_name(name) && !name.starts_with('-')) {
            ++counts.names;
            if (std::all_of(name.begin(), name.end(), is_letter) && !parser.files_have_name(name))
                ++counts.plain_words;
        } else {
            ++counts.others;
        }
    }
    return counts;
}

bool mentions_an_address(std::string_view text) { return next_mention(text).has_value(); }

} // namespace

std::vector<std::string_view> words_in_list(std::string_view text) {
    std::vector<std::string_view> words;
    while (!text.empty()) {
        auto item = take_until(text, ',');
        for (auto word = take_word(item); !word.empty(); word = take_word(item))
            words.push_back(word);
    }
    return words;
}

std::vector<std::string_view> questions_in(std::string_view line, const QueryParser& parser,
                                           const LookupSettings& settings) {
    const Columns& columns = settings.lookups.columns;
    if (columns.key.is_given() || columns.name.is_given())
        return {line};

    auto words = words_in_list(line);
    const WordCounts counts = count_words(words, parser);
    const bool is_pair_to_verify =
        settings.queries.verify && counts.addresses == 1 && counts.names == 1 && counts.others == 0;
    if (is_pair_to_verify)
        return {line};
    const bool is_sentence = counts.addresses > 0 && counts.plain_words >= 2;
    if (counts.others == 0 && !is_sentence && !words.empty())
        return words;

    // Some spellings of an address have spaces in them. Annotated text would spoil JSON output.
    if (parse_address(trim(line), settings.queries.syntax) || settings.lookups.json)
        return {line};
    // The lookup says what is wrong with a single word or an option.
    const bool is_mistake = words.size() == 1 || begins_like_an_option(line);
    if (is_mistake && !mentions_an_address(line))
        return {line};
    return {};
}

} // namespace nsap
