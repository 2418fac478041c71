// What "check" has found, kept until it can be printed in order.
#pragma once

#include "check/faults.h"
#include "hosts/host_list.h"

#include <deque>

namespace nsap {

struct CheckOptions {
    bool all = false;    // look for hints too
    bool strict = false; // let warnings fail the check
    bool json = false;
    bool colour = false;
};

class Findings {
public:
    /// Both must outlive the findings.
    Findings(HostList& hosts, const CheckOptions& options) : hosts_(hosts), options_(options) {}

    /// add() drops a fault that is not wanted, so this only spares the search.
    bool wants(Fault fault) const {
        return options_.all || row_of(fault).severity != FaultLevel::hint;
    }
    /// `other` is the host at the other place involved, if there is one.
    void add(Fault fault, const StoredHost& host, const StoredHost* other = nullptr,
             std::string_view detail = "");
    void add(Fault fault, Place place, std::string_view detail);

    /// Prints them in file and line order, and returns the status that they call for.
    Status print(Writer& out);

private:
    /// Worded only when printed, since there may be millions.
    struct Finding {
        uint32_t file, line;
        Fault fault;
        uint32_t detail;
        const StoredHost* host;
        const StoredHost* other;
    };

    void keep(Finding finding, std::string_view detail);
    std::string message(const Finding& finding) const;
    std::string line(const Finding& finding) const;

    HostList& hosts_;
    const CheckOptions& options_;
    std::deque<Finding> findings_;
    Spool texts_;
    std::vector<std::string_view> details_{""};
};

} // namespace nsap
