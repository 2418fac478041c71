#include "hosts/host.h"

#include "address/layout.h"
#include "address/style.h"

namespace nsap {

Address address_for_record(const Host& host, bool keep_selector, Reporter& reporter) {
    const Address& address = host.parsed.address;
    if (keep_selector || address.digits().ends_with("00") || !has_selector(address))
        return address;
    reporter.warning(host.place, concat("the selector of ", quote(to_string(address)),
                                        " becomes 00, as the DNS stores it; --keep-sel keeps it"));
    return with_zero_selector(address);
}

} // namespace nsap
