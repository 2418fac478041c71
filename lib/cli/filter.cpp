#include "cli/filter.h"

namespace nsap {

FilterOptions::Handles FilterOptions::declare(CommandLine& command) {
    command.group("Input");
    inputs.declare(command);
    return {command.choice("--invalid", "what a bad line does", "fail abort keep", on_invalid),
            declare_column(command, columns)};
}

void Filter::run(const FilterOptions& options, const Subject& subject) {
    const auto flush = [this](int /*fd*/) { out_.flush(); };
    options.inputs.for_each(reporter_, flush,
                            [&](LineReader& lines) { filter(lines, options, subject); });
}

void Filter::filter(LineReader& lines, const FilterOptions& options, const Subject& subject) {
    // A line that is kept comes out whether or not it is a title, so it need not wait to learn.
    const bool keep = options.on_invalid == OnInvalid::keep;
    const TableOptions table_options{options.columns, keep ? Titles::if_at_hand : Titles::always};
    TableReader table(lines, subject, table_options);
    for (Row row; table.next(row);) {
        if (row.kind != Row::Kind::data) {
            pass(row);
            continue;
        }
        const auto key = table.key_text();
        const Checked done = key ? convert(*key, row, table) : key.problem();
        if (!done && keep)
            pass(row);
        else if (!done)
            reporter_.error(row.place, done.problem().message);
        if (!done && options.on_invalid == OnInvalid::abort)
            throw Finished();
        if (table.may_skip_lines())
            convert_plain(lines);
    }
}

void Filter::write_replaced(const Row& row, std::string_view key_in_row, std::string_view text) {
    const auto start = static_cast<size_t>(key_in_row.data() - row.text.data());
    out_.write(row.text.substr(0, start), text, row.text.substr(start + key_in_row.size()), '\n');
}

void Filter::warn_if_doubtful(const Spelled& spelled, Place place) {
    if (spelled.lacks_selector)
        reporter_.warning(place, missing_selector_message(spelled.address));
}

} // namespace nsap
