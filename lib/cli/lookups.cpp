#include "cli/lookups.h"

#include "dns/host_name.h"

#include <unistd.h>

namespace nsap {
namespace {

Progress progress_mode(bool interactive) {
    if (interactive || isatty(STDERR_FILENO) == 0)
        return Progress::hidden;
    return isatty(STDOUT_FILENO) == 1 ? Progress::shown_among_results : Progress::shown;
}

} // namespace

LookupOptions::Handles LookupOptions::declare(CommandLine& command) {
    command.group("Output");
    Option& objects =
        command.flag("--json", "print one object for each input, failures included", json);
    resolver.declare(command);
    command.group("Input");
    inputs.declare(command, &resolver.servers);
    return {objects, declare_column(command, columns), declare_name_column(command, columns)};
}

Outcome Query::outcome(const Verdict& verdict, std::string lines,
                       const std::vector<JsonObject>& objects) const {
    if (!json)
        return {std::move(lines), verdict ? "" : concat(quote(text), ": ", verdict.reason), place,
                verdict.status()};
    JsonObject object;
    object.add("query", text).add("status", verdict.name()).add("answers", objects);
    if (verdict.rcode)
        object.add("rcode", rcode_name(*verdict.rcode));
    if (!verdict)
        object.add("message", verdict.reason);
    return {object.line(), "", place, verdict.status()};
}

Outcome Query::invalid(const Problem& problem) const {
    return json ? outcome({Verdict::invalid, problem.message}, "", {})
                : Outcome{"", problem.message, place, Status::invalid};
}

void drain_after(Window& window, const std::function<void()>& read) {
    try {
        read();
    } catch (const Failure&) {
        if (!window.is_broken())
            window.drain();
        throw;
    }
    window.drain();
}

void run_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                 const Subject& subject, const StartLookup& start) {
    const bool interactive = options.inputs.is_standard_input() && isatty(STDIN_FILENO) == 1;
    Window window(resolver, tool.out, tool.reporter, progress_mode(interactive));
    const auto wait = [&](int fd) {
        if (!interactive)
            return window.wait_for_input(fd);
        window.drain();
        tool.reporter.prompt(concat(tool.name, "> "));
    };
    const TableOptions table_options{options.columns, Use::questions, Patience::nothing};
    drain_after(window, [&] {
        options.inputs.for_each(tool.reporter, wait, [&](LineReader& lines) {
            TableReader table(lines, subject, table_options);
            for (Row row; table.next(row);) {
                const Query query{"", row.place, options.json};
                if (row.kind == LineKind::blank && lines.is_operand() && row.place.line == 1)
                    window.add(query.invalid({"an operand is empty"}));
                if (row.kind != LineKind::data)
                    continue;
                if (const auto key = table.cells().key())
                    start(table, query, window);
                else
                    window.add(Query{std::string(row.text), row.place, options.json}.invalid(
                        key.problem()));
            }
        });
    });
    if (interactive)
        tool.reporter.prompt("\n");
}

} // namespace nsap
