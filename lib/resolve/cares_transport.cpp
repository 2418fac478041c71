// The only file that uses c-ares. It also hides the differences between c-ares versions.
//
// Queries share a channel, which is two to three times as fast as having one each. c-ares cannot
// cancel one query of a channel, so the query is marked as abandoned instead, and is freed when its
// channel is replaced.
#include "resolve/transport.h"

#include "resolve/socket.h"

#define CARES_NO_DEPRECATED
#include <ares.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <list>
#include <map>
#include <netinet/in.h>
#include <poll.h>
#include <span>
#include <sys/resource.h>
#include <sys/uio.h>
#include <unordered_map>

// The library may be newer than the headers that we were built with, so ares_version() decides
// which of its features are used. Older headers lack these declarations.
#ifndef ARES_OPT_QUERY_CACHE
#define ARES_OPT_QUERY_CACHE (1 << 21)
#endif
#if ARES_VERSION < 0x012200
// NOLINTBEGIN(readability-identifier-naming): these are c-ares's names
struct ares_fd_events_t {
    ares_socket_t fd;
    unsigned events;
};
constexpr unsigned ARES_FD_EVENT_READ = 1, ARES_FD_EVENT_WRITE = 2,
                   ARES_PROCESS_FLAG_SKIP_NON_FD = 1;
extern "C" [[gnu::weak]] int ares_process_fds(ares_channel, const ares_fd_events_t*, size_t,
                                              unsigned);
// NOLINTEND(readability-identifier-naming)
#endif

namespace nsap {
namespace {

bool is_cares_at_least(int major, int minor) {
    int version = 0;
    ares_version(&version);
    return version >= (major << 16 | minor << 8);
}

/// A newer library's options have more fields at their end, which are zero here.
struct PaddedOptions : ares_options {
    std::array<char, 128> newer_fields;
};

constexpr int edns_size = 1232;
constexpr int never_ms = 24 * 60 * 60 * 1000;
constexpr size_t queries_per_port = 1024; // RFC 5452 section 9.2

/// Old c-ares takes \X but not \DDD, and new c-ares refuses every name that would need either.
std::optional<std::string> question_text(const Name& name) {
    if (!contains(name.text(), '\\'))
        return name.with_dot();
    std::string text;
    for (const auto& label : name.labels()) {
        for (const char c : label)
            text += c == '.' || c == '\\' ? concat('\\', c) : concat(c);
        text += '.';
    }
    return contains(text, '\0') ? std::nullopt : std::optional(text);
}

size_t sockets_to_spare() {
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    return static_cast<size_t>(std::clamp<rlim_t>(limit.rlim_cur / 4, 1, 64));
}

class CaresTransport final : public Transport {
public:
    CaresTransport(std::vector<Server> servers, RecordClass query_class)
        : servers_(std::move(servers)), query_class_(query_class) {
        check(ares_library_init(ARES_LIB_INIT_ALL));
    }
    CaresTransport(const CaresTransport&) = delete;
    CaresTransport& operator=(const CaresTransport&) = delete;
    ~CaresTransport() override {
        channels_.clear();
        ares_library_cleanup();
    }

    Time now() override { return std::chrono::steady_clock::now(); }

    bool can_open_own_socket() override {
        close_idle_channels();
        return can_retire();
    }

    void send(uint64_t id, const Name& name, Type type, Route route) override {
        const auto text = question_text(name);
        if (!text) {
            events_.push_back({id, TransportEvent::Kind::unsendable, {}});
            return;
        }
        Channel& channel = channel_for(route);
        ++channel.awaited;
        if (!route.tcp && ++channel.sent >= queries_per_port && can_retire())
            channel.retired = true;
        Query& query = queries_.emplace(id, Query{id, &channel}).first->second;
        // The type of the reply's pointer differs between versions.
        ares_query(
            channel.handle, text->c_str(), static_cast<int>(query_class_), static_cast<int>(type),
            [](void* data, int status, int /*timeouts*/, auto* reply, int size) {
                on_result(*static_cast<Query*>(data), status, reinterpret_cast<const char*>(reply),
                          size);
            },
            &query);
        if (!events_.empty() && events_.back().id == id &&
            events_.back().kind == TransportEvent::Kind::malformed) // No reply has been read yet.
            events_.back().kind = TransportEvent::Kind::unsendable;
        if (out_of_descriptors_)
            throw Failure(
                Status::failed,
                "cannot open a socket: too many open files; raise the limit with ulimit -n");
    }

    void abandon(uint64_t id) override {
        const auto found = queries_.find(id);
        if (found == queries_.end())
            return;
        Channel& channel = *found->second.channel;
        found->second.abandoned = true;
        --channel.awaited;
        // A connection on which one query timed out may be stuck.
        channel.retired = channel.retired || channel.route.tcp;
    }

