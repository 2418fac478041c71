// Finds the names for the addresses and system IDs in free text.
#pragma once

#include "address/free_text.h"
#include "io/passages.h"
#include "lookup/name_writer.h"
#include "lookup/nsap_lookup.h"
#include "resolve/window.h"

#include <unordered_set>

namespace nsap {

class Annotator {
public:
    Annotator(const NsapLookup& lookup, NameStyle style, bool verify, Window& window, Writer& out,
              Reporter& reporter)
        : lookup_(lookup), style_(style), verify_(verify), window_(window), out_(out),
          reporter_(reporter) {}

    void annotate(LineReader& lines);

private:
    struct KeyHash : std::hash<std::string_view> {
        using is_transparent = void; // NOLINT(readability-identifier-naming): the library names it
    };
    using Names = std::unordered_map<std::string, SharedName, KeyHash, std::equal_to<>>;

    const SharedName& name_of(const Mention& mention);
    SharedName find_name(const Mention& mention);
    std::optional<std::string_view> name_in_files(const Mention& mention);
    void warn_once(const Mention& mention, const StoredHost& first, const StoredHost& second);
    Task<Outcome> ask(Task<HostAnswers> lookup, Mention mention, SharedName name, Place place);
    Place pass_on_lines_before(const Mention& mention);
    void pass_on(size_t size);

    const NsapLookup& lookup_;
    NameStyle style_;
    bool verify_;
    Window& window_;
    Writer& out_;
    Reporter& reporter_;

    Passages* passages_ = nullptr;
    PaddedText held_;        // the end of the passage, which is not yet passed on
    size_t first_line_known_ = 0;  // so much of it holds no line end
    std::vector<NamedSpot> spots_; // in it

    /// Null for what has no name. Two generations bound the memory, and keep what is in use.
    Names recent_, older_;
    std::unordered_set<const StoredHost*> warned_of_;
    bool failure_reported_ = false;
};

} // namespace nsap
