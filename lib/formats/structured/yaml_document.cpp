// The one file that includes libyaml. Events go straight to the outline; only a node that has an
// anchor, or is to be merged, is kept.
#include "formats/structured/document.h"

#include <unordered_set>
#include <yaml.h>

namespace nsap::document {
namespace {

constexpr size_t most_aliased_nodes = 1'000'000;
constexpr size_t node_bytes = 256; // a long scalar counts as several nodes

struct Event {
    yaml_event_type_t type;
    uint32_t line;
    std::string text{};
    std::string anchor{}; // that it sets or, for an alias, refers to

    bool ends() const { return type == YAML_MAPPING_END_EVENT || type == YAML_SEQUENCE_END_EVENT; }
};

class EventSource {
public:
    explicit EventSource(std::string_view text) : text_(text) {
        if (yaml_parser_initialize(&parser_) == 0)
            throw std::bad_alloc();
        yaml_parser_set_input_string(&parser_, reinterpret_cast<const yaml_char_t*>(text.data()),
                                     text.size());
    }
    EventSource(const EventSource&) = delete;
    EventSource& operator=(const EventSource&) = delete;
    ~EventSource() { yaml_parser_delete(&parser_); }

    Event next() {
        yaml_event_t raw;
        if (yaml_parser_parse(&parser_, &raw) == 0)
            fail();
        const std::unique_ptr<yaml_event_t, void (*)(yaml_event_t*)> owned(&raw, yaml_event_delete);
        Event event{raw.type, static_cast<uint32_t>(raw.start_mark.line + 1)};
        const auto& data = raw.data;
        if (raw.type == YAML_SCALAR_EVENT)
            event.text.assign(reinterpret_cast<const char*>(data.scalar.value), data.scalar.length);
        const yaml_char_t* anchor =
            raw.type == YAML_SCALAR_EVENT           ? data.scalar.anchor
            : raw.type == YAML_ALIAS_EVENT          ? data.alias.anchor
            : raw.type == YAML_MAPPING_START_EVENT  ? data.mapping_start.anchor
            : raw.type == YAML_SEQUENCE_START_EVENT ? data.sequence_start.anchor
                                                    : nullptr;
        if (anchor != nullptr)
            event.anchor = reinterpret_cast<const char*>(anchor);
        return event;
    }

private:
    [[noreturn]] void fail() const {
        if (parser_.error == YAML_MEMORY_ERROR)
            throw std::bad_alloc();
        const auto before = text_.substr(0, parser_.problem_offset);
        const size_t line =
            parser_.error == YAML_READER_ERROR
                ? static_cast<size_t>(std::count(before.begin(), before.end(), '\n'))
                : parser_.problem_mark.line;
        // A key that lacks its colon, or a quote its end, is noticed only further on.
        const bool began = parser_.error == YAML_SCANNER_ERROR && parser_.context != nullptr;
        throw SyntaxError{static_cast<uint32_t>((began ? parser_.context_mark.line : line) + 1),
                          concat("this is not valid YAML: ", parser_.problem,
                                 parser_.context == nullptr ? "" : concat(' ', parser_.context))};
    }

    std::string_view text_;
    yaml_parser_t parser_{};
};

struct Node {
    yaml_event_type_t type;
    uint32_t line;
    std::string text;
    std::vector<const Node*> children{}; // of a mapping, keys and values in turn
    size_t size = 1;                     // with its aliases expanded
};

class YamlReader {
public:
    YamlReader(std::string_view text, Outline& outline) : events_(text), outline_(outline) {}

    void read() {
        for (Event event = events_.next(); event.type != YAML_STREAM_END_EVENT;
             event = events_.next()) {
            if (event.type == YAML_DOCUMENT_START_EVENT)
                pass(events_.next(), 1);
        }
    }

private:
    using Keys = std::unordered_set<std::string_view>;

    void pass(Event event, size_t depth) {
        if (!event.anchor.empty())
            return replay(keep(std::move(event), depth));
        if (event.type == YAML_SCALAR_EVENT)
            return outline_.scalar(event.text, event.line);
        outline_.open(event.type == YAML_MAPPING_START_EVENT, event.line);
        if (event.type == YAML_MAPPING_START_EVENT)
            pass_entries(depth + 1);
        else
            for (event = events_.next(); !event.ends(); event = events_.next())
                pass(std::move(event), depth + 1);
        outline_.close();
    }

