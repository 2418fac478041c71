#pragma once

#include <nlohmann/json.hpp>

#include <optional>

namespace nsap {

/// Its keys stay in the order in which they are added.
using Json = nlohmann::ordered_json;

template <class T>
Json value_or_null(const std::optional<T>& value) {
    return value ? Json(*value) : Json();
}

/// All but printable ASCII is escaped, so that no control character reaches a terminal.
inline std::string json_line(const Json& value) {
    return value.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

} // namespace nsap
