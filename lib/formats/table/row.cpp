#include "formats/table/row.h"

#include "address/rfc1278.h"
#include "address/shape.h"
#include "dns/host_name.h"
#include "formats/table/cells.h"

namespace nsap {
namespace {

// Finding the key in one line alone, as the filters and lookups do when nothing names its column.

struct KeyInLine {
    std::string_view text;
    size_t column = 0;
    AddressMatch address_match = AddressMatch::none;
    std::string_view tied_text{}; // another word that matches just as well
    size_t tied_column = 0;
};

/// The word that looks most like a key, outside the column `skipped`. `words` is scratch space.
KeyInLine find_best_match(const Cells& cells, bool in_words, size_t skipped,
                          const KeyType& key_type, Cells& words) {
    KeyInLine best;
    const auto consider = [&](std::string_view word, size_t column) {
        const AddressMatch match = key_type.address_match(word);
        if (match == AddressMatch::none)
            return;
        // The bar that joins the network addresses of a presentation address also separates cells.
        const bool is_joined = best.address_match != AddressMatch::none &&
                               word.data() == best.text.end() + 1 &&
                               find_address_joint(spanning(best.text, word)) != npos;
        if (is_joined || (match == best.address_match && match > AddressMatch::prefix)) {
            best.tied_text = word;
            best.tied_column = column;
            best.address_match = std::max(best.address_match, match);
        } else if (match > best.address_match) {
            best = {word, column, match};
        }
    };
    for (size_t column = 0; column < cells.size(); ++column) {
        const auto value = value_of(cells[column]);
        if (!in_words && has_blank(value)) {
            words.clear();
            split_words(value, key_type, words);
            for (const auto word : words)
                consider(word, column);
        } else if (column != skipped) {
            consider(value, column);
        }
    }
    return best;
}

/// Refuses a tie. If the match is weak, takes the first cell, so that a table of prefixes works.
Result<void> confirm_key(KeyInLine& key, const Cells& cells, bool in_words,
                         const KeyType& key_type) {
    if (!key.tied_text.empty())
        return Problem{concat(quote(key.text), " and ", quote(key.tied_text), " could each be the ",
                              key_type.noun,
                              key.tied_column == key.column ? "; give each a row of its own"
                                                            : "; choose with --column")};
    const auto first = value_of(cells[0]);
    const bool is_number_after_prefix = key.address_match == AddressMatch::damaged_bare &&
                                        key_type.address_match(first) == AddressMatch::prefix;
    if (key.address_match > AddressMatch::prefix && !is_number_after_prefix)
        return ok;

    const bool is_prefix = key.address_match == AddressMatch::prefix;
    if (is_prefix && key.column > 0 && key_type.syntax != nullptr) {
        // In "show isis database", the undotted number after an LSP ID is a sequence number.
        const bool is_counter = !contains(key.text, '.') && identifies_router(first);
        if (!is_counter)
            return Problem{concat(quote(key.text),
                                  " is short for an NSAP and not in the first column; if it is a "
                                  "prefix, give --column ",
                                  key.column + 1)};
    }
    if (!is_prefix || key.column > 0)
        key = {first, 0, key.address_match};
    if (key_type.syntax == nullptr)
        return ok;
    if (starts_split_address(cells, 0, in_words))
        return Problem{
            concat(quote(spanning(cells.front(), cells.back())), ' ', split_address_fault)};

    // In "10,core1,192.168.1.1" the 10 is a row number, so the error should be about the address.
    const auto look_alike =
        std::ranges::find_if(cells, [](auto cell) { return identifies_router(value_of(cell)); });
    if (key.address_match == AddressMatch::none && !begins_with_afi(first) &&
        look_alike != cells.end())
        key = {value_of(*look_alike), static_cast<size_t>(look_alike - cells.begin())};
    return ok;
}

/// Hex digits and dots that may be one half of an address with a stray blank in it.
bool is_address_fragment(std::string_view word) {
    return !word.empty() && is_digit(word[0]) && Shape(word).other_characters == 0 &&
           !parse_ipv4(word) && !starts_with_date(word) && !contains(word, ':');
}

} // namespace

SplitState RowReader::split(std::string_view line) {
    line_ = line;
    if (plan_.is_exact)
        state_ = split_exactly(line, plan_.dialect.value().separator, cells_);
    else
        state_ = plan_.dialect
                     ? split_line(line, *plan_.dialect, key_type_, cells_)
                     : split_line(line, {find_separator(line, key_type_)}, key_type_, cells_);
    return state_;
}

/// If the header settles the key's column, only the columns that are read need to repeat it.
bool RowReader::repeats_other_headings() const {
    if (plan_.key_is_settled && plan_.key < plan_.width)
        return repeats_heading(plan_.name);
    for (size_t at = 0; at < plan_.width; ++at)
        if (!repeats_heading(at))
            return false;
    return true;
}

size_t RowReader::find_key_cell() const {
    for (size_t at = 0; at < cells_.size() && !is_in_words(); ++at)
        if (key_type_.address_match(value_of(cells_[at])) > AddressMatch::bare)
            return at;
    return npos;
}

Result<std::string_view> RowReader::key() {
    if (const auto found = find_key(); !found)
        return found.problem();
    return key_;
}

Result<std::string_view> RowReader::filled_key() {
    if (const auto found = find_key(); !found)
        return found.problem();
    if (key_.empty())
        return problem(concat("has no ", key_type_.noun, " in column ", key_column_ + 1));
    return key_;
}

bool RowReader::follows_plan() const {
    if (use_ == TableUse::hosts)
        return true;
    // Between blanks, a value of two words shifts the later ones away from their headings.
    const bool lines_up = !is_in_words() || plan_.headings.empty() ||
                          (cells_.size() == plan_.width && plan_.dialect->separator == blanks);
    return plan_.key_is_settled && lines_up;
}

Result<void> RowReader::find_key() {
    key_ = {};
    if (state_ == SplitState::open_quote)
        return problem("has a quote that is not closed; close it or remove it");
    if (plan_.is_exact)
        return find_exact_key();
    return follows_plan() ? find_planned_key() : find_key_in_line();
}

Result<void> RowReader::find_exact_key() {
    key_column_ = plan_.key;
    name_column_ = plan_.name;
    key_ = value_at(key_column_);
    if (key_column_ >= cells_.size())
        return problem(concat("has no column ", key_column_ + 1));
    return ok;
}

Result<void> RowReader::find_planned_key() {
    key_column_ = plan_.key;
    name_column_ = plan_.has_aliases && plan_.name != npos ? 1 : plan_.name;
    key_ = value_at(key_column_);
    const bool is_long_number = key_.size() >= 2 * shortest_net && is_digit(key_[0]);
    if (!is_long_number && plan_.key_position != KeyPosition::fixed)
        follow_key_position();
    if (key_column_ >= cells_.size() && (plan_.headings.empty() || is_in_words()))
        return problem(concat("has no column ", key_column_ + 1));
    if (cells_.size() != plan_.width)
        if (auto fits = check_width(); !fits)
            return fits;
    if (!is_in_words() && has_blank(key_))
        return find_key_among_words();
    return key_.size() < 2 * shortest_net ? check_short_key() : ok;
}

void RowReader::follow_key_position() {
    if (has_key_at(plan_.key))
        return;
    if (plan_.key_position == KeyPosition::either_of_two) {
        if (cells_.size() == 2 && has_key_at(1 - plan_.key))
            name_column_ = std::exchange(key_column_, 1 - plan_.key);
    } else if (is_in_words()) {
        size_t at = 2;
        while (at < cells_.size() && !has_key_at(at))
            ++at;
        key_column_ = at < cells_.size() ? at : key_column_;
    }
    key_ = value_at(key_column_);
}

/// A row of another width is read only if its key and name cannot have been displaced.
Result<void> RowReader::check_width() const {
    if (use_ != TableUse::hosts && plan_.headings.empty())
        return ok;
    const auto key_is_displaced = [this] {
        return plan_.address_match != AddressMatch::none && !has_blank(key_) &&
               key_type_.address_match(key_) == AddressMatch::none;
    };
    if (is_in_words()) {
        const bool name_is_far_from_key =
            use_ == TableUse::hosts && name_column_ != npos && name_column_ > key_column_ + 1;
        const bool is_wider_than_header = !plan_.headings.empty() && cells_.size() > plan_.width;
        if (name_is_far_from_key || (is_wider_than_header && key_is_displaced()))
            return problem("has words that do not line up with the other rows; separate the "
                           "columns with tabs or commas");
    }
    const bool has_columns = !is_in_words() && plan_.width > 1;
    for (size_t at = std::max(plan_.width, key_column_ + 1); at < cells_.size(); ++at) {
        if (has_columns && !value_at(at).empty() &&
            (plan_.needs_full_width || key_is_displaced())) {
            const bool is_aligned = plan_.dialect && plan_.dialect->separator == blanks;
            return problem(concat("has ", cells_.size(), " cells where the table has ", plan_.width,
                                  is_aligned ? "; line it up with the header"
                                             : "; quote a cell that holds the separator"));
        }
        if (use_ == TableUse::hosts &&
            key_type_.address_match(value_at(at)) == AddressMatch::dotted)
            return problem(concat("has a second ", key_type_.noun, "; give each a row of its own"));
    }
    return ok;
}

/// A short key with more digits after it may be the start of an address that has blanks in it.
Result<void> RowReader::check_short_key() const {
    if (plan_.key_is_settled || key_type_.syntax == nullptr || plan_.complement != npos ||
        has_key_at(key_column_))
        return ok;
    const auto next = value_at(key_column_ + 1);
    const bool is_split_in_two = is_in_words() && is_address_fragment(key_) &&
                                 is_address_fragment(next) && contains(next, '.');
    if (is_split_in_two || starts_split_address(cells_, key_column_, is_in_words()))
        return problem(split_address_fault);
    return ok;
}

/// If the key's cell has several words and just one is a key, takes that word. Otherwise the whole
/// cell stays the key, and parsing it gives the error.
Result<void> RowReader::find_key_among_words() {
    words_.clear();
    split_words(key_, key_type_, words_);
    size_t best = npos;
    auto best_match = AddressMatch::none;
    for (size_t at = 0; at < words_.size(); ++at) {
        const AddressMatch match = key_type_.address_match(words_[at]);
        if (match > AddressMatch::prefix && best_match > AddressMatch::prefix)
            return Problem{concat(quote(words_[best]), " and ", quote(words_[at]),
                                  " share a cell; give each a row of its own")};
        if (match > best_match) {
            best = at;
            best_match = match;
        }
    }
    if (best == npos)
        return ok;
    const bool follows_fragment =
        best > 0 && is_address_fragment(words_[best - 1]) && contains(words_[best - 1], '.');
    const bool precedes_fragment =
        best + 1 < words_.size() && is_address_fragment(words_[best + 1]);
    if (key_type_.syntax == nullptr || (!follows_fragment && !precedes_fragment))
        key_ = words_[best];
    return ok;
}

Result<void> RowReader::find_key_in_line() {
    const bool knows_name =
        plan_.name_is_settled && (!is_in_words() || plan_.headings.empty() || plan_.name == 0);
    name_column_ = knows_name ? plan_.name : npos;
    const auto search = [this] {
        return find_best_match(cells_, is_in_words(), is_in_words() ? npos : name_column_,
                               key_type_, words_);
    };
    KeyInLine found = search();
    // With no header, a line may have another separator than the first lines had.
    if (found.address_match == AddressMatch::none && is_in_words() && plan_.headings.empty()) {
        if (const char own = find_separator(line_, key_type_);
            own != blanks && holds_key(line_, own, key_type_)) {
            state_ = split_line(line_, {own}, key_type_, cells_);
            found = search();
        }
    }
    // A serial number must not take the place of an address that the other rows have.
    const bool is_weaker_than_usual = found.address_match <= AddressMatch::bare &&
                                      found.address_match < plan_.address_match &&
                                      plan_.address_match > AddressMatch::prefix;
    if (is_weaker_than_usual && !is_in_words() && cells_.size() == plan_.width)
        found = {value_at(plan_.key), plan_.key, plan_.address_match};
    auto confirmed = confirm_key(found, cells_, is_in_words(), key_type_);
    key_ = found.text;
    key_column_ = found.column;
    return confirmed;
}

Result<std::string_view> RowReader::name() {
    hosts_file_name_ = {};
    if (name_column_ == npos)
        return use_ == TableUse::hosts ? missing_name() : first_name();
    const auto name = plan_.has_aliases ? name_in_hosts_file() : value_at(name_column_);
    if (name.empty() && name_column_ >= cells_.size() && plan_.headings.empty())
        return missing_name();
    if (name.empty())
        return problem("has nothing in its name column; add a host name");
    // Without a heading, a number or a MAC address is a sign that the name is missing.
    if (!plan_.name_is_settled && may_be_number_or_keyword(name) && is_host_name(name) &&
        !may_be_name(name))
        return missing_name();
    return name;
}

/// In a hosts file, the name is the first word after the key that is not a number or IP address.
std::string_view RowReader::name_in_hosts_file() {
    while (is_in_words() && name_column_ + 1 < cells_.size() && is_numeric(cells_[name_column_]) &&
           key_type_.address_match(cells_[name_column_]) != AddressMatch::dotted)
        ++name_column_;
    auto name = value_at(name_column_);
    if (is_in_words()) {
        hosts_file_name_ = name;
    } else if (cells_.size() == 2 && has_blank(name)) {
        hosts_file_name_ = name;
        name = take_word(name);
    }
    return name;
}

/// The first cell that can be a name, other than the key.
Result<std::string_view> RowReader::first_name() const {
    for (size_t at = 0; at < cells_.size(); ++at) {
        const bool is_key =
            at == key_column_ && key_type_.address_match(key_) != AddressMatch::none;
        if (!is_key && may_be_name(value_at(at)))
            return value_at(at);
    }
    return missing_name();
}

/// Blames the first cell that has words but is not a host name, if there is one.
Problem RowReader::missing_name() const {
    for (size_t at = 0; at < cells_.size() && name_column_ == npos; ++at) {
        const auto value = value_at(at);
        if (at != key_column_ && !is_host_name(value) && Shape(value).other_characters > 0)
            return not_a_host_name(value);
    }
    return problem("has no host name; add one, or give its column with --name-column");
}

Result<std::string_view> RowReader::name_to_ask(bool key_is_chosen) {
    if (plan_.is_exact)
        return is_host_name(key_) ? Result<std::string_view>(key_) : not_a_host_name(key_);
    const bool key_is_in_name_column =
        name_column_ == npos ? key_column_ == 0 && !all_digits(key_) : name_column_ == key_column_;
    if (is_host_name(key_) && (key_is_chosen || key_is_in_name_column))
        return key_;
    auto asked = name();
    if (!asked && !key_.empty() && name_column_ == npos)
        asked = key_;
    if (asked && !is_host_name(*asked))
        return not_a_host_name(*asked);
    return asked;
}

Cells RowReader::aliases() const {
    if (hosts_file_name_.empty())
        return {};
    // Between blanks the aliases run to the end of the line, and otherwise to the end of the cell.
    auto rest = is_in_words() ? spanning(hosts_file_name_, line_) : hosts_file_name_;
    take_word(rest);
    Cells words;
    split_words(rest, key_type_, words);
    const auto starts_comment = [](auto word) { return word == "!" || word == "//"; };
    words.erase(std::ranges::find_if(words, starts_comment), words.end());
    // Numbers are dropped, but a damaged name is kept so that it is reported.
    std::erase_if(words, [this](std::string_view word) {
        return !is_likely_name(word, key_type_) &&
               (is_host_name(word) || is_numeric(word) || is_empty_value(word));
    });
    return words;
}

Problem RowReader::problem(std::string_view fault) const {
    return {concat(quote(trim(line_)), ' ', fault)};
}

} // namespace nsap
