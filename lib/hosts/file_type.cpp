#include "hosts/file_type.h"

#include "base/text.h"

#include <map>

namespace nsap {
namespace {

struct MarkedFiles {
    FileType type;
    std::string_view noun;
    std::string_view suffixes;
};

constexpr auto marked_files = std::to_array<MarkedFiles>({
    {FileType::documentation, "documentation",
     "md markdown mdx rst adoc asciidoc html htm tex org textile ipynb"},
    {FileType::template_file, "a template", "j2 jinja jinja2 tmpl tpl template gotmpl erb mako"},
    {FileType::program, "a program",
     "py sh bash zsh ps1 bat js ts css go rs c h cc cpp java rb pl php lua tcl exp robot tf yang "
     "textfsm diff patch mk makefile dockerfile jenkinsfile vagrantfile"},
    {FileType::drawing, "a drawing", "svg drawio dot gv graphml excalidraw puml mmd d2"},
    {FileType::log, "a log", "log"},
    {FileType::binary, "a picture or other binary file",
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
    const auto name = path.substr(path.rfind('/') + 1);
    return contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
}

FileType file_type_of(std::string_view path) {
    const auto name = path.substr(path.rfind('/') + 1);
    // Makefile and its like have no suffix, but a router may well be called "go" or "log".
    const auto suffix =
        ends_with_fold(name, "file") && !contains(name, '.') ? name : suffix_of(path);
    static const auto types = types_by_suffix();
    const auto found = types.find(lower_case(suffix));
    return found == types.end() ? FileType::unmarked : found->second;
}

std::string_view describe(FileType type) {
    for (const MarkedFiles& row : marked_files)
        if (row.type == type)
            return row.noun;
    return "a file";
}

} // namespace nsap
