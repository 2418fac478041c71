// What the resolver remembers of one server, so that a long input does not wait for a dead one
// again and again, and a few silent names do not condemn a live one.
#pragma once

#include "resolve/settings.h"

namespace nsap {

class ServerHealth {
public:
    /// Other servers go first.
    bool is_avoided(Time now) const { return now < avoid_until_; }
    /// A question has used all its tries without a word from the server. Others get one short try.
    bool is_down() const { return down_; }
    /// Those short tries have failed too. Questions fail unasked until the next one is due.
    bool is_resting(Time now) const { return now < rest_until_; }
    bool heard_since(Time time) const { return heard_ >= time; }

    void note_sent(Time now) {
        if (avoid_until_ != Time()) // one question at a time finds out whether it is back
            avoid_until_ = now + avoidance;
    }
    void note_reply(Time now) {
        *this = {};
        heard_ = now;
    }
    void note_silence(Time now) { avoid_until_ = now + avoidance; }
    void note_exhausted() { down_ = true; }
    void note_short_try_failed(Time now, Duration timeout) {
        if (++strikes_ >= 3)
            rest_until_ = now + std::max<Duration>(2 * timeout, short_try);
    }

    /// With the default tries, three of these keep the cost of a dead server under ten seconds.
    static constexpr Duration short_try = std::chrono::seconds(1);

private:
    static constexpr Duration avoidance = std::chrono::seconds(10);

    Time heard_ = Time::min();
    Time avoid_until_, rest_until_;
    size_t strikes_ = 0;
    bool down_ = false;
};

} // namespace nsap
