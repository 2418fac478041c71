#pragma once

#include <stdexcept>
#include <string>
#include <utility>
#include <variant>

namespace nsap {

/// Exit statuses, in rising order of gravity.
enum class Status { ok = 0, invalid = 1, usage = 2, failed = 3 };

/// What is wrong with one piece of input, and the remedy where it is known.
struct Problem {
    std::string message;
};

template <class T>
class [[nodiscard]] Result {
public:
    Result(T value) : state_(std::move(value)) {}
    Result(Problem problem) : state_(std::move(problem)) {}

    explicit operator bool() const { return state_.index() == 0; }
    T& operator*() { return std::get<0>(state_); }
    const T& operator*() const { return std::get<0>(state_); }
    T* operator->() { return &**this; }
    const T* operator->() const { return &**this; }
    const Problem& problem() const { return std::get<1>(state_); }

private:
    std::variant<T, Problem> state_;
};

/// The result of a step that yields no value: true when it worked.
using Checked = Result<std::monostate>;
inline constexpr std::monostate fine;

/// Ends the run: wrong usage, a failed read or write, a limit passed.
class Failure : public std::runtime_error {
public:
    Failure(Status status, const std::string& message) : runtime_error(message), status_(status) {}
    Status status() const { return status_; }

private:
    Status status_;
};

} // namespace nsap
