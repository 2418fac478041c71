// Gets one usable reply for each question. It handles time-outs, retries, fail-over, EDNS, TCP and
// the rate limit.
#pragma once

#include "resolve/lookup_status.h"
#include "resolve/settings.h"

#include <coroutine>
#include <deque>
#include <functional>
#include <unordered_map>

namespace nsap {

/// What the resolver remembers of one server. A long input must not wait for a dead server again
/// and again, and a few names that time out must not make a live server count as dead.
class ServerHealth {
public:
    /// It timed out recently, so other servers are asked first.
    bool is_avoided(Time now) const { return now < avoid_until_; }
    /// A question used all its tries, and the server sent nothing meanwhile. Later questions get
    /// one short try each.
    bool is_down() const { return down_; }
    /// Those short tries have failed too. For a while, questions fail without being sent.
    bool is_suspended(Time now) const { return now < suspended_until_; }
    bool heard_since(Time time) const { return heard_ >= time; }

    void note_sent(Time now) {
        if (avoid_until_ != Time()) // One question at a time tests whether the server is back.
            avoid_until_ = now + avoidance_time;
    }
    void note_reply(Time now) {
        *this = {};
        heard_ = now;
    }
    void note_silence(Time now) { avoid_until_ = now + avoidance_time; }
    void note_exhausted() { down_ = true; }
    void note_short_try_failed(Time now, Duration timeout) {
        if (++failed_short_tries_ >= 3)
            suspended_until_ = now + std::max<Duration>(2 * timeout, short_try);
    }

    /// With the default tries, three of these keep the cost of a dead server under ten seconds.
    static constexpr Duration short_try = std::chrono::seconds(1);

private:
    static constexpr Duration avoidance_time = std::chrono::seconds(10);

    Time heard_ = Time::min();
    Time avoid_until_, suspended_until_;
    size_t failed_short_tries_ = 0;
    bool down_ = false;
};

/// If the status is success, the reply's code is NOERROR or NXDOMAIN.
struct QueryResult {
    LookupStatus status;
    Reply reply;
};

class Resolver {
public:
    using Trace = std::function<void(const std::string&)>;

    /// Lives in the coroutine that awaits it.
    class Question : public std::suspend_always {
    public:
        Question(Resolver& resolver, Name name, Type type)
            : resolver_(resolver), name_(std::move(name)), type_(type) {}
        void await_suspend(std::coroutine_handle<> awaiter);
        QueryResult await_resume() { return std::move(result_); }

    private:
        friend class Resolver;

        Resolver& resolver_;
        Name name_;
        Type type_;
        std::coroutine_handle<> awaiter_;
        QueryResult result_;          // until the end, the worst failure so far
        std::vector<unsigned> tries_; // used up, for each server
        size_t first_server_ = 0;
        unsigned unanswered_connections_ = 0;
        Route route_;
        bool keep_route_ = false; // the next query continues the same try
        bool short_try_ = false;
        Time first_sent_ = Time::max();
        Time sent_, deadline_;
    };

    Resolver(ResolverSettings settings, std::unique_ptr<Transport> transport, Trace trace = {});

    const ResolverSettings& settings() const { return settings_; }
    Time now() const { return transport_->now(); }
    /// Sends what is due, waits until `until` at most, and resumes those whose answer has come.
    /// True if `fd`, unless it is -1, is readable.
    bool step(Time until, int fd = -1);
    /// Forgets every question. Their coroutines are never resumed, and may then be destroyed.
    void cancel_all();

private:
    struct ServerState {
        ServerHealth health;
        bool edns = true;
        /// A question that it has answered, to ask again when it seems down.
        std::unique_ptr<Question> probe;
        bool probe_in_flight = false;
    };

    Time send_waiting();
    bool choose_route(Question& question);
    void send(Question& question);
    void on_event(Question& question, const TransportEvent& event);
    void on_reply(Question& question, Reply reply);
    void on_connection_lost(Question& question, TransportEvent::Kind how);
    void on_malformed(Question& question);
    void on_timeout(Question& question);
    void expire();
    void resend(Question& question, std::string_view why);
    void try_failed(Question& question, LookupStatus status, bool give_up_server);
    void finish(Question& question);
    void trace(const Question& question, std::string_view event) const;
    std::string server_of(const Question& question) const {
        return settings_.servers[question.route_.server].text();
    }

    ResolverSettings settings_;
    std::unique_ptr<Transport> transport_;
    Trace trace_;
    std::vector<ServerState> server_states_;
    std::deque<Question*> waiting_;
    std::unordered_map<uint64_t, Question*> in_flight_;
    std::vector<Question*> finished_;
    std::vector<TransportEvent> events_;
    uint64_t last_id_ = 0;
    size_t next_first_server_; // for "options rotate"
    Time now_;
    Time earliest_deadline_ = Time::max(); // never later than the true one
    Time next_send_;
    double most_in_flight_; // shrinks while packets are being lost
};

} // namespace nsap
