// Several configurations may follow one another in a file. This finds where each one begins.
#pragma once

#include "formats/config/interpreter.h"
#include "formats/config/router_nets.h"
#include "formats/config/setting.h"
#include "hosts/validator.h"

namespace nsap {

// What one router gives to the validator.

/// Adds the router's own hosts, and its facts and name maps if they are among the settings. Of two
/// settings, the earlier takes precedence.
void add_router_hosts(const SettingList& settings, HostValidator& validator);

class RouterSequence {
public:
    explicit RouterSequence(HostValidator& validator)
        : validator_(validator), store_(validator.claims()) {}

    /// Takes the settings out of `meaning`.
    void apply(StatementMeaning& meaning);
    /// Gives the current router's hosts to the validator, and begins the next router.
    void finish_router();

private:
    /// What the current router's configuration has given so far.
    struct RouterProgress {
        std::optional<Setting> name; // the last one outside a group
        VendorSet net_vendors = 0;   // those of the last NET or area
        bool has_net = false;
        bool has_area = false;
        bool has_id = false;
        // These two concern vendors that save the name after the NET.
        bool net_came_before_name = false;
        bool net_came_after_name = false;
    };

    void add(Setting&& setting);
    void note_progress(const Setting& setting);
    bool begins_next_router(const Setting& next) const;
    void begin_next_router(const Setting& next);
    void warn_of_edit(Place place);

    HostValidator& validator_;
    SettingStore store_;
    RouterProgress progress_;
    /// The error that the last router's NET may belong to this one. It is dropped if this router
    /// has a NET after its name too.
    std::optional<std::pair<Place, Problem>> pending_error_;
};

} // namespace nsap
