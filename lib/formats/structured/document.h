// JSON, YAML and Ansible's INI inventories as sources of hosts.
#pragma once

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
};

/// One page of an API reply that does not hold all the results.
struct ReplyPage {
    Place place;
    std::string query; // its URL without the part that selects a page; empty if it gives none
    size_t digest;     // the same for two copies of one page
    size_t results;
    size_t count; // of the results on all pages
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
    std::vector<ReplyPage> pages_;
};

} // namespace nsap
