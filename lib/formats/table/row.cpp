#include "formats/table/row.h"

#include "address/shape.h"
#include "dns/host_name.h"
#include "formats/table/lone_key.h"
#include "formats/table/separator.h"

namespace nsap {
namespace {

/// Digits and dots that may be part of an address that a blank has cut in two.
bool is_fragment(std::string_view word) {
    return !word.empty() && is_digit(word[0]) && Shape(word).strays == 0 && !parse_ipv4(word) &&
           !starts_with_date(word) && !contains(word, ':');
}

/// Or an IP or MAC address, or a date: in a hosts file, a column and not a name.
bool is_number(std::string_view word) {
    const auto body = word.substr(0, word.find('/'));
    return !word.empty() && (std::none_of(word.begin(), word.end(), is_letter) ||
                             identifies_router(word) || is_ipv6(body));
}

} // namespace

CutState RowReader::cut(std::string_view line) {
    line_ = line;
    return cut_ = plan_.dialect
                      ? split_line(line, *plan_.dialect, key_type_, cells_)
                      : split_line(line, {find_separator(line, key_type_)}, key_type_, cells_);
}

bool RowReader::repeats_header() const {
    const auto repeats = [this](size_t at) {
        return at >= plan_.headings.size() ||
               (at < cells_.size() && equal_fold(value_of(cells_[at]), plan_.headings[at]));
    };
    if (plan_.headings.empty() || !repeats(plan_.key) || !repeats(plan_.name))
        return false;
    for (size_t at = 0; at < plan_.width && (!plan_.key_is_settled || plan_.key >= plan_.width);
         ++at)
        if (!repeats(at))
            return false;
    return true;
}

bool RowReader::has_key_cell() const {
    return !is_in_words() && std::any_of(cells_.begin(), cells_.end(), [this](auto cell) {
        return key_type_.address_match(value_of(cell)) > AddressMatch::bare;
    });
}

Result<std::string_view> RowReader::key() {
    key_ = {};
    // Between blanks, a cell of two words shifts those after it.
    const bool lines_up = !is_in_words() || plan_.headings.empty() ||
                          (cells_.size() == plan_.width && plan_.dialect->separator == blanks);
    const bool follows_plan = use_ == Use::hosts || (plan_.key_is_settled && lines_up);
    const Result<void> found = cut_ == CutState::open_quote
                                   ? problem("has a quote that is not closed")
                               : follows_plan ? find_planned_key()
                                              : find_lone_key();
    return found ? Result(key_) : found.problem();
}

Result<std::string_view> RowReader::filled_key() {
    auto found = key();
    if (found && found->empty())
        return problem(concat("has no ", key_type_.noun, " in column ", key_column_ + 1));
    return found;
}

Result<void> RowReader::find_planned_key() {
    key_column_ = plan_.key;
    name_column_ = plan_.name;
    key_ = value_at(key_column_);
    if (is_in_words() || plan_.width <= 2)
        follow_moved_key();
    if (key_column_ >= cells_.size() && (plan_.headings.empty() || is_in_words()))
        return problem(concat("has no column ", key_column_ + 1));
    if (cells_.size() != plan_.width)
        if (auto fits = check_width(); !fits)
            return fits;
    if (!is_in_words() && has_blank(key_))
        return find_key_among_words();
    // A short key with digits after it may be an address that blanks have cut up.
    if (key_.size() >= 2 * shortest_net || plan_.key_is_settled || key_type_.syntax == nullptr ||
        is_key(key_column_) || plan_.partner != npos)
        return ok;
    const auto next = value_at(key_column_ + 1);
    const bool cut_up =
        starts_pieces(cells_, key_column_, is_in_words()) ||
        (is_in_words() && is_fragment(key_) && is_fragment(next) && contains(next, '.'));
    return cut_up ? problem(in_pieces) : Result<void>(ok);
}

/// Two kinds of row leave no doubt though the key is not in its column: an address and a name in
/// the other order, and a name first with a phrase of any length before the address.
void RowReader::follow_moved_key() {
    if (key_.size() >= 2 * shortest_net && is_digit(key_[0]))
        return;
    if (plan_.width <= 2 && cells_.size() == 2 && plan_.key < 2 && !plan_.key_is_settled &&
        !is_key(plan_.key) && is_key(1 - plan_.key))
        name_column_ = std::exchange(key_column_, 1 - plan_.key);
    else if (is_in_words() && plan_.name == 0 && plan_.key > 1 && !plan_.needs_full_width &&
             !is_key(plan_.key))
        for (size_t at = cells_.size(); at-- > 2;)
            key_column_ = is_key(at) ? at : key_column_;
    key_ = value_at(key_column_);
}

/// A row of another width is read only where its key and name cannot have been displaced.
Result<void> RowReader::check_width() const {
    if (use_ != Use::hosts && plan_.headings.empty())
        return ok;
    const bool key_is_gone = plan_.address_match != AddressMatch::none && !has_blank(key_) &&
                             key_type_.address_match(key_) == AddressMatch::none;
    if (is_in_words() &&
        ((use_ == Use::hosts && name_column_ != npos && name_column_ > key_column_ + 1) ||
         (key_is_gone && cells_.size() > plan_.width && !plan_.headings.empty())))
        return problem("has words that do not line up with the other rows; separate the columns "
                       "with tabs or commas");
    for (size_t at = std::max(plan_.width, key_column_ + 1); at < cells_.size(); ++at) {
        const bool displaces =
            !is_in_words() && plan_.width > 1 && (plan_.needs_full_width || key_is_gone);
        if (!value_at(at).empty() && displaces)
            return problem(concat("has ", cells_.size(), " cells where the table has ", plan_.width,
                                  plan_.dialect && plan_.dialect->separator == blanks
                                      ? ""
                                      : "; quote a cell that holds the separator"));
        if (use_ == Use::hosts && key_type_.address_match(value_at(at)) == AddressMatch::dotted)
            return problem(concat("has a second ", key_type_.noun, "; give each a row of its own"));
    }
    return ok;
}

bool RowReader::may_be_shifted() const {
    return cells_.size() < plan_.width && name_column_ > key_column_ && !plan_.has_aliases &&
           !is_in_words() && name_column_ + 1 < plan_.width;
}

/// The key's cell has several words, of which one may be the key.
Result<void> RowReader::find_key_among_words() {
    words_.clear();
    cut_words(key_, key_type_, words_);
    const std::string_view* found = nullptr;
    for (const auto& word : words_) {
        if (key_type_.address_match(word) == AddressMatch::none)
            continue;
        if (found != nullptr && key_type_.address_match(word) > AddressMatch::prefix &&
            key_type_.address_match(*found) > AddressMatch::prefix)
            return Problem{concat(quote(*found), " and ", quote(word),
                                  " share a cell; give each a row of its own")};
        if (found == nullptr || key_type_.address_match(word) > key_type_.address_match(*found))
            found = &word;
    }
    // Otherwise the cell stands whole, to be refused as it is.
    if (found != nullptr &&
        (key_type_.syntax == nullptr ||
         ((found == &words_.front() || !(is_fragment(found[-1]) && contains(found[-1], '.'))) &&
          (found == &words_.back() || !is_fragment(found[1])))))
        key_ = *found;
    return ok;
}

Result<void> RowReader::find_lone_key() {
    const bool knows_name =
        plan_.name_is_settled && (!is_in_words() || plan_.headings.empty() || plan_.name == 0);
    name_column_ = knows_name ? plan_.name : npos;
    LoneKey found = likeliest_key(cells_, is_in_words(), is_in_words() ? npos : name_column_,
                                  key_type_, words_);
    // A serial number does not stand in for an address that the rows around it have.
    if (found.address_match <= AddressMatch::bare && found.address_match < plan_.address_match &&
        plan_.address_match > AddressMatch::prefix && !is_in_words() &&
        cells_.size() == plan_.width)
        found = {value_at(plan_.key), plan_.key, plan_.address_match, {}};
    auto settled = settle_key(found, cells_, is_in_words(), key_type_);
    key_ = found.text;
    key_column_ = found.column;
    return settled;
}

Result<std::string_view> RowReader::name() {
    after_name_ = {};
    if (name_column_ == npos)
        return first_name();
    while (plan_.has_aliases && is_in_words() && name_column_ + 1 < cells_.size() &&
           is_number(cells_[name_column_]) &&
           key_type_.address_match(cells_[name_column_]) != AddressMatch::dotted)
        ++name_column_;
    auto name = value_at(name_column_);
    if (plan_.has_aliases && name_column_ < cells_.size() && !name.empty()) {
        if (!is_in_words() && cells_.size() == 2 && has_blank(name)) {
            after_name_ = name;
            name = take_word(after_name_);
        } else if (is_in_words()) {
            after_name_ = line_.substr(static_cast<size_t>(name.data() - line_.data()));
            take_word(after_name_);
        }
    }
    if (name.empty())
        return problem("has nothing in its name column");
    // Without a heading, a number or a MAC address is a sign that the name is missing.
    const bool may_be_number =
        is_hex(name[0]) && (name.size() < 3 || is_hex(name[1]) || !is_letter(name[1]));
    if (!plan_.name_is_settled && (may_be_number || name == "IN" || name == "NSAP") &&
        is_host_name(name) && !is_likely_name(name, key_type_))
        return problem("has no host name; add one, or see --name-column");
    return name;
}

/// The first other cell that can be a name. For hosts it only words the complaint.
Result<std::string_view> RowReader::first_name() {
    std::string_view unfit;
    for (size_t at = 0; at < cells_.size(); ++at) {
        const auto value = value_at(at);
        if (at == key_column_ && !key_.empty() &&
            key_type_.address_match(key_) != AddressMatch::none)
            continue;
        if (is_likely_name(value, key_type_) && (use_ != Use::hosts || cells_.size() == 2))
            return value;
        if (unfit.empty() && at != key_column_ && !is_host_name(value) && Shape(value).strays > 0)
            unfit = value;
    }
    if (!unfit.empty())
        return not_a_host_name(unfit);
    return problem("has no host name; add one, or see --name-column");
}

Result<std::string_view> RowReader::name_to_ask(bool key_is_chosen) {
    const bool key_is_name =
        is_host_name(key_) &&
        (key_is_chosen || (name_column_ == npos ? key_column_ == 0 && !all_digits(key_)
                                                : name_column_ == key_column_));
    auto asked = key_is_name ? key_ : name();
    if (!asked && !key_.empty() && name_column_ == npos)
        asked = key_;
    return !asked || is_host_name(*asked) ? asked : not_a_host_name(*asked);
}

Cells RowReader::aliases() const {
    Cells words;
    cut_words(after_name_, key_type_, words);
    words.erase(std::find_if(words.begin(), words.end(),
                             [](auto word) { return word == "!" || word == "//"; }),
                words.end());
    std::erase_if(words, [this](std::string_view word) {
        return !is_likely_name(word, key_type_) &&
               (is_host_name(word) || is_number(word) || is_empty_value(word));
    });
    return words;
}

} // namespace nsap
