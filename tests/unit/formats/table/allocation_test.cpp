#include "../../testing.h"

namespace {
size_t allocations = 0;
}

// Not inlined, or the compiler would take the pairing of new with free for a mistake.
[[gnu::noinline]] void* operator new(size_t size) {
    ++allocations;
    if (void* memory = std::malloc(std::max<size_t>(size, 1)))
        return memory;
    throw std::bad_alloc();
}
void* operator new(size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return std::malloc(size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, size_t /*size*/) noexcept {
    std::free(memory);
}

namespace nsap {
namespace {

struct CountingSink : HostSink {
    using HostSink::HostSink;
    void add(const Host& /*host*/) override { ++hosts; }
    size_t hosts = 0;
};

size_t allocations_for(size_t rows, std::string_view header, std::string_view row) {
    std::string text(header);
    for (size_t i = 0; i < rows; ++i)
        text += row;
    Capture capture;
    CountingSink sink(capture.reporter);
    const HostOptions options;
    HostValidator validator(options, sink);
    LineReader lines(text, "f");
    const size_t before = allocations;
    TableSummary summary;
    read_table(lines, {}, false, validator, summary);
    const size_t used = allocations - before;
    CHECK(sink.hosts == rows);
    return used;
}

TEST_CASE("past the sample, an ordinary row allocates nothing") {
    for (const auto& [header, row] :
         {Case{"name,nsap,site\n", "a-rather-long-name.example.net,49.0001.1921.6800.1001.00,"
                                   "\"K\xc3\xb6ln, hall 2\"\n# remark\n"},
          Case{"", "49.0001.1921.6800.1001.00 a-rather-long-name.example.net gw\n"}})
        CHECK(allocations_for(5000, header, row) <= allocations_for(500, header, row));
}

} // namespace
} // namespace nsap
