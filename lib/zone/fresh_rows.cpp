#include "zone/fresh_rows.h"

#include "hosts/file_name.h"
#include "import/folder.h"
#include "zone/removals.h"

namespace nsap {
namespace {

// Each of these follows "keeping HOSTS, because".
constexpr std::string_view has_an_error = "this file has an error";
constexpr std::string_view was_not_read = "this was not read";
constexpr std::string_view gives_no_host =
    "this file gives no host; fetch it again, or if that is right, delete the file or its rows";
constexpr std::string_view is_incomplete =
    "a part of this reply or database is missing; fetch every part, and delete any stale one";
constexpr std::string_view has_faulty_page = "another page of this reply is faulty";
constexpr std::string_view lacks_line_end =
    "this file seems cut short; fetch it again, or if it is whole, end its last line";
constexpr std::string_view lacks_host_name =
    "this file no longer gives a host name; fetch it again, or if that is right, delete its rows";

/// Documentation and old copies can hold whole configurations, which must not be published.
bool is_marked_or_a_copy(std::string_view path) {
    const FileType type = file_type_of(path);
    return (type != FileType::unmarked && type != FileType::domain_name) || path.ends_with('~') ||
           path.ends_with(",v") || is_one_of(suffix_of(path), "bak new old orig");
}

bool is_start_of(const HostRef& part, const HostRef& whole) {
    return whole->name().starts_with(part->name()) &&
           whole->address().digits().starts_with(part->address().digits());
}

/// The rows of the sources that pass the test.
template <class Test>
std::map<uint32_t, HostIndex> rows_by_source(const HostIndex& rows, Test is_wanted) {
    std::map<uint32_t, HostIndex> result;
    for (const HostRef& row : rows)
        if (is_wanted(row->file))
            result[row->file].push_back(row);
    return result;
}

} // namespace

FreshRows::FreshRows(HostTable& table, const HostIndex& old_rows, SourcePaths& paths,
                     Reporter& reporter)
    : ZoneSink(reporter), table_(table), old_rows_(old_rows), paths_(paths),
      files_(table.sources()) {
    for (File& file : files_)
        file.has_old_rows = true;
    rows_.reserve(old_rows.size());
}

uint32_t FreshRows::number_of(std::string_view path) {
    const uint32_t number = table_.number_of(paths_.source_of(path));
    files_.resize(table_.sources());
    if (files_[number].path.empty()) {
        files_[number].path = reporter().file_name(std::string(path));
        numbers_by_source_.emplace(table_.source(number), number);
    }
    return number;
}

uint32_t FreshRows::source_at(std::string_view path) {
    return being_read_ ? *being_read_ : number_of(path);
}

void FreshRows::visit(const std::string& path, Origin origin, const std::function<void()>& read) {
    const uint32_t number = number_of(path);
    if (origin == Origin::found && files_[number].is_named)
        return;
    if (origin == Origin::found && !files_[number].has_old_rows && is_marked_or_a_copy(path)) {
        if (verbose_)
            reporter().inform({path},
                              "skipped: its suffix marks it as not data, or as an old copy");
        return;
    }
    const size_t errors = reporter().errors();
    being_read_ = number;
    try {
        read();
    } catch (const Failure& failure) {
        reporter().error({}, failure.what());
    }
    being_read_.reset();
    files_[number].has_error |= reporter().errors() > errors;
}

void FreshRows::pass_over(const std::string& path) {
    const uint32_t number = number_of(path);
    files_[number].fault = was_not_read;
}

void FreshRows::add(const Host& host) {
    if (!fits_in_row(host)) {
        warning(host.place, concat("leaving out ", quote(host.name),
                                   ", which a table would not take for a host name"));
        return;
    }
    const uint32_t source = source_at(host.place.file);
    files_[source].gives_hosts = true;
    rows_.push_back(table_.make_row(host, source));
}

void FreshRows::add_gap(SourceGap&& gap) {
    if (gap.kind == SourceGap::Kind::incomplete_reply) {
        incomplete_replies_.push_back(source_at(gap.place.file));
        files_[incomplete_replies_.back()].fault = is_incomplete;
    }
}

void FreshRows::add_symptom(std::string_view path, FileSymptom symptom) {
    const uint32_t source = source_at(path);
    files_[source].symptoms.insert(symptom);
}

void FreshRows::add_file_group(const std::vector<std::string_view>& files, bool is_complete) {
    std::vector<uint32_t>& group = groups_.emplace_back();
    for (const std::string_view path : files) {
        group.push_back(number_of(path));
        files_[group.back()].may_give_none = true;
        if (!is_complete)
            files_[group.back()].fault = is_incomplete;
    }
}

void FreshRows::find_faults() {
    for (File& file : files_) {
        if (file.path.empty())
            continue;
        file.has_error |= reporter().has_error_about(file.path);
        if (file.fault.empty() && file.has_error)
            file.fault = has_an_error;
        else if (file.fault.empty() && !file.gives_hosts && !file.may_give_none)
            file.fault = gives_no_host;
    }
    find_files_cut_short();
    // A host may have moved from a sound page to the faulty one.
    const auto is_faulty = [this](uint32_t source) { return !files_[source].fault.empty(); };
    for (const auto& group : groups_)
        if (std::ranges::any_of(group, is_faulty))
            for (const uint32_t source : group)
                if (!is_faulty(source))
                    files_[source].fault = has_faulty_page;
}

void FreshRows::find_files_cut_short() {
    using enum FileSymptom;
    const auto is_doubtful = [](const File& file) {
        return file.has_old_rows && file.fault.empty() && file.gives_hosts &&
               !file.symptoms.empty();
    };
    if (std::ranges::none_of(files_, is_doubtful))
        return;
    const auto is_wanted = [&](uint32_t source) { return is_doubtful(files_[source]); };
    auto fresh = rows_by_source(rows_, is_wanted);
    for (const auto& [source, old] : rows_by_source(old_rows_, is_wanted)) {
        File& file = files_[source];
        const HostRef last = fresh[source].back();
        group_by_name(fresh[source]);
        for (const HostRef& row : old) {
            const auto same_name = find_name(fresh[source], row->name());
            if (has_address(same_name, row->address()))
                continue;
            if (file.symptoms.contains(borrowed_name) && same_name.empty())
                file.fault = lacks_host_name;
            else if (file.symptoms.contains(unended_host) ||
                     (file.symptoms.contains(unended) && is_start_of(last, row)))
                file.fault = lacks_line_end;
        }
    }
}

std::optional<uint32_t> FreshRows::keeper_of(uint32_t source) const {
    if (!files_[source].path.empty())
        return files_[source].fault.empty() ? std::nullopt : std::optional(source);
    // The file may be behind a broken link, or in a folder that could not be read.
    const std::string_view path = table_.source(source);
    for (size_t end = path.find('/'); end != npos; end = path.find('/', end + 1))
        for (const auto folder : {path.substr(0, end), path.substr(0, end + 1)})
            if (const auto met = numbers_by_source_.find(folder);
                met != numbers_by_source_.end() && !files_[met->second].fault.empty())
                return met->second;
    // It may also be the very page that an incomplete reply lacks.
    for (const uint32_t page : incomplete_replies_)
        if (const auto other = table_.source(page);
            folder_of(other) == folder_of(path) && suffix_of(other) == suffix_of(path))
            return page;
    return {};
}

void FreshRows::keep_old_rows() {
    std::vector<std::optional<uint32_t>> keepers(files_.size());
    for (uint32_t source = 0; source < files_.size(); ++source) {
        const File& file = files_[source];
        if (file.has_old_rows) {
            keepers[source] = keeper_of(source);
            has_gone_files_ |= file.path.empty() && !keepers[source];
        } else if (file.gives_hosts && !file.fault.empty() && !file.has_error) {
            reporter().error({file.path}, concat("adding no host, because ", file.fault));
        }
    }
    std::map<uint32_t, HostIndex> kept; // by keeper
    for (const HostRef& row : old_rows_)
        if (const auto keeper = keepers[row->file])
            kept[*keeper].push_back(row);
    for (const auto& entry : kept) {
        const File& keeper = files_[entry.first];
        const HostIndex& rows = entry.second;
        const auto host_at = [&rows](size_t at) { return record_of(rows[at]); };
        reporter().error({keeper.path}, concat("keeping ", describe_hosts(rows.size(), host_at),
                                               ", because ", keeper.fault));
        rows_.insert(rows_.end(), rows.begin(), rows.end());
    }
}

HostIndex FreshRows::read(const std::vector<std::string>& operands, const SourceOptions& options) {
    verbose_ = options.verbose;
    for (const std::string& operand : operands) {
        if (const std::string path = parse_operand(operand, options.tree).path; !is_folder(path)) {
            const uint32_t number = number_of(path);
            files_[number].is_named = true;
        }
    }
    read_sources(operands, options, *this, *this, *this);
    find_faults();
    std::erase_if(rows_, [this](const HostRef& row) { return !files_[row->file].fault.empty(); });
    keep_old_rows();
    table_.sort(rows_);
    return std::move(rows_);
}

void FreshRows::warn_of_empty_files(bool is_new_table) const {
    for (const File& file : files_)
        if ((is_new_table || has_gone_files_) && file.symptoms.contains(FileSymptom::empty) &&
            !file.has_old_rows)
            reporter().warning({file.path}, "this file is empty and has no rows, so if it is a "
                                            "failed backup, its router is missing from the table");
}

} // namespace nsap
