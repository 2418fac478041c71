#include "formats/show/database.h"

#include "formats/show/host_names.h"

namespace nsap::show {
namespace {

constexpr size_t lsp_suffix_length = 6; // .00-00

bool ends_as_lsp_id(std::string_view word) {
    if (word.size() <= lsp_suffix_length)
        return false;
    const auto suffix = word.substr(word.size() - lsp_suffix_length);
    return suffix[0] == '.' && suffix[3] == '-' && all_hex(suffix.substr(1, 2)) &&
           all_hex(suffix.substr(4));
}

/// Removes and returns the first word that is not a flag. EOS flags a router that is unreachable,
/// or whose name is another's too.
std::string_view take_word_after_flags(std::string_view& line) {
    auto word = take_word(line);
    while (!word.empty() && word.size() <= 2 && !is_digit(word[0]))
        word = take_word(line);
    return word;
}

/// Whether the word is what some vendor prints right after the ID in the first line of an LSP.
bool follows_lsp_id(std::string_view word) {
    return word == "Sequence:" || word == "Level" || word.starts_with("0x") || all_digits(word);
}

} // namespace

int level_in_heading(std::string_view line) {
    line = trim(line);
    if (!line.starts_with("IS-IS ") && !line.starts_with("Displaying Level "))
        return 0;
    const auto text = lower_case(line);
    const auto has = [&text](std::string_view phrase) { return text.find(phrase) != npos; };
    if (!has("link state database") && !has("link-state database") && !has("1 database") &&
        !has("2 database"))
        return 0;
    return has("level-1") || has("level 1") ? 1 : 2;
}

std::optional<LspHeader> parse_lsp_header(std::string_view line) {
    if (!contains(line, '-'))
        return {};
    if (begins_with_words(line, "LSP ID :"))
        take_until(line, ':');
    const auto lsp_id = without_star(take_word_after_flags(line));
    if (!ends_as_lsp_id(lsp_id) || !follows_lsp_id(take_word_after_flags(line)))
        return {};
    const auto suffix = lsp_id.substr(lsp_id.size() - lsp_suffix_length);
    LspHeader header{lsp_id.substr(0, lsp_id.size() - lsp_suffix_length),
                     {},
                     !suffix.starts_with(".00"),
                     suffix.ends_with("00")};
    // EOS shows the name first, and the system ID in a later column.
    for (auto word = lsp_id; !word.empty() && header.id.empty(); word = take_word(line))
        if (word.size() == dotted_id_length + lsp_suffix_length && word.ends_with(suffix) &&
            begins_with_system_id(word))
            header.id = word.substr(0, dotted_id_length);
    return header;
}

void DatabaseReader::begin_listing(int level) {
    current_ = npos;
    level_ = level;
    first_fragments_ = {};
    ++listing_;
}

void DatabaseReader::begin_lsp(const LspHeader& header, Place place) {
    const std::string label(header.label);
    in_areas_ = false;
    if (header.is_pseudonode) {
        current_ = npos;
    } else if (header.is_first_fragment) {
        current_ = lsps_.size();
        first_fragments_[label] = current_;
        lsps_.push_back({label, lower_case(header.id), {}, {}, place, level_, listing_});
    } else {
        const auto first = first_fragments_.find(label);
        current_ = first == first_fragments_.end() ? npos : first->second;
    }
}

bool DatabaseReader::read_field(std::string_view line, Place place) {
    line = trim(line);
    if (line.starts_with("IS-IS "))
        current_ = npos;
    if (current_ == npos)
        return false;
    if (!contains(line, ':')) {
        const bool is_further_area = in_areas_ && !line.empty() && is_digit(line[0]);
        return is_further_area && read_areas(line, place);
    }
    const auto field = trim(take_until(line, ':'));
    const bool follows_area = std::exchange(in_areas_, false);
    if (equal_fold(field, "Area Address") || equal_fold(field, "Area Addresses")) {
        if (follows_area || lsps_[current_].areas.empty())
            in_areas_ = read_areas(line, place);
        else
            report_repeated(field, place);
    } else if (equal_fold(field, "Hostname") || field == "IS-Hostname") {
        read_name(field, trim(line.substr(0, line.find(" Length :"))), place); // NX-OS adds that
    } else if (const auto id = take_word(line); field == "SYS ID" && begins_with_system_id(id)) {
        lsps_[current_].id = lower_case(id.substr(0, dotted_id_length));
    } else {
        return false;
    }
    return true;
}

void DatabaseReader::read_name(std::string_view field, std::string_view name, Place place) {
    Lsp& lsp = lsps_[current_];
    if (lsp.name.empty() || lsp.name == name)
        lsp.name = name;
    else
        report_repeated(field, place);
}

bool DatabaseReader::read_areas(std::string_view words, Place place) {
    if (words.find("LSPs") != npos) // FRR ends the list with their number
        return false;
    validator_.claims().note_address_setting();
    for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
        if (word.starts_with('(')) // Junos and SR OS give the length
            continue;
        if (const auto area = parse_area(word.substr(0, word.find(','))))
            lsps_[current_].areas.emplace_back(area->digits());
        else
            validator_.error(place, area.problem());
    }
    return true;
}

void DatabaseReader::report_repeated(std::string_view field, Place place) {
    validator_.unread(
        place, {concat(quote(field), " appears a second time for ", quote(lsps_[current_].label),
                       "; the first line of an LSP seems to be missing above it")});
    current_ = npos;
}

} // namespace nsap::show
