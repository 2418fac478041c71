// nsaplookup at a terminal: questions, pasted text, and commands that change the settings.
#pragma once

#include "cli/prompt.h"
#include "settings.h"

namespace nsap {

class Conversation {
public:
    /// `files` and `resolver` are those that the settings select.
    Conversation(Tool& tool, LookupSettings settings, std::unique_ptr<HostsIndex> files,
                 std::unique_ptr<Resolver> resolver);

    /// Returns when the user quits.
    void run();

private:
    using Words = std::vector<std::string_view>;

    void take_line(std::string_view line);
    void answer(std::string_view line);
    void show_settings(std::string_view wanted) const;
    Result<void> set_verify(const Words& words);
    Result<void> set_servers(const Words& servers);
    Result<void> set_areas(const Words& areas);
    Result<void> set_domain(const Words& domains);
    Result<void> set_hosts(const Words& paths);
    Result<void> apply(LookupSettings next, bool read_files);
    Result<void> apply_to_files_too(LookupSettings next);

    Tool& tool_;
    LookupSettings settings_;
    std::shared_ptr<const HostsIndex> files_;
    std::unique_ptr<Resolver> resolver_;
    Prompt prompt_;
};

} // namespace nsap
