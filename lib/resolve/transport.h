// The resolver's interface to the network and the clock. Tests replace it with canned replies.
#pragma once

#include "dns/name.h"
#include "dns/type.h"

#include <chrono>
#include <memory>

namespace nsap {

using Time = std::chrono::steady_clock::time_point;
using Duration = std::chrono::steady_clock::duration;

struct Server {
    std::string address; // numeric; an IPv6 address may end in %INTERFACE
    uint16_t port = 53;

    std::string text() const {
        return contains(address, ':') ? concat('[', address, "]:", port)
                                      : concat(address, ':', port);
    }
};

/// How one query is sent.
struct Route {
    size_t server = 0;
    bool tcp = false;
    bool edns = true;
    bool own_socket = false; // so that the failure of another query cannot affect it
};

struct TransportEvent {
    enum class Kind {
        message,
        unreachable,
        closed,            // by a server that had answered others, so a retry should succeed
        closed_unanswered, // before any answer
        malformed,
        unsendable, // c-ares will not ask for the name, or in the class
        reserved,   // c-ares says that no such name can exist
    };
    uint64_t id;
    Kind kind;
    std::string message;
};

/// Sends each query once. It has no time-outs, retries or cache.
class Transport {
public:
    virtual ~Transport() = default;

    virtual Time now() = 0;
    virtual bool can_open_own_socket() = 0;
    virtual void send(uint64_t id, const Name& name, Type type, Route route) = 0;
    /// Nothing more arrives for the query.
    virtual void abandon(uint64_t id) = 0;
    /// Waits for an event, for the time `until`, or for `fd` (unless it is -1) to become readable.
    /// Returns whether `fd` is readable.
    virtual bool wait(Time until, int fd, std::vector<TransportEvent>& events) = 0;
};

std::unique_ptr<Transport> make_cares_transport(std::vector<Server> servers,
                                                RecordClass query_class);

} // namespace nsap
