#include "formats/show/show_output.h"

#include "address/net_scanner.h"
#include "base/block.h"
#include "formats/config/quoted_text.h"
#include "formats/show/command.h"
#include "formats/show/host_names.h"
#include "io/line_ends.h"
#include "io/pasted.h"

namespace nsap::show {
namespace {

bool is_cache_heading(std::string_view line) { return begins_with_words(line, "TID ('*'"); }

bool is_output_heading(std::string_view line) {
    return is_host_names_heading(line) || level_in_heading(line) != 0 || begins_tarp_output(line);
}

bool is_comment(std::string_view line) { return line.starts_with('#') || line.starts_with('!'); }

/// For output that has lost its headings.
bool is_unmistakable_row(std::string_view line) {
    if (parse_lsp_header(line))
        return true;
    const auto first = trim(line)[0];
    const auto row = contains(line, '*') || first == 'L' ? parse_name_row(line) : std::nullopt;
    return row && *row && (*row)->is_marked;
}

/// A banner, a cell of a table or a string may hold whole lines of a router's output.
bool is_quoted(std::string_view line, size_t position, QuotedText& quoted) {
    return is_comment(trim(line)) || quoted.holds(line) ||
           std::count(line.begin(), line.begin() + position, '"') % 2 != 0;
}

/// The first heading that is not quoted. Each has "ID" or "IS" in it, which is quick to find.
std::string_view find_heading(std::string_view text) {
    QuotedText quoted(text);
    for (size_t at = text.find('I'); at != npos; at = text.find('I', at + 1)) {
        if (!text.substr(at).starts_with("ID") && !text.substr(at).starts_with("IS-"))
            continue;
        const auto line = line_around(text, at);
        if (is_output_heading(line) &&
            !is_quoted(line, static_cast<size_t>(&text[at] - line.data()), quoted))
            return line;
        at = static_cast<size_t>(line.end() - text.begin());
    }
    return {};
}

/// The first unmistakable row in the sample that is not quoted, as a view of the sample's text.
std::string_view find_unmistakable_row(const Sample& sample) {
    QuotedText quoted(sample.text());
    CleanLine cleaner;
    std::string_view rest = sample.text();
    for (const auto row : sample.lines()) {
        if (!is_unmistakable_row(row))
            continue;
        std::string_view line;
        while (!rest.empty() && cleaner.clean(line) != row)
            line = take_line(rest);
        if (!quoted.holds(line))
            return line;
    }
    return {};
}

/// Whether the nearest line above that is indented less ends as in "output: |".
bool is_in_yaml_block(std::string_view text, std::string_view line) {
    const size_t indent = line.find_first_not_of(' ');
    for (auto above = line; indent > 0 && above.data() != text.data();) {
        above = line_around(text, static_cast<size_t>(above.data() - text.data()) - 1);
        if (above.find_first_not_of(' ') < indent)
            return is_one_of(trim(above.substr(above.rfind(' ') + 1)), "| |- |+ > >- >+");
    }
    return false;
}

/// No output of these commands has a keyword at the margin, as a configuration does.
bool begins_other_text(std::string_view line) {
    auto rest = line;
    return !line.empty() && (line[0] == '/' || line[0] != to_upper(line[0])) &&
           take_word(rest).find_first_of(".:") == npos && !trim(rest).starts_with(':');
}

bool is_about_neighbour_or_route(std::string_view line) {
    for (auto word = take_word(line); !word.empty(); word = take_word(line))
        if (is_one_of(word.substr(0, word.find(':')), "metric neighbor neighbour nbr prefix"))
            return true;
    return false;
}

} // namespace

bool begins_tarp_output(std::string_view line) {
    return is_cache_heading(line) || begins_with_words(line, "TID of entry:");
}

bool TarpReader::read(std::string_view line, Place place) {
    line = trim(line);
    if (line.empty() || is_cache_heading(line) || read_field(line, place))
        return true;
    // A static entry is marked with a star, and the router's own with an ampersand.
    line.remove_prefix(contains("*&", line[0]) ? 1 : 0);
    const auto tid = take_word(line);
    const auto address = take_word(line);
    if (!line.empty() || address.empty() || !is_digit(address[0]))
        return false;
    add(tid, address, place);
    return true;
}

bool TarpReader::read_field(std::string_view line, Place place) {
    const auto field = take_until(line, ':');
    if (equal_fold(field, "TID of entry")) {
        tid_ = trim(line);
    } else if (!equal_fold(field, "NET of entry")) {
        return equal_fold(field, "Entry type") || equal_fold(field, "Expiration time");
    } else if (tid_.empty()) {
        validator_.unread(place, {concat(quote(trim(line)), " has no 'TID of entry' above it")});
    } else {
        add(std::exchange(tid_, {}), trim(line), place);
    }
    return true;
}

void TarpReader::add(std::string_view tid, std::string_view address, Place place) {
    validator_.claims().claim_line(place.line);
    validator_.claims().note_address_setting();
    if (!seen_.insert(concat(tid, ' ', address)).second)
        return;
    if (const auto added = validator_.add(address, tid, place, Source::table); !added)
        validator_.error(place, added.problem());
}

size_t detection_score(const Sample& sample) {
    auto line = find_heading(sample.text());
    if (line.empty())
        line = find_unmistakable_row(sample);
    return line.empty() || is_in_yaml_block(sample.text(), line)
               ? 0
               : std::max<size_t>(sample.lines().size(), 1);
}

std::vector<TextPart> OutputReader::read(const TextPart& part, std::string_view command) {
    begin(command.empty() || lists_host_names(command) ? Section::host_names : Section::none);
    std::vector<TextPart> others;
    bool is_in_other = false;
    CleanLine cleaner;
    QuotedText quoted(part.text);
    Place place = part.start;
    for (std::string_view rest = part.text; !rest.empty(); ++place.line) {
        const std::string_view line = take_line(rest);
        const auto text = cleaner.clean(line);
        if (trim(text).empty() && !is_in_other)
            continue;
        const bool was_in_other = is_in_other;
        is_in_other = trim(text).empty() || quoted.holds(line) || !read_line(text, place);
        if (is_in_other && !was_in_other)
            others.push_back({line, place});
        if (is_in_other)
            others.back().text = std::string_view{others.back().text.data(), rest.data()};
    }
    return others;
}

void OutputReader::begin(Section section, int level) {
    section_ = section;
    has_rows_ = false;
    database_.begin_listing(level);
}

bool OutputReader::read_line(std::string_view line, Place place) {
    if (read_heading(line, place))
        return true;
    if (is_comment(line))
        return false;
    bool is_read = false;
    switch (section_) {
    case Section::host_names: is_read = read_host_names_line(line, place); break;
    case Section::database: is_read = read_database_line(line, place); break;
    case Section::tarp: is_read = tarp_.read(line, place); break;
    case Section::none: break;
    }
    if (!is_read && begins_other_text(line))
        begin(Section::none);
    return is_read;
}

bool OutputReader::read_heading(std::string_view line, Place place) {
    // The headings of host names and of TARP begin with these letters.
    const bool may_be_heading = contains("ILST", to_upper(trim(line)[0]));
    if (const auto header = parse_lsp_header(line)) {
        section_ = Section::database;
        database_.begin_lsp(*header, place);
    } else if (const auto command = command_in_title(line)) {
        begin(lists_host_names(*command) ? Section::host_names : Section::none);
    } else if (const int level = level_in_heading(line)) {
        begin(Section::database, level);
    } else if (may_be_heading && is_host_names_heading(line)) {
        begin(Section::host_names);
    } else if (may_be_heading && begins_tarp_output(line)) {
        begin(Section::tarp);
        tarp_.read(line, place);
    } else {
        return false;
    }
    return true;
}

bool OutputReader::read_host_names_line(std::string_view line, Place place) {
    const auto row = parse_name_row(line);
    if (!row) {
        if (is_heading_of_other_table(line, has_rows_))
            begin(Section::none);
        return false;
    }
    has_rows_ = true;
    validator_.claims().note_address_setting();
    if (!*row) {
        validator_.error(place, row->problem());
        return true;
    }
    auto id = lower_case((*row)->id);
    if (listed_names_.insert(concat(id, (*row)->name)).second)
        saved_.names.push_back({std::move(id), std::string((*row)->name), place});
    return true;
}

bool OutputReader::read_database_line(std::string_view line, Place place) {
    if (database_.read_field(line, place)) {
        validator_.claims().claim_line(place.line);
        return true;
    }
    if (find_net(line).empty())
        return is_blank(line[0]) || (contains(line, ':') && !begins_other_text(line));
    if (!is_blank(line[0]) || !is_about_neighbour_or_route(line))
        return false;
    validator_.claims().claim_line(place.line);
    return true;
}

} // namespace nsap::show
