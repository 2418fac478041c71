#include "resolve/resolver.h"

#include <unistd.h>

namespace nsap {
namespace {

using namespace std::chrono_literals;

constexpr double least_in_flight = 16;
constexpr unsigned most_unanswered_connections = 3;

std::string milliseconds(Duration duration) {
    const auto tenths = duration / 100us;
    return concat(tenths / 10, '.', tenths % 10, " ms");
}

/// Why the reply does not say whether the records exist. The status is success if it does say.
LookupStatus failure_in(const Reply& reply, const Server& server) {
    const Rcode rcode = reply.rcode;
    if (reply.lame)
        return {LookupStatus::refused,
                concat(server.text(), " neither holds the zone nor recurses; ask another server"),
                rcode};
    if (reply.referral)
        return {LookupStatus::servfail,
                concat(server.text(),
                       " refers to other servers; ask one of those, or a recursive resolver"),
                rcode};
    if (rcode == Rcode::noerror || rcode == Rcode::nxdomain)
        return {};
    return {rcode == Rcode::refused ? LookupStatus::refused : LookupStatus::servfail,
            concat(server.text(), " answers ", rcode_name(rcode)), rcode};
}

} // namespace

void Resolver::Question::await_suspend(std::coroutine_handle<> awaiter) {
    awaiter_ = awaiter;
    resolver_.waiting_.push_back(this);
}

Resolver::Resolver(ResolverSettings settings, std::unique_ptr<Transport> transport, Trace trace)
    : settings_(std::move(settings)), transport_(std::move(transport)), trace_(std::move(trace)),
      server_states_(settings_.servers.size()), next_first_server_(static_cast<size_t>(getpid())),
      most_in_flight_(static_cast<double>(settings_.jobs)) {}

bool Resolver::step(Time until, int fd) {
    now_ = now();
    until = std::min(until, send_waiting());
    const bool readable = transport_->wait(
        finished_.empty() ? std::min(until, earliest_deadline_) : now_, fd, events_);
    now_ = now();
    for (const TransportEvent& event : events_)
        if (auto node = in_flight_.extract(event.id))
            on_event(*node.mapped(), event);
    // This comes after the replies, which may have waited unread while the output was blocked.
    expire();
    for (Question* question : std::exchange(finished_, {}))
        question->awaiter_.resume();
    return readable;
}

void Resolver::cancel_all() {
    for (const auto& [id, question] : std::exchange(in_flight_, {}))
        transport_->abandon(id);
    waiting_.clear();
    finished_.clear();
    for (ServerState& state : server_states_)
        state.probe_in_flight = false;
}

/// If the rate limit holds a query back, returns the time at which it may be sent.
Time Resolver::send_waiting() {
    while (!waiting_.empty() && static_cast<double>(in_flight_.size()) + 1 <= most_in_flight_) {
        Question& question = *waiting_.front();
        if (!question.keep_route_ && !choose_route(question)) {
            waiting_.pop_front();
            if (question.result_.status)
                question.result_.status = {
                    LookupStatus::timeout,
                    concat("not asked: earlier queries to ", server_of(question), " timed out")};
            finish(question);
            continue;
        }
        question.keep_route_ = true;
        if (now_ < next_send_)
            return next_send_;
        if (question.route_.own_socket && !transport_->can_open_own_socket())
            break;
        waiting_.pop_front();
        // poll() counts milliseconds, so a high rate needs to catch up a little.
        next_send_ = std::max(next_send_, now_ - std::min<Duration>(settings_.interval * 64, 2ms)) +
                     settings_.interval;
        send(question);
    }
    return Time::max();
}

bool Resolver::choose_route(Question& question) {
    if (question.tries_.empty() && settings_.rotate)
        question.first_server_ = next_first_server_++;
    question.tries_.resize(server_states_.size());
    const auto rank = [&](size_t server) {
        return std::pair(server_states_[server].health.is_avoided(now_), question.tries_[server]);
    };
    size_t best = npos;
    for (size_t i = 0; i < server_states_.size(); ++i) {
        const size_t server = (question.first_server_ + i) % server_states_.size();
        const ServerHealth& health = server_states_[server].health;
        const unsigned allowed_tries = health.is_down() ? 1 : settings_.tries;
        const bool may_ask = !health.is_suspended(now_) && question.tries_[server] < allowed_tries;
        if (may_ask && (best == npos || rank(server) < rank(best)))
            best = server;
    }
    if (best == npos)
        return false;
    ServerState& state = server_states_[best];
    // Some old servers drop queries with EDNS, so the last try at a silent server has none.
    const bool is_last_try = question.tries_[best] >= 2 &&
                             question.tries_[best] + 1 == settings_.tries &&
                             !state.health.heard_since(Time());
    const bool same_server = best == question.route_.server;
    question.route_ = {best, settings_.tcp || (same_server && question.route_.tcp),
                       state.edns && !is_last_try, question.route_.own_socket};
    state.health.note_sent(now_);
    return true;
}

void Resolver::send(Question& question) {
    question.keep_route_ = false;
    question.short_try_ = server_states_[question.route_.server].health.is_down();
    question.sent_ = now_;
    question.first_sent_ = std::min(question.first_sent_, now_);
    question.deadline_ =
        now_ + (question.short_try_ ? std::min(settings_.timeout, ServerHealth::short_try)
                                    : settings_.timeout);
    earliest_deadline_ = std::min(earliest_deadline_, question.deadline_);
    in_flight_.emplace(++last_id_, &question);
    transport_->send(last_id_, question.name_, question.type_, question.route_);
}

void Resolver::on_event(Question& question, const TransportEvent& event) {
    switch (event.kind) {
    case TransportEvent::Kind::message:
    case TransportEvent::Kind::malformed:
        server_states_[question.route_.server].health.note_reply(now_);
        most_in_flight_ =
            std::min(most_in_flight_ + 1 / most_in_flight_, static_cast<double>(settings_.jobs));
        if (auto reply = decode_reply(event.message))
            on_reply(question, std::move(*reply));
        else
            on_malformed(question);
        return;
    case TransportEvent::Kind::unreachable:
    case TransportEvent::Kind::closed:
    case TransportEvent::Kind::closed_unanswered: on_connection_lost(question, event.kind); return;
    case TransportEvent::Kind::unsendable:
        question.result_.status = {
            LookupStatus::malformed,
            concat("c-ares cannot ask for the name ", quote(question.name_.shown()),
                   settings_.query_class == RecordClass::in ? "" : " in this class")};
        break;
    case TransportEvent::Kind::reserved:
        question.result_ = {};
        question.result_.reply.rcode = Rcode::nxdomain;
        break;
    }
    finish(question);
}

void Resolver::on_reply(Question& question, Reply reply) {
    Route& route = question.route_;
    ServerState& state = server_states_[route.server];
    const Rcode rcode = reply.rcode;
    // RFC 6891 section 7 prescribes FORMERR for this, and older servers send NOTIMP.
    const bool rejects_edns = route.edns && (rcode == Rcode::formerr || rcode == Rcode::notimp);
    if (reply.truncated && !route.tcp) {
        route.tcp = true;
        resend(question, "truncated");
    } else if (reply.truncated) {
        on_malformed(question);
    } else if (rejects_edns) {
        route.edns = false;
        resend(question, concat(rcode_name(rcode), ", so trying without EDNS"));
    } else if (LookupStatus failure = failure_in(reply, settings_.servers[route.server]);
               !failure) {
        try_failed(question, std::move(failure), true);
    } else {
        if (trace_)
            trace(question, concat(rcode_name(rcode), ", ",
                                   counted(reply.answers.size(), "answer", "answers")));
        state.edns = state.edns && route.edns;
        if (!state.probe)
            state.probe = std::make_unique<Question>(*this, question.name_, question.type_);
        question.result_ = {{}, std::move(reply)};
        finish(question);
    }
}

/// When a connection closes, all its queries are sent again on one new connection (RFC 7766 section
/// 6.2.2). If that keeps failing, one query may be the cause, so each gets a connection of its own.
void Resolver::on_connection_lost(Question& question, TransportEvent::Kind how) {
    Route& route = question.route_;
    if (how != TransportEvent::Kind::unreachable && !route.own_socket) {
        route.own_socket = how == TransportEvent::Kind::closed_unanswered &&
                           ++question.unanswered_connections_ >= most_unanswered_connections;
        resend(question, "the connection closed");
        return;
    }
    if (!route.tcp || settings_.tcp)
        server_states_[route.server].health.note_silence(now_);
    try_failed(question,
               {LookupStatus::unreachable,
                concat(server_of(question), " is unreachable", route.tcp ? " over TCP" : "")},
               false);
}

/// New c-ares fails every query on a socket when one reply is bad. It also rejects a reply that was
/// truncated within a record. A socket of its own solves the first case, and TCP the second.
void Resolver::on_malformed(Question& question) {
    const LookupStatus status{LookupStatus::malformed,
                              concat(server_of(question), " sent a malformed reply")};
    if (!std::exchange(question.route_.own_socket, true)) {
        resend(question, "malformed");
        return;
    }
    question.result_.status.keep_worse(status);
    if (!std::exchange(question.route_.tcp, true)) {
        question.tries_[question.route_.server] = settings_.tries - 1;
        resend(question, "malformed");
        return;
    }
    try_failed(question, status, true);
}

void Resolver::on_timeout(Question& question) {
    ServerState& state = server_states_[question.route_.server];
    const bool is_probe = !question.awaiter_;
    if (state.health.heard_since(question.sent_)) {
        // The server is alive, so the packet was lost. Allowing one query fewer for each loss
        // leaves as many in flight as the path can carry.
        most_in_flight_ = std::max(most_in_flight_ - 1, std::min(least_in_flight, most_in_flight_));
    } else {
        state.health.note_silence(now_);
        if (question.short_try_ && !is_probe)
            state.health.note_short_try_failed(now_, settings_.timeout);
    }
    const bool was_last_try = question.tries_[question.route_.server] + 1 >= settings_.tries;
    const bool seems_down = was_last_try && !state.health.heard_since(question.first_sent_);
    if (seems_down && !state.health.is_down() && !is_probe) {
        state.health.note_exhausted();
        if (state.probe && !std::exchange(state.probe_in_flight, true)) {
            state.probe->tries_.assign(server_states_.size(), settings_.tries);
            state.probe->route_ = {question.route_.server, settings_.tcp, state.edns, false};
            state.probe->keep_route_ = true;
            waiting_.push_front(state.probe.get());
        }
    }
    try_failed(
        question,
        {LookupStatus::timeout, concat("no answer from ", server_of(question), " (timeout)")},
        false);
}

void Resolver::expire() {
    if (now_ < earliest_deadline_)
        return;
    earliest_deadline_ = Time::max();
    std::vector<uint64_t> expired;
    for (const auto& [id, question] : in_flight_) {
        if (question->deadline_ <= now_)
            expired.push_back(id);
        else
            earliest_deadline_ = std::min(earliest_deadline_, question->deadline_);
    }
    // Each retry goes to the front of the queue, so taking the newest first keeps their order.
    std::sort(expired.rbegin(), expired.rend());
    for (const uint64_t id : expired) {
        transport_->abandon(id);
        on_timeout(*in_flight_.extract(id).mapped());
    }
}

/// Asks the same server again by the changed route. This does not count as a try.
void Resolver::resend(Question& question, std::string_view why) {
    trace(question, why);
    question.keep_route_ = true;
    waiting_.push_front(&question);
}

void Resolver::try_failed(Question& question, LookupStatus status, bool give_up_server) {
    trace(question, status.rcode ? rcode_name(*status.rcode) : std::string(status.name()));
    unsigned& tries = question.tries_[question.route_.server];
    tries = give_up_server ? settings_.tries : tries + 1;
    question.result_.status.keep_worse(std::move(status));
    waiting_.push_front(&question);
}

void Resolver::finish(Question& question) {
    if (question.awaiter_)
        finished_.push_back(&question);
    else
        server_states_[question.route_.server].probe_in_flight = false;
}

void Resolver::trace(const Question& question, std::string_view event) const {
    if (trace_)
        trace_(concat(question.name_.with_dot(), ' ', type_name(question.type_), " @",
                      server_of(question), question.route_.tcp ? " tcp: " : " udp: ", event, ", ",
                      milliseconds(now_ - question.sent_)));
}

} // namespace nsap
