// JSON, YAML and INI inventories.
#include "../support/capture.h"
#include "formats/structured/document.h"
#include "fuzz.h"

using namespace nsap;

namespace {

void fuzz_document(std::string_view format, size_t (*score)(const Sample&),
                   std::string_view input) {
    const OwnedSample sample(input);
    REQUIRE(score(sample) <= sample.lines().size());
    SourceOptions options = read_as(format);
    if (input.size() % 2 == 0)
        options.hosts.syntax.area = Address("490001");
    if (input.size() % 5 == 0)
        options.host_path = "*,*.hosts.*";
    try {
        REQUIRE(is_safe_text(hosts_in(input, options)));
    } catch (const Failure& failure) {
        REQUIRE(std::string_view(failure.what()).find("limit") != npos);
    }
}

} // namespace

FUZZ_TARGET(json) { fuzz_document("json", json_detection_score, input); }
FUZZ_TARGET(yaml) { fuzz_document("yaml", yaml_detection_score, input); }
FUZZ_TARGET(ini) { fuzz_document("ini", ini_detection_score, input); }
