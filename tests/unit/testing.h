#pragma once

#include "../support/capture.h"

#include <doctest/doctest.h>
#include <ostream>
#include <random>

namespace nsap {

struct Case {
    std::string_view input, expected;
};

/// Checks that `result_of` gives each input its expected text.
inline void check_cases(const std::function<std::string(std::string_view)>& result_of,
                        std::initializer_list<Case> cases) {
    for (const Case& each : cases) {
        const std::string input(each.input);
        CAPTURE(input);
        CHECK(result_of(input) == std::string(each.expected));
    }
}

/// As check_cases(), but the expected text need only be a part of the result.
inline void check_mentions(const std::function<std::string(std::string_view)>& result_of,
                           std::initializer_list<Case> cases) {
    for (const Case& each : cases) {
        const std::string result = result_of(each.input);
        INFO(std::string(each.input), " gives ", result);
        CHECK(result.find(each.expected) != npos);
    }
}

class Dice {
public:
    size_t below(size_t bound) { return engine_() % bound; }
    std::string_view pick(std::initializer_list<std::string_view> choices) {
        return choices.begin()[below(choices.size())];
    }
    std::string text(size_t length, std::string_view alphabet) {
        std::string out;
        while (out.size() < length)
            out += alphabet[below(alphabet.size())];
        return out;
    }
    /// Often in a known layout, and often all decimal, since look-alikes are.
    Address address(size_t digits) {
        const auto start = pick({"49", "47000580", "39840f80", "470027", "350000", "350001", ""});
        return Address(
            concat(start, text(digits, below(2) == 0 ? hex_digits : "0129")).substr(0, digits));
    }

private:
    std::mt19937 engine_{1637};
};

} // namespace nsap
