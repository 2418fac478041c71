#include "zone/host_table.h"

#include "io/json.h"

namespace nsap {

void HostTable::add(const Host& host) {
    const Address& address = host.parsed.address;
    if (const auto shown = check_style(address, format_.style); !shown) {
        error(host.place, shown.problem());
        return;
    }
    const auto name = host.name.empty() ? "." : host.name;
    if (json_) {
        text_.add(json_line({{"address", to_string(address, format_)},
                             {"name", name},
                             {"file", host.place.file},
                             {"line", host.place.line}}));
        return;
    }
    char* end = write_address(text_.reserve(address_room + name.size()), address, format_);
    *end++ = '\t';
    end += name.copy(end, name.size());
    *end++ = '\n';
    text_.commit(end);
}

void HostTable::write(Writer& out) const {
    if (reporter().status() == Status::ok)
        text_.write_to(out);
}

} // namespace nsap
