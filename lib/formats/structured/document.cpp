// A document is read in four steps. A parser builds its tree, detection finds where its hosts are,
// the collector gives each host its addresses, and the validator gets the hosts.
#include "formats/structured/document.h"

#include "formats/structured/ansible.h"
#include "formats/structured/collector.h"
#include "formats/structured/configurations.h"
#include "formats/structured/layout.h"
#include "formats/structured/tree_builder.h"
#include "hosts/file_name.h"
#include "io/line_ends.h"

namespace nsap {
namespace document {
namespace {

constexpr size_t largest_document = size_t{256} << 20;

std::string_view whole_document(LineReader& lines) {
    const auto text = lines.read_rest(largest_document);
    if (!text)
        throw Failure(Status::failed, concat(lines.place().file,
                                             ": the document is larger than the limit of 256 MiB"));
    return without_byte_order_mark(*text);
}

/// Once the lines are both counted and claimed, the audit does not search them.
void claim_whole_text(LineReader& lines, std::string_view text, Claims& claims) {
    if (text.empty())
        return;
    const size_t count = count_line_ends(text) + (is_line_end(text.back()) ? 0 : 1);
    claims.claim_lines({lines.place().line + 1, lines.place().line + count});
    lines.skip(0, count);
}

/// The path up to the file or folder that stands directly in `folder`, or else empty.
std::string_view entry_of_folder(std::string_view path, std::string_view folder) {
    const size_t at = concat('/', path).rfind(concat('/', folder, '/'));
    return at == npos ? "" : path.substr(0, path.find('/', at + folder.size() + 1));
}

DocumentFile describe_file(std::string_view path) {
    const auto host_vars = entry_of_folder(path, "host_vars");
    return {.path = path,
            .name_source = host_vars.empty() ? path : host_vars,
            .is_for_one_host = !host_vars.empty(),
            .is_for_group = !entry_of_folder(path, "group_vars").empty()};
}

void record_layout(const DocumentLayout& layout, Place place, HostValidator& validator) {
    Choice choice{"--host-path", {layout.host_path}, {}, "where the hosts are"};
    for (const std::string& path : layout.other_candidates)
        choice.other_candidates.push_back({path});
    validator.record_choice(std::move(choice), place);
}

/// For a file under host_vars or group_vars.
std::optional<size_t> own_variables_path(std::string_view path) {
    for (const std::string_view kind : {"host_vars", "group_vars"}) {
        auto entry = entry_of_folder(path, kind);
        if (entry.empty())
            continue;
        if (entry == path && is_one_of(suffix_of(path), "yml yaml json"))
            entry = entry.substr(0, entry.rfind('.'));
        const auto folder = folder_of(entry);
        return variables_path(folder.substr(0, folder.size() - kind.size() - 1), kind,
                              base_name(entry));
    }
    return {};
}

/// Returns the AnsibleFile::wanted_paths.
std::vector<size_t> read_hosts(const DocumentTree& tree, const DocumentFile& file,
                               DocumentSyntax syntax, std::string host_path, NetClaims& claims,
                               HostValidator& validator) {
    if (syntax == DocumentSyntax::ini)
        host_path.clear();
    const bool is_path_given = !host_path.empty();
    const bool is_inventory =
        is_ansible_inventory(tree) && (!is_path_given || is_path_to_inventory_hosts(host_path));
    if (!is_inventory && !is_path_given) {
        const DocumentLayout layout =
            detect_layout(tree, file, validator.options().syntax.area.has_value());
        if (!layout.host_path.empty())
            record_layout(layout, {file.path}, validator);
        host_path = layout.host_path;
    } else if (is_path_given) {
        record_layout({host_path}, {file.path}, validator);
    }

    const HostNodes hosts = select_hosts(tree, host_path, is_path_given);
    AddressCollector collector(tree, file, is_path_given, claims, validator);
    std::vector<size_t> wanted_paths;
    if (is_inventory)
        wanted_paths = read_ansible_inventory(tree, is_path_given ? &hosts : nullptr, collector,
                                              file, validator);
    else
        collector.read_document(hosts);
    add_hosts(tree, file, collector.finish(), claims, validator);
    return wanted_paths;
}

} // namespace
} // namespace document

void read_document(LineReader& lines, DocumentSyntax syntax, const DocumentOptions& options,
                   HostValidator& validator, DocumentSummary& summary) {
    using namespace document;
    const std::string_view file = lines.place().file;
    const auto first_line = static_cast<uint32_t>(lines.place().line + 1);
    const std::string_view text = whole_document(lines);
    TreeBuilder builder(file, text.size(), options, validator);
    try {
        constexpr std::array parsers{parse_json, parse_yaml, parse_ini};
        parsers.at(static_cast<size_t>(syntax))(text, first_line, builder);
    } catch (const DocumentSyntaxError& error) {
        validator.error({file, error.line}, {error.message});
        claim_whole_text(lines, text, validator.claims());
        summary.is_cut_short |= syntax == DocumentSyntax::json && error.is_at_end;
        return;
    }

    DocumentTree tree = builder.finish();
    interpret_configurations(tree, file, validator);
    find_reply_pages(tree, file, summary.pages);
    NetClaims claims(tree);
    const size_t hosts_before = validator.hosts();
    AnsibleFile& ansible = summary.ansible;
    ansible = {{file},
               read_hosts(tree, describe_file(file), syntax, options.host_path, claims, validator)};
    if (validator.hosts() == hosts_before)
        ansible.wanted_paths.clear();
    if (tree.contains(DocumentTree::root, is_address_setting))
        ansible.own_path = own_variables_path(file);
    if (claims.is_complete() && !builder.has_dropped_net())
        claim_whole_text(lines, text, validator.claims());
    else
        claims.pass_to(validator.claims());
    if (validator.hosts() == hosts_before && builder.lsp_line() != 0)
        validator.unread({file, builder.lsp_line()},
                         {"a link-state database can be read only as text; save the output of "
                          "'show isis database detail'"});
}

} // namespace nsap
