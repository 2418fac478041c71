#include "hosts/host.h"

#include "address/layout.h"
#include "address/style.h"

namespace nsap {

void HostSink::remark(Remark kind, Place place, std::string_view message) {
    switch (kind) {
    case Remark::guess: reporter_.warning(place, message); break;
    case Remark::notice: reporter_.notice(place, message); break;
    case Remark::detail: reporter_.inform(place, message); break;
    }
}

Address address_for_record(const Host& host, bool keep_selector, Reporter& reporter) {
    const Address& address = host.parsed.address;
    if (keep_selector || address.digits().ends_with("00") || !has_selector(address))
        return address;
    reporter.warning(host.place, concat("the selector of ", quote(to_string(address)),
                                        " becomes 00, as the DNS stores it; --keep-sel keeps it"));
    return with_zero_selector(address);
}

} // namespace nsap
