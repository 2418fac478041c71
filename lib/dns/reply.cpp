#include "dns/reply.h"

#include "dns/record.h"

namespace nsap {
namespace {

constexpr size_t header_size = 12;
constexpr unsigned response_bit = 0x8000;
constexpr unsigned opcode_bits = 0x7800;
constexpr unsigned authoritative_bit = 0x0400;
constexpr unsigned truncated_bit = 0x0200;
constexpr unsigned recursion_bit = 0x0080;
constexpr unsigned rcode_bits = 0x000f;

/// The question that a reply repeats.
struct QuestionSection {
    Type type{};
    unsigned record_class = 0;
    size_t end = 0;
};

void read_record_data(WireReader data, size_t question_end, Record& record) {
    // Newer versions of c-ares rebuild a reply, but copy the data of these types unchanged. A
    // compression pointer in that data is then only right if it points into the question.
    if (record.type == Type::nsap_ptr || record.type == Type::dname)
        data.limit_pointers(question_end);
    if (record.type == Type::ns || record.type == Type::cname || record.type == Type::dname ||
        record.type == Type::ptr) {
        record.target = data.name();
        record.broken = !data.finished();
    } else if (record.type == Type::nsap_ptr) {
        auto target = decode_nsap_ptr(data);
        record.broken = !target;
        record.target = std::move(target).value_or(Name());
    } else {
        record.data = data.unread();
        record.broken = (record.type == Type::a && record.data.size() != 4) ||
                        (record.type == Type::aaaa && record.data.size() != 16);
    }
}

/// What a section's records show by their types alone.
struct SectionSummary {
    bool has_ns = false;
    bool has_soa = false;
    unsigned extended_rcode = 0; // RFC 6891 keeps the high bits in the TTL of the OPT record
};

/// If `records` is null, the records are skipped.
SectionSummary read_section(WireReader& wire, unsigned count, const QuestionSection& question,
                            std::vector<Record>* records) {
    SectionSummary summary;
    for (; count > 0 && wire.ok(); --count) {
        Record record;
        if (records != nullptr)
            record.owner = wire.name();
        else
            wire.skip_name();
        record.type = Type{wire.u16()};
        const unsigned record_class = wire.u16();
        const uint32_t ttl = wire.u32();
        const WireReader data = wire.part(wire.u16());
        summary.has_ns = summary.has_ns || record.type == Type::ns;
        summary.has_soa = summary.has_soa || record.type == Type::soa;
        if (record.type == Type::opt) {
            summary.extended_rcode = ttl >> 24;
        } else if (records != nullptr && record_class == question.record_class) {
            record.ttl = ttl > longest_ttl ? 0 : ttl;
            read_record_data(data, question.end, record);
            records->push_back(std::move(record));
        }
    }
    return summary;
}

} // namespace

std::string rcode_name(Rcode rcode) {
    constexpr auto names = std::to_array<std::string_view>(
        {"NOERROR", "FORMERR", "SERVFAIL", "NXDOMAIN", "NOTIMP", "REFUSED", "YXDOMAIN", "YXRRSET",
         "NXRRSET", "NOTAUTH", "NOTZONE"});
    const auto code = static_cast<size_t>(rcode);
    if (code < names.size())
        return std::string(names[code]);
    if (code == 16)
        return "BADVERS";
    return code == 23 ? "BADCOOKIE" : concat("RCODE", code);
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
    reply.rcode = static_cast<Rcode>(flags & rcode_bits);
    reply.truncated = (flags & truncated_bit) != 0;
    if (reply.truncated)
        return reply;
    QuestionSection question;
    if (questions == 1) {
        wire.skip_name();
        question.type = Type{wire.u16()};
        question.record_class = wire.u16();
    }
    question.end = wire.position();
    read_section(wire, answers, question, &reply.answers);
    const SectionSummary authority = read_section(wire, authorities, question, nullptr);
    const SectionSummary additional = read_section(
        wire, additionals, question, question.type == Type::ns ? &reply.additional : nullptr);
    if (!wire.ok())
        return {};
    reply.rcode = static_cast<Rcode>((flags & rcode_bits) | additional.extended_rcode << 4);
    // RFC 2308 section 2.2.1 tells a referral from "no such record".
    const bool says_nothing = reply.rcode == Rcode::noerror && reply.answers.empty() &&
                              (flags & authoritative_bit) == 0 && !authority.has_soa;
    reply.referral = says_nothing && authority.has_ns;
    reply.lame = says_nothing && !authority.has_ns && (flags & recursion_bit) == 0;
    return reply;
}

std::string_view question_in(std::string_view message) {
    WireReader wire(message);
    wire.bytes(header_size);
    wire.skip_name();
    wire.u32();
    return wire.ok() ? message.substr(header_size, wire.position() - header_size) : "";
}

bool lacks_question(std::string_view message) {
    // Some servers copy the query's counts into a header that nothing follows.
    return message.size() <= header_size || WireReader(message.substr(4)).u16() == 0;
}

bool is_error(std::string_view message) {
    WireReader header = WireReader(message).part(header_size);
    header.u16();
    const unsigned flags = header.u16();
    const auto rcode = static_cast<Rcode>(flags & rcode_bits);
    return (flags & (response_bit | opcode_bits)) == response_bit && rcode != Rcode::noerror &&
           rcode != Rcode::nxdomain;
}

std::string with_question(std::string_view message, std::string_view question) {
    return concat(message.substr(0, 4), from_hex("0001000000000000"), question);
}

} // namespace nsap
