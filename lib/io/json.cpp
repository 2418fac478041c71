#include "io/json.h"

#include "base/text.h"

#include <nlohmann/json.hpp>

namespace nsap {
namespace {

std::string encode(std::string_view text) {
    constexpr bool ascii_only = true; // so that no C1 control reaches a terminal
    return nlohmann::json(text).dump(-1, ' ', ascii_only, nlohmann::json::error_handler_t::replace);
}

std::string encode(const JsonObject& object) { return object.text(); }

template <class T>
std::string encode_array(const std::vector<T>& items) {
    std::string text;
    for (const T& item : items)
        text += concat(text.empty() ? "" : ",", encode(item));
    return concat('[', text, ']');
}

} // namespace

JsonObject& JsonObject::add(std::string_view key, std::string_view text) {
    return add_encoded(key, encode(text));
}

JsonObject& JsonObject::add(std::string_view key, uint64_t number) {
    return add_encoded(key, std::to_string(number));
}

JsonObject& JsonObject::add(std::string_view key, const JsonObject& object) {
    return add_encoded(key, object.text());
}

JsonObject& JsonObject::add(std::string_view key, const std::vector<JsonObject>& objects) {
    return add_encoded(key, encode_array(objects));
}

JsonObject& JsonObject::add(std::string_view key, const std::vector<std::string>& texts) {
    return add_encoded(key, encode_array(texts));
}

// Keys are our own literals, and need no escaping.
JsonObject& JsonObject::add_encoded(std::string_view key, std::string_view value) {
    members_ += concat(members_.empty() ? "\"" : ",\"", key, "\":", value);
    return *this;
}

} // namespace nsap
