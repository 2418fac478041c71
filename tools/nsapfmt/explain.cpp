#include "explain.h"

#include "dns/reverse.h"
#include "io/json.h"

namespace nsap {
namespace {

constexpr size_t key_width = 11;

/// SGR codes.
constexpr std::string_view bold = "1";
constexpr std::string_view faint = "2";
constexpr std::string_view yellow = "33";
constexpr std::string_view cyan = "36";

std::string reverse_name(const Address& address) {
    return ReverseTree().name_of(address)->with_dot();
}

std::string width_text(size_t digits) {
    return digits % 2 == 0 ? counted(digits / 2, "octet", "octets")
                           : counted(digits, "digit", "digits");
}

std::string cased(std::string text, bool upper) {
    if (upper)
        std::transform(text.begin(), text.end(), text.begin(), to_upper);
    return text;
}

} // namespace

std::string explanation_text(const Explained& subject, bool colour) {
    const auto paint = [colour](std::string_view code, std::string_view text, size_t width = 0) {
        return concat(colour ? concat("\x1b[", code, 'm', text, "\x1b[0m") : text,
                      std::string(width - std::min(width, text.size()), ' '));
    };
    const auto line = [&paint](std::string_view key, std::string_view text,
                               std::string_view code = cyan) {
        return concat("  ", paint(code, key, key_width), text, '\n');
    };
    const Description& description = subject.description;
    std::string out = concat(paint(bold, to_string(subject.address, subject.format)),
                             subject.name.empty() ? "" : "  ", subject.name, '\n');
    out += line("layout",
                concat(description.title, ", ", width_text(subject.address.digits().size())));
    out += line("authority", description.authority) + '\n';

    size_t value_width = 0;
    for (const Part& field : description.fields)
        value_width = std::max(value_width, field.value.size() + 2);
    for (const Part& field : description.fields)
        out += line(field.key,
                    concat(paint(bold, cased(field.value, subject.format.upper), value_width),
                           paint(faint, width_text(field.digits), key_width), field.meaning));
    out += '\n';

    for (const Part& part : description.derived)
        if (part.key != "dsp" && part.key != "sel")
            out += line(part.key, concat(cased(part.value, subject.format.upper), "  ",
                                         paint(faint, concat('(', part.meaning, ')'))));
    out += line("reverse", reverse_name(subject.address));
    for (const auto& note : description.notes)
        out += line("note", note, yellow);
    return out;
}

std::string explanation_json(const Explained& subject) {
    const Description& description = subject.description;
    JsonObject parts;
    std::vector<JsonObject> fields;
    for (const auto* group : {&description.fields, &description.derived})
        for (const Part& part : *group)
            if (description.find(part.key) == &part)
                parts.add(part.key, cased(part.value, subject.format.upper));
    for (const Part& field : description.fields)
        fields.emplace_back()
            .add("name", field.key)
            .add("value", field.value)
            .add("bits", 4 * field.digits)
            .add("meaning", field.meaning);

    JsonObject object;
    object.add("input", subject.input);
    if (!subject.name.empty())
        object.add("name", subject.name);
    return object.add("address", to_string(subject.address, subject.format))
        .add("hex", cased(std::string(subject.address.digits()), subject.format.upper))
        .add("octets", subject.address.octets())
        .add("bits", 4 * subject.address.digits().size())
        .add("layout", description.layout)
        .add("authority", description.authority)
        .add("parts", parts)
        .add("fields", fields)
        .add("reverse", reverse_name(subject.address))
        .add("notes", description.notes)
        .line();
}

} // namespace nsap
