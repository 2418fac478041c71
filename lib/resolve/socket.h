// The socket under a c-ares channel. We provide it for two reasons: c-ares drops or rejects an
// error reply that lacks its question, and old versions cannot name the interface of an IPv6
// address.
#pragma once

#include "io/descriptor.h"
#include "resolve/transport.h"

#include <unordered_map>

namespace nsap {

/// The number of the interface that an address names after '%', or 0 if it names none. Nothing if
/// this machine has no such interface.
std::optional<uint32_t> interface_of(const Server& server);

/// Connected to one server, so nothing comes from any other. It never blocks. Over TCP, the bytes
/// that go in and out have a length before each message.
class Socket {
public:
    /// If it cannot be opened, fd() is -1 and errno says why.
    Socket(const Server& server, bool tcp);

    int fd() const { return fd_.get(); }
    bool is_tcp() const { return tcp_; }

    /// Takes whole queries, which wait for flush().
    void queue(std::string_view bytes);
    void flush();
    bool has_output() const { return !output_.empty(); }

    /// Reads what has come, for take().
    void receive();
    bool has_input() const { return taken_ < input_.size(); }
    /// One datagram, or part of the stream. It stays valid until the next receive().
    std::string_view take(size_t most);

    bool has_failed() const { return failed_; }
    /// What that failure means for the queries that are left.
    TransportEvent::Kind failure_kind() const;

private:
    // These five return whether to continue.
    bool send_datagram();
    bool send_stream();
    bool receive_datagram();
    bool receive_stream();
    bool note_error();
    void accept(std::string_view message);

    Descriptor fd_;
    bool tcp_;
    bool failed_ = false;
    bool has_sent_ = false;
    bool has_answered_ = false;
    bool has_id_clash_ = false;
    std::string output_, input_; // messages, each after its length
    size_t taken_ = 0;
    std::string partial_;                                      // of the stream
    std::unordered_multimap<uint16_t, std::string> questions_; // by ID, until they are answered
};

} // namespace nsap
