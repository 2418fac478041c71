// The journal in which BIND keeps the changes that a zone's file does not have yet.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace nsap {

/// The last serial in PATH.jnl, if that is a journal and is ahead of `serial`.
std::optional<uint32_t> journal_ahead_of(std::string_view path, uint32_t serial);

} // namespace nsap
