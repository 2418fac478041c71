#include "address_filter.h"

#include "cli/plain_lines.h"

namespace nsap {
namespace {

/// Whether the line is a directive or a record of the kinds that a reverse zone holds.
bool is_master_file_line(std::string_view line) {
    constexpr size_t most_words_up_to_type = 4; // owner, TTL, class, type
    for (size_t count = 0; count < most_words_up_to_type; ++count) {
        const auto word = take_word(line);
        if (count == 0 && is_one_of(word, "$ORIGIN $TTL $INCLUDE $GENERATE"))
            return true;
        if (is_one_of(word, "SOA NS PTR NSAP-PTR") && !trim(line).empty())
            return true;
    }
    return false;
}

} // namespace

Result<void> ToAddressFilter::convert(const TableRow& row, TableReader& table) {
    auto converted = convert_name(row, table);
    if (converted || has_given_hint_ || row.place.file.empty() || !is_master_file_line(row.text))
        return converted;
    has_given_hint_ = true;
    return Problem{concat(converted.problem().message,
                          "; this looks like a master file, and nsapzone hosts reads those")};
}

Result<void> ToAddressFilter::convert_name(const TableRow& row, TableReader& table) {
    const auto key = table.cells().filled_key();
    if (!key)
        return key.problem();
    const auto address = tree_.read(*key, syntax_);
    if (!address)
        return address.problem();
    if (!is_wanted(*address))
        return ok;
    if (auto fits = check_style(*address, format_.style); !fits)
        return fits;
    if (address->empty())
        return Problem{concat(quote(*key), " is the top of the tree, and holds no digits")};
    std::array<char, address_room> text;
    write_replaced(row, table.in_row(*key),
                   {text.data(), write_address(text.data(), *address, format_)});
    return ok;
}

void ToAddressFilter::convert_plain(LineReader& lines, std::optional<char> /*separator*/) {
    if (tree_.suffix().text() != rfc1706.suffix)
        return;
    Address address;
    PlainLines(lines, out(), {})
        .for_each([&address, format = format_](PaddedText text, char*& out) {
            const size_t labels = plain::read_labels(text, address);
            if (labels == 0 || !text.substr(labels).starts_with(rfc1706.suffix) ||
                !address.whole_octets())
                return size_t{0};
            out = write_address(out, address, format);
            const size_t length = labels + rfc1706.suffix.size();
            return text.substr(length).starts_with('.') ? length + 1 : length;
        });
}

} // namespace nsap
