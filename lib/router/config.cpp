#include "router/config.h"
#include "io/pasted.h"
#include "router/config_indented.h"
#include "router/config_tree.h"

namespace nsap {

size_t config_fit(const Sample& sample) {
    const auto& lines = sample.lines();
    const bool told = std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
        return IndentedConfig::is_telling(line) || TreeConfig::is_telling(line);
    });
    return told ? lines.size() : 0;
}

void read_config(LineReader& lines, Gate& gate) {
    Router router(gate);
    IndentedConfig indented(router, gate);
    TreeConfig tree(router, gate);
    CleanLine cleaner;
    for (Line line; lines.next(line);) {
        const auto text = cleaner.clean(line.text);
        if (tree.is_open() || (!indented.encloses(text) && TreeConfig::may_begin_with(text)))
            tree.read(text, lines.place());
        else
            indented.read(text, lines.place());
    }
    indented.finish();
    tree.finish();
    router.finish();
}

} // namespace nsap
