#include "formats/show/session.h"

#include "formats/config/config.h"
#include "formats/show/session_lines.h"
#include "io/pasted.h"

#include <unordered_map>

namespace nsap::session {
namespace {

/// What the lines at hand belong to.
enum class Section { names, database, other_isis, other };

/// Commands may be cut short, as "sh isis host".
Section section_after(std::string_view command) {
    auto word = take_word(command);
    word = is_one_of(word, "do run") ? take_word(command) : word;
    if (!word.starts_with("sh") && !word.starts_with("dis"))
        return Section::other;
    word = take_word(command);
    if (!is_one_of(is_one_of(word, "router ip") ? take_word(command) : word, "isis clns"))
        return Section::other;
    for (word = take_word(command); !word.empty() && word != "|"; word = take_word(command))
        if (word.size() >= 2 && std::string_view("hostnames").starts_with(word))
            return Section::names;
    return Section::other_isis;
}

/// No output of "show isis" has such a line, so it ends that even where no prompt does.
bool begins_config(std::string_view line) {
    return !line.empty() && line[0] == to_lower(line[0]) && !is_blank(line[0]) &&
           is_one_of(take_word(line), "version hostname sysname interface interfaces router set "
                                      "system configure /configure net");
}

/// A pager rubs its own prompt out with backspaces.
std::string_view as_shown(std::string_view line) { return line.substr(line.rfind('\b') + 1); }

class SessionReader {
public:
    explicit SessionReader(HostValidator& validator) : validator_(validator) {}

    void read(std::string_view line, Place place) {
        if (!take(line, place))
            rest_ += line;
        rest_ += '\n';
    }

    Saved finish(std::string_view file) {
        const Sample sample(rest_, rest_.size());
        saved_.has_config = config_detection_score(sample) > 0;
        if (saved_.has_config) {
            LineReader lines(rest_, file);
            read_config(lines, validator_);
        }
        if (saved_.names.size() + saved_.lsps.size() + validator_.hosts() + validator_.errors() ==
            0)
            validator_.reporter().notice({file}, "this output of 'show isis' lists no routers");
        return std::move(saved_);
    }

private:
    /// False for a line that may be a configuration's.
    bool take(std::string_view line, Place place) {
        if (const auto command = command_in(line)) {
            begin(section_after(*command));
            of_isis_ = section_ != Section::other;
            return of_isis_;
        }
        if (begins_config(line)) {
            begin(Section::other);
            of_isis_ = false;
            return false;
        }
        if (const auto lsp = lsp_in(line)) {
            section_ = Section::database;
            begin_lsp(*lsp, place);
        } else if (section_ == Section::database && read_field(line, place)) {
            return true;
        } else if (const int level = database_level(line)) {
            begin(Section::database);
            level_ = level;
        } else if (is_hostname_heading(line)) {
            begin(Section::names);
        } else if (section_ != Section::names || !read_row(line, place)) {
            if (section_ == Section::names && ends_names(line))
                begin(Section::other);
            return of_isis_ || (section_ == Section::database && contains(line, ':'));
        }
        return true;
    }

    /// Titles that speak of a name, or a few before the first row, are this table's own.
    bool ends_names(std::string_view line) const {
        return is_heading(line) && lower_case(line).find("name") == npos &&
               (has_rows_ || std::count_if(line.begin(), line.end(), is_letter) > 24);
    }

    void begin(Section section) {
        section_ = section;
        has_rows_ = false;
        lsp_ = npos;
        level_ = 0;
        labels_.clear();
        ++listing_;
    }

    bool read_row(std::string_view line, Place place) {
        const auto row = name_row_in(line);
        if (!row)
            return false;
        has_rows_ = true;
        if (!*row)
            validator_.error(place, row->problem());
        else if (auto id = lower_case((*row)->id); seen_.insert(concat(id, (*row)->name)).second)
            saved_.names.push_back({std::move(id), std::string((*row)->name), place});
        return true;
    }

    void begin_lsp(const LspLine& line, Place place) {
        const std::string label(line.label);
        in_areas_ = false;
        if (line.is_pseudonode) {
            lsp_ = npos;
        } else if (line.is_first) {
            lsp_ = labels_[label] = saved_.lsps.size();
            saved_.lsps.push_back({label, lower_case(line.id), {}, {}, place, level_, listing_});
        } else {
            const auto first = labels_.find(label);
            lsp_ = first == labels_.end() ? npos : first->second;
        }
    }

