#include "resolve/settings.h"

#include "address/ip.h"
#include "dns/host_name.h"

#include <netdb.h>

namespace nsap {

std::optional<std::string> numeric_address(std::string_view text) {
    if (const auto ipv4 = parse_ipv4(text))
        return ipv4_text(*ipv4);
    return is_ipv6(text.substr(0, text.find('%'))) ? std::optional(std::string(text))
                                                   : std::nullopt;
}

std::vector<Name> SearchList::candidates(std::string_view text) const {
    std::vector<Name> names;
    if (!text.ends_with('.'))
        for (const Name& domain : domains)
            if (auto name = Name::parse(text, &domain); name && !domain.text().empty())
                names.push_back(std::move(*name));
    const auto dots = static_cast<size_t>(std::ranges::count(text, '.'));
    const bool searches_root = std::find(domains.begin(), domains.end(), Name()) != domains.end();
    if (dots == 0 && !top_level && !searches_root && !names.empty())
        return names;
    if (auto name = Name::absolute(text))
        names.insert(dots >= ndots ? names.begin() : names.end(), std::move(*name));
    return names;
}

Result<Server> parse_server(std::string_view text, uint16_t default_port) {
    auto host = text.substr(text.starts_with('@') ? 1 : 0);
    std::string_view port;
    if (host.starts_with('[') && contains(host, ']')) {
        port = host.substr(host.find(']') + 1);
        host = host.substr(1, host.find(']') - 1);
    } else if (std::ranges::count(host, ':') == 1) {
        port = host.substr(host.find(':'));
        host.remove_suffix(port.size());
    }
    uint32_t number = default_port;
    if (!port.empty())
        number = port[0] == ':' ? parse_number(port.substr(1), UINT16_MAX).value_or(0) : 0;
    if (number == 0)
        return Problem{concat("the port in ", quote(text), " is not a number from 1 to 65535")};
    // The system would take 10.1 for an address, which is never what was meant.
    if (!numeric_address(host) &&
        (!is_host_name(host) || all_digits(host.substr(host.rfind('.') + 1))))
        return Problem{
            concat(quote(text), " is not a server: write HOST, HOST:PORT or [IPV6]:PORT")};
    return Server{std::string(host), static_cast<uint16_t>(number)};
}

std::vector<Server> resolve_server(const Server& server) {
    if (const auto address = numeric_address(server.address))
        return {{*address, server.port}};
    addrinfo hints{};
    hints.ai_socktype = SOCK_DGRAM;
    addrinfo* first = nullptr;
    if (const int error = getaddrinfo(server.address.c_str(), nullptr, &hints, &first); error != 0)
        throw Failure(Status::failed, concat("cannot find the server ", quote(server.address), ": ",
                                             gai_strerror(error)));
    const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner(first, freeaddrinfo);
    std::vector<Server> servers;
    for (const addrinfo* info = first; info != nullptr; info = info->ai_next) {
        std::array<char, NI_MAXHOST> text{};
        if (getnameinfo(info->ai_addr, info->ai_addrlen, text.data(), text.size(), nullptr, 0,
                        NI_NUMERICHOST) == 0)
            servers.push_back({text.data(), server.port});
    }
    return servers;
}

} // namespace nsap
