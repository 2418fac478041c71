#include "formats/structured/document.h"

#include "formats/structured/document_hosts.h"

#include <bit>

namespace nsap::document {
namespace {

constexpr size_t largest = size_t{256} << 20;

/// Read whole, so that a file past the limit costs no parsing.
std::vector<char> whole_text(LineReader& lines) {
    std::vector<char> text;
    for (auto chunk = lines.next_chunk(); !chunk.empty(); chunk = lines.next_chunk()) {
        if (text.size() + chunk.size() > largest)
            throw Failure(Status::failed, concat(lines.place().file,
                                                 ": document larger than the limit of 256 MiB"));
        text.reserve(std::bit_ceil(text.size() + chunk.size()));
        text.insert(text.end(), chunk.begin(), chunk.end());
    }
    return text;
}

void parse_whole(LineReader& lines, Parser parse, Outline& outline) {
    const auto whole = whole_text(lines);
    const std::string_view text(whole.data(), whole.size());
    parse(text.substr(text.starts_with("\xef\xbb\xbf") ? 3 : 0), outline);
}

} // namespace

void read(LineReader& lines, Parser parse, const ChosenKeys& chosen, HostValidator& validator) {
    Outline outline(lines.place().file, chosen);
    try {
        parse_whole(lines, parse, outline);
    } catch (const SyntaxError& error) {
        return validator.error({outline.file(), error.line}, {error.message});
    }
    const size_t hosts_before = validator.hosts();
    give_hosts(outline, validator);
    if (validator.hosts() == hosts_before && outline.lsp_line() != 0)
        validator.unread(
            {outline.file(), outline.lsp_line()},
            {"a link-state database is read only as text; save 'show isis database detail'"});
}

} // namespace nsap::document

namespace nsap {

size_t json_detection_score(const Sample& sample) { return document::json_detection_score(sample); }
size_t yaml_detection_score(const Sample& sample) {
    return document::yaml_detection_score(sample, {});
}
size_t ini_detection_score(const Sample& sample) { return document::ini_detection_score(sample); }

DocumentSummary DocumentReader::read(LineReader& lines, DocumentSyntax syntax,
                                     const DocumentOptions& options, HostValidator& validator) {
    const std::array parsers{document::parse_json, document::parse_yaml, document::parse_ini};
    document::read(lines, parsers.at(static_cast<size_t>(syntax)),
                   {options.address_key, options.name_key}, validator);
    return {};
}

} // namespace nsap
