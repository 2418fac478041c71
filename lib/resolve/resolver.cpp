#include "resolve/resolver.h"

#include <unistd.h>

namespace nsap {
namespace {

using namespace std::chrono_literals;

constexpr double narrowest_window = 16;
constexpr unsigned most_fruitless_connections = 3;

std::string milliseconds(Duration duration) {
    const auto tenths = duration / 100us;
    return concat(tenths / 10, '.', tenths % 10, " ms");
}

} // namespace

void Resolver::Question::await_suspend(std::coroutine_handle<> asker) {
    asker_ = asker;
    resolver_.waiting_.push_back(this);
}

Resolver::Resolver(ResolverSettings settings, std::unique_ptr<Transport> transport, Trace trace)
    : settings_(std::move(settings)), transport_(std::move(transport)), trace_(std::move(trace)),
      peers_(settings_.servers.size()), turn_(static_cast<size_t>(getpid())),
      window_(static_cast<double>(settings_.jobs)) {}

bool Resolver::step(Time until, int fd) {
    now_ = now();
    until = std::min(until, send_waiting());
    const bool readable = transport_->wait(
        finished_.empty() ? std::min(until, earliest_deadline_) : now_, fd, arrivals_);
    now_ = now();
    for (const Arrival& arrival : arrivals_)
        if (auto node = in_flight_.extract(arrival.id))
            on_arrival(*node.mapped(), arrival);
    expire(); // only now: replies may have lain unread while output was blocked
    for (Question* question : std::exchange(finished_, {}))
        question->asker_.resume();
    return readable;
}

/// Returns when the pace allows the next query, if that is what holds it back.
Time Resolver::send_waiting() {
    while (!waiting_.empty() && static_cast<double>(in_flight_.size()) + 1 <= window_) {
        Question& question = *waiting_.front();
        if (!question.keep_route_ && !choose_route(question)) {
            waiting_.pop_front();
            if (question.result_.verdict)
                question.result_.verdict = {
                    Verdict::timeout,
                    concat("not asked: earlier queries to ", server_of(question), " timed out")};
            finish(question);
            continue;
        }
        question.keep_route_ = true;
        if (now_ < next_send_)
            return next_send_;
        if (question.route_.alone && !transport_->can_send_alone())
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
        question.first_server_ = turn_++;
    question.tries_.resize(peers_.size());
    const auto rank = [&](size_t server) {
        return std::pair(peers_[server].health.is_avoided(now_), question.tries_[server]);
    };
    size_t best = npos;
    for (size_t i = 0; i < peers_.size(); ++i) {
        const size_t server = (question.first_server_ + i) % peers_.size();
        const ServerHealth& health = peers_[server].health;
        if (!health.is_resting(now_) &&
            question.tries_[server] < (health.is_down() ? 1 : settings_.tries) &&
            (best == npos || rank(server) < rank(best)))
            best = server;
    }
    if (best == npos)
        return false;
    Peer& peer = peers_[best];
    // Some old servers drop what has EDNS, so a silent one's last try goes without.
    const bool last_hope = question.tries_[best] >= 2 &&
                           question.tries_[best] + 1 == settings_.tries &&
                           !peer.health.heard_since(Time());
    const bool same_server = best == question.route_.server;
    question.route_ = {best, settings_.tcp || (same_server && question.route_.tcp),
                       peer.edns && !last_hope, question.route_.alone};
    peer.health.note_sent(now_);
    return true;
}

void Resolver::send(Question& question) {
    question.keep_route_ = false;
    question.short_try_ = peers_[question.route_.server].health.is_down();
    question.sent_ = now_;
    question.first_sent_ = std::min(question.first_sent_, now_);
    question.deadline_ =
        now_ + (question.short_try_ ? std::min(settings_.timeout, ServerHealth::short_try)
                                    : settings_.timeout);
    earliest_deadline_ = std::min(earliest_deadline_, question.deadline_);
    in_flight_.emplace(++last_id_, &question);
    transport_->send(last_id_, question.name_, question.type_, question.route_);
}

void Resolver::on_arrival(Question& question, const Arrival& arrival) {
    switch (arrival.kind) {
    case Arrival::Kind::message:
    case Arrival::Kind::garbled:
        peers_[question.route_.server].health.note_reply(now_);
        window_ = std::min(window_ + 1 / window_, static_cast<double>(settings_.jobs));
        if (auto reply = decode_reply(arrival.message))
            on_reply(question, std::move(*reply));
        else
            on_garbled(question);
        return;
    case Arrival::Kind::unreachable:
    case Arrival::Kind::closed:
    case Arrival::Kind::closed_unanswered: return on_lost(question, arrival.kind);
    case Arrival::Kind::unsendable:
        question.result_.verdict = {
            Verdict::malformed,
            concat("c-ares cannot ask for the name ", quote(question.name_.shown()),
                   settings_.query_class == RecordClass::in ? "" : " in this class")};
        break;
    case Arrival::Kind::reserved:
        question.result_ = {};
        question.result_.reply.rcode = Rcode::nxdomain;
        break;
    }
    finish(question);
}

void Resolver::on_reply(Question& question, Reply reply) {
    Route& route = question.route_;
    Peer& peer = peers_[route.server];
    const Rcode rcode = reply.rcode;
    if (reply.truncated && !std::exchange(route.tcp, true))
        return go_on(question, "truncated");
    if (reply.truncated)
        return on_garbled(question);
    // RFC 6891 section 7 prescribes the first, and older servers send the second.
    if ((rcode == Rcode::formerr || rcode == Rcode::notimp) && std::exchange(route.edns, false))
        return go_on(question, concat(rcode_name(rcode), ", so trying without EDNS"));
    if (reply.lame)
        return try_failed(question,
                          {Verdict::refused,
                           concat(server_of(question),
                                  " neither holds the zone nor recurses; ask another server"),
                           rcode},
                          true);
    if (reply.referral)
        return try_failed(
            question,
            {Verdict::servfail,
             concat(server_of(question),
                    " refers to other servers; ask one of those, or a recursive resolver"),
             rcode},
            true);
    if (rcode != Rcode::noerror && rcode != Rcode::nxdomain)
        return try_failed(question,
                          {rcode == Rcode::refused ? Verdict::refused : Verdict::servfail,
                           concat(server_of(question), " answers ", rcode_name(rcode)), rcode},
                          true);

    if (trace_)
        trace(question,
              concat(rcode_name(rcode), ", ", counted(reply.answers.size(), "answer", "answers")));
    peer.edns = peer.edns && route.edns;
    if (!peer.canary)
        peer.canary = std::make_unique<Question>(*this, question.name_, question.type_);
    question.result_ = {{}, std::move(reply)};
    finish(question);
}

/// A connection that closes takes every query on it along, and one new connection takes them all
/// (RFC 7766 section 6.2.2). If that gets nowhere, one query may be the cause, so each goes alone.
void Resolver::on_lost(Question& question, Arrival::Kind how) {
    Route& route = question.route_;
    if (how != Arrival::Kind::unreachable && !route.alone) {
        route.alone = how == Arrival::Kind::closed_unanswered &&
                      ++question.fruitless_connections_ >= most_fruitless_connections;
        return go_on(question, "the connection closed");
    }
    if (!route.tcp || settings_.tcp)
        peers_[route.server].health.note_silence(now_);
    try_failed(question,
               {Verdict::unreachable,
                concat(server_of(question), " is unreachable", route.tcp ? " over TCP" : "")},
               false);
}

/// New c-ares fails every query on a socket for one bad reply, and calls a reply bad that was
/// truncated within a record. Asking alone tells the first case, and asking over TCP the second.
void Resolver::on_garbled(Question& question) {
    const Verdict verdict{Verdict::malformed,
                          concat(server_of(question), " sent a malformed reply")};
    if (!std::exchange(question.route_.alone, true))
        return go_on(question, "malformed");
    question.result_.verdict.keep_graver(verdict);
    if (!std::exchange(question.route_.tcp, true)) {
        question.tries_[question.route_.server] = settings_.tries - 1;
        return go_on(question, "malformed");
    }
    try_failed(question, verdict, true);
}

void Resolver::on_timeout(Question& question) {
    Peer& peer = peers_[question.route_.server];
    if (peer.health.heard_since(question.sent_)) {
        // A loss. Giving up a place for each leaves as many as the path has shown it can carry.
        window_ = std::max(window_ - 1, std::min(narrowest_window, window_));
    } else {
        peer.health.note_silence(now_);
        if (question.short_try_ && question.asker_)
            peer.health.note_short_try_failed(now_, settings_.timeout);
    }
    if (question.tries_[question.route_.server] + 1 >= settings_.tries &&
        !peer.health.heard_since(question.first_sent_) && !peer.health.is_down() &&
        question.asker_) {
        peer.health.note_exhausted();
        if (peer.canary && !std::exchange(peer.canary_out, true)) {
            peer.canary->tries_.assign(peers_.size(), settings_.tries);
            peer.canary->route_ = {question.route_.server, settings_.tcp, peer.edns, false};
            peer.canary->keep_route_ = true;
            waiting_.push_front(peer.canary.get());
        }
    }
    try_failed(question,
               {Verdict::timeout, concat("no answer from ", server_of(question), " (timeout)")},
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
    std::sort(expired.rbegin(), expired.rend()); // each goes to the front, so the oldest ends first
    for (const uint64_t id : expired) {
        transport_->abandon(id);
        on_timeout(*in_flight_.extract(id).mapped());
    }
}

/// Asks the same server again by the changed route, which costs no try.
void Resolver::go_on(Question& question, std::string_view why) {
    trace(question, why);
    question.keep_route_ = true;
    waiting_.push_front(&question);
}

void Resolver::try_failed(Question& question, Verdict verdict, bool give_up_server) {
    trace(question, verdict.rcode ? rcode_name(*verdict.rcode) : std::string(verdict.name()));
    unsigned& tries = question.tries_[question.route_.server];
    tries = give_up_server ? settings_.tries : tries + 1;
    question.result_.verdict.keep_graver(std::move(verdict));
    waiting_.push_front(&question);
}

void Resolver::finish(Question& question) {
    if (question.asker_)
        finished_.push_back(&question);
    else
        peers_[question.route_.server].canary_out = false;
}

void Resolver::trace(const Question& question, std::string_view event) const {
    if (trace_)
        trace_(concat(question.name_.with_dot(), ' ', type_name(question.type_), " @",
                      server_of(question), question.route_.tcp ? " tcp: " : " udp: ", event, ", ",
                      milliseconds(now_ - question.sent_)));
}

} // namespace nsap
