// The prompts and commands in a saved terminal session.
#pragma once

#include <optional>
#include <string_view>

namespace nsap::show {

struct PromptLine {
    std::string_view device; // the prompt without its mode: "r1" in "r1(config)#"
    std::string_view command;
};

/// Nothing unless the line has the form of a prompt, such as "r1#", "<r1>" or "[admin@r1] >".
/// A row of a table may have that form too, so the command says more: see is_query().
std::optional<PromptLine> parse_prompt(std::string_view line);

/// The command of a title such as "----- show isis hostname -----", which "show tech-support"
/// prints and people put in their notes.
std::optional<std::string_view> command_in_title(std::string_view line);

/// "show" or "display", perhaps abbreviated.
bool is_show_command(std::string_view command);

/// Whether the command prints something and changes nothing: show, display, ping and the like.
bool is_query(std::string_view command);

/// For "show isis hostname", whose output may lack its heading.
bool lists_host_names(std::string_view command);

/// For "no net ...", "no router isis" and their like.
bool may_remove_net(std::string_view command);

/// For commands that list neighbours or routes, or that probe a path.
bool lists_other_routers(std::string_view command);

} // namespace nsap::show
