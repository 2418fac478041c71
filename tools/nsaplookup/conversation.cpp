#include "conversation.h"

#include "address/free_text.h"
#include "dns/host_name.h"
#include "import/sources.h"
#include "lookup/annotate.h"

#include <sys/stat.h>
#include <unistd.h>

namespace nsap {
namespace {

// Decides whether a line at the prompt holds questions, or is pasted text to annotate.

struct WordCounts {
    size_t addresses = 0; // and system IDs, valid or mistyped
    size_t names = 0;
    size_t plain_words = 0; // the names that may just as well be English words
    size_t others = 0;
};

WordCounts count_words(const std::vector<std::string_view>& words, const QueryParser& parser) {
    // A shorter number that is not valid is more likely a counter than a mistyped address.
    constexpr size_t shortest_mistyped = 2 * shortest_net;
    WordCounts counts;
    for (const std::string_view word : words) {
        const auto name = parser.without_lsp_suffix(word);
        if (parser.is_address(word) || parser.is_never_a_name(word)) {
            const bool is_mistyped =
                word.size() >= shortest_mistyped && is_hex(word.front()) && is_hex(word.back());
            if (parser.read(word) || is_mistyped || is_system_id_text(word))
                ++counts.addresses;
            else
                ++counts.others;
        } else if (is_host_name(name) && !name.starts_with('-')) {
            ++counts.names;
            if (std::ranges::all_of(name, is_letter) && !parser.files_have_name(name))
                ++counts.plain_words;
        } else {
            ++counts.others;
        }
    }
    return counts;
}

bool mentions_an_address(std::string_view text) { return next_mention(text).has_value(); }

/// The words of a list that has blanks or commas between them.
std::vector<std::string_view> words_in_list(std::string_view text) {
    std::vector<std::string_view> words;
    while (!text.empty()) {
        auto item = take_until(text, ',');
        for (auto word = take_word(item); !word.empty(); word = take_word(item))
            words.push_back(word);
    }
    return words;
}

/// The parts of the line to look up, each as an operand would be. Empty for pasted text.
std::vector<std::string_view> questions_in(std::string_view line, const QueryParser& parser,
                                           const LookupSettings& settings) {
    const Columns& columns = settings.lookups.columns;
    if (columns.names_any())
        return {line};

    auto words = words_in_list(line);
    const WordCounts counts = count_words(words, parser);
    const bool is_pair_to_verify =
        settings.queries.verify && counts.addresses == 1 && counts.names == 1 && counts.others == 0;
    if (is_pair_to_verify)
        return {line};
    const bool is_sentence = counts.addresses > 0 && counts.plain_words >= 2;
    if (counts.others == 0 && !is_sentence && !words.empty())
        return words;

    // Some spellings of an address have spaces in them. Annotated text would spoil JSON output.
    if (parse_address(trim(line), settings.queries.syntax) || settings.lookups.json)
        return {line};
    // The lookup says what is wrong with a single word or an option.
    const bool is_mistake = words.size() == 1 || begins_like_an_option(line);
    if (is_mistake && !mentions_an_address(line))
        return {line};
    return {};
}

constexpr std::string_view conversation_help =
    "Type a name or an NSAP to look it up, or several on one line.\n"
    "Any other line, such as one from a log, comes back with names added.\n"
    "  server HOST[:PORT]...  ask these servers\n"
    "  area AREA...           look for system IDs in these areas\n"
    "  domain DOMAIN          try names with no dot in this domain first\n"
    "  hosts FILE...          answer from these files and folders\n"
    "  verify on|off          check each answer in both directions\n"
    "  set                    show these settings; the value 'none' clears one\n"
    "A setting's command with no value shows that setting.\n";

std::string listed(const std::vector<std::string>& values) {
    std::string text;
    for (const std::string& value : values)
        text += concat(text.empty() ? "" : " ", value);
    return text.empty() ? "none" : printable(text);
}

/// A pipe, such as the shell makes for <(command), can be read only once.
bool can_be_read_again(const std::string& path) {
    struct stat status {};
    return stat(path.c_str(), &status) == 0 && (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode));
}

/// No shell has seen the line, so nothing has expanded a leading ~.
std::string with_home_expanded(std::string_view path) {
    return path.starts_with("~/") ? concat(environment("HOME"), path.substr(1)) : std::string(path);
}

} // namespace

Conversation::Conversation(Tool& tool, LookupSettings settings, std::unique_ptr<HostsIndex> files,
                           std::unique_ptr<Resolver> resolver)
    : tool_(tool), settings_(std::move(settings)), files_(std::move(files)),
      resolver_(std::move(resolver)), prompt_(tool) {}

void Conversation::run() {
    prompt_.run(conversation_help, [this](std::string_view line) { take_line(line); });
}

/// Commands are in lower case only, because routers begin many lines with "Area" or "Server".
void Conversation::take_line(std::string_view line) {
    using Setter = Result<void> (Conversation::*)(const Words&);
    static constexpr auto commands = std::to_array<std::pair<std::string_view, Setter>>({
        {"server", &Conversation::set_servers},
        {"area", &Conversation::set_areas},
        {"domain", &Conversation::set_domain},
        {"hosts", &Conversation::set_hosts},
        {"verify", &Conversation::set_verify},
    });
    auto rest = line;
    const auto name = take_word(rest);
    Words arguments = words_in_list(rest);
    const auto* command =
        std::ranges::find_if(commands, [name](const auto& each) { return each.first == name; });
    // A longer line that begins with "set" is a statement from a router's configuration.
    if (name == "set" && arguments.size() <= 1) {
        if (arguments.empty() || arguments[0] == "all")
            show_settings("");
        else
            tool_.reporter.error({}, concat("cannot set ", quote(arguments[0]),
                                            "; type help for the settings that can be changed"));
    } else if (command != commands.end() && arguments.empty()) {
        show_settings(name);
    } else if (command != commands.end()) {
        if (arguments == Words{"none"})
            arguments.clear();
        if (const auto changed = (this->*command->second)(arguments); !changed)
            tool_.reporter.error({}, concat(name, " is unchanged: ", changed.problem().message));
    } else {
        answer(line);
    }
}

