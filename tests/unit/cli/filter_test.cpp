#include "../testing.h"
#include "cli/format_filter.h"
#include "cli/reverse_filters.h"

#include <filesystem>
#include <fstream>
#include <unistd.h>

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

enum class Which { nsapfmt, nsap2ptr, records, ptr2nsap };

struct FilterRun {
    std::string output, messages;
    size_t allocations;
};

FilterRun run_filter(Which which, const std::string& input, std::string_view origin = "") {
    std::string path =
        std::filesystem::temp_directory_path() / concat("nsap-filter-test-", getpid());
    std::ofstream(path) << input;
    std::string flag = "-f";
    std::array arguments{flag.data(), path.data()};
    Capture capture;
    capture.output.reserve(5 * input.size());
    Tool tool{"t", arguments, capture.out, capture.reporter};
    FilterOptions filter;
    CommandLine command(tool, {});
    filter.declare(command);
    command.parse();

    const FormatOptions format;
    const PointerOptions pointers;
    const ReverseTree tree = *ReverseTree::make(nullptr, {}, origin);
    const size_t before = allocations;
    switch (which) {
    case Which::nsapfmt: FormatFilter(tool, format).run(filter, nsap_subject(format.syntax)); break;
    case Which::nsap2ptr:
        ToNameFilter(tool, format.syntax, tree).run(filter, nsap_subject(format.syntax));
        break;
    case Which::records:
        ToRecordFilter(tool, pointers, tree).run(filter, nsap_subject(format.syntax));
        break;
    case Which::ptr2nsap:
        ToAddressFilter(tool, format.syntax, tree, {}).run(filter, reverse_name_subject(tree));
    }
    const size_t used = allocations - before;
    capture.out.flush();
    std::filesystem::remove(path);
    return {capture.output, capture.messages, used};
}

TEST_CASE("an ordinary line allocates nothing") {
    for (const Which which : {Which::nsapfmt, Which::nsap2ptr, Which::records, Which::ptr2nsap}) {
        const std::string_view key = which == Which::ptr2nsap
                                         ? "0.0.1.0.0.1.0.0.8.6.1.2.9.1.1.0.0.0.9.4.nsap.int."
                                         : "49.0001.1921.6800.1001.00";
        std::string input = "name,nsap,site\n";
        for (int i = 0; i < 5000; ++i)
            input += concat("a-rather-long-name.example.net,", key,
                            ",\"K\xc3\xb6ln, hall 2\"\n# remark\n");
        const FilterRun run = run_filter(which, input);
        CHECK(run.messages == "");
        CHECK(run.allocations < 100);
    }
}

// A blank before a line sends it down the general path.
TEST_CASE("the filters' short paths agree with the general one") {
    Dice dice;
    for (const Which which : {Which::nsapfmt, Which::nsap2ptr, Which::ptr2nsap}) {
        std::string plain;
        std::string indented;
        for (int i = 0; i < 10'000; ++i) {
            const Address address =
                dice.address(dice.below(4) == 0 ? dice.below(44) + 1 : 2 * (dice.below(13) + 8));
            std::string line = which == Which::ptr2nsap
                                   ? ReverseTree().name_of(address)->with_dot()
                                   : to_string(address, {static_cast<Style>(dice.below(6))});
            if (dice.below(4) == 0)
                line[dice.below(line.size())] = dice.text(1, ".Ag:\x0e")[0];
            line += dice.pick({"\n", "\n", "\r\n", "\r"});
            plain += line;
            indented += ' ' + line;
        }
        for (const auto* origin : {"", "49"}) {
            const FilterRun fast = run_filter(which, plain, origin);
            FilterRun general = run_filter(which, indented, origin);
            std::erase(general.output, ' ');
            CHECK(fast.output.size() > 10'000);
            CHECK((fast.output == general.output));
            CHECK((fast.messages == general.messages));
        }
    }
}

} // namespace
} // namespace nsap
