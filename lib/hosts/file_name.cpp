#include "hosts/file_name.h"

#include "hosts/file_type.h"

#include <climits>
#include <cstdlib>

namespace nsap {
namespace {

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
    validator.notice({net.file}, concat("the ", noun, " gives no host name; using ", quote(name),
                                        ", from the file's path"));
    return name;
}

} // namespace nsap
