#include "explain.h"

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

std::string shown(const Explained& key_type) {
    return key_type.address != nullptr ? to_string(*key_type.address, key_type.format)
                                       : std::string(key_type.input);
}

const ReverseTree& standard_tree() {
    static const ReverseTree tree;
    return tree;
}

} // namespace

std::string explanation_text(const Explained& key_type, bool colour) {
    using enum TextStyle;
    const auto paint = [colour](TextStyle style, std::string_view text, size_t width = 0) {
        return painted(text, style, colour) +
               std::string(width - std::min(width, text.size()), ' ');
    };
    const auto line = [&paint](std::string_view key, std::string_view text,
                               TextStyle style = TextStyle::cyan) {
        return concat("  ", paint(style, key, key_width), text, '\n');
    };
    const Description& description = key_type.description;
    std::string out = concat(paint(bold, shown(key_type)), key_type.name.empty() ? "" : "  ",
                             key_type.name, '\n');
    if (key_type.address != nullptr)
        out += line("layout", concat(description.title, ", ",
                                     width_text(key_type.address->digits().size()))) +
               line("authority", description.authority) + '\n';
    else
        out += line("layout", description.title) + '\n';

    size_t value_width = 0;
    for (const Part& field : description.fields)
        value_width = std::max(value_width, field.value.size() + 2);
    for (const Part& field : description.fields)
        out += line(field.key,
                    concat(paint(bold, cased(field.value, key_type.format.upper), value_width),
                           paint(faint, width_text(field.digits), key_width), field.meaning));
    out += '\n';

    for (const Part& part : description.derived)
        if (part.key != "dsp" && part.key != "sel")
            out += line(part.key, concat(cased(part.value, key_type.format.upper), "  ",
                                         paint(faint, concat('(', part.meaning, ')'))));
    if (key_type.address != nullptr)
        out += line("reverse", standard_tree().name_of(*key_type.address)->with_dot());
    for (const auto& note : description.notes)
        out += line("note", note, yellow);
    return out;
}

void explain_in_json(const Explained& key_type, JsonObject& object) {
    const Description& description = key_type.description;
    const Address* address = key_type.address;
    const auto add_hex = [&](std::string_view key, std::string_view value) {
        key_type.format.upper ? object.add(key, upper_case(value)) : object.add(key, value);
    };
    std::array<char, reverse_name_room> text;
    object.clear();
    object.add("input", key_type.input);
    if (!key_type.name.empty())
        object.add("name", key_type.name);
    if (address != nullptr) {
        object.add("address", std::string_view(text.data(), write_address(text.data(), *address,
                                                                          key_type.format)));
        add_hex("hex", address->digits());
        object.add("octets", address->octets()).add("bits", 4 * address->digits().size());
        object.add("layout", description.layout).add("authority", description.authority);
    } else {
        object.add_null("address").add("layout", description.layout);
    }
    object.open("parts");
    for (const auto* group : {&description.fields, &description.derived})
        for (const Part& part : *group)
            if (description.find(part.key) == &part)
                add_hex(part.key, part.value);
    object.close().open("fields", '[');
    for (const Part& field : description.fields)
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
    object.add("notes", description.notes);
}

Result<std::string> parts_text(const Explained& key_type, const std::vector<std::string>& keys) {
    std::string text;
    for (const auto& key : keys) {
        text += text.empty() ? "" : "\t";
        if (key == "address" && key_type.address != nullptr) {
            text += shown(key_type);
            continue;
        }
        auto value =
            get_part(key_type.description, key,
                     key_type.address != nullptr ? to_string(*key_type.address) : key_type.input);
        if (!value)
            return value;
        if (key_type.format.style == Style::hex && key != "ipv4")
            std::erase(*value, '.');
        text += cased(*value, key_type.format.upper);
    }
    return text;
}

} // namespace nsap
