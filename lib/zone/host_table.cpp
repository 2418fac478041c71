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
        add_object(host, name);
        return;
    }
    char* end = write_address(text_.reserve(address_room + name.size()), address, format_);
    *end++ = '\t';
    end += name.copy(end, name.size());
    *end++ = '\n';
    text_.commit(end);
}

void HostTable::add_object(const Host& host, std::string_view name) {
    text_.add(JsonObject()
                  .add("address", to_string(host.parsed.address, format_))
                  .add("name", name)
                  .add("file", host.place.file)
                  .add("line", host.place.line)
                  .line());
}

void HostTable::write(Writer& out) const {
    if (reporter().status() == Status::ok)
        text_.write_to(out);
}

} // namespace nsap