    bool wait(Time until, int fd, std::vector<TransportEvent>& events) override {
        close_idle_channels();
        std::vector<pollfd> polled{{fd, POLLIN, 0}};
        for (const auto& [socket, entry] : sockets_)
            polled.push_back({socket, POLLIN, 0});
        std::for_each(polled.begin() + 1, polled.end(), [this](pollfd& watch) { flush(watch); });
        const auto left =
            std::chrono::ceil<std::chrono::milliseconds>(std::max(until, now()) - now()).count();
        const auto timeout = events_.empty() ? std::clamp<int64_t>(left, 0, never_ms) : 0;
        if (poll(polled.data(), polled.size(), static_cast<int>(timeout)) < 0 && errno != EINTR)
            throw system_failure("poll");
        for (size_t i = 1; i < polled.size(); ++i)
            if ((polled[i].revents & ~POLLOUT) != 0)
                receive(polled[i].fd);
        events.clear();
        events.swap(events_);
        return polled[0].revents != 0;
    }

private:
    struct Channel {
        CaresTransport& owner;
        Route route;
        bool retired; // takes no more queries, and closes when it awaits none
        ares_channel handle = nullptr;
        size_t awaited = 0;
        size_t sent = 0;
        TransportEvent::Kind failure_kind =
            TransportEvent::Kind::unreachable; // what its socket's failure means

        Channel(CaresTransport& transport, Route way)
            : owner(transport), route(way), retired(way.own_socket) {}
        Channel(const Channel&) = delete;
        Channel& operator=(const Channel&) = delete;
        ~Channel() {
            if (handle != nullptr)
                ares_destroy(handle);
        }
    };
    struct Query {
        uint64_t id;
        Channel* channel;
        bool abandoned = false;
    };
    struct OpenSocket {
        Channel* channel;
        Socket socket;
    };

    static void check(int status) {
        if (status != ARES_SUCCESS)
            throw Failure(Status::failed, concat("c-ares: ", ares_strerror(status)));
    }

    /// This can run inside ares_query() and ares_destroy(), so it only records the result.
    static void on_result(Query& query, int status, const char* reply, int size) noexcept {
        CaresTransport& self = query.channel->owner;
        const uint64_t id = query.id;
        const bool wanted = !query.abandoned && status != ARES_EDESTRUCTION;
        query.channel->awaited -= query.abandoned ? 0 : 1;
        auto kind = query.channel->failure_kind;
        self.queries_.erase(id); // This destroys `query`.
        // Versions 1.32 and 1.33 time a query out early, so only our own deadline counts.
        if (!wanted || status == ARES_ETIMEOUT)
            return;
        if (reply != nullptr && size > 0)
            kind = TransportEvent::Kind::message;
        else if (status == ARES_EBADRESP || status == ARES_EFORMERR)
            kind = TransportEvent::Kind::malformed;
        else if (status == ARES_EBADNAME || status == ARES_ENOTFOUND)
            kind = status == ARES_EBADNAME ? TransportEvent::Kind::unsendable
                                           : TransportEvent::Kind::reserved;
        self.events_.push_back({id, kind,
                                kind == TransportEvent::Kind::message
                                    ? std::string(reply, static_cast<size_t>(size))
                                    : ""});
    }

    // What c-ares calls in place of the system's functions. `data` is the channel.

    static ares_socket_t on_open(int /*family*/, int type, int /*protocol*/, void* data) noexcept {
        auto& channel = *static_cast<Channel*>(data);
        CaresTransport& self = channel.owner;
        Socket socket(self.servers_[channel.route.server], type == SOCK_STREAM);
        const int fd = socket.fd();
        channel.failure_kind = TransportEvent::Kind::unreachable;
        if (fd >= 0)
            self.sockets_.emplace(fd, OpenSocket{&channel, std::move(socket)});
        else if (errno == EMFILE || errno == ENFILE)
            self.out_of_descriptors_ = true;
        return fd;
    }

    static int on_close(ares_socket_t fd, void* data) noexcept {
        static_cast<Channel*>(data)->owner.sockets_.erase(fd);
        return 0;
    }

    static ares_ssize_t on_write(ares_socket_t fd, const iovec* parts, int count,
                                 void* data) noexcept {
        Socket& socket = static_cast<Channel*>(data)->owner.find(fd)->socket;
        size_t size = 0;
        for (const iovec& part : std::span(parts, static_cast<size_t>(count))) {
            socket.queue({static_cast<const char*>(part.iov_base), part.iov_len});
            size += part.iov_len;
        }
        return static_cast<ares_ssize_t>(size);
    }

    static ares_ssize_t on_read(ares_socket_t fd, void* out, size_t room, int /*flags*/,
                                sockaddr* from, ares_socklen_t* /*from_size*/,
                                void* data) noexcept {
        auto& channel = *static_cast<Channel*>(data);
        Socket& socket = channel.owner.find(fd)->socket;
        if (!socket.has_input()) {
            channel.failure_kind = socket.failure_kind();
            errno = socket.has_failed() ? ECONNRESET : EAGAIN;
            return -1;
        }
        sockaddr_in placeholder{};
        placeholder.sin_family = AF_INET;
        placeholder.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        if (from != nullptr)
            std::memcpy(from, &placeholder, sizeof placeholder);
        return static_cast<ares_ssize_t>(socket.take(room).copy(static_cast<char*>(out), room));
    }

