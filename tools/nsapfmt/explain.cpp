#include "explain.h"

#include "address/shape.h"
#include "dns/reverse.h"
#include "io/colour.h"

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

void explain_in_json(const Explained& explained, JsonObject& object) {
    const AddressDescription& description = explained.description;
    const Address* address = explained.address;
    const auto add_hex = [&](std::string_view key, std::string_view value) {
        explained.format.upper ? object.add(key, upper_case(value)) : object.add(key, value);
    };
    std::array<char, reverse_name_room> text;
    object.clear();
    object.add("input", explained.input);
    if (!explained.name.empty())
        object.add("name", explained.name);
    if (address != nullptr) {
        object.add("address", std::string_view(text.data(), write_address(text.data(), *address,
                                                                          explained.format)));
        add_hex("hex", address->digits());
        object.add("octets", address->octets()).add("bits", 4 * address->digits().size());
        object.add("layout", description.layout).add("authority", description.authority);
    } else {
        object.add_null("address").add("layout", description.layout);
    }
    object.open("parts");
    for (const auto* group : {&description.fields, &description.derived})
        for (const AddressPart& part : *group)
            if (description.find(part.key) == &part)
                add_hex(part.key, part.value);
    object.close().open("fields", '[');
    for (const AddressPart& field : description.fields)
        object.open("")
            .add("name", field.key)
            .add("value", field.value)
            .add("bits", 4 * field.digits)
            .add("meaning", field.meaning)
            .close();
    object.close(']');
    if (address != nullptr)
        object.add("reverse", std::string_view(text.data(),
                                               standard_tree().write_name(text.data(), *address)));
    object.add("notes", notes_on(explained));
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
