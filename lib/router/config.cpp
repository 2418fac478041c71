#include "router/config_indented.h"
#include "router/config_tree.h"
#include "router/readers.h"

namespace nsap {

bool is_config_line(std::string_view line) {
    return IndentedConfig::is_telling(line) || TreeConfig::is_telling(line);
}

void read_config(LineReader& lines, const HostOptions& options, HostSink& sink) {
    Router router(options, sink);
    IndentedConfig indented(router, sink);
    TreeConfig tree(router, sink);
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
    if (!router.yielded_any())
        sink.reporter().notice({lines.place().file}, "this configuration has no NET in force");
}

} // namespace nsap
