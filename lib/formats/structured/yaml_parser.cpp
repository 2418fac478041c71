// Expands YAML's aliases and merge keys. Events go straight to the builder, and only a node that
// an alias refers to, or that is to be merged, is saved.
#include "address/net_scanner.h"
#include "formats/structured/tree_builder.h"

#include <cstdint>
#include <deque>
#include <memory>
#include <span>
#include <string_view>
#include <yaml.h>

namespace nsap::document {
namespace {

// The events of a YAML text, with its aliases not yet expanded.

enum class YamlEventType : uint8_t { scalar, alias, mapping, list, end, end_of_text };

/// The views last until the next event is read.
struct YamlEvent {
    YamlEventType type;
    uint32_t line = 0;
    uint32_t last_line = 0;
    std::string_view text{};
    std::string_view anchor{}; // that it sets or, for an alias, refers to
};

class YamlEvents {
public:
    /// The text must not be empty.
    YamlEvents(std::string_view text, uint32_t first_line);
    ~YamlEvents();

    /// Throws a DocumentSyntaxError.
    YamlEvent next();

private:
    struct LibYaml;

    [[noreturn]] void fail() const;

    std::string_view text_;
    uint32_t first_line_;
    std::unique_ptr<LibYaml> library_;
};

std::string_view anchor_text(const yaml_char_t* anchor) {
    return anchor == nullptr ? "" : reinterpret_cast<const char*>(anchor);
}

/// Empty for the events that only begin or end a document.
std::optional<YamlEvent> convert_event(const yaml_event_t& raw, uint32_t first_line) {
    YamlEvent event{YamlEventType::end, static_cast<uint32_t>(first_line + raw.start_mark.line),
                    static_cast<uint32_t>(first_line + raw.end_mark.line)};
    const auto& scalar = raw.data.scalar;
    switch (raw.type) {
    case YAML_SCALAR_EVENT:
        event.type = YamlEventType::scalar;
        event.text = {reinterpret_cast<const char*>(scalar.value), scalar.length};
        event.anchor = anchor_text(scalar.anchor);
        // A block of text begins below its '|' or '>', and its end mark is on the line after it.
        if (scalar.style >= YAML_LITERAL_SCALAR_STYLE && !event.text.empty()) {
            ++event.line;
            event.last_line -= raw.end_mark.column == 0 ? 1 : 0;
            event.last_line = std::max(event.line, event.last_line);
        }
        break;
    case YAML_ALIAS_EVENT:
        event.type = YamlEventType::alias;
        event.anchor = anchor_text(raw.data.alias.anchor);
        break;
    case YAML_MAPPING_START_EVENT:
        event.type = YamlEventType::mapping;
        event.anchor = anchor_text(raw.data.mapping_start.anchor);
        break;
    case YAML_SEQUENCE_START_EVENT:
        event.type = YamlEventType::list;
        event.anchor = anchor_text(raw.data.sequence_start.anchor);
        break;
    case YAML_MAPPING_END_EVENT:
    case YAML_SEQUENCE_END_EVENT: break;
    case YAML_STREAM_END_EVENT: event.type = YamlEventType::end_of_text; break;
    default: return {};
    }
    return event;
}

struct YamlEvents::LibYaml {
    yaml_parser_t parser{};
    yaml_event_t event{};
};

YamlEvents::YamlEvents(std::string_view text, uint32_t first_line)
    : text_(text), first_line_(first_line), library_(std::make_unique<LibYaml>()) {
    if (yaml_parser_initialize(&library_->parser) == 0)
        throw std::bad_alloc();
    yaml_parser_set_input_string(&library_->parser,
                                 reinterpret_cast<const yaml_char_t*>(text.data()), text.size());
}

YamlEvents::~YamlEvents() {
    yaml_event_delete(&library_->event);
    yaml_parser_delete(&library_->parser);
}

YamlEvent YamlEvents::next() {
    for (;;) {
        yaml_event_delete(&library_->event);
        if (yaml_parser_parse(&library_->parser, &library_->event) == 0)
            fail();
        if (const auto event = convert_event(library_->event, first_line_))
            return *event;
    }
}

void YamlEvents::fail() const {
    const yaml_parser_t& parser = library_->parser;
    if (parser.error == YAML_MEMORY_ERROR)
        throw std::bad_alloc();
    size_t line = parser.problem_mark.line;
    if (parser.error == YAML_READER_ERROR) {
        const auto before = text_.substr(0, parser.problem_offset);
        line = static_cast<size_t>(std::ranges::count(before, '\n'));
    }
    const bool is_at_end =
        parser.error != YAML_READER_ERROR && parser.eof != 0 && parser.unread <= 1;
    // A key that lacks its colon, or a string that lacks its last quote, is noticed only later.
    if (parser.error == YAML_SCANNER_ERROR && parser.context != nullptr)
        line = parser.context_mark.line;
    auto message = concat("this is not valid YAML: ", parser.problem);
    if (parser.context != nullptr)
        message += concat(' ', parser.context);
    throw DocumentSyntaxError{static_cast<uint32_t>(first_line_ + line), message, is_at_end};
}

constexpr size_t most_aliased_nodes = 1'000'000;
constexpr size_t bytes_per_node = 256; // a long scalar counts as several nodes

/// The words that follow an asterisk, which include the names of all aliases.
std::unordered_set<std::string_view> possible_aliases(std::string_view text) {
    std::unordered_set<std::string_view> names;
    const auto is_name_character = [](char c) {
        return is_letter_or_digit(c) || contains("_-", c);
    };
    for (size_t star = text.find('*'); star != npos; star = text.find('*')) {
        text.remove_prefix(star + 1);
        names.emplace(text.begin(), std::ranges::find_if_not(text, is_name_character));
    }
    names.erase("");
    return names;
}

class YamlParser {
public:
    YamlParser(std::string_view text, uint32_t first_line, TreeBuilder& builder)
        : events_(text, first_line), builder_(builder), aliases_(possible_aliases(text)) {}

