// Turns a parser's events into a DocumentTree, and forgets all that cannot concern a host.
#pragma once

#include "formats/structured/keys.h"
#include "io/line_ends.h"

#include <unordered_map>
#include <unordered_set>

namespace nsap::document {

/// A parser throws this at the first fault, since nothing after it can be trusted.
struct DocumentSyntaxError {
    uint32_t line;
    std::string message;
    bool is_at_end = false; // the text is valid as far as it goes
};

struct ScalarEvent {
    std::string_view text; // empty for a null
    uint32_t line;
    uint32_t last_line = line;
    bool is_number = false;
};

class TreeBuilder {
public:
    /// The NETs in descriptions and the like are claimed at once, since they are not kept.
    TreeBuilder(std::string_view file, size_t file_size, const DocumentOptions& options,
                HostValidator& validator);

    void open(NodeKind kind, uint32_t line);
    void close();
    void key(std::string_view text, uint32_t line);
    void scalar(ScalarEvent event);
    void comment(std::string_view text, LineRange lines) { claims_.claim_nets_in(text, lines); }
    DocumentTree finish();

    /// Throws the Failure for nesting that is past the limit.
    void check_depth(size_t depth, uint32_t line) const;
    std::string_view file() const { return file_; }
    /// Whether a NET that the audit must report is in a key or a text that was not kept whole.
    bool has_dropped_net() const { return has_dropped_net_; }
    /// The line of the first LSP ID in a link-state database, or 0.
    uint32_t lsp_line() const { return lsp_line_; }

private:
    struct KnownKey {
        KeyMeaning meaning{};
        uint32_t stored = 0;
        SchemaRules rules = 0;
        bool is_in_schema = false;
        bool is_id = false;
    };

    struct OpenNode {
        NodeId id;
        KnownKey key; // an item of a list has the list's
        bool is_mapping;
        bool is_isis = false;
        bool is_dismissed = false;
        bool lists_names = false;     // its keys or items are names of hosts or groups
        bool lists_variables = false; // an Ansible host's or group's
        bool is_kept_if_empty = false;
        bool has_host_address = false; // at any depth
        bool has_bare_net = false;
        SchemaRules rules = 0;
        uint32_t items = 0;
        uint32_t merged_lists = 0;     // lists that are open in this one, and have no node
        uint32_t list_depth = 0;       // how many lists stand directly around it
        uint32_t other_value_line = 0; // of its first scalar that is no address
        NodeId name = no_node;
        std::vector<uint32_t> result_ids{}; // where their texts are stored
    };

    struct TextHash : std::hash<std::string_view> {
        using is_transparent = void;
    };

    const KnownKey& look_up(std::string_view key);
    KnownKey key_of_next_value() const;
    void push(NodeKind kind, const KnownKey& key, uint32_t line);
    void open_address_entry(NodeKind kind);
    NodeRole role_of(std::string_view text, const KnownKey& key, bool is_isis) const;
    NodeId add_scalar(const ScalarEvent& event, const KnownKey& key, NodeRole role);
    void account_for(const ScalarEvent& event, const KnownKey& key, NodeRole role);
    bool is_needed_without_role(std::string_view text, const KnownKey& key) const;
    bool is_repeated_area(std::string_view text, NodeRole role);
    void check_repeated_name(NodeId name);
    void note_result_id(std::string_view text);
    void note_lsp(std::string_view text, uint32_t line);

    std::string_view file_;
    const DocumentOptions& options_;
    bool has_area_option_;
    Claims& claims_;
    DocumentTree tree_;
    std::vector<OpenNode> open_;
    size_t depth_ = 0;
    std::unordered_map<std::string, KnownKey, TextHash, std::equal_to<>> known_keys_;
    std::unordered_set<std::string> areas_in_list_;
    KnownKey key_;
    std::string address_key_; // the current key, if it is a NET
    uint32_t key_line_ = 0;
    uint32_t lsp_line_ = 0;
    bool has_dropped_net_ = false;
};

// Each parser passes a whole text to the builder, and throws a DocumentSyntaxError at a fault.

/// Takes several values in a row, as in JSON Lines, and comments.
void parse_json(std::string_view text, uint32_t first_line, TreeBuilder& builder);
void parse_yaml(std::string_view text, uint32_t first_line, TreeBuilder& builder);
/// Builds the tree of the YAML inventory that says the same.
void parse_ini(std::string_view text, uint32_t first_line, TreeBuilder& builder);

/// If the text is only the start of a file, a fault at its very end does not count.
bool is_valid_yaml(std::string_view text, bool is_whole);
bool is_ini_inventory(const Sample& sample);

} // namespace nsap::document
