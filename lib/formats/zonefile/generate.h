// The range and the templates of BIND's $GENERATE directive.
#pragma once

#include "formats/zonefile/entry.h"

namespace nsap {

struct GenerateRange {
    uint64_t first, last, step;

    uint64_t count() const { return (last - first) / step + 1; }
};

/// Reads FIRST-LAST or FIRST-LAST/STEP.
Result<GenerateRange> parse_range(std::string_view text);

/// Makes the owner and the data of each record from their templates.
class RecordGenerator {
public:
    RecordGenerator(std::string_view owner_template, std::string_view data_template)
        : owner_template_(owner_template), data_template_(data_template) {}

    /// Replaces each $ and ${OFFSET[,WIDTH[,BASE]]}. The tokens last until the next call.
    Result<void> expand(uint32_t value);
    const Token& owner() const { return owner_; }
    std::span<const Token> data() const { return data_; }

private:
    std::string_view owner_template_, data_template_;
    std::string expansion_;

    Token owner_;
    std::vector<Token> data_;
};

} // namespace nsap
