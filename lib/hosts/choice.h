// A decision that detection made about a file, in terms of the option that would fix it.
#pragma once

#include <string>
#include <vector>

namespace nsap {

struct Candidate {
    std::string value;     // as the option takes it: "2", "devices.*"
    std::string example{}; // a heading or a first value, by which the user can recognise it
};

struct Choice {
    std::string_view option; // "--name-column"
    Candidate chosen;
    std::vector<Candidate> other_candidates{};
    std::string_view purpose{}; // for the warning: "the host names"
};

/// "--name-column 2 (hostname)", quoted for a shell where the value needs it.
std::string as_option(const Choice& choice);
/// For a choice that had other candidates.
std::string ambiguity_warning(const Choice& choice);

} // namespace nsap
