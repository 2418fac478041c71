// What the resolver remembers of one server. A long input must not wait for a dead server again
// and again, and a few names that time out must not make a live server count as dead.
#pragma once

#include "resolve/settings.h"

namespace nsap {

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

} // namespace nsap
