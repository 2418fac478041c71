#include "resolve/socket.h"

#include "dns/reply.h"
#include "dns/wire.h"

#include <arpa/inet.h>
#include <cerrno>
#include <fcntl.h>
#include <net/if.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

namespace nsap {
namespace {

constexpr size_t length_size = 2;
constexpr size_t longest_datagram = 4096; // far more than our queries allow
// Only so much is read at one time, so that a flood cannot delay the time-outs.
constexpr size_t most_stream_reads = 64;
constexpr size_t most_datagrams = 2048;

void append_message(std::string& messages, std::string_view message) {
    messages += static_cast<char>(message.size() >> 8);
    messages += static_cast<char>(message.size());
    messages += message;
}

/// Removes the first message, if all of it is there.
std::optional<std::string_view> take_message(std::string_view& messages) {
    WireReader wire(messages);
    const auto message = wire.bytes(wire.u16());
    if (!wire.ok())
        return {};
    messages = wire.unread();
    return message;
}

bool connect_to(int fd, const Server& server) {
    sockaddr_in ipv4{};
    ipv4.sin_family = AF_INET;
    sockaddr_in6 ipv6{};
    ipv6.sin6_family = AF_INET6;
    ipv4.sin_port = ipv6.sin6_port = htons(server.port);
    ipv6.sin6_scope_id = interface_of(server).value_or(0);
    const std::string address = server.address.substr(0, server.address.find('%'));
    if (inet_pton(AF_INET, address.c_str(), &ipv4.sin_addr) == 1)
        return connect(fd, reinterpret_cast<sockaddr*>(&ipv4), sizeof ipv4) == 0;
    return inet_pton(AF_INET6, address.c_str(), &ipv6.sin6_addr) == 1 &&
           connect(fd, reinterpret_cast<sockaddr*>(&ipv6), sizeof ipv6) == 0;
}

} // namespace

std::optional<uint32_t> interface_of(const Server& server) {
    if (!contains(server.address, '%'))
        return 0;
    const std::string name = server.address.substr(server.address.find('%') + 1);
    const unsigned index = if_nametoindex(name.c_str());
    return index != 0 ? index : parse_number(name, UINT32_MAX);
}

Socket::Socket(const Server& server, bool tcp)
    : fd_(socket(contains(server.address, ':') ? AF_INET6 : AF_INET, tcp ? SOCK_STREAM : SOCK_DGRAM,
                 0)),
      tcp_(tcp) {
    if (!fd_)
        return;
    const int on = 1;
    if (tcp)
        setsockopt(fd(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    if (fcntl(fd(), F_SETFL, O_NONBLOCK) != 0 ||
        (!connect_to(fd(), server) && errno != EINPROGRESS))
        fd_ = Descriptor();
}

void Socket::queue(std::string_view bytes) {
    const size_t start = output_.size();
    if (tcp_)
        output_ += bytes;
    else
        append_message(output_, bytes);
    auto added = std::string_view(output_).substr(start);
    while (const auto query = take_message(added))
        questions_.emplace(WireReader(*query).u16(), question_in(*query));
}

void Socket::flush() {
    while (has_output() && !failed_ && (tcp_ ? send_stream() : send_datagram()))
        has_sent_ = true;
}

bool Socket::send_datagram() {
    std::string_view rest = output_;
    const auto message = *take_message(rest);
    if (send(fd(), message.data(), message.size(), 0) < 0)
        return note_error();
    output_.erase(0, output_.size() - rest.size());
    return true;
}

bool Socket::send_stream() {
    const ssize_t count = send(fd(), output_.data(), output_.size(), MSG_NOSIGNAL);
    if (count < 0)
        return note_error();
    output_.erase(0, static_cast<size_t>(count));
    return true;
}

void Socket::receive() {
    input_.erase(0, std::exchange(taken_, 0));
    const size_t most_reads = tcp_ ? most_stream_reads : most_datagrams;
    for (size_t reads = 0; reads < most_reads; ++reads)
        if (!(tcp_ ? receive_stream() : receive_datagram()))
            break;
}

bool Socket::receive_datagram() {
    std::array<char, longest_datagram> room;
    const ssize_t count = recv(fd(), room.data(), room.size(), 0);
    if (count < 0)
        return note_error();
    accept({room.data(), static_cast<size_t>(count)});
    return true;
}

bool Socket::receive_stream() {
    std::array<char, length_size + UINT16_MAX> room;
    const ssize_t count = recv(fd(), room.data(), room.size(), 0);
    if (count < 0)
        return note_error();
    failed_ = failed_ || count == 0;
    std::string_view rest = partial_.append(room.data(), static_cast<size_t>(count));
    while (const auto message = take_message(rest))
        accept(*message);
    partial_.erase(0, partial_.size() - rest.size());
    return static_cast<size_t>(count) == room.size();
}

/// Restores the question in an error reply that lacks it. Any other reply without one is dropped.
void Socket::accept(std::string_view message) {
    const auto [first, last] = questions_.equal_range(WireReader(message).u16());
    auto asked = first;
    if (!lacks_question(message)) {
        append_message(input_, message);
        asked = std::find_if(first, last, [question = question_in(message)](const auto& query) {
            return equal_fold(query.second, question);
        });
    } else if (first == last || !is_error(message)) {
        return;
    } else if (std::next(first) == last) {
        append_message(input_, with_question(message, first->second));
    } else { // old c-ares can give two queries one ID; they are asked again
        failed_ = has_id_clash_ = true;
        return;
    }
    if (asked != last) {
        questions_.erase(asked);
        has_answered_ = true;
    }
}

std::string_view Socket::take(size_t most) {
    auto rest = std::string_view(input_).substr(taken_);
    const auto bytes = (tcp_ ? rest : *take_message(rest)).substr(0, most);
    taken_ = tcp_ ? taken_ + bytes.size() : input_.size() - rest.size();
    return bytes;
}

bool Socket::note_error() {
    // Some systems say ENOTCONN while a connection is being made.
    failed_ = failed_ || (errno != EAGAIN && errno != EINTR && errno != ENOTCONN);
    return false;
}

TransportEvent::Kind Socket::failure_kind() const {
    if (has_id_clash_)
        return TransportEvent::Kind::closed;
    if (!tcp_ || !has_sent_)
        return TransportEvent::Kind::unreachable;
    return has_answered_ ? TransportEvent::Kind::closed : TransportEvent::Kind::closed_unanswered;
}

} // namespace nsap