void Conversation::answer(std::string_view line) {
    const NsapLookup lookup(files_.get(), resolver_.get(), settings_.tree, settings_.defaults);
    const LookupOptions& options = settings_.lookups;
    HostQueries queries(lookup, settings_.queries, options.columns);
    const auto questions = questions_in(line, queries.parser(), settings_);

    LookupQueue queue(resolver_.get(), tool_.out, tool_.reporter, Progress::hidden);
    Annotator annotator(lookup, settings_.style, settings_.queries.verify, queue, tool_.out,
                        tool_.reporter);
    run_until_interrupted(queue, prompt_, [&] {
        if (questions.empty()) {
            LineReader text(concat(line, '\n'));
            annotator.annotate(text);
        }
        for (const std::string_view question : questions)
            ask_typed_line(question, options, queries.key_type(), queries.starter(), queue);
    });
}

/// Shows them all if `wanted` is empty.
void Conversation::show_settings(std::string_view wanted) const {
    std::vector<std::string> servers;
    if (resolver_)
        for (const Server& server : resolver_->settings().servers)
            servers.push_back(server.text());
    std::vector<std::string> areas;
    for (const Address& area : settings_.defaults.areas)
        areas.push_back(to_string(area));
    const auto& domain = settings_.defaults.domain;
    const auto lines = std::to_array({
        "server " + listed(servers),
        "area   " + listed(areas),
        concat("domain ", domain ? domain->shown() : "none"),
        concat("hosts  ", files_ ? listed(settings_.hosts) : "none"),
        concat("verify ", settings_.queries.verify ? "on" : "off"),
    });
    for (const std::string& line : lines)
        if (line.starts_with(wanted))
            tool_.reporter.prompt(line + '\n');
}

Result<void> Conversation::set_verify(const Words& words) {
    const bool is_on = words == Words{"on"};
    if (!is_on && !words.empty() && words != Words{"off"})
        return Problem{"give on or off"};
    LookupSettings next = settings_;
    next.queries.verify = next.lookups.reads_names = is_on;
    return apply(std::move(next), false);
}

Result<void> Conversation::set_servers(const Words& servers) {
    // Every word is checked before the system's resolver is asked for any of them.
    for (const std::string_view text : servers)
        if (const auto server = parse_server(text, 1); !server)
            return server.problem();
    LookupSettings next = settings_;
    next.lookups.resolver.servers.assign(servers.begin(), servers.end());
    return apply(std::move(next), false);
}

Result<void> Conversation::set_areas(const Words& areas) {
    std::vector<Address> parsed;
    for (const std::string_view text : areas)
        if (auto stored = store(parse_area(text), parsed.emplace_back()); !stored)
            return stored;
    LookupSettings next = settings_;
    next.set_areas(std::move(parsed));
    return apply_to_files_too(std::move(next));
}

Result<void> Conversation::set_domain(const Words& domains) {
    if (domains.size() > 1)
        return Problem{concat(quote(domains[1]), " is a second domain; give only one")};
    LookupSettings next = settings_;
    next.defaults.domain.reset();
    if (!domains.empty())
        if (auto stored = store(parse_domain(domains[0]), next.defaults.domain); !stored)
            return stored;
    return apply_to_files_too(std::move(next));
}

Result<void> Conversation::set_hosts(const Words& paths) {
    LookupSettings next = settings_;
    next.hosts.clear();
    next.hosts_are_from_environment = false;
    for (const std::string_view path : paths)
        next.hosts.push_back(with_home_expanded(path));
    return apply(std::move(next), true);
}

/// The area and the domain also complete the system IDs and names in the files.
Result<void> Conversation::apply_to_files_too(LookupSettings next) {
    const auto is_pipe = [&next](const std::string& operand) {
        const std::string path = parse_operand(operand, next.tree).path;
        return access(path.c_str(), F_OK) == 0 && !can_be_read_again(path);
    };
    const auto pipe = std::ranges::find_if(next.hosts, is_pipe);
    const bool read_files = pipe == next.hosts.end();
    if (!read_files)
        tool_.reporter.notice({}, concat(quote(*pipe), " cannot be read again, so the hosts from "
                                                       "files keep their area and domain"));
    return apply(std::move(next), read_files);
}

/// Changes nothing unless every source that the new settings need can be opened.
Result<void> Conversation::apply(LookupSettings next, bool read_files) {
    try {
        auto files = next.uses_files() ? files_ : nullptr;
        if (next.uses_files() && (read_files || !files)) {
            for (const std::string& operand : next.hosts) {
                const std::string path = parse_operand(operand, next.tree).path;
                if (access(path.c_str(), R_OK) != 0)
                    return Problem{system_failure(path).what()};
                if (!can_be_read_again(path))
                    return Problem{concat(quote(path), " is not a regular file or a folder")};
            }
            files = read_hosts_files(next, tool_.reporter);
        }
        const bool same_servers =
            next.lookups.resolver.servers == settings_.lookups.resolver.servers;
        if (!resolver_ || !same_servers || !next.uses_dns())
            resolver_ = open_resolver(next, tool_.reporter);
        files_ = std::move(files);
    } catch (const Failure& failure) {
        return Problem{failure.what()};
    }
    settings_ = std::move(next);
    return ok;
}

} // namespace nsap