    void pass_entries(size_t depth) {
        std::vector<std::string> keys;
        std::vector<const Node*> merged;
        for (Event event = events_.next(); !event.ends(); event = events_.next()) {
            const uint32_t line = event.line;
            if (event.type == YAML_SCALAR_EVENT && event.anchor.empty())
                keys.push_back(std::move(event.text));
            else
                keys.push_back(key_of(keep(std::move(event), depth)));
            if (keys.back() == "<<") {
                merged.push_back(&keep(events_.next(), depth));
            } else {
                outline_.key(keys.back(), line);
                pass(events_.next(), depth);
            }
        }
        if (!merged.empty())
            merge(merged, {keys.begin(), keys.end()});
    }

    const Node& keep(Event event, size_t depth) {
        if (event.type == YAML_ALIAS_EVENT)
            return follow(event);
        Node& node = nodes_.emplace_back(Node{event.type, event.line, std::move(event.text)});
        node.size += node.text.size() / node_bytes;
        if (node.type != YAML_SCALAR_EVENT) {
            check_depth(depth, {outline_.file(), node.line});
            for (Event child = events_.next(); !child.ends(); child = events_.next()) {
                node.children.push_back(&keep(std::move(child), depth + 1));
                node.size += node.children.back()->size;
            }
        }
        anchors_[event.anchor] = &node;
        return node;
    }

    const Node& follow(const Event& alias) {
        const auto found = anchors_.find(alias.anchor);
        if (found == anchors_.end())
            throw SyntaxError{alias.line, concat("the alias ", quote(alias.anchor),
                                                 " has no anchor that ends before it")};
        aliased_nodes_ += found->second->size;
        if (aliased_nodes_ > most_aliased_nodes)
            throw Failure(Status::failed,
                          concat(Place{outline_.file(), alias.line}.text(),
                                 ": aliases expand past the limit of a million nodes"));
        return *found->second;
    }

    static const std::string& key_of(const Node& node) {
        if (node.type != YAML_SCALAR_EVENT)
            throw SyntaxError{node.line, "this key is not text; if it is a template, fill it in"};
        return node.text;
    }

    void replay(const Node& node) {
        if (node.type == YAML_SCALAR_EVENT)
            return outline_.scalar(node.text, node.line);
        outline_.open(node.type == YAML_MAPPING_START_EVENT, node.line);
        if (node.type == YAML_MAPPING_START_EVENT)
            merge({&node}, {});
        else
            for (const Node* item : node.children)
                replay(*item);
        outline_.close();
    }

    /// Gives the entries whose keys are not yet taken: a mapping's own come before those that it
    /// merges with "<<", and those of one mapping before the next's.
    void merge(std::vector<const Node*> sources, Keys taken) {
        std::reverse(sources.begin(), sources.end());
        while (!sources.empty()) {
            const Node& source = *sources.back();
            const auto& children = source.children;
            sources.pop_back();
            if (source.type == YAML_SCALAR_EVENT)
                throw SyntaxError{source.line, "only a mapping can be merged with '<<'"};
            if (source.type == YAML_SEQUENCE_START_EVENT) {
                sources.insert(sources.end(), children.rbegin(), children.rend());
                continue;
            }
            for (size_t at = 0; at + 1 < children.size(); at += 2) {
                if (const auto& key = key_of(*children[at]); key == "<<") {
                    sources.push_back(children[at + 1]);
                } else if (!taken.contains(key)) {
                    outline_.key(key, children[at]->line);
                    replay(*children[at + 1]);
                }
            }
            for (size_t at = 0; at < children.size() && !sources.empty(); at += 2)
                taken.insert(children[at]->text);
        }
    }

    EventSource events_;
    Outline& outline_;
    std::deque<Node> nodes_;
    std::unordered_map<std::string, const Node*> anchors_;
    size_t aliased_nodes_ = 0;
};

} // namespace

void parse_yaml(std::string_view text, Outline& outline) {
    if (!text.empty())
        YamlReader(text, outline).read();
}

} // namespace nsap::document
