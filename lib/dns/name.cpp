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

/// Whether the text needs no change to be the text of a Name: it has nothing to escape, and each
/// label has 1 to 63 characters.
bool is_plain_name(PaddedText text) {
    static_assert(block_size == longest_label + 1);
    for (;;) { // Each block begins with a label, so a block with no dot holds a label that is too
               // long.
        const Block block(text);
        const uint64_t dots = block.any_of('.');
        const uint64_t ends_of_empty_labels = dots & (dots << 1 | 1);
        const uint64_t may_need_escape = block.where(
            [](auto c) { return (c < '*') | (c == ';') | (c == '@') | (c == '\\') | (c == 0x7f); });
        if (((may_need_escape | ends_of_empty_labels) & first_bytes(text.size())) != 0)
            return false;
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
    if (text.size() > longest_name)
        return assign_escaped(text, origin);
    std::array<char, longest_name + PaddedText::padding> buffer{};
    const std::string_view copy(buffer.data(), text.copy(buffer.data(), text.size()));
    return assign_padded(PaddedText::in_padded_buffer(copy), origin);
}

Result<void> Name::assign_padded(PaddedText text, const Name* origin) {
    if (text.empty() || text.size() > longest_name || !is_plain_name(text))
        return assign_escaped(text, origin);
    // Successive names often have the same length, and then the string needs no call.
    const auto resized = [this](size_t size) {
        if (text_.size() != size)
            text_.resize(size);
        return text_.data();
    };
    if (text.back() == '.' || (origin != nullptr && origin->text_.empty())) {
        text.remove_suffix(text.back() == '.' ? 1 : 0);
        std::copy(text.begin(), text.end(), resized(text.size()));
        return ok;
    }
    if (origin == nullptr || text.size() + 1 + origin->text_.size() > longest_name)
        return assign_escaped(text, origin);
    char* dot =
        std::copy(text.begin(), text.end(), resized(text.size() + 1 + origin->text_.size()));
    *dot = '.';
    std::copy(origin->text_.begin(), origin->text_.end(), dot + 1);
    return ok;
}

Result<void> Name::assign_escaped(std::string_view text, const Name* origin) {
    const bool relative = !ends_with_root(text);
    if (text.empty())
        return bad_name(text, "it is empty");
    if (relative && origin == nullptr)
        return Problem{concat(
            quote(text),
            " is relative and there is no origin; add $ORIGIN, or give --domain or ZONE=FILE")};
    text_.clear();
    size_t wire_length = 1;
    for (auto rest = text == "@" || text == "." ? "" : text; !rest.empty();) {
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
        text_.append(text_.empty() ? "" : ".").append(origin->text_);
    }
    if (wire_length > longest_name + 2)
        return bad_name(text, "with its origin it is longer than 255 octets");
    return ok;
}

void Name::append_label(std::string_view bytes) {
    if (!text_.empty())
        text_ += '.';
    if (std::none_of(bytes.begin(), bytes.end(),
                     [](char c) { return c == '.' || needs_escape(c); })) {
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
            text_ += concat('\\', code / 100, code / 10 % 10, code % 10);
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
