#pragma once

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

namespace nsap {

/// Exit statuses, from the least to the most serious.
enum class Status { ok = 0, invalid = 1, usage = 2, failed = 3 };

/// What is wrong with one piece of input, and the remedy where it is known.
struct Problem {
    std::string message;
};

/// Reports a fault in our own code, which run_tool() shows as an internal error.
[[noreturn, gnu::cold, gnu::noinline]] inline void internal_error(const char* what) {
    throw std::logic_error(what);
}

/// Checks a bound or a contract in every build, unlike assert().
constexpr void ensure(bool condition, const char* what_went_wrong) {
    if (!condition)
        internal_error(what_went_wrong);
}

template <class T>
class Result;

/// Success, or a Problem. The problem is on the heap, so that success is cheap.
template <>
class [[nodiscard]] Result<void> {
public:
    constexpr Result() = default;
    [[gnu::cold]] Result(Problem problem)
        : problem_(std::make_shared<Problem>(std::move(problem))) {}

    explicit operator bool() const { return problem_ == nullptr; }
    const Problem& problem() const {
        ensure(problem_ != nullptr, "a successful result was asked for its problem");
        return *problem_;
    }

private:
    std::shared_ptr<const Problem> problem_;
};

/// What a function that yields no value returns when it succeeds.
inline constexpr struct Ok {
    operator Result<void>() const { return {}; }
} ok;

/// A value, or a Problem. Asking for the one that is absent is an internal error.
template <class T>
class [[nodiscard]] Result {
public:
    Result(T value) : value_(std::move(value)) {}
    [[gnu::cold]] Result(Problem problem) : outcome_(std::move(problem)) {}

    explicit operator bool() const { return value_.has_value(); }
    T& operator*() {
        ensure(value_.has_value(), "a failed result was asked for its value");
        return *value_;
    }
    const T& operator*() const {
        ensure(value_.has_value(), "a failed result was asked for its value");
        return *value_;
    }
    T* operator->() { return &**this; }
    const T* operator->() const { return &**this; }
    const Problem& problem() const { return outcome_.problem(); }

private:
    std::optional<T> value_;
    Result<void> outcome_;
};

/// Ends the run: wrong usage, a failed read or write, or a limit that was passed.
class Failure : public std::runtime_error {
public:
    Failure(Status status, const std::string& message) : runtime_error(message), status_(status) {}
    Status status() const { return status_; }

private:
    Status status_;
};

} // namespace nsap
