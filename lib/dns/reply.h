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
    bool broken = false; // the data does not fit the type; it matters only if the record does
};

/// The parts of a reply that lookups use. Records of another class than the question's are left
/// out.
struct Reply {
    Rcode rcode{};
    bool truncated = false; // then no records are read
    bool referral = false;  // no answer, only the names of other servers to ask
    bool lame = false;      // no answer, from a server that has no means of knowing one
    std::vector<Record> answers;
    std::vector<Record> additional; // only for an NS question
};

/// Nothing if the message is not a well-formed reply.
std::optional<Reply> decode_reply(std::string_view message);

/// The name, type and class after a message's header, as they are on the wire.
std::string_view question_in(std::string_view message);
bool lacks_question(std::string_view message);
/// Whether the header is a reply's and reports an error, which "no such name" is not.
bool is_error(std::string_view message);
/// A message's header, then `question` and no record.
std::string with_question(std::string_view message, std::string_view question);

} // namespace nsap
