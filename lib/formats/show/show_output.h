// Saved output of the show commands that list hosts: host names, the link-state database and TARP.
#pragma once

#include "formats/show/running_network.h"
#include "formats/show/tarp.h"
#include "io/sample.h"
#include "io/text_part.h"

namespace nsap::show {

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
