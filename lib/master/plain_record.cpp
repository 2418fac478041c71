#include "master/plain_record.h"

#include "address/plain.h"

#include <cstring>

namespace nsap {
namespace {

constexpr auto is_name_character =
    make_character_set([](char c) { return is_letter(c) || is_digit(c) || contains("-_.", c); });
constexpr auto is_ip_character =
    make_character_set([](char c) { return is_hex(c) || contains(".:", c); });

const char* past_blanks(const char* at) {
    while (is_blank(*at))
        ++at;
    return at;
}

/// If `word` and a blank stand at `at`, moves on to what follows them.
[[gnu::always_inline]] inline bool take(const char*& at, std::string_view word) {
    if (std::memcmp(at, word.data(), word.size()) != 0 || !is_blank(at[word.size()]))
        return false;
    at = past_blanks(at + word.size() + 1);
    return true;
}

} // namespace

const char* read_plain_record(const char* text, PlainRecord& record) {
    static const auto read_hex = plain::best_kernels().read_hex;
    const char* at = text;
    while (is_name_character(*at))
        ++at;
    record.owner = {text, at};
    if (!take(at, ""))
        return nullptr;

    record.ttl.reset();
    if (is_digit(*at)) {
        const char* const digits = at;
        while (is_digit(*at))
            ++at;
        record.ttl = parse_number({digits, at}, INT32_MAX);
        if (!record.ttl || !take(at, ""))
            return nullptr;
    }
    take(at, "IN");

    record.type = take(at, "NSAP")   ? Type::nsap
                  : take(at, "A")    ? Type::a
                  : take(at, "AAAA") ? Type::aaaa
                                     : Type{};
    if (record.type == Type::nsap) {
        const size_t length =
            at[0] == '0' && at[1] == 'x' ? read_hex(at + 2, record.spelled.address) : 0;
        if (length == 0)
            return nullptr;
        at += 2 + length;
    } else if (record.type != Type{}) {
        while (is_ip_character(*at))
            ++at;
    } else {
        return nullptr;
    }
    at += *at == '\r' ? 1 : 0;
    return *at == '\n' ? at + 1 : nullptr;
}

} // namespace nsap
