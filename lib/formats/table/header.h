// Telling a header from a title, a comment and a row.
#pragma once

#include "formats/table/columns.h"

namespace nsap {

/// The text of a comment line as the header that it may be.
std::string header_in_comment(std::string_view line);
/// Whether some cell of the line may be a heading for the key.
bool has_key_heading(std::string_view line, const KeyType& key_type);
/// Whether some cell may be a heading for the key or for the name.
bool has_header_words(std::string_view line, const KeyType& key_type);

/// Splits a header into headings. Words between blanks that form one heading, such as "ISO
/// address", are joined until there are only `width` headings.
std::vector<std::string> headings_of(std::string_view line, TableDialect dialect, size_t width,
                                     const KeyType& key_type);

/// Whether the comment is a header that has the key or the name in another column than the plan.
bool is_changed_header(std::string_view comment, const TablePlan& plan, const KeyType& key_type);

/// Of several lines that could be the header, the best is taken. Earlier members matter more.
struct HeaderScore {
    bool has_several_headings = false;
    bool names_key = false;
    bool names_name = false;
    bool is_uncommented = false;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated 0 for a pointer
    auto operator<=>(const HeaderScore&) const = default;
};

/// Judges a line that a plan has taken as its header, in view of the rows below it.
class HeaderTest {
public:
    /// The arguments must outlive the test.
    HeaderTest(const TablePlan& plan, const std::vector<RowValues>& rows, const KeyType& key_type,
               const Columns& chosen);

    bool is_header(TableUse use) const;
    /// A remark has words too, so a comment must name the name column and be as wide as the rows.
    bool is_commented_header(size_t row_width) const;
    HeaderScore score(bool is_comment) const;

private:
    Heading heading_at(size_t column) const;
    bool names_key() const;
    bool names_name() const;
    bool is_header_of_words(TableUse use) const;
    bool has_shape_of_header() const;

    const TablePlan& plan_;
    const std::vector<RowValues>& rows_;
    const KeyType& key_type_;
    const Columns& chosen_;
    size_t filled_headings_ = 0;
    size_t known_headings_ = 0;
    size_t widest_row_ = 0;
    bool resembles_rows_ = false; // some cell is like the values below it
};

} // namespace nsap
