#include "query_parser.h"

#include "address/free_text.h"
#include "address/layout.h"
#include "address/rfc1278.h"
#include "address/shape.h"
#include "dns/host_name.h"

namespace nsap {
namespace {

/// Reads a system, pseudonode or LSP ID, with or without the star that marks a router's own.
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

bool is_hex_system_id(std::string_view text) {
    return starts_with_fold(text, "0x") && text.size() == 14 && all_hex(text.substr(2));
}

} // namespace

bool is_system_id_text(std::string_view text) { return as_system_id(text).has_value(); }

bool QueryParser::is_address(std::string_view text) const {
    if (text.empty() || is_rfc1278(text))
        return !text.empty();
    if (is_letter(text[0]) && is_host_name(text))
        return false;
    const AddressMatch match = address_match(text, syntax_);
    if (match == AddressMatch::none)
        return false;
    const bool ends_in_digits = contains(text, '.') && all_digits(last_label(text));
    if (ends_in_digits || !is_host_name(text))
        return true;
    // What remains could also be a host name, such as 3com1 or 163.ca.
    const bool is_only_hex =
        Shape(text.substr(starts_with_fold(text, "0x") ? 2 : 0)).other_characters == 0;
    return is_only_hex && (match > AddressMatch::prefix || all_digits(text));
}

bool QueryParser::is_never_a_name(std::string_view text) const {
    if (text.empty())
        return false;
    if (as_reverse_name(text) || is_hex_system_id(text) || is_known_short_address(text))
        return true;
    // A word such as dead.beef.cafe is a name, unless something suggests that it is a system ID.
    if (const auto id = as_system_id(text); id && is_letter(text[0]))
        return syntax_.area || files_have_system_id(*id) ||
               !std::ranges::all_of(last_label(text), is_letter);
    const bool is_number = is_digit(text[0]) && all_digits(last_label(text));
    const bool is_other_identifier =
        !is_letter(text[0]) && look_alike(text, Shape(text)) != LookAlike::none;
    const bool is_hex_with_colons = contains(text, ':') && Shape(text).other_characters == 0;
    return is_number || is_other_identifier || is_hex_with_colons;
}

std::string_view QueryParser::without_lsp_suffix(std::string_view text) const {
    constexpr size_t suffix_size = std::string_view(".00-00").size();
    const auto id = text.substr(0, text.size() - (text.ends_with('*') ? 1 : 0));
    if (id.size() <= suffix_size)
        return text;
    const auto suffix = id.substr(id.size() - suffix_size);
    const bool is_lsp_id = suffix[0] == '.' && suffix[3] == '-' && all_hex(suffix.substr(1, 2)) &&
                           all_hex(suffix.substr(4));
    return is_lsp_id && !files_have_name(text) ? id.substr(0, id.size() - suffix_size) : text;
}

bool QueryParser::files_have_name(std::string_view name) const {
    const auto hosts = lookup_.hosts_named(name);
    return !hosts || !hosts->empty(); // A failure means that several hosts have the name.
}

bool QueryParser::files_have_address(const ParsedAddress& parsed) const {
    return lookup_.files() != nullptr && !lookup_.files()->by_address(parsed).empty();
}

/// A short address such as 49ab is also a valid name, so only the files can tell which is meant.
bool QueryParser::is_known_short_address(std::string_view text) const {
    const auto is_hex_or_dot = [](char c) { return is_hex(c) || c == '.'; };
    if (lookup_.files() == nullptr || !std::ranges::all_of(text, is_hex_or_dot))
        return false;
    const auto parsed = parse_address(text, any_length);
    return parsed && parsed->address.octets() < shortest_net && files_have_address(*parsed) &&
           !files_have_name(text);
}

bool QueryParser::files_have_system_id(const Address& id) const {
    return lookup_.files() != nullptr && !lookup_.files()->by_system_id(id.digits()).empty();
}

/// Hosts may live under the domain of --suffix too, so there only a whole address counts.
std::optional<Result<Address>> QueryParser::as_reverse_name(std::string_view text) const {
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

/// The reverse name as it was typed, if it is from an older tree and would not be asked anyway.
std::optional<Name> QueryParser::legacy_name(std::string_view text, const Address& address) const {
    const auto typed = Name::absolute(text);
    if (!typed)
        return {};
    const Dialect* dialect = lookup_.tree().dialect_of(typed->text());
    const auto usual = lookup_.tree().name_of(address);
    if (dialect == &rfc1706 || (usual && *usual == *typed))
        return {};
    return *typed;
}

Result<AddressQuery> QueryParser::read(std::string_view text) const {
    if (const auto id = as_system_id(text)) {
        if (syntax_.area || lookup_.files() != nullptr)
            return AddressQuery{AddressQuery::Kind::system_id, {*id}};
        return Problem{concat(quote(text), " looks like a system ID or MAC address; give its area "
                                           "with --area, or look for it in files with --hosts")};
    }
    if (const auto address = as_reverse_name(text)) {
        if (!*address)
            return address->problem();
        auto query = address_query({**address}, text);
        if (query)
            query->legacy_name = legacy_name(text, **address);
        return query;
    }
    const auto parsed = parse_address(text, syntax_);
    if (!parsed)
        return parsed.problem();
    if (syntax_.area && parsed->address.starts_with(*syntax_.area)) {
        const auto as_typed = parse_address(text, any_length);
        if (!as_typed || as_typed->address != parsed->address) // the area has made a NET of it
            return AddressQuery{AddressQuery::Kind::derived_id,
                                {Address(system_id_of(parsed->address))}};
    }
    return address_query(*parsed, text);
}

Result<AddressQuery> QueryParser::address_query(const ParsedAddress& parsed,
                                                std::string_view text) const {
    const Address& address = parsed.address;
    if (allow_short_ || address.octets() + (parsed.lacks_selector ? 1 : 0) >= shortest_net)
        return AddressQuery{AddressQuery::Kind::address, parsed};
    if (address.digits().size() == 12 && !address.marked_as_prefix() &&
        files_have_system_id(address))
        return AddressQuery{AddressQuery::Kind::system_id, parsed};
    if (files_have_address(parsed))
        return AddressQuery{AddressQuery::Kind::address, parsed};
    return Problem{
        concat(quote(text), " is too short for a host's address; use -x to look it up anyway")};
}

} // namespace nsap
