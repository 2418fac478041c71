#pragma once

#include "base/result.h"
#include "base/text.h"

#include <vector>

namespace nsap {

constexpr size_t longest_label = 63;
constexpr size_t longest_name = 253; // as plain text without the final dot: 255 on the wire
/// The most steps along a chain of aliases, of subnets or of reverse trees.
constexpr size_t most_steps = 16;

/// An absolute domain name. It is kept as master-file text with no final dot, and is always
/// escaped in the same way. So it is safe to print, and two names compare as text. The root is the
/// empty text.
class Name {
public:
    /// RFC 1035 section 5.1: "@" and text without a final dot need an origin.
    static Result<Name> parse(std::string_view text, const Name* origin);
    /// The final dot is optional.
    static Result<Name> absolute(std::string_view text);
    /// `text` must have come from text(), or be labels cut from it.
    static Name trusted(std::string_view text);

    /// As parse(), but reusing this name's storage. `origin` must be another object.
    Result<void> assign(std::string_view text, const Name* origin);
    /// Adds a label of raw bytes on the right. The caller must check the limits on length.
    void append_label(std::string_view bytes);

    void swap(Name& other) noexcept { text_.swap(other.text_); }

    std::string_view text() const { return text_; }
    std::string with_dot() const { return concat(text_, '.'); }
    /// As users read it: without the final dot, unless that is all there is.
    std::string_view shown() const { return text_.empty() ? "." : text(); }
    std::vector<std::string> labels() const;
    std::string wire() const;
    bool is_under(const Name& zone) const;

    friend bool operator==(const Name& a, const Name& b) { return equal_fold(a.text_, b.text_); }

private:
    std::string text_;
};

// These work on the text of a Name.

/// True for the zone itself too.
bool is_under(std::string_view name, std::string_view zone);
/// The labels before `zone`, which the name must be under.
std::string_view labels_before(std::string_view name, std::string_view zone);
std::string_view first_label(std::string_view name);
/// The name without its first label.
std::string_view parent_of(std::string_view name);

inline bool is_wildcard(std::string_view name) { return name == "*" || name.starts_with("*."); }

/// Whether master-file text ends in a dot that is not escaped.
bool ends_with_root(std::string_view text);
/// Writes a byte as \DDD.
std::string decimal_escape(char c);
/// Decodes \X and \DDD. Returns nothing if an escape is not valid.
std::optional<std::string> unescape(std::string_view text);

} // namespace nsap
