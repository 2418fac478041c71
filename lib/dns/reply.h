#pragma once

#include "dns/name.h"
#include "dns/type.h"

namespace nsap {

enum class Rcode : uint16_t { noerror = 0, formerr = 1, servfail = 2, nxdomain = 3, refused = 5 };
std::string rcode_name(Rcode rcode);

struct Record {
    Name owner;
    Type type{};
    uint32_t ttl = 0;
    Name target;         // of NS, CNAME, PTR and NSAP-PTR
    std::string data;    // of the other types
    bool broken = false; // the data does not fit the type; it matters only if the record does
};

/// The parts of a reply that lookups use. Records of another class than the question's are left
/// out.
struct Reply {
    Rcode rcode{};
    bool truncated = false; // then no records are read
    bool referral = false;  // no answer, only the names of other servers to ask
    std::vector<Record> answers;
    std::vector<Record> additional; // only for an NS question
};

/// Nothing if the message is not a well-formed reply.
std::optional<Reply> decode_reply(std::string_view message);

} // namespace nsap
