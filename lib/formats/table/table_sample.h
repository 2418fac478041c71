// The first rows of a table, from which its TablePlan is made.
#pragma once

#include "formats/table/cells.h"
#include "formats/table/line_kind.h"
#include "io/pasted.h"

#include <deque>

namespace nsap {

/// What a table is read for. Rows of hosts must follow the plan. For the other uses, the key is
/// found in each line alone unless a header or an option names its column.
enum class TableUse { hosts, filter, questions };

constexpr size_t most_title_lines = 10;

struct SampleLine {
    std::string text; // without what pasting leaves
    uint64_t number;
    bool is_comment;
    bool has_key;   // when it is split at its own separator
    char separator; // as find_separator() gives it
};

/// It keeps no comment except one that may be the header, so comments cannot affect the plan.
class TableSample {
public:
    /// `key_type` must outlive the sample.
    TableSample(const KeyType& key_type, TableUse use) : key_type_(key_type), use_(use) {}

    /// Takes the file's next line.
    void add(std::string_view raw_line, uint64_t number);
    /// Takes the lines of `text` until the sample is full.
    void add_text(std::string_view text);
    void clear();

    bool is_full() const;
    bool has_key() const { return has_key_; }
    /// Titles and the header count as rows here.
    size_t rows() const { return rows_; }
    /// The "clns host" lines of a table of hosts, which need no plan and are not kept.
    size_t name_maps() const { return name_maps_; }
    const std::deque<SampleLine>& lines() const { return lines_; }

    const KeyType& key_type() const { return key_type_; }
    TableUse use() const { return use_; }

private:
    void add_comment(std::string_view line, uint64_t number);

    const KeyType& key_type_;
    TableUse use_;
    CleanLine cleaner_;
    LineClassifier classifier_;
    std::deque<SampleLine> lines_;
    size_t rows_ = 0;
    size_t name_maps_ = 0;
    size_t bytes_ = 0;
    bool has_key_ = false;
};

} // namespace nsap
