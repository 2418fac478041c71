// JSON, YAML and Ansible's INI inventories as sources of hosts.
#pragma once

#include "formats/structured/ansible_folder.h"
#include "formats/structured/paged_replies.h"
#include "hosts/validator.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap {

enum class DocumentSyntax { json, yaml, ini };

/// Each is empty unless its option was given.
struct DocumentOptions {
    std::string address_key; // --column
    std::string name_key;    // --name-column
    std::string host_path;   // --host-path
};

struct DocumentSummary {
    bool is_cut_short = false; // JSON that ends before its last bracket
    AnsibleFile ansible{};
    std::vector<document::ReplyPage> pages{};
};

/// Each says how many of the sample's lines a file of its format accounts for.
size_t json_detection_score(const Sample& sample);
size_t yaml_detection_score(const Sample& sample);
size_t ini_detection_score(const Sample& sample);

/// Adds to `summary`, since a file may hold several documents.
void read_document(LineReader& lines, DocumentSyntax syntax, const DocumentOptions& options,
                   HostValidator& validator, DocumentSummary& summary);

} // namespace nsap