    /// Takes "Hostname: NAME", and "Area Address: AREA..." with any that follow on their own lines.
    bool read_field(std::string_view line, Place place) {
        line = trim(line);
        lsp_ = line.starts_with("IS-IS ") ? npos : lsp_;
        if (!contains(line, ':'))
            return in_areas_ && !line.empty() && is_digit(line[0]) && read_areas(line, place);
        const auto field = trim(take_until(line, ':'));
        const bool is_area =
            equal_fold(field, "area address") || equal_fold(field, "area addresses");
        const bool follows = std::exchange(in_areas_, false);
        if (lsp_ == npos || (!is_area && !equal_fold(field, "hostname")))
            return false;
        Lsp& lsp = saved_.lsps[lsp_];
        const auto name = trim(line.substr(0, line.find(" Length :"))); // NX-OS adds that
        if (is_area ? !follows && !lsp.areas.empty() : !lsp.name.empty() && lsp.name != name) {
            validator_.unread(place,
                              {concat(quote(field), " comes a second time for ", quote(lsp.label),
                                      "; the first line of an LSP seems to be lost above")});
            lsp_ = npos;
        } else if (is_area) {
            in_areas_ = read_areas(line, place);
        } else {
            lsp.name = name;
        }
        return true;
    }

    bool read_areas(std::string_view words, Place place) {
        if (lsp_ == npos || words.find("LSPs") != npos)
            return false;
        for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
            if (word.starts_with('(')) // Junos gives the length
                continue;
            if (const auto area = parse_area(word.substr(0, word.find(','))); area)
                saved_.lsps[lsp_].areas.emplace_back(area->digits());
            else
                validator_.error(place, area.problem());
        }
        return true;
    }

    HostValidator& validator_;
    Saved saved_;
    std::string rest_; // the other lines, each at its own number
    Section section_ = Section::names;
    bool of_isis_ = false; // by the last command
    bool has_rows_ = false;
    std::unordered_set<std::string> seen_; // a router is listed at each level
    size_t lsp_ = npos;
    std::unordered_map<std::string, size_t> labels_; // for later fragments
    bool in_areas_ = false;
    int level_ = 0;
    size_t listing_ = 0;
};

bool is_name_row(std::string_view line, bool must_be_marked) {
    const auto row = name_row_in(line);
    return row && *row && (!must_be_marked || (*row)->is_marked);
}

/// For output that has lost its headings.
bool has_telling_line(const std::vector<std::string_view>& lines) {
    static constexpr auto is_mark = make_character_set([](char c) { return contains("*-L", c); });
    bool named = false;
    for (const auto line : lines) {
        named = named || line.find("isis hostname") != npos;
        if ((named || std::any_of(line.begin(), line.end(), is_mark)) &&
            (lsp_in(line) || is_name_row(line, !named)))
            return true;
    }
    return false;
}

} // namespace

size_t fit(const Sample& sample) {
    const size_t all = std::max<size_t>(sample.lines().size(), 1);
    if (has_telling_line(sample.lines()))
        return all;
    // A configuration may come first, so look at all that is at hand. Each heading has "ID" or
    // "IS-IS" in it, which configurations seldom have.
    const auto text = sample.text();
    for (size_t at = text.find('I'); at != npos; at = text.find('I', at + 1)) {
        if (!text.substr(at).starts_with("ID") && !text.substr(at).starts_with("IS-IS"))
            continue;
        const size_t start = text.find_last_of("\r\n", at) + 1;
        at = std::min(text.find_first_of("\r\n", at), text.size());
        const auto line = text.substr(start, at - start);
        if (!contains(line, '"') && (is_hostname_heading(line) || database_level(line) != 0))
            return all;
    }
    return 0;
}

std::string read(LineReader& lines, RunningNetwork& network, HostValidator& validator) {
    SessionReader reader(validator);
    CleanLine cleaner;
    for (Line line; lines.next(line);)
        reader.read(as_shown(cleaner.clean(line.text)), lines.place());
    Saved saved = reader.finish(lines.place().file);
    auto details =
        concat(counted(saved.names.size(), "host name", "host names"), " and ",
               counted(saved.lsps.size(), "LSP", "LSPs"), ", joined after the last file");
    network.add(std::move(saved), validator);
    return details;
}

} // namespace nsap::session
