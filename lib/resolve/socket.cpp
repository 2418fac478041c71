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
constexpr size_t longest_datagram = 4096; // far more than a query invites
constexpr size_t datagrams_at_once = 64;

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
    std::string_view unsent = output_;
    while (!unsent.empty() && !failed_) {
        auto rest = unsent;
        const auto bytes = tcp_ ? unsent : *take_message(rest);
        const ssize_t count = send(fd(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
        if (count < 0) {
            note_error();
            break;
        }
        has_sent_ = true;
        unsent = tcp_ ? unsent.substr(static_cast<size_t>(count)) : rest;
    }
    output_.erase(0, output_.size() - unsent.size());
}

void Socket::receive() {
    input_.erase(0, std::exchange(taken_, 0));
    if (tcp_)
        receive_stream();
    else
        receive_datagrams();
}

void Socket::receive_datagrams() {
    std::array<char, longest_datagram> buffer;
    for (size_t left = datagrams_at_once; left > 0; --left) {
        const ssize_t count = recv(fd(), buffer.data(), buffer.size(), 0);
        if (count < 0)
            return note_error();
        accept({buffer.data(), static_cast<size_t>(count)});
    }
}

void Socket::receive_stream() {
    std::array<char, length_size + UINT16_MAX> buffer;
    const ssize_t count = recv(fd(), buffer.data(), buffer.size(), 0);
    if (count < 0)
        return note_error();
    failed_ = failed_ || count == 0;
    std::string_view rest = partial_.append(buffer.data(), static_cast<size_t>(count));
    while (const auto message = take_message(rest))
        accept(*message);
    partial_.erase(0, partial_.size() - rest.size());
}

/// An error that lacks its question gets it back. Nothing else passes without one.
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
        failed_ = confused_ = true;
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

void Socket::note_error() {
    // Some systems say ENOTCONN while a connection is being made.
    failed_ = failed_ || (errno != EAGAIN && errno != EINTR && errno != ENOTCONN);
}

Arrival::Kind Socket::loss() const {
    if (confused_)
        return Arrival::Kind::closed;
    if (!tcp_ || !has_sent_)
        return Arrival::Kind::unreachable;
    return has_answered_ ? Arrival::Kind::closed : Arrival::Kind::closed_unanswered;
}

} // namespace nsap
