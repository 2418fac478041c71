// The events of a YAML text, with its aliases not yet expanded.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

namespace nsap::document {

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

} // namespace nsap::document
