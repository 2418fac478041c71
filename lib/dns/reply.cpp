#include "dns/reply.h"

#include "dns/record.h"

namespace nsap {
namespace {

constexpr unsigned response_bit = 0x8000;
constexpr unsigned opcode_bits = 0x7800;
constexpr unsigned authoritative_bit = 0x0400;
constexpr unsigned truncated_bit = 0x0200;
constexpr unsigned class_in = 1;

void read_data(WireReader data, size_t question_end, Record& record) {
    if (record.type == Type::ns || record.type == Type::cname || record.type == Type::ptr) {
        record.target = data.name();
        record.broken = !data.finished();
    } else if (record.type == Type::nsap_ptr) {
        // Newer c-ares rewrites a reply but not this data, so only the question is where it was.
        data.limit_pointers(question_end);
        auto target = decode_nsap_ptr(data);
        record.broken = !target;
        record.target = std::move(target).value_or(Name());
    } else {
        record.data = data.unread();
        record.broken = (record.type == Type::a && record.data.size() != 4) ||
                        (record.type == Type::aaaa && record.data.size() != 16);
    }
}

std::vector<Record> read_section(WireReader& wire, unsigned count, size_t question_end,
                                 Rcode& rcode) {
    std::vector<Record> records;
    for (; count > 0 && wire.ok(); --count) {
        Record record;
        record.owner = wire.name();
        record.type = Type{wire.u16()};
        const unsigned record_class = wire.u16();
        const uint32_t ttl = wire.u32();
        const WireReader data = wire.part(wire.u16());
        if (record.type == Type::opt) { // RFC 6891: the top of the TTL extends the reply code
            rcode = static_cast<Rcode>(static_cast<unsigned>(rcode) | ttl >> 24 << 4);
        } else if (record_class == class_in) {
            record.ttl = ttl > longest_ttl ? 0 : ttl;
            read_data(data, question_end, record);
            records.push_back(std::move(record));
        }
    }
    return records;
}

bool has_type(const std::vector<Record>& records, Type type) {
    return std::any_of(records.begin(), records.end(),
                       [type](const Record& record) { return record.type == type; });
}

} // namespace

std::string rcode_name(Rcode rcode) {
    constexpr auto names = std::to_array<std::string_view>(
        {"NOERROR", "FORMERR", "SERVFAIL", "NXDOMAIN", "NOTIMP", "REFUSED", "YXDOMAIN", "YXRRSET",
         "NXRRSET", "NOTAUTH", "NOTZONE"});
    const auto code = static_cast<size_t>(rcode);
    if (code < names.size())
        return std::string(names[code]);
    return code == 16 ? "BADVERS" : code == 23 ? "BADCOOKIE" : concat("RCODE", code);
}

std::optional<Reply> decode_reply(std::string_view message) {
    WireReader wire(message);
    wire.u16(); // the transport has matched the ID and the question
    const unsigned flags = wire.u16();
    const unsigned questions = wire.u16();
    const unsigned answers = wire.u16();
    const unsigned authorities = wire.u16();
    const unsigned additionals = wire.u16();
    if (!wire.ok() || (flags & (response_bit | opcode_bits)) != response_bit || questions > 1)
        return {};

    Reply reply;
    reply.rcode = static_cast<Rcode>(flags & 15);
    reply.truncated = (flags & truncated_bit) != 0;
    if (reply.truncated)
        return reply;
    if (questions == 1) {
        wire.name();
        wire.u32();
    }
    const size_t question_end = wire.position();
    reply.answers = read_section(wire, answers, question_end, reply.rcode);
    const auto authority = read_section(wire, authorities, question_end, reply.rcode);
    reply.additional = read_section(wire, additionals, question_end, reply.rcode);
    if (!wire.ok())
        return {};
    // RFC 2308 section 2.2.1 tells a referral from "no such record".
    reply.referral = reply.rcode == Rcode::noerror && reply.answers.empty() &&
                     (flags & authoritative_bit) == 0 && has_type(authority, Type::ns) &&
                     !has_type(authority, Type::soa);
    return reply;
}

} // namespace nsap
