// The one file that includes libyaml.
#include "formats/structured/yaml_events.h"

#include "formats/structured/tree_builder.h"

#include <yaml.h>

namespace nsap::document {
namespace {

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

} // namespace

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
        line = static_cast<size_t>(std::count(before.begin(), before.end(), '\n'));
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

} // namespace nsap::document
