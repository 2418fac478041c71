#include "address/decnet.h"

#include "address/afi.h"

namespace nsap {
namespace {

constexpr size_t decnet_area_digits = 4;
/// With fewer, the text is more likely plain hex in groups of four.
constexpr size_t fewest_node_digits = 5;

struct DecnetFields {
    const Afi* afi;
    std::string_view idi, area, node, selector;
};

std::optional<DecnetFields> split_decnet_fields(std::string_view text) {
    if (text.size() < 3 || text[2] != ':' || std::ranges::count(text, ':') != 4)
        return {};
    DecnetFields fields{};
    fields.afi = find_afi_by_digits(take_until(text, ':'));
    fields.idi = take_until(text, ':');
    fields.area = take_until(text, ':');
    fields.node = take_until(text, ':');
    fields.selector = text;
    const bool has_node = contains(fields.node, '-') ||
                          (fields.node.size() >= fewest_node_digits &&
                           fields.node.size() <= system_id_digits && all_hex(fields.node));
    if (fields.afi == nullptr || !fields.afi->accepts_idi(fields.idi) || !has_node)
        return {};
    return fields;
}

/// The field without its hyphens, padded on the left with zeros.
std::string decnet_field_digits(std::string_view field, size_t width) {
    std::string digits(field);
    std::erase(digits, '-');
    return digits.insert(0, width - std::min(width, digits.size()), '0');
}

/// A lone hyphen that has more than one octet before it ends the preDSP.
std::string pre_dsp_and_area_digits(std::string_view field) {
    const size_t hyphen = field.find('-');
    const bool has_pre_dsp =
        hyphen != npos && hyphen > 2 && !field.ends_with('-') && hyphen == field.rfind('-');
    if (!has_pre_dsp)
        return decnet_field_digits(field, decnet_area_digits);
    return concat(field.substr(0, hyphen),
                  decnet_field_digits(field.substr(hyphen + 1), decnet_area_digits));
}

} // namespace

bool is_decnet_address(std::string_view text) { return split_decnet_fields(text).has_value(); }

Result<std::string> decnet_digits(std::string_view text) {
    const auto fields = split_decnet_fields(text);
    if (!fields)
        return Problem{"it must have five fields"};
    const auto area = pre_dsp_and_area_digits(fields->area);
    const auto node = decnet_field_digits(fields->node, system_id_digits);
    if (!all_hex(area) || area.size() % 2 != 0)
        return Problem{concat("the area ", quote(fields->area), " must be whole octets in hex")};
    if (!all_hex(node) || node.size() != system_id_digits)
        return Problem{concat("the node ID ", quote(fields->node), " must be six octets in hex")};
    if (!all_hex(fields->selector) || fields->selector.size() != 2)
        return Problem{concat("the selector ", quote(fields->selector), " must be two hex digits")};
    return concat(fields->afi->padded_idp(fields->idi), area, node, fields->selector);
}

size_t decnet_address_length(std::string_view text) {
    constexpr size_t longest = 64;
    if (text.size() < 3 || text[2] != ':' || find_afi_by_digits(text.substr(0, 2)) == nullptr)
        return 0;
    size_t length = 0;
    for (size_t colons = 0; colons < 4; ++length) {
        if (length >= std::min(text.size(), longest) ||
            !(is_hex(text[length]) || contains(":-", text[length])))
            return 0;
        colons += text[length] == ':' ? 1 : 0;
    }
    length += 2;
    if (length > text.size())
        return 0;
    const auto address = text.substr(0, length);
    const auto rest = text.substr(length + (text.substr(length).starts_with(':') ? 1 : 0));
    const bool continues = !rest.empty() && is_letter_or_digit(rest[0]);
    return !continues && is_decnet_address(address) && decnet_digits(address) ? length : 0;
}

bool is_idp_plus_dsp(std::string_view text) {
    const auto idp = take_until(text, '+');
    const Afi* afi = find_afi_by_digits(idp.substr(0, 2));
    return afi != nullptr && afi->accepts_idi(idp.substr(2)) && text.size() >= system_id_digits &&
           all_hex(text);
}

std::optional<std::string> phase_iv_address(std::string_view area, std::string_view system_id) {
    const auto local_area = area.substr(area.size() - std::min(area.size(), decnet_area_digits));
    const bool is_phase_iv_area = area.empty() || (local_area >= "0001" && local_area <= "003f");
    if (!is_phase_iv_area || !system_id.starts_with("aa000400"))
        return {};
    // The low octet comes first. Six bits are the area, and ten are the node.
    const std::string octets = from_hex(system_id.substr(8));
    const int address = (octets[1] & 0xff) << 8 | (octets[0] & 0xff);
    return concat(address >> 10, '.', address & 0x3ff);
}

} // namespace nsap
