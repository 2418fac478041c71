#include "formats/structured/tree_builder.h"

#include "formats/structured/host_names.h"
#include "formats/structured/values.h"

namespace nsap::document {
namespace {

constexpr size_t deepest_nesting = 256;
constexpr size_t most_known_keys = 4096;
/// A bracket is one byte and a node is sixteen, so lists nested deeper than this share one node.
constexpr uint32_t most_nested_lists = 3;

} // namespace

TreeBuilder::TreeBuilder(std::string_view file, size_t file_size, const DocumentOptions& options,
                         HostValidator& validator)
    : file_(file), options_(options), has_area_option_(validator.options().syntax.area.has_value()),
      claims_(validator.claims()) {
    tree_.reserve_text(file_size);
    open_.push_back({tree_.add({.kind = NodeKind::list}), {}, false});
}

DocumentTree TreeBuilder::finish() {
    tree_.finish();
    return std::move(tree_);
}

void TreeBuilder::check_depth(size_t depth, uint32_t line) const {
    if (depth > deepest_nesting)
        throw Failure(Status::failed, concat(Place{file_, line}.text(),
                                             ": the document is nested deeper than the limit of ",
                                             deepest_nesting));
}

const TreeBuilder::KnownKey& TreeBuilder::look_up(std::string_view key) {
    if (const auto known = known_keys_.find(key); known != known_keys_.end())
        return known->second;
    if (known_keys_.size() == most_known_keys)
        known_keys_.clear();
    const bool is_in_schema = is_schema_key(key);
    return known_keys_[std::string(key)] = {meaning_of_key(key, options_), tree_.store(key),
                                            is_in_schema ? rules_for_key(key) : 0, is_in_schema,
                                            key == "id"};
}

void TreeBuilder::note_lsp(std::string_view text, uint32_t line) {
    if (lsp_line_ == 0 && text.ends_with(".00-00"))
        lsp_line_ = line;
}

/// A result may not be kept, so its ID goes to the list.
void TreeBuilder::note_result_id(std::string_view text) {
    if (OpenNode& list = open_[open_.size() - 2];
        !list.is_mapping && tree_[list.id].role == NodeRole::results)
        list.result_ids.push_back(tree_.store(text));
}

void TreeBuilder::key(std::string_view text, uint32_t line) {
    OpenNode& parent = open_.back();
    key_line_ = line;
    address_key_.clear();
    if (parent.is_dismissed) {
        note_lsp(text, line);
        claims_.claim_nets_in(text, {line, line});
    }
    const bool has_net = has_net_in(text);
    if (has_net && is_lone_net(text)) {
        address_key_ = text;
        key_ = {};
    } else if (parent.lists_names || text.size() > DocumentTree::longest_text) {
        key_ = {.stored = tree_.store(text)};
    } else {
        key_ = look_up(text);
    }
    parent.rules |= key_.rules;
    has_dropped_net_ |= has_net && address_key_.empty() && !parent.is_dismissed;

    KeyMeaning& meaning = key_.meaning;
    // Among routers, "peer" is one more.
    if (holds_hosts(parent.key.meaning.container) && meaning.container == NodeRole::dismissed)
        meaning = {};
    // Under IS-IS, these are what the router has learned from others.
    if (parent.is_isis && (meaning.container == NodeRole::system || text == "database"))
        meaning.container = NodeRole::dismissed;
}

TreeBuilder::KnownKey TreeBuilder::key_of_next_value() const {
    if (open_.back().is_mapping)
        return key_;
    KnownKey key = open_.back().key;
    key.stored = 0;
    if (key.meaning.container != NodeRole::areas)
        key.meaning.container = NodeRole::none;
    key.meaning.is_phrase = false;
    return key;
}

void TreeBuilder::push(NodeKind kind, const KnownKey& key, uint32_t line) {
    const OpenNode& parent = open_.back();
    const NodeRole role = key.meaning.container;
    const auto key_is = [&](std::string_view text) { return tree_.key(tree_.size() - 1) == text; };
    const bool is_isis = !holds_hosts(role) && (parent.is_isis || key.meaning.is_isis);
    const NodeId id = tree_.add({.key = key.stored,
                                 .line = line,
                                 .kind = kind,
                                 .role = role,
                                 .is_isis = is_isis,
                                 .key_is_phrase = key.meaning.is_phrase});
    OpenNode node{id, key, kind == NodeKind::mapping, is_isis};
    node.lists_names =
        role == NodeRole::inventory || (role == NodeRole::group && key_is("children"));
    node.is_dismissed = role == NodeRole::dismissed || (parent.is_dismissed && !node.lists_names);
    node.lists_variables = parent.lists_names || (role == NodeRole::wrapper && key_is("vars"));
    // In an inventory, even an empty value puts a host in a group or replaces a group's variable.
    node.is_kept_if_empty = key.is_in_schema && key.stored != 0;
    node.is_kept_if_empty |= parent.lists_names || parent.lists_variables;
    node.list_depth = parent.is_mapping ? 0 : parent.list_depth + 1;
    open_.push_back(node);
}

/// In {"49.0001.1921.6800.1001.00": VALUE}, the entry is an object that has this NET.
void TreeBuilder::open_address_entry(NodeKind kind) {
    push(kind, {}, key_line_);
    add_scalar({address_key_, key_line_}, {}, NodeRole::net);
    address_key_.clear();
}

void TreeBuilder::open(NodeKind kind, uint32_t line) {
    check_depth(++depth_, line);
    OpenNode& parent = open_.back();
    parent.items += parent.merged_lists == 0 ? 1 : 0;
    if (parent.is_mapping && !address_key_.empty())
        open_address_entry(kind);
    else if (kind == NodeKind::list && !parent.is_mapping && parent.list_depth >= most_nested_lists)
        ++parent.merged_lists;
    else
        push(kind, key_of_next_value(), parent.is_mapping ? key_line_ : line);
    if (!areas_in_list_.empty())
        areas_in_list_ = {};
}

void TreeBuilder::close() {
    --depth_;
    if (open_.back().merged_lists > 0) {
        --open_.back().merged_lists;
        return;
    }
    const OpenNode& closed = open_.back();
    OpenNode& parent = open_[open_.size() - 2];
    DocumentNode& node = tree_[closed.id];
    if (closed.has_bare_net && closed.other_value_line != 0)
        tree_.add({.line = closed.other_value_line, .role = NodeRole::odd_value});
    for (const uint32_t id : closed.result_ids)
        tree_.add({.content = id, .role = NodeRole::result_id});
    if (node.role == NodeRole::results && !closed.is_mapping)
        tree_.add({.content = tree_.store(concat(closed.items)), .role = NodeRole::list_length});
    // Among routers, one whose name ends in a known word, such as "core-isis", is one more.
    const bool is_among_hosts = holds_hosts(parent.key.meaning.container);
    const bool may_be_host =
        closed.has_host_address && closed.is_mapping && !holds_hosts(node.role);
    if (is_among_hosts && node.key_is_phrase && may_be_host)
        node.role = NodeRole::none;
    node.content = tree_.size();
    node.has_other_values = closed.other_value_line != 0;
    parent.has_host_address |= closed.has_host_address;
    apply_rules(closed.rules, closed.id, tree_);
    const NodeId descendants = tree_.size() - closed.id - 1;
    const bool has_only_unused_name =
        descendants == 1 && closed.name != no_node && !passes_names_up(node.role);
    if ((descendants == 0 || has_only_unused_name) && !closed.is_kept_if_empty)
        tree_.remove_from(closed.id);
    open_.pop_back();
}

NodeRole TreeBuilder::role_of(std::string_view text, const KnownKey& key, bool is_isis) const {
    const OpenNode& parent = open_.back();
    // YANG models wrap a NET in an object, and call it that object's name, tag or value.
    const KeyMeaning& outer = parent.key.meaning;
    const bool wraps_net = outer.scalar == NodeRole::net && outer.evidence != NetEvidence::hint;
    if (wraps_net && parent.is_isis && key.meaning.scalar != NodeRole::dismissed &&
        is_lone_net(text))
        return NodeRole::net;
    const NodeRole role = role_of_value(text, key.meaning, is_isis);
    if (role == NodeRole::area && has_area_option_ && !is_whole_area(text))
        return NodeRole::none;
    if (role == NodeRole::name && !parent.is_mapping)
        return NodeRole::none;
    return role;
}

NodeId TreeBuilder::add_scalar(const ScalarEvent& event, const KnownKey& key, NodeRole role) {
    OpenNode& parent = open_.back();
    parent.has_host_address |= identifies_host(role);
    parent.has_bare_net |= role == NodeRole::bare_net && parent.is_mapping;
    return tree_.add({.key = key.stored,
                      .line = event.line,
                      .content = tree_.store(event.text),
                      .role = role,
                      .priority = key.meaning.priority,
                      .is_isis = parent.is_isis || key.meaning.is_isis,
                      .is_number = event.is_number,
                      .key_is_phrase = key.meaning.is_phrase});
}

void TreeBuilder::check_repeated_name(NodeId name) {
    OpenNode& parent = open_.back();
    const NodeId earlier = parent.name;
    if (earlier == no_node || tree_[name].priority < tree_[earlier].priority)
        parent.name = name;
    else if (tree_.key(name) == tree_.key(earlier) && tree_.text(name) != tree_.text(earlier))
        throw DocumentSyntaxError{tree_[name].line,
                                  concat("the key ", quote(tree_.key(name)),
                                         " appears twice in one mapping; make each host an item "
                                         "of a list")};
}

/// Tells the audit of the NETs in a value that will not give a host.
void TreeBuilder::account_for(const ScalarEvent& event, const KnownKey& key, NodeRole role) {
    OpenNode& parent = open_.back();
    const bool is_dismissed = parent.is_dismissed || key.meaning.scalar == NodeRole::dismissed;
    if (!is_whole_net(role) || event.text.size() > DocumentTree::longest_text)
        has_dropped_net_ |= !is_dismissed && has_net_in(event.text);
    if (parent.is_dismissed)
        note_lsp(event.text, event.line);
    if (role != NodeRole::none && role != NodeRole::not_an_address)
        return;
    if (is_dismissed)
        claims_.claim_nets_in(event.text, {event.line, event.last_line});
    else if (parent.other_value_line == 0)
        parent.other_value_line = event.line;
}

/// Whether a value that has no role must be kept all the same.
bool TreeBuilder::is_needed_without_role(std::string_view text, const KnownKey& key) const {
    const OpenNode& parent = open_.back();
    const bool has_known_key =
        key.meaning.scalar != NodeRole::none || key.meaning.container != NodeRole::none;
    const bool replaces_variable = parent.lists_variables && parent.is_mapping && has_known_key;
    const bool may_be_listed_name = key.rules != 0 && !all_digits(text);
    const bool is_read_by_schema = key.is_in_schema && (parent.is_mapping || may_be_listed_name);
    return replaces_variable || is_read_by_schema;
}

/// Every host may inherit a list of areas, so its repeats would be multiplied.
bool TreeBuilder::is_repeated_area(std::string_view text, NodeRole role) {
    return role == NodeRole::area && !open_.back().is_mapping &&
           !areas_in_list_.emplace(text).second;
}

void TreeBuilder::scalar(ScalarEvent event) {
    event.text = trim(event.text.substr(0, event.text.find_last_not_of('\n') + 1));
    const bool is_set = !is_unset(event.text);
    if (open_.back().is_mapping && !address_key_.empty()) {
        open(NodeKind::mapping, event.line);
        if (is_set)
            add_scalar(event, {{.priority = NamePriority::chosen}}, NodeRole::name);
        close();
        return;
    }
    const OpenNode& parent = open_.back();
    const KnownKey key = key_of_next_value();
    NodeRole role = NodeRole::none;
    if (is_set) {
        role = role_of(event.text, key, parent.is_isis || key.meaning.is_isis);
        account_for(event, key, role);
        if (key.is_id && parent.is_mapping)
            note_result_id(event.text);
    }
    if (role == NodeRole::none && parent.lists_names)
        role = NodeRole::member;
    if (role == NodeRole::none && !is_needed_without_role(event.text, key))
        return;
    if (is_repeated_area(event.text, role))
        return;
    const NodeId added = add_scalar(event, key, role);
    if (role == NodeRole::name && !parent.is_dismissed)
        check_repeated_name(added);
}

} // namespace nsap::document
