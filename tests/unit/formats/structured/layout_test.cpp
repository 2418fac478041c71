#include "../../testing.h"
#include "formats/structured/host_ranges.h"
#include "formats/structured/layout.h"
#include "formats/structured/tree_builder.h"

using namespace nsap;

namespace {

/// The host path and then the other candidates. In the text, #N stands for the NET of router N.
std::string layout_of_yaml(std::string_view text) {
    std::string yaml(take_until(text, '#'));
    while (!text.empty()) {
        const auto piece = take_until(text, '#');
        yaml += concat("49.0001.0000.0000.000", piece[0], ".00", piece.substr(1));
    }
    Capture capture;
    ListingSink sink(capture, false);
    const HostOptions host_options;
    const DocumentOptions options;
    HostValidator validator(host_options, sink);
    document::TreeBuilder builder("<stdin>", yaml.size(), options, validator);
    document::parse_yaml(std::string(yaml), 1, builder);
    const auto layout = document::detect_layout(builder.finish(), {"<stdin>", "<stdin>"}, false);
    std::string result = layout.host_path;
    for (const auto& other : layout.other_candidates)
        result += " or " + other;
    return result;
}

std::string names_in_range(std::string_view pattern) {
    document::HostRanges ranges;
    std::string names;
    for (const auto& name : ranges.expand(pattern, {}))
        names += concat(names.empty() ? "" : " ", name);
    return names;
}

std::string is_scored_as_yaml(std::string_view text) {
    const auto file_name = take_until(text, '|');
    OwnedSample sample(text);
    sample.file_name = file_name;
    return yaml_detection_score(sample) > 0 ? "yes" : "no";
}

} // namespace

TEST_CASE("the hosts of a document are where each router has a different key") {
    check_cases(layout_of_yaml,
                {{"{r1: {net: #1}, r2: {net: #2}}", "*"},
                 {"{r1: #1, r2: #2}", "*"},
                 {"{r1: {blue: {net: #1}}, r2: {blue: {net: #2}}}", "*"},
                 {"{oslo: {r1: {net: #1}, r2: {net: #2}}, rome: {r3: {net: #3}}}", "*.*"},
                 {"{lab: {r1: {net: #1}, r2: {net: #2}}}", "lab.*"},
                 {"{oslo: {r1: {net: #1}}, rome: {r2: {net: #2}}}", "* or *.*"},
                 {"{oslo: {nodes: {r1: #1}}, rome: {nodes: {r2: #2}}}", "*.nodes.* or *"},
                 {"{spines: {s1: #1}, leaves: {l1: #2}}", "spines.*,leaves.*"}});
}

TEST_CASE("a name key says where the hosts of a document are") {
    check_cases(layout_of_yaml,
                {{"{hostname: r1, blue: {net: #1}}", "."},
                 {"[{name: r1, net: #1}, {name: r2, net: #2}]", "*"},
                 {"{name: lab, devices: [{name: r1, isis: [{name: main, net: #1}]}]}", "devices.*"},
                 {"{interfaces: [{device: r1, iso_address: #1}]}", "interfaces.*"},
                 {"{name: r1, blue: {name: main, net: #1}}", ". or *"},
                 {"{neighbors: [{name: r1, net: #1}]}", ""}});
}

// The first three are the examples of "Adding ranges of hosts" in Ansible's inventory guide.
TEST_CASE("Ansible's ranges of hosts") {
    check_cases(names_in_range, {{"www[08:10].test", "www08.test www09.test www10.test"},
                                 {"www[01:06:2]", "www01 www03 www05"},
                                 {"db-[a:c]", "db-a db-b db-c"},
                                 {"r[1:2]s[9:10]", "r1s9 r1s10 r2s9 r2s10"},
                                 {"r[2:1]", "r[2:1]"},
                                 {"r[1", "r[1"}});
    CHECK_THROWS_AS(names_in_range("r[0:999][0:999]"), Failure);
}

TEST_CASE("broken text is YAML only if its name or its first line says so") {
    check_cases(is_scored_as_yaml, {{"a.txt|a: 1\nb:\n  c: 2\n", "yes"},
                                    {"a.txt|a: 1\nb:\n    c: 2\n  d: 3\n", "no"},
                                    {"a.yml|a: 1\nb:\n    c: 2\n  d: 3\n", "yes"},
                                    {"a.txt|---\na: 1\nb:\n    c: 2\n  d: 3\n", "yes"},
                                    {"a.txt|goal: try 49.0001.0000.0000.0001.00 now\n", "yes"},
                                    {"|a.cfg:12: net 49.0001.0000.0000.0001.00\n", "no"},
                                    {"a.yml|49.0001.0000.0000.0001.00 r1\n", "no"}});
}
