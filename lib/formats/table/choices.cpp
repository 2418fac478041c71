#include "formats/table/choices.h"

namespace nsap {

Candidate column_candidate(const TablePlan& plan, size_t column) {
    const auto& examples = plan.headings.empty() ? plan.first_row : plan.headings;
    return {concat(column + 1), column < examples.size() ? examples[column] : ""};
}

std::optional<Choice> name_column_choice(const TablePlan& used, const TablePlan& sampled) {
    if (used.name == npos || used.is_grep_output)
        return {};
    Choice choice{"--name-column", column_candidate(used, used.name), {}, "the host names"};
    // A hosts file has its names after any columns of numbers, and two cells may swap places.
    const bool reads_alike =
        (used.has_aliases && sampled.has_aliases) ||
        (used.key_position == KeyPosition::either_of_two && sampled.width <= 2);
    if (sampled.name != used.name && sampled.name != npos && !reads_alike)
        choice.other_candidates.push_back(column_candidate(sampled, sampled.name));
    for (const size_t column : sampled.other_names)
        if (column != used.name)
            choice.other_candidates.push_back(column_candidate(sampled, column));
    return choice;
}

Choice key_column_choice(const TablePlan& used, const TablePlan& sampled) {
    Choice choice{"--column", column_candidate(used, used.key), {}, "the addresses"};
    const size_t other = sampled.key != used.key ? sampled.key : sampled.other_key;
    if (other != npos && used.key_position == KeyPosition::fixed)
        choice.other_candidates.push_back(column_candidate(sampled, other));
    return choice;
}

} // namespace nsap
