#include "dns/reply.h"
#include "dns/record.h"
#include "fuzz.h"

using namespace nsap;

namespace {

void check_name(const Name& name) {
    const std::string wire = name.wire();
    const auto parsed = Name::absolute(name.with_dot());
    REQUIRE(is_safe_text(name.text()) && !contains(name.text(), ' '));
    REQUIRE(WireReader(wire).name().text() == name.text());
    REQUIRE(parsed && parsed->wire() == wire);
}

} // namespace

FUZZ_TARGET(reply) {
    if (lacks_question(input) && is_error(input)) {
        const auto error = decode_reply(with_question(input, from_hex("0000160001")));
        REQUIRE(error && error->answers.empty() && error->rcode != Rcode::noerror &&
                error->rcode != Rcode::nxdomain);
    }
    REQUIRE(input.find(question_in(input)) != npos);
    const auto reply = decode_reply(input);
    if (!reply)
        return;
    for (const auto* section : {&reply->answers, &reply->additional}) {
        for (const Record& record : *section) {
            check_name(record.owner);
            check_name(record.target);
            if (const auto data = decode_nsap(record.data); data && !data->legacy)
                REQUIRE(from_hex(data->address.digits()) == record.data);
        }
    }
}
