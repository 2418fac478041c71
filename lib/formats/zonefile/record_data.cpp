#include "formats/zonefile/record_data.h"

#include "address/plain.h"
#include "dns/record.h"

namespace nsap {
namespace {

Problem bad_data(const ZoneRecord& record, std::string_view expected) {
    if (record.data.empty())
        return {concat("the ", type_name(record.type), " record of ", quote(record.owner.shown()),
                       " has no data")};
    return {
        concat(quote(spanning(record.data.front().with_quotes(), record.data.back().with_quotes())),
               " is not ", type_name(record.type), " data: ", expected)};
}

Result<std::string> generic_bytes(const ZoneRecord& record) {
    std::string digits;
    for (const Token& token : record.data.subspan(std::min<size_t>(2, record.data.size())))
        digits += token.text;
    if (record.data.size() < 3 || !all_hex(digits) || digits.size() % 2 != 0 ||
        parse_number(record.data[1].text, UINT16_MAX) != digits.size() / 2)
        return bad_data(record, "\\# takes the number of octets, and then that many in hex");
    return from_hex(digits);
}

/// RFC 3597 section 4: data in this form has no compression pointers.
WireReader uncompressed(std::string_view bytes) {
    WireReader wire(bytes);
    wire.limit_pointers(0);
    return wire;
}

Result<void> read_generic_nsap(const ZoneRecord& record, const Syntax& syntax, ZoneNsap& out) {
    const auto bytes = generic_bytes(record);
    const auto data = bytes ? decode_nsap(*bytes) : bytes.problem();
    if (!data)
        return data.problem();
    out = {{data->address}, data->legacy ? NsapForm::generic_strings : NsapForm::generic};
    return data->legacy
               ? Result<void>()
               : check_length(data->address.digits(), data->address.digits().size(), syntax);
}

[[gnu::noinline]] Result<void> read_any_nsap(const ZoneRecord& record, const Syntax& syntax,
                                             ZoneNsap& out) {
    const auto& data = record.data;
    const PaddedText hex = data.empty() ? PaddedText() : data.back().text;
    const bool declared = starts_with_fold(hex, "0x");

    if (is_generic(record))
        return read_generic_nsap(record, syntax, out);

    if (data.empty() || data.size() > 2 ||
        (data.size() == 2 && (declared || !all_digits(data[0].text))) ||
        (data.size() == 1 && data[0].quoted) || hex.find_first_of(":-/+ \t") != npos)
        return bad_data(record, "write 0x and then hex digits, with dots where you like");
    const Syntax plain_syntax{syntax.allow_long || data.size() == 2}; // --area has no say here
    const auto parsed = data.size() == 2 ? parse_address(concat("0x", hex), plain_syntax)
                                         : parse_address(hex, plain_syntax);
    if (!parsed)
        return parsed.problem();
    if (data.size() == 2 && parse_number(data[0].text, UINT8_MAX) != parsed->address.octets())
        return bad_data(
            record, concat("in RFC 1348's form the first number counts the octets, and there are ",
                           parsed->address.octets()));
    out = {*parsed, data.size() == 2 ? NsapForm::length_and_hex
                    : declared       ? NsapForm::current
                                     : NsapForm::bare_hex};
    return ok;
}

} // namespace

bool is_generic(const ZoneRecord& record) {
    return !record.data.empty() && record.data[0].text == "\\#" && !record.data[0].quoted;
}

Result<void> read_nsap(const ZoneRecord& record, const Syntax& syntax, ZoneNsap& out) {
    static const auto read_hex = plain::best_kernels().read_hex;
    static_assert(LineReader::padding >= plain::reach);
    if (record.data.size() == 1 && !record.data[0].quoted) {
        const auto text = record.data[0].text;
        if (text.size() > 2 && text.starts_with("0x") &&
            read_hex(&text[2], out.parsed.address) == text.size() - 2)
            return ok;
    }
    return read_any_nsap(record, syntax, out);
}

Result<void> read_target(const ZoneRecord& record, Name& out) {
    const bool may_be_string = record.type == Type::nsap_ptr;
    if (is_generic(record)) {
        const auto bytes = generic_bytes(record);
        if (!bytes)
            return bytes.problem();
        WireReader wire = uncompressed(*bytes);
        const auto name = may_be_string ? decode_nsap_ptr(wire) : wire.name();
        if (!name || !(may_be_string || wire.finished()))
            return bad_data(record, "the octets are not a domain name");
        out = *name;
        return ok;
    }
    if (record.data.size() != 1 || (record.data[0].quoted && !may_be_string))
        return bad_data(record, "write one domain name, without quotes");
    const Name root; // a string is sent as it stands, so no origin is added to it
    return out.assign_padded(record.data[0].text, record.data[0].quoted ? &root : record.origin);
}

Result<Soa> read_soa(const ZoneRecord& record) {
    if (is_generic(record)) {
        const auto bytes = generic_bytes(record);
        if (!bytes)
            return bytes.problem();
        WireReader wire = uncompressed(*bytes);
        Soa soa{wire.name(), wire.name(), wire.u32(), wire.u32(),
                wire.u32(),  wire.u32(),  wire.u32()};
        return wire.finished() ? Result<Soa>(soa)
                               : bad_data(record, "the octets are not two names and five numbers");
    }
    const auto& data = record.data;
    const auto wrong = [&record] {
        return bad_data(record, "write a server, a mailbox, a serial and four times");
    };
    if (data.size() != 7)
        return wrong();
    const auto primary = Name::parse(data[0].text, record.origin);
    const auto mailbox = Name::parse(data[1].text, record.origin);
    if (!primary || !mailbox)
        return (primary ? mailbox : primary).problem();
    std::array<uint32_t, 5> numbers{};
    for (size_t i = 0; i < numbers.size(); ++i) {
        const auto number =
            i == 0 ? parse_number(data[2].text, UINT32_MAX) : parse_ttl(data[2 + i].text);
        if (!number)
            return wrong();
        numbers[i] = *number;
    }
    return Soa{*primary, *mailbox, numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]};
}

} // namespace nsap
