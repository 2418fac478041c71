// What nsaplookup and netlookup share: their options, and the loop from lines to outcomes.
#pragma once

#include "cli/options.h"
#include "cli/prompt.h"
#include "cli/resolver_options.h"
#include "resolve/lookup_queue.h"

#include <nlohmann/json_fwd.hpp>

namespace nsap {

struct LookupOptions {
    Inputs inputs;
    Columns columns;
    ResolverOptions resolver;
    bool json = false;
    bool append = false;
    bool reads_names = false; // the name in a row matters, as well as its address

    struct Handles {
        Option& json;
        Option& column;
        Option& name_column;
        Option& delimiter;
    };
    Handles declare(CommandLine& command);
    /// Whether the questions come from a person at a terminal.
    bool is_interactive() const;
};

/// For --append: a line of input, which gets one more cell.
struct CopiedLine {
    std::string text;
    char separator;
    bool ends_with_frame; // as a row of a Markdown table does

    /// The cell is quoted if it holds the separator.
    std::string with_cell(std::string_view cell) const;
};

/// One line of input, as outcomes refer to it.
struct Query {
    std::string text;
    Place place;
    bool json;
    std::optional<CopiedLine> line{};

    /// `lines` or `objects` holds the answers, as `json` says. With --append, `lines` is the new
    /// cell.
    LookupOutput outcome(const LookupStatus& status, std::string lines,
                         const std::vector<nlohmann::ordered_json>& objects) const;
    LookupOutput invalid(const Problem& problem) const;
    /// For a line that is left out, with no message.
    LookupOutput left_out() const { return {line ? line->with_cell("") : ""}; }
};

/// Whether the line begins as an option or a server does on the command line.
bool begins_like_an_option(std::string_view line);
/// For a name that begins with '-', which is never sent.
Problem option_as_name_problem(std::string_view name);

/// Starts the lookup for a row, or adds its outcome straight away. The row has a key, which may be
/// empty.
using StartLookup = std::function<void(TableReader& table, Query query, LookupQueue& queue)>;

/// Answers all the inputs, or prompts for questions at a terminal. `resolver` may be null.
void run_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                 const KeyType& key_type, const StartLookup& start);
/// Starts the lookup for a line from the prompt. It is read as an operand is, so that no line
/// affects the next.
void ask_typed_line(std::string_view line, const LookupOptions& options, const KeyType& key_type,
                    const StartLookup& start, LookupQueue& queue);

/// Runs `start_lookups`, and then finishes the lookups that it started, even if it failed.
void drain_after(LookupQueue& queue, const std::function<void()>& start_lookups);
/// As drain_after(), but Control-C abandons the lookups.
void run_until_interrupted(LookupQueue& queue, const Prompt& prompt,
                           const std::function<void()>& start_lookups);

} // namespace nsap
