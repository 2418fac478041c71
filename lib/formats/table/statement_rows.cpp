#include "formats/table/statement_rows.h"

#include "formats/table/cells.h"
#include "formats/table/line_kind.h"
#include "hosts/file_name.h"

namespace nsap {
namespace {

constexpr std::string_view negating_words = "no undo delete deactivate inactive:";
constexpr std::string_view words_before_net =
    "net net: net-id network-entity address nsap isis_net:";

Cells words_of_statement(std::string_view text, const HostValidator& validator) {
    Cells words;
    split_words(text, nsap_key_type(validator.options().syntax), words);
    return words;
}

} // namespace

Result<void> add_name_map_row(std::string_view line, Place place, HostValidator& validator) {
    std::string_view rest = line;
    if (equal_fold(take_word(rest), "no"))
        return ok;
    take_word(rest);
    const auto name = take_word(rest);
    const Cells words = words_of_statement(rest.substr(0, rest.find('!')), validator);
    if (words.size() != 1)
        return Problem{concat(quote(trim(line)), " does not have the form clns host NAME ADDRESS")};
    return validator.add(words[0], name, place, Source::table);
}

Result<void> add_grep_row(std::string_view line, Place place, HostValidator& validator) {
    const auto name = name_of_file(file_before_colon(line));
    if (name.empty())
        return Problem{concat(quote(line), " does not begin with a file name that can name a host; "
                                           "give the files themselves to nsapzone")};
    std::string_view rest = line;
    take_until(rest, ':');
    if (const size_t colon = rest.find(':'); colon != npos && all_digits(rest.substr(0, colon)))
        rest.remove_prefix(colon + 1); // the line number from "grep -n"
    if (kind_of_line(rest, blanks) != LineKind::data)
        return ok;
    Cells words = words_of_statement(rest, validator);
    std::erase_if(words, [](auto word) { return word == "[" || word == "]"; });
    if (!words.empty() && is_one_of(words[0], negating_words))
        return ok;
    const bool gives_net =
        words.size() == 1 || (words.size() > 1 && words[0] != "description" &&
                              is_one_of(words[words.size() - 2], words_before_net));
    if (!gives_net)
        return Problem{concat(quote(trim(rest)),
                              " is not a statement that gives a NET; narrow the "
                              "search, or give the files themselves to nsapzone")};
    return validator.add(words.back(), name, place, Source::table);
}

} // namespace nsap
