// All that knows of c-ares, and of the differences between its versions.
//
// Queries share a channel, which is two to three times as fast as having one each. c-ares cannot
// cancel one query of a channel, so a query is abandoned instead, and a channel that has gathered
// many of those is replaced.
#include "resolve/transport.h"

#include "io/descriptor.h"

#define CARES_NO_DEPRECATED
#include <ares.h>

#include <cerrno>
#include <list>
#include <poll.h>
#include <sys/resource.h>
#include <unordered_map>

namespace nsap {
namespace {

constexpr int edns_size = 1232;
constexpr int never_ms = 24 * 60 * 60 * 1000;
constexpr size_t most_abandoned = 1024;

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
    CaresTransport(std::vector<Server> servers, uint16_t query_class)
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

    bool can_send_alone() override {
        close_idle_channels();
        return static_cast<size_t>(
                   std::count_if(channels_.begin(), channels_.end(), [](const Channel& channel) {
                       return channel.route.alone;
                   })) < most_alone_;
    }

    void send(uint64_t id, const Name& name, Type type, Route route) override {
        const auto text = question_text(name);
        if (!text) {
            arrivals_.push_back({id, Arrival::Kind::unsendable, {}});
            return;
        }
        Channel& channel = channel_for(route);
        ++channel.awaited;
        Query& query = queries_.emplace(id, Query{id, &channel}).first->second;
        errno = 0;
        // The type of the reply's pointer differs between versions.
        ares_query(
            channel.handle, text->c_str(), query_class_, static_cast<int>(type),
            [](void* data, int status, int /*timeouts*/, auto* reply, int size) {
                on_result(*static_cast<Query*>(data), status, reinterpret_cast<const char*>(reply),
                          size);
            },
            &query);
        if (out_of_descriptors_)
            throw Failure(Status::failed,
                          "cannot open a socket: too many open files; see ulimit -n");
    }

    void abandon(uint64_t id) override {
        const auto found = queries_.find(id);
        if (found == queries_.end())
            return;
        Channel& channel = *found->second.channel;
        found->second.abandoned = true;
        --channel.awaited;
        // A connection that has let one query down may be stuck.
        channel.retired =
            channel.retired || channel.route.tcp || ++channel.abandoned >= most_abandoned;
    }

    bool wait(Time until, int fd, std::vector<Arrival>& arrivals) override {
        close_idle_channels();
        std::vector<pollfd> polled{{fd, POLLIN, 0}};
        for (const auto& [socket, watch] : sockets_)
            polled.push_back({socket, watch.events, 0});
        const auto left =
            std::chrono::ceil<std::chrono::milliseconds>(std::max(until, now()) - now()).count();
        if (poll(polled.data(), polled.size(),
                 arrivals_.empty() ? static_cast<int>(std::clamp<int64_t>(left, 0, never_ms)) : 0) <
                0 &&
            errno != EINTR)
            throw system_failure("poll");
        for (size_t i = 1; i < polled.size(); ++i)
            if (const auto socket = sockets_.find(polled[i].fd);
                polled[i].revents != 0 && socket != sockets_.end())
                process(*socket->second.channel, polled[i]);
        arrivals.clear();
        arrivals.swap(arrivals_);
        return polled[0].revents != 0;
    }

private:
    struct Channel {
        CaresTransport& owner;
        Route route;
        bool retired; // takes no more queries, and closes when it awaits none
        ares_channel handle = nullptr;
        size_t awaited = 0;
        size_t abandoned = 0;

        Channel(CaresTransport& transport, Route way)
            : owner(transport), route(way), retired(way.alone) {}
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
    struct Watch {
        Channel* channel;
        short events;
    };

    static void check(int status) {
        if (status != ARES_SUCCESS)
            throw Failure(Status::failed, concat("c-ares: ", ares_strerror(status)));
    }

    /// This can run inside ares_query() and ares_destroy(), so it only takes notes.
    static void on_result(Query& query, int status, const char* reply, int size) noexcept {
        CaresTransport& self = query.channel->owner;
        const uint64_t id = query.id;
        const bool wanted = !query.abandoned && status != ARES_EDESTRUCTION;
        query.channel->awaited -= query.abandoned ? 0 : 1;
        self.queries_.erase(id);
        if (!wanted || status == ARES_ETIMEOUT) // 1.32 and 1.33 expire early; the deadline is ours
            return;
        auto kind = Arrival::Kind::unreachable;
        if (reply != nullptr && size > 0)
            kind = Arrival::Kind::message;
        else if (status == ARES_EBADRESP || status == ARES_EFORMERR)
            kind = Arrival::Kind::garbled;
        else if (status == ARES_EBADNAME || status == ARES_ENOTFOUND)
            kind = status == ARES_EBADNAME ? Arrival::Kind::unsendable : Arrival::Kind::reserved;
        else if (errno == EMFILE || errno == ENFILE)
            self.out_of_descriptors_ = true;
        self.arrivals_.push_back(
            {id, kind,
             kind == Arrival::Kind::message ? std::string(reply, static_cast<size_t>(size)) : ""});
    }

