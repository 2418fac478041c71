#include "table/row.h"

#include "address/plain.h"
#include "address/shape.h"
#include "base/block.h"
#include "dns/host_name.h"
#include "table/separator.h"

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

bool has_blank(std::string_view cell) {
    for (size_t at = 0; at < cell.size(); at += block_size)
        if ((Block(cell.data() + at).any_of(' ', '\t') & first_bytes(cell.size() - at)) != 0)
            return true;
    return false;
}

} // namespace

CutState RowReader::cut(std::string_view line) {
    line_ = line;
    return cut_ = plan_.cutting
                      ? cut_line(line, *plan_.cutting, subject_, cells_)
                      : cut_line(line, {find_separator(line, subject_)}, subject_, cells_);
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
        return subject_.likeness(value_of(cell)) > Likeness::bare;
    });
}

Result<std::string_view> RowReader::key() {
    key_ = {};
    // Between blanks, a cell of two words shifts those after it.
    const bool lines_up = !is_in_words() || plan_.headings.empty() ||
                          (cells_.size() == plan_.width && plan_.cutting->separator == blanks);
    const bool follows_plan = use_ == Use::hosts || (plan_.key_is_settled && lines_up);
    const Checked found = cut_ == CutState::open_quote ? problem("has a quote that is not closed")
                          : follows_plan               ? find_planned_key()
                                                       : find_lone_key();
    return found ? Result(key_) : found.problem();
}

Result<std::string_view> RowReader::filled_key() {
    auto found = key();
    if (found && found->empty())
        return problem(concat("has no ", subject_.noun, " in column ", key_column_ + 1));
    return found;
}

Checked RowReader::find_planned_key() {
    key_column_ = plan_.key;
    name_column_ = plan_.name;
    if (cells_.size() != plan_.width || plan_.width <= 2 || is_in_words())
        if (auto fits = fit_to_plan(); !fits)
            return fits;
    if (key_column_ >= cells_.size() && (plan_.headings.empty() || is_in_words()))
        return problem(concat("has no column ", key_column_ + 1));
    key_ = value_at(key_column_);
    return !is_in_words() && has_blank(key_) ? find_key_among_words() : check_pieces();
}

/// A row of another width is read only where its key and name cannot have been displaced.
Checked RowReader::fit_to_plan() {
    const auto is_key = [this](size_t at) {
        return subject_.likeness(value_at(at)) > Likeness::prefix;
    };
    if (plan_.width <= 2 && cells_.size() == 2) { // an address and a name, in either order
        if (!plan_.key_is_settled && plan_.key < 2 && !cells_[plan_.key].starts_with('4') &&
            !is_key(plan_.key) && is_key(1 - plan_.key))
            name_column_ = std::exchange(key_column_, 1 - plan_.key);
        return fine;
    }
    const bool names_matter = use_ != Use::filter && plan_.name != npos;
    if (is_in_words() && plan_.name == 0 && plan_.key > 1 && !plan_.has_other_addresses &&
        !is_key(plan_.key))
        for (size_t at = 2; at < cells_.size(); ++at) // the words between are of no account
            key_column_ = is_key(at) ? at : key_column_;
    const bool name_may_move = names_matter && !plan_.has_aliases && plan_.name > key_column_ + 1;
    if (is_in_words() && cells_.size() != plan_.width && !plan_.headings.empty() &&
        (name_may_move || (key_column_ > 0 && cells_.size() > plan_.width && !is_key(key_column_))))
        return problem("has words that do not line up with the header; separate the columns with "
                       "tabs or commas");
    if (is_in_words() || cells_.size() <= plan_.width || plan_.width == 1 ||
        (plan_.has_aliases && plan_.headings.empty()))
        return fine;
    const bool key_is_gone = plan_.likeness != Likeness::none &&
                             subject_.likeness(value_at(plan_.key)) == Likeness::none &&
                             !has_blank(value_at(plan_.key));
    const bool displaces = key_is_gone || plan_.has_other_addresses ||
                           (names_matter && plan_.name > plan_.key) ||
                           (plan_.partner != npos && plan_.partner > plan_.key);
    for (size_t at = plan_.width; at < cells_.size() && displaces; ++at)
        if (!value_of(cells_[at]).empty())
            return problem(concat("has ", cells_.size(), " cells where the table has ", plan_.width,
                                  plan_.cutting->separator == blanks
                                      ? ""
                                      : "; quote a cell that holds the separator"));
    return fine;
}

bool RowReader::may_be_shifted() const {
    return cells_.size() < plan_.width && name_column_ > key_column_ && !plan_.has_aliases &&
           !is_in_words() && name_column_ + 1 < plan_.width;
}

/// The key's cell has several words, of which one may be the key.
Checked RowReader::find_key_among_words() {
    words_.clear();
    cut_words(key_, subject_, words_);
    const std::string_view* found = nullptr;
    for (const auto& word : words_) {
        if (subject_.likeness(word) == Likeness::none)
            continue;
        if (found != nullptr && subject_.likeness(word) > Likeness::prefix &&
            subject_.likeness(*found) > Likeness::prefix)
            return Problem{concat(quote(*found), " and ", quote(word),
                                  " share a cell; give each a row of its own")};
        if (found == nullptr || subject_.likeness(word) > subject_.likeness(*found))
            found = &word;
    }
    // Otherwise the cell stands whole, to be refused as it is.
    if (found != nullptr &&
        (subject_.syntax == nullptr ||
         ((found == &words_.front() || !(is_fragment(found[-1]) && contains(found[-1], '.'))) &&
          (found == &words_.back() || !is_fragment(found[1])))))
        key_ = *found;
    return fine;
}

