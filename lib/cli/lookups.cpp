#include "cli/lookups.h"

#include "cli/prompt.h"

#include <unistd.h>

namespace nsap {
namespace {

Progress progress_mode(bool interactive) {
    if (interactive || isatty(STDERR_FILENO) == 0)
        return Progress::hidden;
    return isatty(STDOUT_FILENO) == 1 ? Progress::shown_among_results : Progress::shown;
}

/// Each line is taken as an operand is, so that no line has a bearing on the next.
void converse(Tool& tool, std::string_view noun, const std::function<void(LineReader&)>& answer) {
    Prompt prompt(tool);
    while (const auto line = prompt.read()) {
        const auto word = trim(*line);
        if (is_one_of(word, "quit exit"))
            return;
        if (is_one_of(word, "help ?")) {
            tool.reporter.prompt(concat(
                "Type a name or an ", noun, " to look it up; quit or Control-D ends.\n",
                prompt.can_edit() ? "The up arrow recalls a line, and Control-R searches.\n" : "",
                "Servers and options go on the command line; see ", tool.name, " --help.\n"));
        } else if (!word.empty() && contains("-+@", word[0])) {
            tool.reporter.error({}, like_an_option(word).message);
        } else if (!word.empty()) {
            LineReader lines(*line);
            answer(lines);
        }
    }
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

Problem like_an_option(std::string_view name) {
    return {concat(quote(name), " is not a host name; options go on the command line")};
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
                 const KeyType& key_type, const StartLookup& start) {
    const bool interactive = options.inputs.is_standard_input() && isatty(STDIN_FILENO) == 1;
    Window window(resolver, tool.out, tool.reporter, progress_mode(interactive));
    const TableOptions table_options{options.columns, Use::questions, Patience::nothing};
    const auto ask = [&](LineReader& lines) {
        TableReader table(lines, key_type, table_options);
        for (Row row; table.next(row);) {
            const Query query{"", row.place, options.json};
            if (row.kind == LineKind::blank && lines.is_operand() && row.place.line == 1)
                window.add(query.invalid({"an operand is empty"}));
            if (row.kind != LineKind::data)
                continue;
            if (const auto key = table.cells().key())
                start(table, query, window);
            else
                window.add(
                    Query{std::string(row.text), row.place, options.json}.invalid(key.problem()));
        }
    };
    if (interactive)
        return converse(tool, key_type.noun,
                        [&](LineReader& line) { drain_after(window, [&] { ask(line); }); });
    drain_after(window, [&] {
        options.inputs.for_each(
            tool.reporter, [&window](int fd) { window.wait_for_input(fd); }, ask);
    });
}

} // namespace nsap
