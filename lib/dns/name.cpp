#include "dns/name.h"

#include "base/block.h"

namespace nsap {
namespace {

constexpr auto needs_escape =
    make_character_set([](char c) { return c <= ' ' || c > '~' || contains("\"$();@\\", c); });

/// Whether the character at `at` follows an odd number of backslashes.
bool is_escaped(std::string_view text, size_t at) {
    size_t slashes = 0;
    while (slashes < at && text[at - slashes - 1] == '\\')
        ++slashes;
    return slashes % 2 != 0;
}

/// Whether the text has nothing to escape, and each label has 1 to 63 characters. A reverse name
/// has so many labels that reading them one by one would take most of the time for a reverse zone.
bool is_plain_name(std::string_view text) {
    static_assert(block_size == longest_label + 1);
    for (;;) {
        const Block block(text);
        const uint64_t dots = block.any_of('.');
        const uint64_t ends_of_empty_labels = dots & (dots << 1 | 1);
        const uint64_t may_need_escape = block.where(
            [](auto c) { return (c < '*') | (c == ';') | (c == '@') | (c == '\\') | (c == 0x7f); });
        if ((may_need_escape | ends_of_empty_labels) != 0)
            return false;
        // Each block begins with a label, so a whole block with no dot holds one that is too long.
        if (text.size() <= longest_label || dots == 0)
            return text.size() <= longest_label;
        text.remove_prefix(std::bit_width(dots));
    }
}

Problem bad_name(std::string_view text, std::string_view fault) {
    return {concat(quote(text), " is not a domain name: ", fault)};
}

} // namespace

Result<Name> Name::parse(std::string_view text, const Name* origin) {
    Name name;
    if (auto assigned = name.assign(text, origin); !assigned)
        return assigned.problem();
    return name;
}

Result<Name> Name::absolute(std::string_view text) {
    if (text == "@")
        return bad_name(text, "there is no origin here, so write the name in full");
    const Name root;
    return parse(text, &root);
}

Name Name::trusted(std::string_view text) {
    Name name;
    name.text_ = text;
    return name;
}

Result<void> Name::assign(std::string_view text, const Name* origin) {
    const bool relative = !ends_with_root(text);
    if (text.empty())
        return bad_name(text, "it is empty");
    if (relative && origin == nullptr)
        return Problem{concat(
            quote(text),
            " is relative and there is no origin; add $ORIGIN, or give --domain or ZONE=FILE")};
    const bool is_plain = is_plain_name(text);
    text_.clear();
    if (is_plain)
        text_ += text.substr(0, text.size() - (relative ? 0 : 1));
    size_t wire_length = is_plain ? text_.size() + 2 : 1;
    for (auto rest = is_plain || text == "@" || text == "." ? "" : text; !rest.empty();) {
        const auto label = first_label(rest);
        rest = parent_of(rest);
        const bool escaped = contains(label, '\\');
        const auto unescaped = escaped ? unescape(label) : std::nullopt;
        if (escaped && !unescaped)
            return bad_name(text, "a backslash needs a character, or three digits up to 255");
        const std::string_view bytes = unescaped ? *unescaped : label;
        if (bytes.empty() || bytes.size() > longest_label)
            return bad_name(text, "each part between dots must have 1 to 63 characters");
        append_label(bytes);
        wire_length += 1 + bytes.size();
    }
    if (relative && !origin->text_.empty()) {
        wire_length +=
            contains(origin->text_, '\\') ? origin->wire().size() - 1 : origin->text_.size() + 1;
        if (!text_.empty())
            text_ += '.';
        text_ += origin->text_;
    }
    if (wire_length > longest_name + 2)
        return bad_name(text, "with its origin it is longer than 255 octets");
    return ok;
}

std::string decimal_escape(char c) {
    const auto code = static_cast<unsigned char>(c);
    return concat('\\', code / 100, code / 10 % 10, code % 10);
}

void Name::append_label(std::string_view bytes) {
    if (!text_.empty())
        text_ += '.';
    if (std::ranges::none_of(bytes, [](char c) { return c == '.' || needs_escape(c); })) {
        text_ += bytes;
        return;
    }
    for (const char c : bytes) {
        const auto code = static_cast<unsigned char>(c);
        if (c != '.' && !needs_escape(c))
            text_ += c;
        else if (code > ' ' && code <= '~')
            text_ += concat('\\', c);
        else
            text_ += decimal_escape(c);
    }
}

std::vector<std::string> Name::labels() const {
    std::vector<std::string> labels;
    for (auto rest = text(); !rest.empty(); rest = parent_of(rest))
        labels.push_back(unescape(first_label(rest)).value_or(""));
    return labels;
}

std::string Name::wire() const {
    std::string wire;
    for (const auto& label : labels())
        wire += concat(static_cast<char>(label.size()), label);
    return wire + '\0';
}

bool Name::is_under(const Name& zone) const { return nsap::is_under(text_, zone.text_); }

bool is_under(std::string_view name, std::string_view zone) {
    if (zone.empty() || name.size() <= zone.size())
        return zone.empty() || equal_fold(name, zone);
    const size_t dot = name.size() - zone.size() - 1;
    return name[dot] == '.' && (name.ends_with(zone) || ends_with_fold(name, zone)) &&
           !is_escaped(name, dot);
}

std::string_view labels_before(std::string_view name, std::string_view zone) {
    return zone.empty() ? name
                        : name.substr(0, name.size() - std::min(name.size(), zone.size() + 1));
}

std::string_view first_label(std::string_view name) {
    size_t end = 0;
    while (end < name.size() && name[end] != '.')
        end += name[end] == '\\' ? 2 : 1;
    return name.substr(0, end);
}

std::string_view parent_of(std::string_view name) {
    return name.substr(std::min(first_label(name).size() + 1, name.size()));
}

bool ends_with_root(std::string_view text) {
    return text.ends_with('.') && !is_escaped(text, text.size() - 1);
}

std::optional<std::string> unescape(std::string_view text) {
    std::string bytes;
    for (size_t i = 0; i < text.size(); ++i) {
        const bool escaped = text[i] == '\\';
        if (escaped && ++i == text.size())
            return {};
        if (!escaped || !is_digit(text[i])) {
            bytes += text[i];
        } else {
            const auto code = parse_number(text.substr(i, 3), 255);
            if (!code || i + 3 > text.size())
                return {};
            bytes += static_cast<char>(*code);
            i += 2;
        }
    }
    return bytes;
}

} // namespace nsap
