#include "../../testing.h"

#include "formats/config/config.h"

namespace nsap {
namespace {

using ConfigLines = std::vector<std::string>;

/// Each sample gives the host "a" this NET.
constexpr std::string_view sample_config_host = "49.0001.0000.0000.0001.00 a\n";
constexpr std::string_view stray_config_net = "49.0009.0000.0000.0009.00";

ConfigLines pick_sample_config(Dice& dice) {
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): long samples take several literals
    auto text = dice.pick(
        {"hostname a\ninterface Loopback0\n ip address 192.0.2.1 255.255.255.255\n no shutdown\n"
         "router isis core\n is-type level-1\n net 49.0001.0000.0000.0001.00\nend",
         "hostname a\ngroup G\n router isis core\n  net 49.0002.0000.0000.0001.00\nend-group\n"
         "router isis core\n net 49.0001.0000.0000.0001.00\n interface Loopback0\n  passive",
         "sysname a\nisis 1\nnetwork-entity 49.0001.0000.0000.0001.00\nquit",
         "system {\n  host-name a;\n}\ninterfaces {\n  lo0 {\n    unit 0 {\n      family iso {\n"
         "        address 49.0001.0000.0000.0001.00;\n      }\n    }\n  }\n}",
         "set system host-name a\nset interfaces ge-0/0/0 unit 0 family iso\n"
         "set interfaces lo0 unit 0 family iso address 49.0001.0000.0000.0001.00",
         "configure\n  system\n    name \"a\"\n  exit\n  router Base\n    interface \"system\"\n"
         "      address 0.0.0.1/32\n    exit\n    isis 0\n      area-id 49.0001\n    exit",
         "configure {\n  router \"Base\" {\n    router-id 0.0.0.1\n    isis 0 {\n"
         "      area-address [49.0001]\n    }\n  }\n  system {\n    name \"a\"\n  }\n}",
         "/configure system name a\n/configure router interface system address 0.0.0.1/32\n"
         "/configure router isis\n  area-id 49.0001",
         "/routing isis instance\nadd areas=49.0001 name=main system-id=0000.0000.0001\n"
         "/system identity\nset name=a"});
    // NOLINTEND(bugprone-suspicious-missing-comma)
    ConfigLines lines;
    while (!text.empty())
        lines.emplace_back(take_until(text, '\n'));
    return lines;
}

std::string join_config_lines(const ConfigLines& lines, std::string_view line_end = "\n") {
    std::string text;
    for (const auto& line : lines)
        text.append(line).append(line_end);
    return text;
}

/// Returns the new line's number.
size_t insert_config_line(ConfigLines& lines, std::string_view line, Dice& dice) {
    const size_t at = dice.below(lines.size() + 1);
    lines.emplace(lines.begin() + static_cast<ptrdiff_t>(at), line);
    return at + 1;
}

std::string random_config_words(Dice& dice) {
    std::string text;
    for (size_t count = 1 + dice.below(4); count > 0; --count) {
        text += text.empty() ? "" : " ";
        switch (dice.below(3)) {
        case 0:
            text += dice.pick({"no",          "delete",     "set",      "undo",   "deactivate",
                               "/configure",  "banner",     "hostname", "router", "isis",
                               "net",         "interfaces", "system",   "name",   "group",
                               "apply-group", "address",    "area-id",  "NO",     "Net",
                               "rename"});
            break;
        case 1:
            text += dice.pick({"core", "lo0", "lo0.0", "unit", "0", "1", "G", "b", "49.02", "Base",
                               "\"system\"", "'x y'", "interface", "family", "iso", "/system", "to",
                               "configure", "a-word-that-is-long-enough-to-reach-the-next-block"});
            break;
        default:
            text += dice.pick({"x",         "x",        "x",   "x;",  "{",  "}",  "[",
                               "]",         "\"",       "#",   "!",   "//", "/*", "*/",
                               "inactive:", "replace:", "r1#", "k=v", "\\", "\t", "${a}"});
        }
    }
    return text;
}

TEST_CASE("line ends and zero-width spaces change nothing that a configuration gives") {
    Dice dice;
    for (int round = 0; round < 3000; ++round) {
        ConfigLines lines = pick_sample_config(dice);
        for (size_t count = 1 + dice.below(3); count > 0; --count) {
            // A copy of a line makes a negation or a repeat that matters.
            const auto copy =
                concat(dice.pick({"", "no ", "delete "}), trim(lines[dice.below(lines.size())]));
            const auto text = dice.below(4) == 0 ? copy : random_config_words(dice);
            insert_config_line(lines, std::string(dice.below(7), ' ') + text, dice);
        }
        ConfigLines pasted = lines;
        for (auto& line : pasted)
            line.insert(0, "\xe2\x80\x8b");
        const auto text = join_config_lines(lines, dice.pick({"\n", "\r\n"}));
        CAPTURE(text);
        REQUIRE(hosts_in(text, read_as("config")) ==
                hosts_in(join_config_lines(pasted), read_as("config")));
    }
}

TEST_CASE("a comment changes nothing that a configuration gives") {
    Dice dice;
    for (int round = 0; round < 500; ++round) {
        ConfigLines lines = pick_sample_config(dice);
        const auto comment = concat("# ", random_config_words(dice), ' ',
                                    dice.pick({stray_config_net, "{", ";", ""}));
        if (dice.below(2) == 0 && !lines[0].starts_with("/routing")) // it has only whole lines
            lines[dice.below(lines.size())] += ' ' + comment;
        else
            insert_config_line(lines, std::string(dice.below(4), ' ') + comment, dice);
        const auto text = join_config_lines(lines);
        CAPTURE(text);
        REQUIRE(hosts_in(text) == sample_config_host);
    }
}

TEST_CASE("a comment or a string does not make a table a configuration") {
    Dice dice;
    for (int round = 0; round < 200; ++round) {
        const auto words = concat(dice.pick({"router isis", "system", "net 49.01"}), " {");
        const auto note = dice.below(2) == 0 ? concat("# ", words) : concat("\"", words, " }\" }");
        const auto text = concat("r1 49.0001.0000.0000.0001.00 ", note, "\nr2 ", stray_config_net);
        CAPTURE(text);
        REQUIRE(config_detection_score(OwnedSample(text)) == 0);
    }
}

TEST_CASE("a NET put anywhere in a configuration is read, dismissed or reported") {
    Dice dice;
    for (int round = 0; round < 500; ++round) {
        ConfigLines lines = pick_sample_config(dice);
        const auto dismissed = dice.pick({"description", "# was", "clns route", "neighbor"});
        const auto other = dice.pick({"net", "address", "title", "set x", "area-id", "clns net"});
        const bool is_dismissed = dice.below(3) == 0;
        const size_t line =
            insert_config_line(lines,
                               concat(std::string(dice.below(7), ' '),
                                      is_dismissed ? dismissed : other, ' ', stray_config_net),
                               dice);
        const auto text = join_config_lines(lines);
        const auto result = hosts_in(text, read_as("config"));
        INFO(text, result);
        const bool in_group = lines[1] == "group G" && line >= 3 && line <= 5;
        const bool is_mentioned = result.find(stray_config_net) != npos ||
                                  result.find(concat("f.cfg:", line, ':')) != npos;
        if (is_dismissed)
            REQUIRE_FALSE(is_mentioned);
        else if (!in_group)
            REQUIRE(is_mentioned);
    }
}

} // namespace
} // namespace nsap
