#include "dns/record.h"

#include "address/spelling.h"

namespace nsap {

Result<NsapData> decode_nsap(std::string_view data) {
    WireReader strings(data);
    const auto count = strings.character_string();
    const auto hex = strings.character_string();
    const bool legacy = strings.finished() && is_length_and_hex(count, hex);
    const size_t octets = legacy ? hex.size() / 2 : data.size();
    if (octets == 0 || octets > longest_legacy)
        return Problem{
            concat("an NSAP record holds ", octets, " octets, but it must hold 1 to 60")};
    return NsapData{legacy ? Address(hex) : Address::from_octets(data), legacy};
}

std::optional<Name> decode_nsap_ptr(WireReader data) {
    // A name never reads as one string, because the root label follows its first label.
    WireReader string = data;
    const auto text = string.character_string();
    if (string.finished() && !text.empty()) {
        auto name = Name::absolute(text);
        return name ? std::optional(*name) : std::nullopt;
    }
    Name name = data.name();
    return data.finished() ? std::optional(name) : std::nullopt;
}

std::string generic_text(Type type, std::string_view data) {
    return concat("TYPE", static_cast<unsigned>(type), "\t\\# ", data.size(), ' ', to_hex(data));
}

std::string nsap_text(const Address& address, const Dialect& dialect, bool generic) {
    if (!generic)
        return "NSAP\t" + to_string(Address(address.digits()), {dialect.data_style});
    if (&dialect != &rfc1348)
        return generic_text(Type::nsap, from_hex(address.digits()));
    const auto count = std::to_string(address.octets());
    return generic_text(Type::nsap,
                        concat(static_cast<char>(count.size()), count,
                               static_cast<char>(address.digits().size()), address.digits()));
}

std::string record_line(std::string_view owner, std::optional<uint32_t> ttl,
                        std::string_view type_and_data) {
    return concat(owner, '\t', ttl ? concat(*ttl, '\t') : "", "IN\t", type_and_data, '\n');
}

} // namespace nsap