    /// Returns the lines, in order, of the scalars that hold both a NET and a '#'.
    std::vector<LineRange> parse() {
        for (auto event = next(); event.type != YamlEventType::end_of_text; event = next())
            pass(event, 1);
        return std::move(false_comments_);
    }

private:
    /// Saved nodes are in the order of the text, each before its descendants.
    struct SavedNode {
        YamlEventType type;
        uint32_t line;
        uint32_t last_line;
        uint32_t first; // a scalar's text; the node that an alias refers to
        uint32_t end;   // of a scalar's text, or of the descendants
    };

    struct Anchor {
        uint32_t node;
        size_t size; // in nodes, with its aliases expanded
    };

    using KeyHashes = std::unordered_set<size_t>;

    static size_t hash_of(std::string_view key) { return std::hash<std::string_view>()(key); }
    static NodeKind kind_of(YamlEventType type) {
        return type == YamlEventType::mapping ? NodeKind::mapping : NodeKind::list;
    }

    YamlEvent next() {
        const YamlEvent event = events_.next();
        if (contains(event.text, '#') && !find_net(event.text.substr(event.text.find('#'))).empty())
            false_comments_.push_back({event.line, event.last_line});
        return event;
    }

    bool must_be_saved(const YamlEvent& event) const {
        return !event.anchor.empty() && aliases_.contains(event.anchor);
    }

    void pass(const YamlEvent& event, size_t depth) {
        if (must_be_saved(event)) {
            replay(save(event, depth).node);
        } else if (event.type == YamlEventType::scalar) {
            builder_.scalar({event.text, event.line, event.last_line});
        } else {
            builder_.open(kind_of(event.type), event.line);
            if (event.type == YamlEventType::mapping)
                pass_entries(depth + 1);
            else
                for (auto item = next(); item.type != YamlEventType::end; item = next())
                    pass(item, depth + 1);
            builder_.close();
        }
    }

