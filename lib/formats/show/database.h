// The link-state database, as "show isis database detail" and its likes print it.
#pragma once

#include "hosts/validator.h"

#include <unordered_map>

namespace nsap::show {

/// What a router says of itself at one level of the database.
struct Lsp {
    std::string label;              // the start of its LSP ID
    std::string id, name;           // either may be missing
    std::vector<std::string> areas; // their digits
    Place place;
    int level = 0;
    size_t listing = 0; // LSPs that were listed together belong to different routers
};

/// The level that the heading of a database gives, or 0 for any other line.
int level_in_heading(std::string_view line);

struct LspHeader {
    std::string_view label; // a system ID, or a name that may be cut short
    std::string_view id;    // if the line has it
    bool is_pseudonode, is_first_fragment;
};

/// Nothing unless the line begins an LSP.
std::optional<LspHeader> parse_lsp_header(std::string_view line);

class DatabaseReader {
public:
    DatabaseReader(std::vector<Lsp>& lsps, HostValidator& validator)
        : lsps_(lsps), validator_(validator) {}

    /// The level is 0 if no heading gave it.
    void begin_listing(int level);
    void begin_lsp(const LspHeader& header, Place place);
    /// False for a line that is not a field of use.
    bool read_field(std::string_view line, Place place);

private:
    void read_name(std::string_view field, std::string_view name, Place place);
    bool read_areas(std::string_view words, Place place);
    void report_repeated(std::string_view field, Place place);

    std::vector<Lsp>& lsps_;
    HostValidator& validator_;
    size_t current_ = npos;
    std::unordered_map<std::string, size_t> first_fragments_; // by label
    bool in_areas_ = false;
    int level_ = 0;
    size_t listing_ = 0;
};

} // namespace nsap::show
