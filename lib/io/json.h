#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace nsap {

/// Builds one JSON object, with its keys in the order given. The text is ASCII and one line.
class JsonObject {
public:
    JsonObject& add(std::string_view key, std::string_view text);
    JsonObject& add(std::string_view key, uint64_t number);
    JsonObject& add(std::string_view key, const JsonObject& object);
    JsonObject& add(std::string_view key, const std::vector<JsonObject>& objects);
    JsonObject& add(std::string_view key, const std::vector<std::string>& texts);
    JsonObject& add_null(std::string_view key) { return add_encoded(key, "null"); }

    std::string text() const { return '{' + members_ + '}'; }
    std::string line() const { return text() + '\n'; }

private:
    JsonObject& add_encoded(std::string_view key, std::string_view value);

    std::string members_;
};

} // namespace nsap