    void pass_entries(size_t depth) {
        std::vector<size_t> own_keys;
        std::vector<uint32_t> merged;
        for (auto event = next(); event.type != YamlEventType::end; event = next()) {
            const bool is_plain = event.type == YamlEventType::scalar && !must_be_saved(event);
            const auto key = is_plain ? event.text : key_text(save(event, depth).node);
            if (key == "<<") {
                merged.push_back(save(next(), depth).node);
                continue;
            }
            own_keys.push_back(hash_of(key));
            builder_.key(key, event.line);
            pass(next(), depth);
        }
        if (!merged.empty())
            replay_entries(merged, {own_keys.begin(), own_keys.end()});
    }

    void check_size(size_t nodes, uint32_t line) const {
        if (nodes > most_aliased_nodes)
            throw Failure(Status::failed,
                          concat(Place{builder_.file(), line}.text(),
                                 ": aliases expand past the limit of a million nodes"));
    }

    Anchor follow(const YamlEvent& alias) {
        const auto found = anchors_.find(alias.anchor);
        if (found == anchors_.end())
            throw DocumentSyntaxError{alias.line, concat("the alias ", quote(alias.anchor),
                                                         " has no anchor that ends before it")};
        aliased_nodes_ += found->second.size;
        check_size(aliased_nodes_, alias.line);
        return found->second;
    }

    /// An alias is not saved, and gives the node that it refers to.
    Anchor save(const YamlEvent& event, size_t depth) {
        if (event.type == YamlEventType::alias)
            return follow(event);
        const auto name = aliases_.find(event.anchor);
        Anchor anchor{saved_count(), 1 + event.text.size() / bytes_per_node};
        const auto start = static_cast<uint32_t>(texts_.size());
        texts_ += event.text;
        saved_.push_back(
            {event.type, event.line, event.last_line, start, static_cast<uint32_t>(texts_.size())});
        if (event.type != YamlEventType::scalar) {
            builder_.check_depth(depth, event.line);
            for (auto child = next(); child.type != YamlEventType::end; child = next()) {
                const Anchor saved = save(child, depth + 1);
                if (child.type == YamlEventType::alias)
                    saved_.push_back({child.type, child.line, child.line, saved.node, 0});
                anchor.size += saved.size;
                check_size(anchor.size, event.line);
            }
            saved_[anchor.node].end = saved_count();
        }
        if (name != aliases_.end())
            anchors_[*name] = anchor;
        return anchor;
    }

    uint32_t saved_count() const { return static_cast<uint32_t>(saved_.size()); }

    std::vector<uint32_t> children_of(uint32_t parent) const {
        std::vector<uint32_t> children;
        for (uint32_t at = parent + 1; at < saved_[parent].end;) {
            const SavedNode& child = saved_[at];
            const bool is_alias = child.type == YamlEventType::alias;
            children.push_back(is_alias ? child.first : at);
            at = is_alias || child.type == YamlEventType::scalar ? at + 1 : child.end;
        }
        return children;
    }

    std::string_view text_of(const SavedNode& scalar) const {
        return std::string_view(texts_).substr(scalar.first, scalar.end - scalar.first);
    }

    std::string_view key_text(uint32_t key) const {
        if (saved_[key].type != YamlEventType::scalar)
            throw DocumentSyntaxError{saved_[key].line,
                                      "this key is not text; if it is a template, fill it in"};
        return text_of(saved_[key]);
    }

    void replay(uint32_t at) {
        const SavedNode& node = saved_[at];
        if (node.type == YamlEventType::scalar) {
            builder_.scalar({text_of(node), node.line, node.last_line});
            return;
        }
        builder_.open(kind_of(node.type), node.line);
        if (node.type == YamlEventType::mapping)
            replay_entries({at}, {});
        else
            for (const uint32_t item : children_of(at))
                replay(item);
        builder_.close();
    }

