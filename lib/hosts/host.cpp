#include "hosts/host.h"

#include "address/layout.h"
#include "address/style.h"

namespace nsap {

Result<Address> address_for_record(const Spelled& spelled, bool keep_selector, Place place,
                                   Reporter& reporter) {
    const Address& address = spelled.address;
    if (spelled.lacks_selector)
        return Problem{missing_selector_message(address)};
    if (keep_selector || address.digits().ends_with("00") || !has_selector(address))
        return address;
    reporter.warning(place, concat("the selector of ", quote(to_string(address)),
                                   " becomes 00, as the DNS stores it; --keep-sel keeps it"));
    return with_zero_selector(address);
}

} // namespace nsap
