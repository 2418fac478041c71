#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace nsap {

/// Builds one JSON object, with its keys in the order given. The text is ASCII and one line.
/// Keys are our own literals, and are not escaped.
class JsonObject {
public:
    JsonObject& add(std::string_view key, std::string_view text);
    JsonObject& add(std::string_view key, uint64_t number);
    JsonObject& add(std::string_view key, const std::vector<JsonObject>& objects);
    JsonObject& add(std::string_view key, const std::vector<std::string>& texts);
    JsonObject& add_null(std::string_view key);

    /// What is added until close() goes inside. Within an array the key is empty.
    JsonObject& open(std::string_view key, char bracket = '{');
    JsonObject& close(char bracket = '}');

    /// Starts afresh, keeping the memory.
    void clear() { size_ = 0; }
    /// Without the braces.
    std::string_view members() const { return {text_.data(), size_}; }
    std::string text() const { return '{' + std::string(members()) + '}'; }
    std::string line() const { return text() + '\n'; }

private:
    /// Writes the key, and returns where the value goes.
    char* begin(std::string_view key, size_t value_room);
    JsonObject& end(const char* at);

    std::string text_; // longer than what counts
    size_t size_ = 0;
};

} // namespace nsap
