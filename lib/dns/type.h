// Record types, classes and TTLs in master-file text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace nsap {

/// Any 16-bit value is valid; these are the ones that the tools look into.
enum class Type : uint16_t {
    a = 1,
    ns = 2,
    cname = 5,
    soa = 6,
    ptr = 12,
    txt = 16,
    nsap = 22,
    nsap_ptr = 23,
    aaaa = 28,
    atma = 34,
    dname = 39,
    opt = 41,
    rrsig = 46,
    tsig = 250
};

/// Whether the type is reserved, or exists only in messages (RFC 6895 section 3.1).
constexpr bool is_meta_type(Type type) {
    return type == Type{0} || type == Type::opt || (type >= Type{128} && type <= Type{255});
}

/// Any 16-bit value is valid. Those from `none` on serve only in queries and updates.
enum class RecordClass : uint16_t { unstated = 0, in = 1, none = 254, any = 255 };

/// A type or a class, as a word of a record names it. A vendor's type is one that only some servers
/// know, and has no code.
struct Keyword {
    enum class Kind : uint16_t { none, type, vendor_type, record_class };
    Kind kind = Kind::none;
    uint16_t code = 0;
};

/// A mnemonic from IANA's registries or a vendor, TYPEnn or CLASSnn.
Keyword parse_keyword(std::string_view text);
std::optional<Type> parse_type(std::string_view text);
std::optional<RecordClass> parse_record_class(std::string_view text);
std::string type_name(Type type);
std::string record_class_name(RecordClass record_class);

constexpr uint32_t longest_ttl = INT32_MAX; // RFC 2181 section 8

/// Reads seconds, or numbers with the units s, m, h, d and w. The total must fit in 32 bits.
std::optional<uint32_t> parse_ttl(std::string_view text);

} // namespace nsap