    static void on_socket(void* data, ares_socket_t socket, int readable, int writable) noexcept {
        auto& channel = *static_cast<Channel*>(data);
        if (readable == 0 && writable == 0)
            channel.owner.sockets_.erase(socket);
        else
            channel.owner.sockets_[socket] = {
                &channel,
                static_cast<short>((readable != 0 ? POLLIN : 0) | (writable != 0 ? POLLOUT : 0))};
    }

    static void process(const Channel& channel, const pollfd& ready) {
        const bool readable = (ready.revents & ~POLLOUT) != 0;
        const bool writable = (ready.revents & POLLOUT) != 0;
#if ARES_VERSION >= 0x012200
        // Else, having seen three quick replies, it would give up on any slower one.
        const ares_fd_events_t events{ready.fd, (readable ? unsigned{ARES_FD_EVENT_READ} : 0) |
                                                    (writable ? unsigned{ARES_FD_EVENT_WRITE} : 0)};
        ares_process_fds(channel.handle, &events, 1, ARES_PROCESS_FLAG_SKIP_NON_FD);
#else
        ares_process_fd(channel.handle, readable ? ready.fd : ARES_SOCKET_BAD,
                        writable ? ready.fd : ARES_SOCKET_BAD);
#endif
    }

    Channel& channel_for(Route route) {
        for (Channel& channel : channels_)
            if (!route.alone && !channel.retired && channel.route.server == route.server &&
                channel.route.tcp == route.tcp && channel.route.edns == route.edns)
                return channel;
        Channel& channel = channels_.emplace_back(*this, route);
        std::string lookups = "b";
        std::string no_file = "/dev/null";
        ares_options options{};
        options.flags = ARES_FLAG_NOCHECKRESP | ARES_FLAG_IGNTC | ARES_FLAG_STAYOPEN |
                        ARES_FLAG_NOSEARCH | ARES_FLAG_NOALIASES |
                        (route.tcp ? ARES_FLAG_USEVC : 0) | (route.edns ? ARES_FLAG_EDNS : 0);
        options.timeout = never_ms;
        options.tries = 1;
        options.ednspsz = edns_size;
        options.lookups = lookups.data();
        options.resolvconf_path = no_file.data();
        options.sock_state_cb = on_socket;
        options.sock_state_cb_data = &channel;
        int mask = ARES_OPT_FLAGS | ARES_OPT_TIMEOUTMS | ARES_OPT_TRIES | ARES_OPT_EDNSPSZ |
                   ARES_OPT_LOOKUPS | ARES_OPT_RESOLVCONF | ARES_OPT_SOCK_STATE_CB;
#ifdef ARES_OPT_QUERY_CACHE
        mask |= ARES_OPT_QUERY_CACHE; // with a lifetime of 0, which turns it off
#endif
#ifdef ARES_OPT_MAXTIMEOUTMS
        options.maxtimeout = never_ms;
        mask |= ARES_OPT_MAXTIMEOUTMS;
#endif
        check(ares_init_options(&channel.handle, &options, mask));
        check(ares_set_servers_ports_csv(channel.handle,
                                         server_text(servers_[route.server]).c_str()));
        return channel;
    }

    /// c-ares puts the interface of a link-local address after the port.
    static std::string server_text(const Server& server) {
        const size_t percent = std::min(server.address.find('%'), server.address.size());
        return Server{server.address.substr(0, percent), server.port}.text() +
               server.address.substr(percent);
    }

    void close_idle_channels() {
        channels_.remove_if(
            [](const Channel& channel) { return channel.retired && channel.awaited == 0; });
    }

    std::vector<Server> servers_;
    uint16_t query_class_;
    std::unordered_map<uint64_t, Query> queries_;
    std::unordered_map<int, Watch> sockets_;
    std::vector<Arrival> arrivals_;
    std::list<Channel> channels_;
    size_t most_alone_ = sockets_to_spare();
    bool out_of_descriptors_ = false;
};

} // namespace

std::unique_ptr<Transport> make_cares_transport(std::vector<Server> servers, uint16_t query_class) {
    return std::make_unique<CaresTransport>(std::move(servers), query_class);
}

} // namespace nsap
