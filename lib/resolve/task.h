#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace nsap {

/// A procedure that asks questions and waits for replies, written as a coroutine.
/// It starts at once. Take parameters by value, unless the caller outlasts the task.
/// Put a task in a variable before awaiting it: with GCC 12, doing both in a condition can crash.
template <class T>
class [[nodiscard]] Task {
public:
    struct promise_type { // NOLINT(readability-identifier-naming): the language names it
        std::optional<T> value;
        std::exception_ptr exception;
        std::coroutine_handle<> caller = std::noop_coroutine();

        struct ResumeCaller : std::suspend_always {
            std::coroutine_handle<>
            await_suspend(std::coroutine_handle<promise_type> self) noexcept {
                return self.promise().caller;
            }
        };

        Task get_return_object() {
            return Task(std::coroutine_handle<promise_type>::from_promise(*this));
        }
        std::suspend_never initial_suspend() { return {}; }
        ResumeCaller final_suspend() noexcept { return {}; }
        void return_value(T result) { value = std::move(result); }
        void unhandled_exception() { exception = std::current_exception(); }
    };

    Task(Task&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
    Task& operator=(Task&& other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Task() {
        if (handle_)
            handle_.destroy();
    }

    bool done() const { return handle_.done(); }
    T take() {
        if (handle_.promise().exception)
            std::rethrow_exception(handle_.promise().exception);
        return std::move(*handle_.promise().value);
    }

    bool await_ready() const { return done(); }
    void await_suspend(std::coroutine_handle<> caller) { handle_.promise().caller = caller; }
    T await_resume() { return take(); }

private:
    explicit Task(std::coroutine_handle<promise_type> handle) : handle_(handle) {}

    std::coroutine_handle<promise_type> handle_;
};

} // namespace nsap
