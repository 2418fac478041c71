#pragma once

#include "dns/name.h"
#include "dns/type.h"

namespace nsap {

enum class Rcode : uint16_t {
    noerror = 0,
    formerr = 1,
    servfail = 2,
    nxdomain = 3,
    notimp = 4,
    refused = 5
};
std::string rcode_name(Rcode rcode);

struct Record {
    Name owner;
    Type type{};
    uint32_t ttl = 0;
    Name target;         // of NS, CNAME, DNAME, PTR and NSAP-PTR
    std::string data;    // of the other types
    bool broken = false; // the data is not valid for the type, which matters only if it is used
};

/// The parts of a reply that lookups use. Records of another class than the question's are left
/// out.
struct Reply {
    Rcode rcode{};
    bool truncated = false; // then no records are read
    bool referral = false;  // no answer, only the names of other servers to ask
    bool lame = false;      // no answer, from a server that neither has the zone nor recurses
    std::vector<Record> answers;
    std::vector<Record> additional; // only for an NS question
};

/// Nothing if the message is not a well-formed reply.
std::optional<Reply> decode_reply(std::string_view message);

/// The name, type and class after a message's header, as they are on the wire.
std::string_view question_in(std::string_view message);
bool lacks_question(std::string_view message);
/// Whether the message is a reply that reports an error. "No such name" is not an error.
bool is_error(std::string_view message);
/// The message's header followed by `question`, with no records.
std::string with_question(std::string_view message, std::string_view question);

} // namespace nsap
