#include "router/config_indented.h"

namespace nsap {
namespace {

/// The words up to any comment, in lower case, as a path.
std::string path_of(std::string_view statement) {
    std::string path;
    for (auto word = take_word(statement); !word.empty() && !contains("!#", word[0]);
         word = take_word(statement))
        path += lower_case(word) + ' ';
    return path;
}

bool is_routing_process(std::string_view path) {
    const auto first = take_word(path);
    return first == "isis" ||
           (first == "router" && is_one_of(take_word(path), "isis iso-igrp openfabric"));
}

bool is_last(std::string_view rest) { return path_of(rest).empty(); }

std::string_view unquoted(std::string_view word) {
    return word.size() > 2 && word.starts_with('"') && word.ends_with('"')
               ? word.substr(1, word.size() - 2)
               : word;
}

} // namespace

bool IndentedConfig::is_telling(std::string_view line) {
    const auto first = take_word(line);
    const auto second = take_word(line);
    const bool holds_address = likeness(second, {}) != Likeness::none;
    if (first == "net" || first == "network-entity")
        return holds_address && is_last(line);
    if (holds_address || second.empty() || is_one_of(second, "nsap net address iso loopback"))
        return false;
    if (is_one_of(first, "hostname sysname switchname"))
        return first == lower_case(first) && is_last(line);
    return first == "interface" || first == "banner" ||
           (first == "version" && is_digit(second[0])) ||
           (first == "router" && is_one_of(second, "isis iso-igrp openfabric ospf bgp")) ||
           (first == "clns" && is_one_of(second, "routing net")) ||
           (first == "isis" && all_digits(second));
}

bool IndentedConfig::encloses(std::string_view line) const {
    return in_banner() || (block_is_ours_ && block_indent_ < line.find_first_not_of(" \t"));
}

bool IndentedConfig::begin_banner(std::string_view statement, Place place) {
    const auto first = take_word(statement);
    if (first != "banner" && first != "header")
        return false;
    auto rest = statement;
    if (const auto kind = take_word(rest); !kind.empty() && is_letter(kind[0]))
        statement = rest;
    if (first == "header" && take_word(statement) != "information")
        return false;
    statement = trim(statement);
    rest = statement;
    if (is_one_of(take_word(rest), "default file line")) // FRR's fit on one line
        return true;
    const auto delimiter = statement.substr(0, statement.starts_with("^C") ? 2 : 1);
    if (statement.find(delimiter, delimiter.size()) == npos || statement.empty())
        banner_end_ = statement.empty() ? "EOF" : delimiter;
    banner_place_ = place;
    return true;
}

void IndentedConfig::read(std::string_view line, Place place) {
    if (in_banner()) {
        if (banner_end_ == "EOF" ? trim(line) == "EOF" : line.find(banner_end_) != npos)
            banner_end_.clear();
        return;
    }
    const auto statement = trim(line);
    auto rest = statement;
    const auto first = take_word(rest);
    if (first.empty() || first.find_first_of("!#>") != npos) // a comment, or a prompt
        return;
    const size_t indent = line.find_first_not_of(" \t");
    // Nothing nests under a host name, and Huawei indents that one.
    const bool nested = block_indent_ < indent && !block_.starts_with("hostname ");
    if (!nested) {
        block_indent_ = indent;
        block_ = path_of(statement);
        block_is_ours_ = is_telling(statement);
        if (is_routing_process(block_) && !block_.starts_with("isis "))
            process_ = block_;
    }
    if (!begin_banner(statement, place))
        read_statement(statement, nested, place);
}

void IndentedConfig::read_statement(std::string_view statement, bool nested, Place place) {
    auto rest = statement;
    auto keyword = take_word(rest);
    const bool negated = is_one_of(keyword, "no undo default");
    if (negated) {
        statement = rest;
        keyword = take_word(rest);
    }
    if (negated && !nested && is_routing_process(path_of(statement))) {
        router_.remove(path_of(statement));
        return;
    }
    std::string block = nested ? block_ : process_;
    // The one-line forms "clns net NET" and, from XR's formal listing, "router isis TAG net NET".
    if (const size_t at = statement.find(" net ");
        !nested && at != npos && (keyword == "clns" || is_routing_process(path_of(statement)))) {
        block = path_of(statement.substr(0, at));
        rest = statement.substr(at);
        keyword = take_word(rest);
    }
    const auto value = unquoted(take_word(rest));
    if (!is_last(rest))
        return;

    if (equal_fold(keyword, "sysname") ||
        (is_one_of(keyword, "hostname switchname") && !nested && value != "dynamic")) {
        if (negated)
            router_.remove("hostname ");
        else if (!value.empty())
            router_.set_name("hostname ", value, place);
    } else if (is_one_of(keyword, "net network-entity") && (!nested || is_routing_process(block))) {
        const auto path = concat(block, "net ", path_of(value));
        if (negated)
            router_.remove(path);
        else
            router_.add_net(path, value, place);
    }
}

void IndentedConfig::finish() {
    if (in_banner())
        gate_.error(banner_place_,
                    {concat("this banner never ends: ", quote(banner_end_), " is missing")});
}

} // namespace nsap
