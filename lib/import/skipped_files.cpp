#include "import/skipped_files.h"

#include "hosts/file_name.h"

#include <unordered_set>

namespace nsap {
namespace {

/// An audit with no claims lists every NET.
std::vector<UnclaimedNet> distinct_nets(std::string_view path) {
    LineReader lines(open_input(std::string(path)), path);
    Claims none;
    Audit audit(lines, none);
    std::vector<UnclaimedNet> nets;
    std::unordered_set<std::string> seen;
    for (bool has_more = true; has_more;) {
        has_more = !lines.next_chunk().empty();
        for (UnclaimedNet& net : has_more ? audit.take_nets() : audit.finish())
            if (seen.insert(net.text).second)
                nets.push_back(std::move(net));
    }
    return nets;
}

bool is_lost(const UnclaimedNet& net, HostLog& hosts) {
    const auto parsed = parse_address(net.text, {});
    return parsed && !parsed->lacks_selector && parsed->address.octets() >= shortest_net &&
           !hosts.has(parsed->address);
}

} // namespace

void add_gap_for(Place file, const Skip& skip, HostSink& sink) {
    const auto& [reason, explanation] = skip;
    using enum SourceGap::Kind;
    if (reason == SkipReason::may_hide_hosts) {
        sink.add_gap({hidden_hosts, file,
                      "this file was skipped and may hold it; unpack, fix or move the file"});
        return;
    }
    const auto remedy = concat("this file is named after it and cannot be used (", explanation,
                               "); fetch the file again, or delete the file if the host is gone");
    if (has_domain_as_suffix(file.file)) {
        sink.add_gap({same_full_name, file, remedy, std::string(base_name(file.file))});
        return;
    }
    const FileType type = file_type_of(file.file);
    const bool is_unusable = reason == SkipReason::empty || reason == SkipReason::unknown_format ||
                             reason == SkipReason::binary || reason == SkipReason::fault;
    const bool is_failed_backup = type == FileType::log ? reason == SkipReason::fault
                                                        : type == FileType::unmarked && is_unusable;
    const bool lacks_net = type == FileType::unmarked && reason == SkipReason::no_hosts;
    if (!is_failed_backup && !lacks_net)
        return;
    const std::string name = name_of_file(file.file);
    if (name.empty())
        return;
    if (!is_failed_backup) {
        sink.add_gap(
            {file_without_net, file,
             "this file is named after it, but gives no NET; check that the file is complete",
             name});
        return;
    }
    sink.add_gap({failed_backup, file, remedy, name});
    // Backups are also called r1-confg or r1_2026-01-31.
    for (size_t end = name.find_first_of("-_", 1); end != npos;
         end = name.find_first_of("-_", end + 1))
        sink.add_gap({failed_backup, file, remedy, name.substr(0, end)});
}

void SkippedFiles::add(Place file, const Skip& skip, bool has_net) {
    ++count_;
    if (verbose_)
        sink_.reporter().inform(file, concat("skipped: ", skip.explanation));
    const FileType type = file_type_of(file.file);
    if (skip.reason == SkipReason::empty &&
        (type == FileType::unmarked || type == FileType::domain_name)) {
        empty_files_.push_back(file);
        sink_.add_symptom(file.file, FileSymptom::empty);
    }
    add_gap_for(file, skip, sink_);
    if (skip.reason == SkipReason::may_hide_hosts)
        sink_.warning(file, concat("skipped a file that may hold hosts: ", skip.explanation));
    else if (has_net)
        nets_by_file_.push_back(distinct_nets(file.file));
}

void SkippedFiles::note_configuration(std::string_view path) {
    configuration_folders_.insert(folder_of(path));
    configuration_names_.insert(base_name(path));
}

void SkippedFiles::finish(HostLog& hosts) {
    // Where each router has a folder of its own, the configurations all have one name.
    for (const Place file : empty_files_)
        if (configuration_folders_.contains(folder_of(file.file)) ||
            configuration_names_.contains(base_name(file.file)))
            sink_.add_gap(
                {SourceGap::Kind::stray_empty_file, file,
                 "this empty file may be its failed backup; fetch the file again, or delete it",
                 name_of_file(file.file)});
    for (const auto& nets : nets_by_file_) {
        const auto lost =
            std::ranges::find_if(nets, [&hosts](const auto& net) { return is_lost(net, hosts); });
        if (lost != nets.end())
            sink_.warning(lost->place,
                          concat("no host has the NET ", quote(lost->text),
                                 ", and this file was skipped; nsapzone hosts -v says why"));
    }
    if (count_ > 0)
        sink_.reporter().notice({}, concat("skipped ", counted(count_, "file", "files"),
                                           " with no hosts",
                                           verbose_ ? "" : "; nsapzone hosts -v lists them"));
}

} // namespace nsap
