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

    /// add() drops the hints that are not wanted, so asking only saves the search for them.
    bool wants_hints() const { return options_.all; }
    /// Whether the readers' warnings are findings, rather than messages on standard error.
    bool includes_reader_warnings() const { return options_.strict || options_.json; }
    /// `other` is the second host that is involved, if there is one.
    void add(Fault fault, const StoredHost& host, const StoredHost* other = nullptr,
             std::string_view detail = "");
    void add(Fault fault, Place place, std::string_view detail);

    /// Prints them in file and line order, and returns the exit status.
    Status print(Writer& out);

private:
    /// The message is made only when it is printed, since there may be millions of findings.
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
