#include "formats/zonefile/transfer.h"

namespace nsap {

bool is_dig_banner(std::string_view line) {
    return line.starts_with("; <<>> DiG") || line.starts_with(";; AXFR for ") ||
           line.starts_with(";; IXFR for ");
}

Transfer::Transfer(std::string_view banner, Place place) : place_(place) {
    for (auto word = take_word(banner); !word.empty(); word = take_word(banner)) {
        word.remove_prefix(word.starts_with("-t") ? 2 : 0);
        zones_ += is_one_of(word, "AXFR TYPE252") ? 1 : 0;
        incremental_ |= equal_fold(word, "IXFR") || starts_with_fold(word, "IXFR=");
        one_soa_ |= word.size() > 2 && starts_with_fold("+onesoa", word); // dig takes it shortened
    }
}

void Transfer::add_soa(const Name& owner) {
    if (zones_ > 0 && !open_) {
        open_ = owner;
    } else if (open_ == owner) {
        open_.reset();
        --zones_;
    }
}

Result<void> Transfer::verdict() const {
    if (incremental_)
        return Problem{"this is an incremental transfer (IXFR), which lists changes and not the "
                       "zone; ask for AXFR"};
    if (zones_ > 0 && empty_)
        return Problem{"the transfer failed: no record follows this line"};
    if (open_ && !one_soa_)
        return Problem{concat("the transfer of ", quote(open_->shown()),
                              " is cut off, as its SOA does not come again at the end; fetch it "
                              "again, or if the zone is whole, delete this line")};
    return ok;
}

} // namespace nsap
