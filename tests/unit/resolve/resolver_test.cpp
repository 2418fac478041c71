// Retries and pacing, with canned replies and a clock that only waiting moves.
#include "../testing.h"
#include "resolve/lookup_queue.h"
#include "resolve/records.h"

#include <map>

namespace nsap {
namespace {

using namespace std::chrono_literals;

struct Network {
    /// Whether the server answers; it then says "no such name", after a millisecond.
    std::function<bool(const Name&, Route)> answers;
    Time now = Time() + 1h;
    std::multimap<Time, uint64_t> replies{};
    std::array<size_t, 2> queries{};
    bool first_port_is_closed = false;
    std::vector<TransportEvent> refusals{};
};

class CannedTransport final : public Transport {
public:
    explicit CannedTransport(Network& network) : network_(network) {}

    Time now() override { return network_.now; }
    bool can_open_own_socket() override { return true; }
    void abandon(uint64_t /*id*/) override {}
    void send(uint64_t id, const Name& name, Type /*type*/, Route route) override {
        ++network_.queries.at(route.server);
        if (network_.first_port_is_closed && route.server == 0)
            network_.refusals.push_back({id, TransportEvent::Kind::unreachable, {}});
        else if (network_.answers(name, route))
            network_.replies.emplace(now() + 1ms, id);
    }
    bool wait(Time until, int /*fd*/, std::vector<TransportEvent>& events) override {
        events = std::exchange(network_.refusals, {});
        if (!events.empty())
            return false;
        auto& replies = network_.replies;
        network_.now =
            std::max(now(), replies.empty() ? until : std::min(until, replies.begin()->first));
        for (; !replies.empty() && replies.begin()->first <= now(); replies.erase(replies.begin()))
            events.push_back({replies.begin()->second, TransportEvent::Kind::message,
                              from_hex("000084030000000000000000")});
        return false;
    }

private:
    Network& network_;
};

struct ResolverRig {
    Network network;
    Resolver resolver;
    Duration took{};

    explicit ResolverRig(std::function<bool(const Name&, Route)> answers, size_t jobs = 64,
                         size_t servers = 1)
        : network{std::move(answers)},
          resolver(settings(jobs, servers), std::make_unique<CannedTransport>(network)) {}

    static ResolverSettings settings(size_t jobs, size_t servers) {
        ResolverSettings settings;
        settings.servers.resize(servers);
        settings.jobs = jobs;
        return settings;
    }

    Task<LookupOutput> ask(std::string name) {
        const RecordSet set = co_await fetch(resolver, Name::trusted(name), Type::nsap);
        LookupOutput outcome;
        outcome.text = set.status.is_absent() ? '+' : '-';
        co_return std::move(outcome);
    }

    /// One lookup for each letter; gives + for each that was answered, and - for the others.
    std::string run(std::string_view letters) {
        Capture capture;
        LookupQueue queue(&resolver, capture.out, capture.reporter, Progress::hidden);
        const Time start = network.now;
        for (const char letter : letters)
            queue.add(ask({letter}));
        queue.drain();
        took = network.now - start;
        return capture.output;
    }
};

TEST_CASE("a dead server costs under ten seconds, and is tried again later") {
    for (const size_t jobs : {1, 2, 64, 1024}) {
        bool alive = false;
        ResolverRig rig([&alive](const Name&, Route) { return alive; }, jobs);
        CHECK(rig.run(std::string(5000, 'a')) == std::string(5000, '-'));
        CHECK(rig.took < 10s);
        alive = true;
        rig.network.now += 5s;
        CHECK(rig.run("aaaa") == "++++");
    }
}

TEST_CASE("silent names do not condemn a server that answers others") {
    const auto answers = [](const Name& name, Route) { return name.text() == "a"; };
    CHECK(ResolverRig(answers, 1).run("ssa") == "--+");
    CHECK(ResolverRig(answers).run(concat('a', std::string(500, 's'), "aa")) ==
          concat('+', std::string(500, '-'), "++"));
}

TEST_CASE("a silent first server is waited for once") {
    ResolverRig rig([](const Name&, Route route) { return route.server == 1; }, 64, 2);
    CHECK(rig.run(std::string(5000, 'a')) == std::string(5000, '+'));
    CHECK(rig.network.queries[0] == 64);
    rig.network.now += 11s;
    rig.run(std::string(500, 'a'));
    CHECK(rig.network.queries[0] == 65);
}

TEST_CASE("an unreachable first server is not asked for each name") {
    ResolverRig rig([](const Name&, Route) { return true; }, 1, 2);
    rig.network.first_port_is_closed = true;
    CHECK(rig.run(std::string(50, 'a')) == std::string(50, '+'));
    CHECK(rig.network.queries[0] == 1);
}

TEST_CASE("fewer queries go out while packets are being lost") {
    const Network* network = nullptr;
    ResolverRig rig([&network](const Name&, Route) { return network->replies.size() < 100; }, 1024);
    network = &rig.network;
    CHECK(rig.run(std::string(50'000, 'a')) == std::string(50'000, '+'));
    CHECK(rig.network.queries[0] < 52'000);
}

TEST_CASE("a server that drops EDNS gets a last try without it") {
    ResolverRig rig([](const Name&, Route route) { return !route.edns; }, 1);
    CHECK(rig.run("aaa") == "+++");
    CHECK(rig.network.queries[0] == 5);
}

TEST_CASE("servers") {
    check_cases(
        [](std::string_view text) {
            const auto server = parse_server(text, 53);
            return server ? server->text() : "refused";
        },
        {{"@ns.test", "ns.test:53"},
         {"192.0.2.1:053", "192.0.2.1:53"},
         {"::1", "[::1]:53"},
         {"[::1]:5353", "[::1]:5353"},
         {"[fe80::1%lo]", "[fe80::1%lo]:53"},
         {"a:0", "refused"},
         {"a:65536", "refused"},
         {"a:", "refused"},
         {"[::1]53", "refused"},
         {"@", "refused"},
         {"a,b", "refused"}});
}

} // namespace
} // namespace nsap
