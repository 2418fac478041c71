#include "conversation.h"
#include "io/open_lines.h"
#include "lookup/annotate.h"
#include "settings.h"

namespace nsap {
namespace {

void annotate_inputs(Tool& tool, const LookupSettings& settings, const NsapLookup& lookup,
                     Resolver* resolver) {
    LookupQueue queue(resolver, tool.out, tool.reporter, Progress::hidden);
    Annotator annotator(lookup, settings.style, settings.queries.verify, queue, tool.out,
                        tool.reporter);
    drain_after(queue, [&] {
        settings.lookups.inputs.for_each(
            tool.reporter, [&queue](int fd) { queue.wait_for_input(fd); },
            [&](LineReader& lines) {
                say_if_waiting(lines, "text", tool.reporter);
                annotator.annotate(lines);
            });
    });
    if (annotator.has_unasked_id())
        tool.reporter.notice(
            {}, "some system IDs have no name; to ask the server about them, give --area");
}

void nsaplookup(Tool& tool) {
    LookupSettings settings = read_lookup_settings(tool);
    auto resolver = open_resolver(settings, tool.reporter);
    auto files = read_hosts_files(settings, tool.reporter);
    if (tool.reporter.status() == Status::failed)
        return;
    if (!settings.annotate && settings.lookups.is_interactive()) {
        Conversation(tool, std::move(settings), std::move(files), std::move(resolver)).run();
        return;
    }
    const NsapLookup lookup(files.get(), resolver.get(), settings.tree, settings.defaults);
    if (settings.annotate) {
        annotate_inputs(tool, settings, lookup, resolver.get());
        return;
    }
    HostQueries queries(lookup, settings.queries, settings.lookups.columns);
    run_lookups(tool, settings.lookups, resolver.get(), queries.key_type(), queries.starter());
    const auto pair = settings.lookups.inputs.two_words();
    if (pair && settings.queries.verify && !settings.queries.name_servers &&
        tool.reporter.status() != Status::failed) {
        LookupQueue queue(resolver.get(), tool.out, tool.reporter, Progress::hidden);
        drain_after(queue, [&] { queries.compare_pair(pair->first, pair->second, queue); });
    }
}

} // namespace
} // namespace nsap

int main(int argc, char** argv) {
    return nsap::run_tool("nsaplookup", argc, argv, nsap::nsaplookup);
}
