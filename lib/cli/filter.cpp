#include "cli/filter.h"

#include "io/open_lines.h"

namespace nsap {

FilterOptions::Handles FilterOptions::declare(CommandLine& command) {
    command.group("Input");
    inputs.declare(command);
    declare_within(command, "lines", within);
    return {command.choice("--invalid", "what a bad line does", "fail abort keep", on_invalid),
            declare_column(command, table.columns)};
}

void Filter::run(const KeyType& key_type) {
    const auto flush = [this](int /*fd*/) { out_.flush(); };
    options_.inputs.for_each(reporter_, flush, [&](LineReader& lines) {
        say_if_waiting(lines, concat(key_type.noun, 's'), reporter_);
        filter(lines, key_type);
    });
}

void Filter::filter(LineReader& lines, const KeyType& key_type) {
    const bool keep = options_.on_invalid == OnInvalid::keep;
    TableOptions table_options = options_.table;
    // A line that is kept comes out whether or not it is a title, so it need not wait to learn.
    table_options.patience = keep ? Patience::nothing : Patience::header;
    TableReader table(lines, key_type, table_options);
    begin(table);
    for (Row row; table.next(row);) {
        if (row.kind != LineKind::data) {
            pass(row);
            continue;
        }
        if (const Result<void> done = convert(row, table); !done && keep) {
            pass(row);
        } else if (!done) {
            reporter_.error(row.place, done.problem().message);
            if (options_.on_invalid == OnInvalid::abort)
                throw Finished();
            if (table_options.use == Use::hosts && table.plan().rival != npos)
                return;
        }
        if (table.may_skip_lines() && options_.within.empty()) {
            separator_ = table.plan().dialect ? table.plan().dialect->separator : blanks;
            convert_plain(lines);
        }
    }
}

void Filter::write_replaced(const Row& row, std::string_view key_in_row, std::string_view text) {
    const auto start = static_cast<size_t>(key_in_row.data() - row.text.data());
    out_.write(row.text.substr(0, start), text, row.text.substr(start + key_in_row.size()), '\n');
}

void Filter::warn_if_doubtful(const ParsedAddress& parsed, std::string_view text, Place place) {
    if (parsed.lacks_selector)
        reporter_.warning(place, missing_selector_message(parsed.address));
    if (const auto doubt = suspicious_address_warning(text))
        reporter_.warning(place, *doubt);
}

} // namespace nsap
