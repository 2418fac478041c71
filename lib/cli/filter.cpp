#include "cli/filter.h"

#include "io/open_lines.h"

namespace nsap {

FilterOptions::Handles FilterOptions::declare(CommandLine& command) {
    command.group("Output");
    command.flag("--only", "print only the converted value of each line", only);
    command.group("Input");
    inputs.declare(command);
    declare_within(command, "lines", within);
    declare_outside(command, "lines", outside);
    const Handles handles{command.choice("--invalid", "what to do with a bad line",
                                         "fail abort keep skip", on_invalid),
                          declare_column(command, table.columns),
                          declare_delimiter(command, table.columns)};
    declare_strict_status(command);
    command.group("Input");
    return handles;
}

void Filter::run(const KeyType& key_type) {
    const auto flush = [this](int /*fd*/) { out_.flush(); };
    options_.inputs.for_each(reporter_, flush, [&](LineReader& lines) {
        say_if_waiting(lines, concat(key_type.noun, 's'), reporter_);
        filter(lines, key_type);
    });
}

void Filter::filter(LineReader& lines, const KeyType& key_type) {
    const bool keeps_invalid = options_.on_invalid == OnInvalid::keep;
    TableOptions table_options = options_.table;
    // If a line comes out the same whether or not it is a title, there is no need to find out.
    table_options.patience =
        keeps_invalid && !drops_titles() ? Patience::nothing : Patience::header;
    TableReader table(lines, key_type, table_options);
    begin_table(table);
    for (TableRow row; table.next(row);) {
        if (row.kind != LineKind::data) {
            pass(row);
            continue;
        }
        const Result<void> converted = convert(row, table);
        if (!converted && keeps_invalid) {
            pass(row);
        } else if (!converted && (options_.on_invalid != OnInvalid::skip || has_given_up())) {
            reporter_.error(row.place, converted.problem().message);
            if (options_.on_invalid == OnInvalid::abort)
                throw Finished();
            if (has_given_up())
                break;
        }
        if (may_use_fast_path(table)) {
            const char separator = table.plan().dialect ? table.plan().dialect->separator : blanks;
            convert_plain(lines, options_.only ? std::nullopt : std::optional(separator));
        }
    }
    end_table();
}

/// The fast path takes a key at the start of a line, and does not count the line's cells.
bool Filter::may_use_fast_path(const TableReader& table) const {
    const TablePlan& plan = table.plan();
    return plan.key == 0 && plan.name != 0 &&
           (plan.width == 1 || !plan.key_is_settled || plan.is_exact) && table.may_skip_lines() &&
           !options_.selects_by_prefix();
}

void Filter::pass(const TableRow& row) {
    if (!options_.only || row.kind == LineKind::data)
        out_.write(row.text, '\n');
}

void Filter::warn_if_doubtful(const ParsedAddress& parsed, std::string_view key,
                              const TableRow& row) {
    if (parsed.lacks_selector)
        reporter_.warning(row.place, missing_selector_message(parsed.address));
    if (const auto warning = suspicious_address_warning(key))
        reporter_.warning(row.place, *warning);
    if (const auto warning = wrapped_value_warning(row.text, key))
        reporter_.warning(row.place, *warning);
}

} // namespace nsap
