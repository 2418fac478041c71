#include "explain.h"

#include "address/shape.h"
#include "dns/reverse.h"
#include "io/json.h"
#include "io/writer.h"

namespace nsap {
namespace {

constexpr size_t key_width = 11;

std::string width_text(size_t digits) {
    return digits % 2 == 0 ? counted(digits / 2, "octet", "octets")
                           : counted(digits, "digit", "digits");
}

std::string cased(std::string_view text, bool upper) {
    return upper ? upper_case(text) : std::string(text);
}

std::string shown(const Explained& explained) {
    return explained.address != nullptr ? to_string(*explained.address, explained.format)
                                        : std::string(explained.input);
}

/// Some equipment prints a system ID as 01.00.77.00.00.01, which is also a valid prefix.
bool is_six_dotted_octets(std::string_view input) {
    const Shape shape(input);
    return shape.is({2, 2, 2, 2, 2, 2}) && shape.other_characters == 0 && contains(input, '.');
}

std::vector<std::string> notes_on(const Explained& explained) {
    std::vector<std::string> notes = explained.description.notes;
    const Address* address = explained.address;
    if (address != nullptr && address->digits().size() == system_id_digits &&
        is_six_dotted_octets(explained.input))
        notes.push_back(
            concat("six octets may also be the system ID ", dotted_system_id(address->digits())));
    return notes;
}

const ReverseTree& standard_tree() {
    static const ReverseTree tree;
    return tree;
}

/// An object copies all that it holds whenever it grows.
Json object_with_room(size_t members) {
    Json object = Json::object();
    object.get_ref<Json::object_t&>().reserve(members);
    return object;
}

} // namespace

std::string explanation_text(const Explained& explained, bool colour) {
    using enum TextStyle;
    const auto paint = [colour](TextStyle style, std::string_view text, size_t width = 0) {
        return painted(text, style, colour) +
               std::string(width - std::min(width, text.size()), ' ');
    };
    const auto line = [&paint](std::string_view key, std::string_view text,
                               TextStyle style = TextStyle::cyan) {
        return concat("  ", paint(style, key, key_width), text, '\n');
    };
    const AddressDescription& description = explained.description;
    std::string out = concat(paint(bold, shown(explained)), explained.name.empty() ? "" : "  ",
                             explained.name, '\n');
    if (explained.address != nullptr)
        out += line("layout", concat(description.title, ", ",
                                     width_text(explained.address->digits().size()))) +
               line("authority", description.authority) + '\n';
    else
        out += line("layout", description.title) + '\n';

    size_t value_width = 0;
    for (const AddressPart& field : description.fields)
        value_width = std::max(value_width, field.value.size() + 2);
    for (const AddressPart& field : description.fields)
        out += line(field.key,
                    concat(paint(bold, cased(field.value, explained.format.upper), value_width),
                           paint(faint, width_text(field.digits), key_width), field.meaning));
    out += '\n';

    for (const AddressPart& part : description.derived)
        if (part.key != "dsp" && part.key != "sel")
            out += line(part.key, concat(cased(part.value, explained.format.upper), "  ",
                                         paint(faint, concat('(', part.meaning, ')'))));
    if (explained.address != nullptr)
        out += line("reverse", standard_tree().name_of(*explained.address)->with_dot());
    for (const auto& note : notes_on(explained))
        out += line("note", note, yellow);
    return out;
}

std::string explanation_json(const Explained& explained) {
    const AddressDescription& description = explained.description;
    const Address* address = explained.address;
    Json object = object_with_room(12);
    object["input"] = explained.input;
    if (!explained.name.empty())
        object["name"] = explained.name;
    object["address"] = address != nullptr ? Json(shown(explained)) : Json();
    if (address != nullptr) {
        object["hex"] = cased(address->digits(), explained.format.upper);
        object["octets"] = address->octets();
        object["bits"] = 4 * address->digits().size();
    }
    object["layout"] = description.layout;
    if (address != nullptr)
        object["authority"] = description.authority;
    Json& parts = object["parts"] =
        object_with_room(description.fields.size() + description.derived.size());
    for (const auto* group : {&description.fields, &description.derived})
        for (const AddressPart& part : *group)
            if (description.find(part.key) == &part)
                parts[std::string(part.key)] = cased(part.value, explained.format.upper);
    Json& fields = object["fields"] = Json::array();
    for (const AddressPart& field : description.fields) {
        Json& item = fields.emplace_back(object_with_room(4));
        item["name"] = field.key;
        item["value"] = field.value;
        item["bits"] = 4 * field.digits;
        item["meaning"] = field.meaning;
    }
    if (address != nullptr)
        object["reverse"] = standard_tree().name_of(*address)->with_dot();
    object["notes"] = notes_on(explained);
    return json_line(object);
}

std::string invalid_input_json(std::string_view input) {
    return json_line({{"input", input}, {"address", nullptr}});
}

Result<std::string> parts_text(const Explained& explained, const std::vector<std::string>& keys) {
    std::string text;
    for (const auto& key : keys) {
        text += text.empty() ? "" : "\t";
        if (key == "address" && explained.address != nullptr) {
            text += shown(explained);
            continue;
        }
        auto value = get_part(explained.description, key,
                              explained.address != nullptr ? to_string(*explained.address)
                                                           : explained.input);
        if (!value)
            return value;
        const bool is_decimal = key == "ipv4" || key == "decnet";
        if (explained.format.style == AddressStyle::hex && !is_decimal)
            std::erase(*value, '.');
        text += cased(*value, explained.format.upper);
    }
    return text;
}

} // namespace nsap
