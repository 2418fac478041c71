#include "host_keys.h"

#include "address/free_text.h"
#include "address/layout.h"
#include "address/rfc1278.h"
#include "address/shape.h"
#include "dns/host_name.h"

namespace nsap {
namespace {

/// Of a system, pseudonode or LSP ID, with or without the star that marks a router's own.
std::optional<Address> as_system_id(std::string_view text) {
    constexpr size_t first_dot = 4;
    auto rest = text;
    const auto mention = text.find('.') == first_dot ? next_mention(rest) : std::nullopt;
    if (mention && mention->kind == Mention::Kind::system_id && text.starts_with(mention->text) &&
        (rest.empty() || rest == "*"))
        return mention->parsed.address;
    return {};
}

std::string_view last_label(std::string_view text) { return text.substr(text.rfind('.') + 1); }

} // namespace

bool HostKeys::is_address(std::string_view text) const {
    if (text.empty() || is_rfc1278(text))
        return !text.empty();
    if (is_letter(text[0]) && is_host_name(text))
        return false;
    const AddressMatch like = address_match(text, syntax_);
    const Shape shape(text.substr(starts_with_fold(text, "0x") ? 2 : 0));
    const bool ends_in_digits = contains(text, '.') && all_digits(last_label(text));
    return like != AddressMatch::none &&
           (ends_in_digits || !is_host_name(text) ||
            (shape.strays == 0 && (like > AddressMatch::prefix || all_digits(text))));
}

bool HostKeys::is_no_name(std::string_view text) const {
    if (text.empty())
        return false;
    if (as_reverse_name(text) ||
        (starts_with_fold(text, "0x") && text.size() == 14 && all_hex(text.substr(2))))
        return true;
    // Only what else is known tells the ID dead.beef.cafe from the name.
    if (const auto id = as_system_id(text); id && is_letter(text[0]))
        return syntax_.area || files_know(*id) ||
               !std::all_of(last_label(text).begin(), last_label(text).end(), is_letter);
    return (is_digit(text[0]) && all_digits(last_label(text))) ||
           (!is_letter(text[0]) && look_alike(text, Shape(text)) != LookAlike::none) ||
           (contains(text, ':') && Shape(text).strays == 0);
}

bool HostKeys::files_know(const Address& id) const {
    return lookup_.files() != nullptr && !lookup_.files()->by_system_id(id.digits()).empty();
}

/// Hosts may live under the domain of --suffix too, so there only a whole address counts.
std::optional<Result<Address>> HostKeys::as_reverse_name(std::string_view text) const {
    const auto name = text.substr(0, text.size() - (text.ends_with('.') ? 1 : 0));
    const auto label = name.substr(0, name.find('.'));
    const Dialect* dialect = all_hex(label) ? lookup_.tree().dialect_of(name) : nullptr;
    if (dialect == nullptr)
        return {};
    auto address = lookup_.tree().without_origin().read(text, syntax_);
    const bool is_whole = address && (allow_short_ || address->octets() >= shortest_net);
    if (is_whole || ReverseTree().dialect_of(name) != nullptr)
        return address;
    return {};
}

Result<HostKey> HostKeys::read(std::string_view text) const {
    if (const auto id = as_system_id(text)) {
        if (syntax_.area || lookup_.files() != nullptr)
            return HostKey{HostKey::Kind::system_id, {*id}};
        return Problem{concat(quote(text), " looks like a system ID or MAC address; --area makes a "
                                           "NET of it, and --hosts finds it as it stands")};
    }
    if (const auto address = as_reverse_name(text))
        return *address ? of_address({**address}, text) : address->problem();
    const auto parsed = parse_address(text, syntax_);
    if (!parsed)
        return parsed.problem();
    if (syntax_.area && parsed->address.starts_with(*syntax_.area)) {
        const auto as_typed = parse_address(text, any_length);
        if (!as_typed || as_typed->address != parsed->address) // the area has made a NET of it
            return HostKey{HostKey::Kind::in_area, {Address(system_id_of(parsed->address))}};
    }
    return of_address(*parsed, text);
}

Result<HostKey> HostKeys::of_address(const ParsedAddress& parsed, std::string_view text) const {
    const Address& address = parsed.address;
    if (allow_short_ || address.octets() + (parsed.lacks_selector ? 1 : 0) >= shortest_net)
        return HostKey{HostKey::Kind::address, parsed};
    if (address.digits().size() == 12 && !address.marked_as_prefix() && files_know(address))
        return HostKey{HostKey::Kind::system_id, parsed};
    return Problem{
        concat(quote(text), " is too short for a host's address; -x looks it up all the same")};
}

} // namespace nsap
