#pragma once

#include <memory>
#include <optional>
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

/// The problem is on the heap, so that a result that worked is cheap to make and to drop.
template <class T>
class [[nodiscard]] Result {
public:
    Result(T value) : value_(std::move(value)) {}
    [[gnu::cold]] Result(Problem problem)
        : problem_(std::make_shared<Problem>(std::move(problem))) {}

    explicit operator bool() const { return problem_ == nullptr; }
    T& operator*() { return value_.value(); }
    const T& operator*() const { return value_.value(); }
    T* operator->() { return &**this; }
    const T* operator->() const { return &**this; }
    const Problem& problem() const { return *problem_; }

private:
    std::optional<T> value_;
    std::shared_ptr<const Problem> problem_;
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
