#include "hosts/file_name.h"

#include "base/text.h"
#include "dns/host_name.h"

#include <climits>
#include <cstdlib>
#include <map>

namespace nsap {
namespace {

struct MarkedFiles {
    FileType type;
    std::string_view suffixes;
};

constexpr auto marked_files = std::to_array<MarkedFiles>({
    {FileType::documentation, "md markdown mdx rst adoc asciidoc html htm tex org textile ipynb"},
    {FileType::template_file, "j2 jinja jinja2 tmpl tpl template gotmpl erb mako"},
    {FileType::program,
     "py sh bash zsh ps1 bat js ts css go rs c h cc cpp java rb pl php lua tcl exp robot tf yang "
     "textfsm diff patch mk makefile dockerfile jenkinsfile vagrantfile"},
    {FileType::drawing, "svg drawio dot gv graphml excalidraw puml mmd d2"},
    {FileType::log, "log"},
    {FileType::binary,
     "png jpg jpeg gif webp bmp ico tif tiff pdf doc docx odt ppt pptx odp vsd vsdx odg mp4 "
     "ttf woff woff2 pyc o so class jar"},
});

std::map<std::string_view, FileType> types_by_suffix() {
    std::map<std::string_view, FileType> types;
    for (const MarkedFiles& row : marked_files)
        for (auto suffixes = row.suffixes; !suffixes.empty();)
            types.emplace(take_word(suffixes), row.type);
    return types;
}

constexpr std::string_view file_endings =
    "cfg conf config boot txt log set ios junos eos frr run bak sav rsc cli flat partial json "
    "jsonl yaml yml ini";
constexpr std::string_view stock_files =
    "frr isisd fabricd quagga config configuration running running-config running_config "
    "startup startup-config startup_config show_running-config show_run juniper vrpcfg rtr-sw "
    "export main vars isis";
constexpr std::string_view stock_folders = "etc frr quagga config flash";

/// Removes and returns the last part of a path.
std::string_view take_last_part(std::string_view& path) {
    const auto part = path.substr(path.rfind('/') + 1);
    path.remove_suffix(part.size());
    path = path.substr(0, path.find_last_not_of('/') + 1);
    return part;
}

/// The nearest folder with a name of its own, as in r1/etc/frr.
std::string name_of_folder(std::string_view folder, bool relative) {
    auto name = take_last_part(folder);
    while (is_one_of(name, stock_folders))
        name = take_last_part(folder);
    if (name != "." && name != ".." && !(name.empty() && relative))
        return std::string(name);
    std::array<char, PATH_MAX> full{};
    const auto path = concat(folder, folder.empty() && relative ? "." : "", '/', name);
    return realpath(path.c_str(), full.data()) == nullptr ? "" : name_of_folder(full.data(), false);
}

} // namespace

std::string_view suffix_of(std::string_view path) {
    const auto name = base_name(path);
    return contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
}

bool has_domain_as_suffix(std::string_view path) {
    const auto name = base_name(path);
    return std::ranges::count(name, '.') >= 2 &&
           is_one_of(suffix_of(name), "cc dot java md mk org pl py rs sh so tf") &&
           is_host_name(name);
}

bool may_be_backup(FileType type) {
    return type == FileType::unmarked || type == FileType::log || type == FileType::domain_name;
}

FileType file_type_of(std::string_view path) {
    if (has_domain_as_suffix(path) && !equal_fold(suffix_of(path), "md"))
        return FileType::domain_name;
    const auto name = base_name(path);
    // Makefile and its like have no suffix, but a router may well be called "go" or "log".
    const auto suffix =
        ends_with_fold(name, "file") && !contains(name, '.') ? name : suffix_of(path);
    static const auto types = types_by_suffix();
    const auto found = types.find(lower_case(suffix));
    return found == types.end() ? FileType::unmarked : found->second;
}

std::string name_of_file(std::string_view path) {
    if (path.starts_with("/dev/") || path.starts_with("/proc/"))
        return "";
    const FileType type = file_type_of(path);
    // frr.init.sh is a script, although it could be a host's name.
    const bool is_stock_script =
        type == FileType::domain_name && is_one_of(first_label(base_name(path)), stock_files);
    if (!may_be_backup(type) || is_stock_script)
        return "";
    const bool relative = !path.starts_with('/');
    auto name = take_last_part(path);
    while (contains(name, '.') && is_one_of(name.substr(name.rfind('.') + 1), file_endings))
        name = name.substr(0, name.rfind('.'));
    if (is_one_of(name, stock_files))
        if (auto folder = name_of_folder(path, relative); is_host_name(folder))
            return folder;
    return is_host_name(name) ? std::string(name) : "";
}

std::optional<std::string> borrow_file_name(Place net, std::string_view noun,
                                            HostValidator& validator) {
    auto name = validator.file_may_lend_name ? name_of_file(net.file) : "";
    if (name.empty()) {
        validator.error(
            net,
            {concat("this NET has no host name: the ", noun,
                    " gives none, and the file's name cannot serve as one; add a hostname line")});
        return {};
    }
    validator.borrowed_name = name;
    return name;
}

} // namespace nsap
