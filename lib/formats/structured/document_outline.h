// What is kept of a document while a parser goes through it: the values that may make a NET, and
// the mappings and lists around them. All else is forgotten as it passes.
#pragma once

#include "address/spelling.h"
#include "base/result.h"
#include "formats/structured/document_keys.h"
#include "io/place.h"
#include "io/sample.h"

#include <deque>
#include <unordered_map>

namespace nsap::document {

constexpr size_t deepest = 256;

struct Label {
    std::string text;
    uint32_t line = 0;
    uint8_t rank = no_name;
    size_t key = 0; // a hash, to notice one that is repeated
};

/// A mapping, a list, or a scalar whose key may be a host's name. It follows its parent.
struct Scope {
    std::string key; // empty in a list
    Label name{};
    uint32_t parent = 0;
    uint32_t line = 0;
    uint32_t plain_line = 0;  // of its first scalar that is no address
    uint32_t others_line = 0; // of a NET that was passed over for a key such as "gateway"
    Holds holds = Holds::wrapper;
    Gives gives = Gives::nothing;
    bool is_mapping = false;
    bool is_item = false; // of a list
    bool isis = false;    // this and the next two hold for all that is inside
    bool in_part = false;
    bool ignored = false;
    bool inactive = false;         // dropped when it closes
    bool sr_os = false;            // one of its IS-IS instances
    bool system_interface = false; // SR OS's
};

struct Fact {
    std::string value;
    uint32_t scope;
    uint32_t line;
    /// Under a key that does not say what it is, a NET gives `nothing`, or among other words a
    /// `remark`. An `address` is an SR OS interface's.
    Gives gives;
    bool isis;
    size_t key; // a hash
};

/// A reader throws this at the first fault, since nothing after it can be trusted.
struct SyntaxError {
    uint32_t line;
    std::string message;
};

class Outline {
public:
    Outline(std::string_view file, ChosenKeys chosen);

    /// Throws a Failure past the deepest nesting.
    void open(bool mapping, uint32_t line);
    void close();
    void key(std::string_view text, uint32_t line);
    /// A null is empty.
    void scalar(std::string_view text, uint32_t line);

    std::string_view file() const { return file_; }
    /// The first stands for the file, as a list of its documents.
    const std::deque<Scope>& scopes() const { return scopes_; }
    const std::deque<Fact>& facts() const { return facts_; }
    /// Of the first LSP ID in a link-state database, or 0.
    uint32_t lsp_line() const { return lsp_line_; }

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };

    Key meaning_of(std::string_view key);
    void note_lsp(std::string_view text, uint32_t line);
    void push(bool mapping, uint32_t line);
    bool is_under_isis() const;
    void add(Gives gives, std::string_view value, uint32_t line);
    void add_name(std::string_view text, uint32_t line);
    void add_entry(std::string_view text, Gives gives, uint32_t line);
    void add_unknown(std::string_view text, bool promised, uint32_t line);
    bool take_special(std::string_view text, uint32_t line);

    std::string_view file_;
    ChosenKeys chosen_;
    std::unordered_map<std::string, Key, Hash, std::equal_to<>> known_keys_;
    std::deque<Scope> scopes_;
    std::deque<Fact> facts_;
    uint32_t current_ = 0;
    size_t depth_ = 0;
    std::string key_;
    Key meaning_;
    uint32_t key_line_ = 0;
    uint32_t lsp_line_ = 0;
    bool key_is_net_ = false;
};

std::string_view after_prompts(std::string_view text);
void parse_json(std::string_view text, Outline& outline);
void parse_yaml(std::string_view text, Outline& outline);
void parse_ini(std::string_view text, Outline& outline);
using Parser = void (*)(std::string_view text, Outline& outline);
size_t json_detection_score(const Sample& sample);
size_t yaml_detection_score(const Sample& sample, const Syntax& syntax);
size_t ini_detection_score(const Sample& sample);

/// Throws the Failure for nesting past `deepest`.
void check_depth(size_t depth, Place place);

} // namespace nsap::document
