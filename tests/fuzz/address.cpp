#include "address/parts.h"
#include "address/plain.h"
#include "address/spelling.h"
#include "address/style.h"
#include "fuzz.h"
#include "io/line_reader.h"

using namespace nsap;

namespace {

void check_short_path(std::string_view input, const plain::Implementation& implementation) {
    const LineReader buffer(input);
    Address address;
    if (const size_t length = implementation.read_hex(buffer.buffered(), address)) {
        const auto general = parse_any_spelling(input.substr(0, length), {});
        REQUIRE(general && general->address == address && !general->lacks_selector);
        REQUIRE(!suspicious_address_warning(input.substr(0, length)));
    }
}

void check_round_trips(const Address& address) {
    AddressSyntax syntax;
    syntax.allow_long = true;
    for (int style = 0; style <= static_cast<int>(AddressStyle::rfc1348); ++style) {
        const AddressFormat format{static_cast<AddressStyle>(style), style % 2 == 0};
        if (check_style(address, format.style)) {
            const auto again = parse_address(to_string(address, format), syntax);
            REQUIRE(again && again->address == address);
        }
    }
}

} // namespace

FUZZ_TARGET(address) {
    check_short_path(input, plain::portable);
    check_short_path(input, plain::fastest);
    AddressSyntax syntax;
    syntax.allow_long = true;
    for (const auto& area : {std::optional<Address>(), std::optional(Address("490001"))}) {
        syntax.area = area;
        address_match(input, syntax);
        if (const auto parsed = parse_address(input, syntax)) {
            check_round_trips(parsed->address);
            REQUIRE(!describe(parsed->address, IdScheme::decimal).fields.empty());
        }
    }
}
