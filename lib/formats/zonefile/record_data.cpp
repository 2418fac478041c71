#include "formats/zonefile/record_data.h"

#include "address/plain.h"
#include "dns/record.h"

namespace nsap {
namespace {

Problem bad_data(const ZoneRecord& record, std::string_view expected) {
    if (record.data.empty())
        return {concat("the ", type_name(record.type), " record of ", quote(record.owner.shown()),
                       " has no data; ", expected)};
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

Result<void> read_generic_nsap(const ZoneRecord& record, const AddressSyntax& syntax,
                               ZoneNsap& out) {
    const auto bytes = generic_bytes(record);
    if (!bytes)
        return bytes.problem();
    const auto data = decode_nsap(*bytes);
    if (!data)
        return data.problem();
    out = {{data->address}, data->legacy ? NsapForm::generic_strings : NsapForm::generic};
    if (data->legacy)
        return ok;
    return check_length(data->address.digits(), data->address.digits().size(), syntax);
}

constexpr std::string_view usual_nsap_form =
    "write 0x and then hex digits, with dots where you like";

/// RFC 1348 writes the number of octets, and then the hex digits.
Result<void> read_length_and_hex(const ZoneRecord& record, ZoneNsap& out) {
    const std::string_view length = record.data[0].text;
    const std::string_view hex = record.data[1].text;
    if (!all_digits(length) || starts_with_fold(hex, "0x"))
        return bad_data(record, usual_nsap_form);
    const auto parsed = parse_address(concat("0x", hex), any_length);
    if (!parsed)
        return parsed.problem();
    if (parse_number(length, UINT8_MAX) != parsed->address.octets())
        return bad_data(
            record, concat("in RFC 1348's form the first number counts the octets, and there are ",
                           parsed->address.octets()));
    out = {*parsed, NsapForm::length_and_hex};
    return ok;
}

[[gnu::noinline]] Result<void> read_any_nsap(const ZoneRecord& record, const AddressSyntax& syntax,
                                             ZoneNsap& out) {
    if (is_generic(record))
        return read_generic_nsap(record, syntax, out);
    const auto& data = record.data;
    // Elsewhere an address may have other spellings, but no master file ever had them.
    if (data.empty() || data.size() > 2 || data.back().text.find_first_of(":-/+ \t") != npos)
        return bad_data(record, usual_nsap_form);
    if (data.size() == 2)
        return read_length_and_hex(record, out);
    if (data[0].quoted)
        return bad_data(record, usual_nsap_form);
    const AddressSyntax without_area{syntax.allow_long};
    const auto parsed = parse_address(data[0].text, without_area);
    if (!parsed)
        return parsed.problem();
    out = {*parsed, starts_with_fold(data[0].text, "0x") ? NsapForm::current : NsapForm::bare_hex};
    return ok;
}

} // namespace

bool is_generic(const ZoneRecord& record) {
    return !record.data.empty() && record.data[0].text == "\\#" && !record.data[0].quoted;
}

Result<void> read_nsap(const ZoneRecord& record, const AddressSyntax& syntax, ZoneNsap& out) {
    if (record.data.size() == 1 && !record.data[0].quoted) {
        const PaddedText text = record.data[0].text;
        out.form = NsapForm::current;
        out.parsed.lacks_selector = false;
        if (text.starts_with("0x") && plain::read_all_hex(text.substr(2), out.parsed.address))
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
        const bool has_bytes_left = !may_be_string && !wire.finished();
        if (!name || has_bytes_left)
            return bad_data(record, "the octets are not a domain name");
        out = *name;
        return ok;
    }
    if (record.data.size() != 1 || (record.data[0].quoted && !may_be_string))
        return bad_data(record, "write one domain name, without quotes");
    if (!record.data[0].quoted)
        return out.assign(record.data[0].text, record.origin);
    const Name root; // A string is sent as it is written, so no origin is added to it.
    return out.assign(record.data[0].text, &root);
}

Result<Soa> read_soa(const ZoneRecord& record) {
    if (is_generic(record)) {
        const auto bytes = generic_bytes(record);
        if (!bytes)
            return bytes.problem();
        WireReader wire = uncompressed(*bytes);
        Soa soa{wire.name(), wire.name(), wire.u32(), wire.u32(),
                wire.u32(),  wire.u32(),  wire.u32()};
        if (!wire.finished())
            return bad_data(record, "the octets are not two names and five numbers");
        return soa;
    }
    const auto& data = record.data;
    constexpr std::string_view form =
        "write a server, a mailbox, a serial, and the times for refresh, retry, expiry and minimum";
    if (data.size() != 7)
        return bad_data(record, form);
    const auto primary = Name::parse(data[0].text, record.origin);
    const auto mailbox = Name::parse(data[1].text, record.origin);
    if (!primary)
        return primary.problem();
    if (!mailbox)
        return mailbox.problem();
    std::array<uint32_t, 5> numbers{};
    for (size_t i = 0; i < numbers.size(); ++i) {
        const auto number =
            i == 0 ? parse_number(data[2].text, UINT32_MAX) : parse_ttl(data[2 + i].text);
        if (!number)
            return bad_data(record, form);
        numbers[i] = *number;
    }
    return Soa{*primary, *mailbox, numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]};
}

} // namespace nsap
