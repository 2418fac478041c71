#include "check/families.h"

#include <map>

namespace nsap {
namespace {

/// Counts addresses by one trait, to find those that stand alone.
class Census {
public:
    /// An address is odd if it alone has its trait, while `quorum` or more share another.
    Census(Fault fault, size_t quorum) : fault_(fault), quorum_(quorum) {}

    /// Addresses are compared within a group, and come one group after another.
    void count(const StoredHost& host, std::string_view group, size_t trait, Findings& findings) {
        if (group != group_)
            finish(findings);
        group_ = group;
        ++tallies_.try_emplace(trait, Tally{&host}).first->second.count;
    }

    void finish(Findings& findings) {
        Tally usual;
        for (const auto& [trait, tally] : tallies_)
            usual = tally.count > usual.count ? tally : usual;
        for (const auto& [trait, tally] : tallies_)
            if (tally.count == 1 && usual.count >= quorum_)
                findings.add(fault_, *tally.first, usual.first);
        tallies_.clear();
    }

private:
    struct Tally {
        const StoredHost* first = nullptr;
        size_t count = 0;
    };

    Fault fault_;
    size_t quorum_;
    std::string_view group_;
    std::map<size_t, Tally> tallies_;
};

} // namespace

void check_shapes(Hosts by_address, Findings& findings) {
    Census neighbours(Fault::lone_length, 2);
    Census lengths(Fault::odd_length, 3);
    Census afis(Fault::odd_afi, 3);
    const bool hints = findings.wants(Fault::odd_afi);
    for_each_run(by_address, has_same_address, [&](Hosts holders) {
        const StoredHost& host = *holders[0].host;
        const size_t octets = host.digits / 2;
        if (octets < shortest_net || octets > longest_nsap) {
            for (const HostRef& ref : holders)
                findings.add(octets < shortest_net ? Fault::too_short : Fault::too_long, *ref.host);
            return;
        }
        neighbours.count(host, host.packed().substr(0, 3), octets, findings);
        if (hints) {
            lengths.count(host, host.packed().substr(0, 1), octets, findings);
            afis.count(host, "", static_cast<unsigned char>(host.packed()[0]), findings);
        }
    });
    for (Census* census : {&neighbours, &lengths, &afis})
        census->finish(findings);
}

} // namespace nsap
