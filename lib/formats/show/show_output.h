// Saved output of the show commands that list hosts: host names, the link-state database and TARP.
#pragma once

#include "formats/show/running_network.h"
#include "hosts/validator.h"
#include "io/place.h"
#include "io/sample.h"

#include <unordered_set>

namespace nsap::show {

// The output of Cisco's "show tarp tid-cache" and "show tarp host". TARP is the protocol by which
// SONET equipment finds the NSAP for a name, which it calls a TID.

/// The heading of the cache, or the first line about one host.
bool begins_tarp_output(std::string_view line);

class TarpReader {
public:
    explicit TarpReader(HostValidator& validator) : validator_(validator) {}

    /// False for a line that is not part of such output.
    bool read(std::string_view line, Place place);

private:
    bool read_field(std::string_view line, Place place);
    void add(std::string_view tid, std::string_view address, Place place);

    HostValidator& validator_;
    std::string tid_;                      // of the entry whose NET comes next
    std::unordered_set<std::string> seen_; // both commands may show one host
};

/// All of the sample's lines if some line begins such output, and otherwise none. Other text may
/// stand before the output, so the whole start of the file is searched.
size_t detection_score(const Sample& sample);

/// There is one for each file.
class OutputReader {
public:
    explicit OutputReader(HostValidator& validator)
        : validator_(validator), database_(saved_.lsps, validator), tarp_(validator) {}

    /// `command` printed the part, or is empty if that is not known. Returns the stretches that
    /// are not such output, which may be a configuration or a table.
    std::vector<TextPart> read(const TextPart& part, std::string_view command);

    /// The host names and LSPs, which make hosts only when they are joined.
    SavedOutput take_saved() { return std::move(saved_); }

private:
    enum class Section { none, host_names, database, tarp };

    bool read_line(std::string_view line, Place place);
    bool read_heading(std::string_view line, Place place);
    bool read_host_names_line(std::string_view line, Place place);
    bool read_database_line(std::string_view line, Place place);
    void begin(Section section, int level = 0);

    HostValidator& validator_;
    SavedOutput saved_;
    DatabaseReader database_;
    TarpReader tarp_;
    Section section_ = Section::none;
    bool has_rows_ = false;
    std::unordered_set<std::string> listed_names_; // a router is listed at each level
};

} // namespace nsap::show
