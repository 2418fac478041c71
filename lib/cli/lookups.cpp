#include "cli/lookups.h"

#include "io/json.h"

#include <unistd.h>

namespace nsap {
namespace {

Progress progress_mode() {
    if (isatty(STDERR_FILENO) == 0)
        return Progress::hidden;
    return isatty(STDOUT_FILENO) == 1 ? Progress::shown_among_results : Progress::shown;
}

CopiedLine copy_of(const TableRow& row, const TableReader& table) {
    const char separator = table.separator();
    const auto text = trim(row.text);
    const bool has_frame =
        !table.plan().is_exact && separator == '|' && text.starts_with('|') && text.ends_with('|');
    return {std::string(row.text), separator == blanks ? '\t' : separator, has_frame};
}

/// The empty cells that a short row needs, so that its answer stands under the right heading.
size_t count_missing_cells(TableReader& table) {
    const size_t width = table.separator() == blanks ? 0 : table.plan().headings.size();
    const bool is_split = contains(table.clean_text(), table.separator());
    return width - std::min(width, is_split ? table.cells().cells().size() : 1);
}

/// For --append: a line that holds no question. Titles, comments and empty lines get no cell.
std::string copy_of_other_line(const TableRow& row, const TableReader& table) {
    if (row.kind == LineKind::heading && has_only_rule_characters(row.text) &&
        contains(row.text, '|'))
        return copy_of(row, table).with_cell("---");
    const bool is_header = row.kind == LineKind::heading && table.is_at_header();
    return is_header ? copy_of(row, table).with_cell("answer") : concat(row.text, '\n');
}

void ask_each_row(LineReader& lines, const LookupOptions& options, const KeyType& key_type,
                  const StartLookup& start, LookupQueue& queue) {
    TableOptions table_options{options.columns, TableUse::questions, Patience::nothing};
    table_options.reads_names = options.reads_names;
    TableReader table(lines, key_type, table_options);
    for (TableRow row; table.next(row);) {
        Query query{"", row.place, options.json};
        if (row.kind == LineKind::blank && lines.is_operand() && row.place.line == 1)
            queue.add(query.invalid({"an operand is empty"}));
        if (row.kind != LineKind::data) {
            if (options.append)
                queue.add({copy_of_other_line(row, table)});
            continue;
        }
        if (options.append) {
            query.line = copy_of(row, table);
            query.line->text.append(count_missing_cells(table), query.line->separator);
        }
        if (const auto key = table.cells().key()) {
            start(table, std::move(query), queue);
        } else {
            query.text = row.text;
            queue.add(query.invalid(key.problem()));
        }
    }
}

void prompt_for_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                        const KeyType& key_type, const StartLookup& start) {
    Prompt prompt(tool);
    const auto help = concat("Type a name or an ", key_type.noun, " to look it up.\n");
    prompt.run(help, [&](std::string_view line) {
        LookupQueue queue(resolver, tool.out, tool.reporter, Progress::hidden);
        run_until_interrupted(queue, prompt,
                              [&] { ask_typed_line(line, options, key_type, start, queue); });
    });
}

} // namespace

LookupOptions::Handles LookupOptions::declare(CommandLine& command) {
    command.group("Output");
    Option& objects =
        command.flag("--json", "print one JSON object for each input, even a failure", json);
    resolver.declare(command);
    command.group("Input");
    inputs.declare(command, &resolver.servers);
    const Handles handles{objects, declare_column(command, columns),
                          declare_name_column(command, columns),
                          declare_delimiter(command, columns)};
    declare_strict_status(command);
    command.group("Input");
    return handles;
}

bool LookupOptions::is_interactive() const {
    return inputs.is_standard_input() && isatty(STDIN_FILENO) == 1;
}

std::string CopiedLine::with_cell(std::string_view cell) const {
    if (ends_with_frame)
        return concat(text, ' ', cell, " |\n");
    const std::string_view quotes = contains(cell, separator) ? "\"" : "";
    return concat(text, separator, quotes, cell, quotes, '\n');
}

LookupOutput Query::outcome(const LookupStatus& status, std::string lines,
                            const std::vector<Json>& objects) const {
    if (!json)
        return {line ? line->with_cell(lines) : std::move(lines),
                status ? "" : concat(quote(text), ": ", status.reason), place,
                status.exit_status()};
    Json object{{"query", text}, {"status", status.name()}, {"answers", objects}};
    if (status.rcode)
        object["rcode"] = rcode_name(*status.rcode);
    if (!status)
        object["message"] = status.reason;
    return {json_line(object), "", place, status.exit_status()};
}

LookupOutput Query::invalid(const Problem& problem) const {
    return json ? outcome({LookupStatus::invalid, problem.message}, "", {})
                : LookupOutput{left_out().text, problem.message, place, Status::invalid};
}

bool begins_like_an_option(std::string_view line) {
    line = trim(line);
    return !line.empty() && contains("-+@", line[0]);
}

Problem option_as_name_problem(std::string_view name) {
    return {concat(quote(name), " is not a host name; options go on the command line")};
}

void drain_after(LookupQueue& queue, const std::function<void()>& start_lookups) {
    try {
        start_lookups();
    } catch (const Failure&) {
        if (!queue.is_broken())
            queue.drain();
        throw;
    }
    queue.drain();
}

void run_until_interrupted(LookupQueue& queue, const Prompt& prompt,
                           const std::function<void()>& start_lookups) {
    queue.interrupt_on(prompt.interrupt_fd());
    try {
        drain_after(queue, start_lookups);
    } catch (const LookupsInterrupted&) {
        queue.abandon();
    }
}

void ask_typed_line(std::string_view line, const LookupOptions& options, const KeyType& key_type,
                    const StartLookup& start, LookupQueue& queue) {
    if (begins_like_an_option(line)) {
        queue.add({"", option_as_name_problem(trim(line)).message, {}, Status::invalid});
        return;
    }
    LineReader lines(line);
    ask_each_row(lines, options, key_type, start, queue);
}

void run_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                 const KeyType& key_type, const StartLookup& start) {
    if (options.is_interactive()) {
        prompt_for_lookups(tool, options, resolver, key_type, start);
        return;
    }
    LookupQueue queue(resolver, tool.out, tool.reporter, progress_mode());
    drain_after(queue, [&] {
        options.inputs.for_each(
            tool.reporter, [&queue](int fd) { queue.wait_for_input(fd); },
            [&](LineReader& lines) { ask_each_row(lines, options, key_type, start, queue); });
    });
}

} // namespace nsap
