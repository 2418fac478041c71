// What nsaplookup and netlookup share: their options, and the loop from lines to outcomes.
#pragma once

#include "cli/options.h"
#include "io/json.h"
#include "resolve/window.h"

namespace nsap {

class LookupOptions {
public:
    Inputs inputs;
    Columns columns;
    bool json = false;

    void declare(CommandLine& command);
    bool names_server() const;
    std::unique_ptr<Resolver> make_resolver(Reporter& reporter) const;

private:
    std::vector<std::string> servers_;
    std::string resolv_conf_;
    std::optional<uint32_t> port_, tries_, jobs_;
    std::optional<double> timeout_, rate_;
    bool tcp_ = false;
    bool verbose_ = false;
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

/// Starts the lookup for a row, or adds its outcome straight away.
using StartLookup = std::function<void(TableReader& table, Query query, Window& window)>;

/// `resolver` may be null.
void run_lookups(Tool& tool, const LookupOptions& options, Resolver* resolver,
                 const Subject& subject, const StartLookup& start);
/// Runs `read`, and prints what is under way even if that fails.
void drain_after(Window& window, const std::function<void()>& read);
/// The name to ask for in a row that has no key. `key` is the cell that would have been it.
Result<std::string_view> name_to_ask(TableReader& table, const Cell& key, const Columns& columns);

} // namespace nsap
