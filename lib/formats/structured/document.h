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
};

/// Each says how many of the sample's lines a file of its format accounts for.
size_t json_detection_score(const Sample& sample);
size_t yaml_detection_score(const Sample& sample);
size_t ini_detection_score(const Sample& sample);

/// There is one for a whole run, since the pages of an API reply may be in several files.
class DocumentReader {
public:
    DocumentSummary read(LineReader& lines, DocumentSyntax syntax, const DocumentOptions& options,
                         HostValidator& validator);
    /// After the last file. Reports the replies that lack pages.
    void finish(HostSink& sink);

private:
    std::vector<document::ReplyPage> pages_;
};

} // namespace nsap
