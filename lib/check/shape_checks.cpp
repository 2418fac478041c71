#include "check/families.h"

#include <map>

namespace nsap {
namespace {

/// Counts addresses by one property, such as their length, to find those that differ from the rest.
class OutlierFinder {
public:
    /// An address is reported if no other has its value, while `quorum` or more share another
    /// value.
    OutlierFinder(Fault fault, size_t quorum) : fault_(fault), quorum_(quorum) {}

    /// Addresses are compared within a group, and must be given one group after another.
    void count(const StoredHost& host, std::string_view group, size_t value, Findings& findings) {
        if (group != group_)
            finish(findings);
        group_ = group;
        ++tallies_.try_emplace(value, Tally{&host}).first->second.count;
    }

    void finish(Findings& findings) {
        Tally usual;
        for (const auto& [value, tally] : tallies_)
            if (tally.count > usual.count)
                usual = tally;
        for (const auto& [value, tally] : tallies_)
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

void check_shapes(HostSpan by_address, Findings& findings) {
    OutlierFinder neighbours(Fault::lone_length, 2);
    OutlierFinder lengths(Fault::odd_length, 3);
    OutlierFinder afis(Fault::odd_afi, 3);
    const bool hints = findings.wants_hints();
    for_each_run(by_address, has_same_address, [&](HostSpan hosts) {
        const StoredHost& host = *hosts[0].host;
        const size_t octets = host.digits / 2;
        if (octets < shortest_net || octets > longest_nsap) {
            for (const HostRef& ref : hosts)
                findings.add(octets < shortest_net ? Fault::too_short : Fault::too_long, *ref.host);
            return;
        }
        neighbours.count(host, host.packed().substr(0, 3), octets, findings);
        if (hints) {
            lengths.count(host, host.packed().substr(0, 1), octets, findings);
            afis.count(host, "", static_cast<unsigned char>(host.packed()[0]), findings);
        }
    });
    for (OutlierFinder* finder : {&neighbours, &lengths, &afis})
        finder->finish(findings);
}

} // namespace nsap
