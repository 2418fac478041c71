#pragma once

#include "dns/reply.h"

#include <array>

namespace nsap {

/// How a lookup went.
struct LookupStatus {
    /// The failures are in order from the least to the most serious.
    enum Kind {
        success,
        nxdomain,
        nodata,
        mismatch,
        invalid,
        unreachable,
        timeout,
        malformed,
        refused,
        servfail
    };

    Kind kind = success;
    std::string reason{};
    std::optional<Rcode> rcode{};

    explicit operator bool() const { return kind == success; }
    bool is_absent() const { return kind == nxdomain || kind == nodata; }
    bool is_server_failure() const { return kind >= unreachable; }
    Status exit_status() const {
        if (kind == success)
            return Status::ok;
        return is_server_failure() ? Status::failed : Status::invalid;
    }

    std::string_view name() const {
        constexpr auto names = std::to_array<std::string_view>(
            {"ok", "nxdomain", "nodata", "mismatch", "invalid", "unreachable", "timeout",
             "malformed", "refused", "servfail"});
        return names[kind];
    }

    /// Keeps the more serious of two statuses on one question.
    void keep_worse(LookupStatus other) {
        if (other.kind > kind)
            *this = std::move(other);
    }
    /// Adds the status on another part of the work.
    void add(const LookupStatus& other) {
        const std::string both =
            concat(reason, reason.empty() || other.reason.empty() ? "" : "; ", other.reason);
        keep_worse(other);
        reason = both;
    }
};

/// There can be answers even if the status is a failure, which then concerns other answers.
template <class Answer>
struct Answers {
    LookupStatus status;
    std::vector<Answer> answers{};
};

} // namespace nsap