    /// Whenever c-ares has run, it may have closed a socket.
    OpenSocket* find(int fd) {
        const auto found = sockets_.find(fd);
        return found == sockets_.end() ? nullptr : &found->second;
    }

    void flush(pollfd& watch) {
        if (const OpenSocket* entry = find(watch.fd); entry != nullptr && entry->socket.is_tcp())
            process(*entry->channel, ARES_SOCKET_BAD, watch.fd);
        OpenSocket* entry = find(watch.fd);
        if (entry == nullptr)
            return;
        entry->socket.flush();
        if (entry->socket.has_failed())
            receive(watch.fd);
        else if (entry->socket.has_output())
            watch.events |= POLLOUT;
    }

    void receive(int fd) {
        OpenSocket* entry = find(fd);
        if (entry != nullptr)
            entry->socket.receive();
        for (; entry != nullptr && (entry->socket.has_input() || entry->socket.has_failed());
             entry = find(fd))
            process(*entry->channel, fd, ARES_SOCKET_BAD);
    }

    /// One of the two is ARES_SOCKET_BAD.
    static void process(const Channel& channel, int readable, int writable) {
        if (!is_cares_at_least(1, 34)) {
            ares_process_fd(channel.handle, readable, writable);
            return;
        }
        // Without this flag, c-ares gives up on a slow reply once it has seen three quick ones.
        const auto ready = readable != ARES_SOCKET_BAD
                               ? ares_fd_events_t{readable, ARES_FD_EVENT_READ}
                               : ares_fd_events_t{writable, ARES_FD_EVENT_WRITE};
        ares_process_fds(channel.handle, &ready, 1, ARES_PROCESS_FLAG_SKIP_NON_FD);
    }

    Channel& channel_for(Route route) {
        for (Channel& channel : channels_)
            if (!route.own_socket && !channel.retired && channel.route.server == route.server &&
                channel.route.tcp == route.tcp && channel.route.edns == route.edns)
                return channel;
        Channel& channel = channels_.emplace_back(*this, route);
        std::string lookups = "b";
        std::string no_file = "/dev/null";
        PaddedOptions options{};
        options.flags = ARES_FLAG_NOCHECKRESP | ARES_FLAG_IGNTC | ARES_FLAG_STAYOPEN |
                        ARES_FLAG_NOSEARCH | ARES_FLAG_NOALIASES |
                        (route.tcp ? ARES_FLAG_USEVC : 0) | (route.edns ? ARES_FLAG_EDNS : 0);
        options.timeout = never_ms;
        options.tries = 1;
        options.ednspsz = edns_size;
        options.lookups = lookups.data();
        options.resolvconf_path = no_file.data();
        int mask = ARES_OPT_FLAGS | ARES_OPT_TIMEOUTMS | ARES_OPT_TRIES | ARES_OPT_EDNSPSZ |
                   ARES_OPT_LOOKUPS | ARES_OPT_RESOLVCONF;
        if (is_cares_at_least(1, 23))
            mask |= ARES_OPT_QUERY_CACHE; // with a lifetime of 0, which turns it off
#ifdef ARES_OPT_MAXTIMEOUTMS              // From 1.34 on, process() makes this needless.
        options.maxtimeout = never_ms;
        mask |= ARES_OPT_MAXTIMEOUTMS;
#endif
        check(ares_init_options(&channel.handle, &options, mask));
        // This address is a placeholder. on_open() connects to the real one.
        check(ares_set_servers_csv(channel.handle, "127.0.0.1"));
        static constexpr ares_socket_functions functions{
            on_open, on_close, [](auto...) { return 0; }, on_read, on_write};
        ares_set_socket_functions(channel.handle, &functions, &channel);
        return channel;
    }

    /// A retired channel keeps its socket while it awaits anything.
    bool can_retire() const {
        return static_cast<size_t>(std::ranges::count_if(channels_, [](const Channel& channel) {
                   return channel.retired;
               })) < most_retired_;
    }

    void close_idle_channels() {
        channels_.remove_if(
            [](const Channel& channel) { return channel.retired && channel.awaited == 0; });
    }

    std::vector<Server> servers_;
    RecordClass query_class_;
    std::unordered_map<uint64_t, Query> queries_;
    std::map<int, OpenSocket> sockets_;
    std::vector<TransportEvent> events_;
    std::list<Channel> channels_;
    size_t most_retired_ = sockets_to_spare();
    bool out_of_descriptors_ = false;
};

} // namespace

std::unique_ptr<Transport> make_cares_transport(std::vector<Server> servers,
                                                RecordClass query_class) {
    return std::make_unique<CaresTransport>(std::move(servers), query_class);
}

} // namespace nsap
