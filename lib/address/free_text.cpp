#include "address/free_text.h"

#include "address/shape.h"

namespace nsap {
namespace {

constexpr size_t system_id_length = 14;
constexpr size_t longest_mention = 128;

bool is_alphanumeric(char c) { return is_digit(c) || is_letter(c); }

/// The end of the letters, digits and single dots that begin at `from`.
size_t word_end(std::string_view text, size_t from) {
    while (from < text.size() &&
           (is_alphanumeric(text[from]) ||
            (text[from] == '.' && from + 1 < text.size() && is_alphanumeric(text[from + 1]))))
        ++from;
    return from;
}

/// Consumes a word, with the "-00" of an LSP ID, the "/BITS" of a prefix or the hex after "NS+".
std::string_view next_token(std::string_view& text) {
    size_t start = 0;
    for (; start < text.size() && !is_alphanumeric(text[start]); ++start)
        if (text.substr(start).starts_with("\x1b[")) // a colour's code ends in a letter
            start = std::min(text.find_first_not_of("0123456789;", start + 2), text.size() - 1);
    size_t end = word_end(text, start);
    const auto word = text.substr(start, end - start);
    if (end + 1 < text.size() && contains("-/+", text[end]) &&
        (contains(word, '.') || word == "NS")) {
        const auto next = text.substr(
            end + 1, word_end(text.substr(0, end + longest_mention), end + 1) - end - 1);
        const bool joined = text[end] == '-'   ? next.size() == 2 && all_hex(next)
                            : text[end] == '/' ? word.size() > system_id_length &&
                                                     next.size() <= 3 && all_digits(next)
                                               : word == "NS";
        end += joined ? 1 + next.size() : 0;
    }
    const auto whole = text.substr(start, end - start);
    text.remove_prefix(end);
    return whole;
}

bool has_even_groups(std::string_view text) {
    while (!text.empty())
        if (take_until(text, '.').size() % 2 != 0)
            return false;
    return true;
}

std::optional<Mention> as_mention(std::string_view word) {
    if (word.size() < system_id_length || word.size() > longest_mention)
        return {};
    const auto body = word.substr(0, word.find('/'));
    const Shape shape(body);
    auto kind = Mention::Kind::address;
    if (!starts_with_fold(word, "0x") && !word.starts_with("NS+")) {
        const LookAlike alike = look_alike(word, shape);
        if (alike == LookAlike::system_id || alike == LookAlike::pseudonode ||
            alike == LookAlike::lsp) {
            Address id;
            for (const char c : word.substr(0, system_id_length))
                if (is_hex(c))
                    id.push_back(c);
            return word[9] == '.'
                       ? std::optional(Mention{
                             Mention::Kind::system_id, word, word.substr(system_id_length), {id}})
                       : std::nullopt;
        }
        if (shape.strays > 0 || shape.first_width() != 2 || contains(word, '-') ||
            !has_even_groups(body) || !(shape.ends_with({2}) || shape.ends_with({4})))
            return {};
        kind = shape.ends_with({2}) ? kind : Mention::Kind::doubtful;
    }
    const auto spelled = parse_address(word, {});
    if (!spelled || spelled->address.octets() + (spelled->lacks_selector ? 1 : 0) < shortest_net)
        return {};
    return Mention{kind, word, word.substr(word.size()), *spelled};
}

} // namespace

std::optional<Mention> next_mention(std::string_view& text) {
    while (!text.empty())
        if (auto mention = as_mention(next_token(text)))
            return mention;
    return {};
}

} // namespace nsap
