#include "../testing.h"
#include "io/spool.h"

namespace nsap {
namespace {

TEST_CASE("a spool never moves what it holds, and writes it in order") {
    Spool spool;
    std::string expected;
    std::vector<std::string_view> views;
    for (const size_t size : {0, 1, 200'000, 100'000, 5'000'000, 7, 2'097'152}) {
        const std::string text(size, static_cast<char>('a' + views.size()));
        views.push_back(spool.add(text));
        expected += text;
    }
    std::string viewed;
    for (const auto view : views)
        viewed += view;
    Capture capture;
    spool.write_to(capture.out);
    capture.out.flush();
    CHECK((viewed == expected));
    CHECK((capture.output == expected));
}

} // namespace
} // namespace nsap