    /// Passes on the entries whose keys are not yet taken. A mapping's own entries come before
    /// those that it merges with "<<", and those of one merged mapping before those of the next.
    void replay_entries(std::vector<uint32_t> sources, KeyHashes taken) {
        std::reverse(sources.begin(), sources.end());
        while (!sources.empty()) {
            const SavedNode& source = saved_[sources.back()];
            if (source.type == YamlEventType::scalar)
                throw DocumentSyntaxError{source.line, "only a mapping can be merged with '<<'"};
            const auto children = children_of(sources.back());
            sources.pop_back();
            if (source.type == YamlEventType::list) {
                sources.insert(sources.end(), children.rbegin(), children.rend());
                continue;
            }
            for (size_t at = 0; at + 1 < children.size(); at += 2) {
                if (const auto key = key_text(children[at]); key == "<<") {
                    sources.push_back(children[at + 1]);
                } else if (!taken.contains(hash_of(key))) {
                    builder_.key(key, saved_[children[at]].line);
                    replay(children[at + 1]);
                } else {
                    dismiss_replaced(children[at + 1]);
                }
            }
            for (size_t at = 0; at < children.size() && !sources.empty(); at += 2)
                taken.insert(hash_of(key_text(children[at])));
        }
    }

    /// A merged value that another replaces counts as little as a comment does.
    void dismiss_replaced(uint32_t at) {
        if (const SavedNode& node = saved_[at]; node.type == YamlEventType::scalar)
            builder_.comment(text_of(node), {node.line, node.last_line});
    }

    YamlEvents events_;
    TreeBuilder& builder_;
    std::unordered_set<std::string_view> aliases_;
    std::unordered_map<std::string_view, Anchor> anchors_;
    std::deque<SavedNode> saved_;
    std::string texts_;
    size_t aliased_nodes_ = 0;
    std::vector<LineRange> false_comments_;
};

/// libyaml has no event for a comment. One begins with a '#' that follows a blank, unless that
/// stands in a scalar.
void scan_yaml_comments(std::string_view text, uint32_t first_line,
                        std::span<const LineRange> false_comments, TreeBuilder& builder) {
    if (!contains(text, '#'))
        return;
    for (uint64_t number = first_line; !text.empty(); ++number) {
        const auto line = take_line(text);
        size_t mark = line.find('#');
        while (mark != npos && mark > 0 && !is_blank(line[mark - 1]))
            mark = line.find('#', mark + 1);
        while (!false_comments.empty() && false_comments.front().last < number)
            false_comments = false_comments.subspan(1);
        const bool is_in_scalar = !false_comments.empty() && false_comments.front().first <= number;
        if (mark != npos && !is_in_scalar)
            builder.comment(line.substr(mark), {number, number});
    }
}

} // namespace

void parse_yaml(std::string_view text, uint32_t first_line, TreeBuilder& builder) {
    if (text.empty())
        return;
    const auto false_comments = YamlParser(text, first_line, builder).parse();
    scan_yaml_comments(text, first_line, false_comments, builder);
}

bool is_valid_yaml(std::string_view text, bool is_whole) {
    constexpr size_t deepest_checked = 256; // libyaml is slow on deep nesting
    if (text.empty())
        return true;
    try {
        YamlEvents events(text, 1);
        size_t depth = 0;
        for (auto type = events.next().type;
             type != YamlEventType::end_of_text && depth <= deepest_checked;
             type = events.next().type) {
            if (type == YamlEventType::mapping || type == YamlEventType::list)
                ++depth;
            else if (type == YamlEventType::end)
                --depth;
        }
    } catch (const DocumentSyntaxError& error) {
        return error.is_at_end && !is_whole;
    }
    return true;
}

} // namespace nsap::document