/// "49 0001 1921 6800 1001 00 r" and "49.0001 1921.6800.1001.00 r" hold no prefix.
Checked RowReader::check_pieces() const {
    if (subject_.syntax == nullptr || key_.size() >= 2 * shortest_net || plan_.key_is_settled ||
        plan_.partner != npos ||
        (subject_.syntax->area && subject_.likeness(key_) > Likeness::prefix))
        return fine;
    const auto next = value_at(key_column_ + 1);
    const bool in_pieces =
        is_hex_piece(key_)
            ? is_hex_piece(next) && (is_in_words() || is_hex_piece(value_at(key_column_ + 2)))
            : use_ == Use::hosts && is_fragment(key_) && is_fragment(next) && contains(next, '.');
    if (in_pieces && !(subject_.syntax->area && key_.size() == 12))
        return problem("may hold an address in pieces; join them with dots, or give --column");
    return fine;
}

/// With no header: the likeliest word of the line, and failing that its first cell.
Checked RowReader::find_lone_key() {
    auto best = Likeness::none;
    std::string_view equal;
    size_t equal_column = 0;
    const auto weigh = [&](std::string_view word, size_t column) {
        const Likeness likeness = subject_.syntax != nullptr
                                      ? plain::likeness(word, *subject_.syntax)
                                      : subject_.likeness(word);
        if (likeness > best) {
            best = likeness;
            key_ = word;
            key_column_ = column;
            equal = {};
        } else if (likeness == best && best > Likeness::prefix) {
            equal = word;
            equal_column = column;
        }
    };
    for (size_t column = 0; column < cells_.size(); ++column) {
        const auto value = value_of(cells_[column]);
        if (is_in_words() || !has_blank(value)) {
            if (!(plan_.name_is_settled && column == plan_.name) || is_in_words())
                weigh(value, column);
            continue;
        }
        words_.clear();
        cut_words(value, subject_, words_);
        for (const auto word : words_)
            weigh(word, column);
    }
    name_column_ =
        plan_.name_is_settled && (!is_in_words() || plan_.headings.empty() || plan_.name == 0)
            ? plan_.name
            : npos;
    // A serial number does not stand in for an address that the rows around it have.
    if (!is_in_words() && cells_.size() == plan_.width && best <= Likeness::bare &&
        best < plan_.likeness && plan_.likeness > Likeness::prefix) {
        key_ = value_at(key_column_ = plan_.key);
        return fine;
    }
    if (!equal.empty())
        return Problem{concat(quote(key_), " and ", quote(equal), " could each be the ",
                              subject_.noun,
                              equal_column == key_column_ ? "; give each a row of its own"
                                                          : "; choose with --column")};
    return best > Likeness::damaged_bare ? fine : settle_weak_key(best);
}

Checked RowReader::settle_weak_key(Likeness best) {
    const bool starts_with_prefix = subject_.likeness(value_at(0)) == Likeness::prefix;
    if (best > Likeness::prefix && !(starts_with_prefix && best == Likeness::damaged_bare))
        return fine;
    if (best == Likeness::prefix && key_column_ > 0 && subject_.syntax != nullptr)
        return Problem{concat(quote(key_),
                              " is short for an NSAP and not in the first column; if it is the "
                              "prefix meant, give --column ",
                              key_column_ + 1)};
    if (best != Likeness::prefix || key_column_ > 0)
        key_ = value_of(cells_[key_column_ = 0]);
    // In "10,core1,192.168.1.1" the fault is the look-alike; 10 is no prefix.
    const bool has_afi = best != Likeness::none ||
                         (key_.size() >= 2 && contains("345", key_[0]) && is_hex_piece(key_));
    auto whole = check_pieces();
    for (size_t at = 0; at < cells_.size() && whole && subject_.syntax != nullptr && !has_afi; ++at)
        if (identifies_router(value_at(at))) {
            key_ = value_at(key_column_ = at);
            break;
        }
    return whole;
}

Result<std::string_view> RowReader::name() {
    after_name_ = {};
    if (name_column_ == npos)
        return first_name();
    while (plan_.has_aliases && is_in_words() && name_column_ + 1 < cells_.size() &&
           is_number(cells_[name_column_]))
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
        is_host_name(name) && !is_likely_name(name, subject_))
        return problem("has no host name; add one, or see --name-column");
    return name;
}

/// The first other cell that can be a name. For hosts it only words the complaint.
Result<std::string_view> RowReader::first_name() {
    std::string_view unfit;
    for (size_t at = 0; at < cells_.size(); ++at) {
        const auto value = value_at(at);
        if (at == key_column_ && !key_.empty() && subject_.likeness(key_) != Likeness::none)
            continue;
        if (is_likely_name(value, subject_) && (use_ != Use::hosts || cells_.size() == 2))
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
    cut_words(after_name_, subject_, words);
    words.erase(std::find_if(words.begin(), words.end(),
                             [](auto word) { return word == "!" || word == "//"; }),
                words.end());
    std::erase_if(words, [this](std::string_view word) {
        return !is_likely_name(word, subject_) &&
               (is_host_name(word) || is_number(word) || is_empty_value(word));
    });
    return words;
}

} // namespace nsap
