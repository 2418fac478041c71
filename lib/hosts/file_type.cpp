#include "hosts/file_type.h"

#include "base/text.h"
#include "dns/host_name.h"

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

} // namespace

std::string_view suffix_of(std::string_view path) {
    const auto name = base_name(path);
    return contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
}

bool has_domain_as_suffix(std::string_view path) {
    const auto name = base_name(path);
    return std::count(name.begin(), name.end(), '.') >= 2 &&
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

} // namespace nsap
