#include "zone/refresh.h"

#include "io/atomic_file.h"
#include "zone/fresh_rows.h"

namespace nsap {
namespace {

using Rows = std::span<const HostRef>;

/// The rows of two tables at each address where they differ.
struct RowDifference {
    HostIndex old_rows, new_rows;

    bool empty() const { return old_rows.empty() && new_rows.empty(); }
};

/// Removes and returns the first rows, as far as they have the address of `host`.
Rows take_address(Rows& rows, const StoredHost& host) {
    size_t count = 0;
    while (count < rows.size() && rows[count]->same_address(host))
        ++count;
    return std::exchange(rows, rows.subspan(count)).first(count);
}

RowDifference compare_rows(Rows old_rows, Rows new_rows) {
    RowDifference difference;
    while (!old_rows.empty() || !new_rows.empty()) {
        if (!new_rows.empty())
            prefetch(new_rows, 0);
        const bool is_old_first =
            new_rows.empty() ||
            (!old_rows.empty() && old_rows[0]->address_key() < new_rows[0]->address_key());
        const StoredHost& lowest = *(is_old_first ? old_rows : new_rows)[0].host;
        const Rows before = take_address(old_rows, lowest);
        const Rows after = take_address(new_rows, lowest);
        if (!std::equal(before.begin(), before.end(), after.begin(), after.end(), is_same_row)) {
            difference.old_rows.insert(difference.old_rows.end(), before.begin(), before.end());
            difference.new_rows.insert(difference.new_rows.end(), after.begin(), after.end());
        }
    }
    return difference;
}

/// Only a name that leaves the table counts as removed, so that an area can be renumbered.
void check_names_that_leave(HostIndex old_rows, RowDifference difference,
                            const RemovalPolicy& policy, Reporter& reporter) {
    if (difference.old_rows.empty())
        return;
    for (HostIndex* rows : {&old_rows, &difference.old_rows, &difference.new_rows})
        group_by_name(*rows);
    size_t removed = 0;
    for_each_run(Rows(difference.old_rows), has_same_name, [&](Rows changed) {
        const std::string_view name = changed[0]->name();
        const bool has_unchanged_row = find_name(old_rows, name).size() > changed.size();
        removed += has_unchanged_row || !find_name(difference.new_rows, name).empty() ? 0 : 1;
    });
    const auto names =
        std::unique(old_rows.begin(), old_rows.end(), has_same_name) - old_rows.begin();
    check_removal_count(removed, static_cast<size_t>(names), policy, reporter);
}

void print_changes(const RowDifference& difference, Writer& out) {
    const HostSet wanted(difference.new_rows);
    Changes changes(wanted);
    for (const HostRef& row : difference.old_rows)
        changes.match(record_of(row));
    changes.finish();
    changes.print_hosts(out);
    out.flush();
}

} // namespace

void refresh_table(const RefreshOptions& options, const std::vector<std::string>& operands,
                   const SourceOptions& sources, Reporter& reporter, Writer& out) {
    AtomicFile file(options.table, reporter);
    if (!options.dry_run)
        file.lock();
    HostTable table;
    HostIndex old_rows;
    Descriptor old = file.open_old();
    const bool is_new_table = !old;
    if (old) {
        LineReader lines(std::move(old), options.table);
        old_rows = table.read(lines);
    }

    // The sources have a reporter of their own, since their errors must not stop the table.
    Reporter source_reporter = reporter;
    SourcePaths paths(file.target());
    FreshRows fresh(table, old_rows, paths, source_reporter);
    const HostIndex new_rows = fresh.read(operands, sources);
    fresh.warn_of_empty_files(is_new_table);
    source_reporter.count_withheld();

    const RowDifference difference = compare_rows(old_rows, new_rows);
    if (is_new_table || !difference.empty()) {
        const RemovalPolicy policy{options.max_removals, Severity::error, {options.table}};
        if (new_rows.empty() && !(policy.limit && policy.limit->allows_everything()))
            reporter.error(
                policy.place,
                "refusing to write a table with no hosts; to allow that, give --max-removals 100%");
        else
            check_names_that_leave(std::move(old_rows), difference, policy, reporter);
        // If the changes cannot be printed, the old table stays, and the next run prints them.
        const auto confirm = [&] {
            if (reporter.status() == Status::ok)
                print_changes(difference, out);
            return reporter.status() == Status::ok;
        };
        if (options.dry_run)
            print_changes(difference, out);
        else if (reporter.status() == Status::ok)
            file.replace([&](Writer& writer) { table.write(new_rows, writer); }, confirm);
    }
    reporter.raise(std::min(source_reporter.status(), Status::invalid));
}

} // namespace nsap
