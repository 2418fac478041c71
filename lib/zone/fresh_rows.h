// Reads the sources of a table of hosts, and decides for each file whether its old rows are
// replaced, kept or removed. No name is compared with the name of a file.
#pragma once

#include "import/sources.h"
#include "zone/host_table.h"
#include "zone/source_paths.h"

#include <map>

namespace nsap {

class FreshRows final : private ZoneSink, private FileVisitor {
public:
    /// The arguments must outlive this object. The errors of a file go to `reporter`, and stop
    /// nothing.
    FreshRows(HostTable& table, const HostIndex& old_rows, SourcePaths& paths, Reporter& reporter);

    /// Returns the rows of the new table, sorted. Reports each file whose old rows are kept.
    HostIndex read(const std::vector<std::string>& operands, const SourceOptions& options);
    /// After read(). A failed backup that has no rows protects nothing, which matters when the
    /// table is new, and when a file may have been renamed.
    void warn_of_empty_files(bool is_new_table) const;

private:
    /// What this run knows of one source.
    struct File {
        std::string_view path;  // as this run met it; empty if it did not
        std::string_view fault; // why its rows stay, if they do
        bool is_named = false;
        bool has_old_rows = false;
        bool has_error = false;
        bool gives_hosts = false;
        bool may_give_none = false;
        std::set<FileSymptom> symptoms;
    };

    void visit(const std::string& path, Origin origin, const std::function<void()>& read) override;
    void pass_over(const std::string& path) override;
    void add(const Host& host) override;
    void add_gap(SourceGap&& gap) override;
    void add_symptom(std::string_view path, FileSymptom symptom) override;
    bool wants_each_source() const override { return true; }
    void add_file_group(const std::vector<std::string_view>& files, bool is_complete) override;

    uint32_t number_of(std::string_view path);
    /// The source that is being read, which covers the files that it includes; or else `path`.
    uint32_t source_at(std::string_view path);
    void find_faults();
    void find_files_cut_short();
    /// The file whose fault keeps the old rows of this source, if any does.
    std::optional<uint32_t> keeper_of(uint32_t source) const;
    void keep_old_rows();

    HostTable& table_;
    const HostIndex& old_rows_;
    SourcePaths& paths_;
    bool verbose_ = false;
    std::vector<File> files_; // by the number of the source
    std::optional<uint32_t> being_read_;
    std::map<std::string_view, uint32_t> numbers_by_source_; // of the files that this run met
    std::vector<std::vector<uint32_t>> groups_;
    std::vector<uint32_t> incomplete_replies_;
    HostIndex rows_;
    bool has_gone_files_ = false;
};

} // namespace nsap
