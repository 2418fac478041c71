// What nsaplookup and netlookup share: their options, and the loop from lines to outcomes.
#pragma once

#include "cli/options.h"
#include "cli/resolver_options.h"
#include "io/json.h"
#include "resolve/window.h"

namespace nsap {

struct LookupOptions {
    Inputs inputs;
    Columns columns;
    ResolverOptions resolver;
    bool json = false;

    struct Handles {
        Option& json;
        Option& column;
        Option& name_column;
    };
    Handles declare(CommandLine& command);
};

/// One line of input, as outcomes refer to it.
struct Query {
    std::string text;
    Place place;
    bool json;

    /// `lines` or `objects` holds the answers, as `json` says.
    Outcome outcome(const Verdict& verdict, std::string lines,
                    const std::vector<JsonObject>& objects) const;
    Outcome invalid(const Problem& problem) const;
};

/// For a name that begins with '-', which is never sent.
Problem like_an_option(std::string_view name);

/// Starts the lookup for a row, or adds its outcome straight away. The row has a key, which may be
/// empty.
using StartLookup = std::function<void(TableReader& table, Query query, Window& window)>;

/// `resolver` may be null.
void run_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                 const KeyType& key_type, const StartLookup& start);
/// Runs `read`, and prints what is under way even if that fails.
void drain_after(Window& window, const std::function<void()>& read);

} // namespace nsap
