// Finds the names for the addresses and system IDs in free text.
#pragma once

#include "address/free_text.h"
#include "io/line_reader.h"
#include "lookup/name_writer.h"
#include "lookup/nsap_lookup.h"
#include "resolve/lookup_queue.h"

#include <unordered_set>

namespace nsap {

class Annotator {
public:
    Annotator(const NsapLookup& lookup, NameStyle style, bool verify, LookupQueue& queue,
              Writer& out, Reporter& reporter)
        : lookup_(lookup), style_(style), verify_(verify), queue_(queue), out_(out),
          reporter_(reporter) {}

    void annotate(LineReader& lines);
    /// Whether a system ID got no name because a server can be asked only with an area.
    bool has_unasked_id() const { return has_unasked_id_; }

private:
    struct KeyHash {
        using is_transparent = void; // NOLINT(readability-identifier-naming): the library names it
        size_t operator()(std::string_view key) const { return hash_fold(key); }
    };
    using NameCache = std::unordered_map<std::string, SharedName, KeyHash, std::equal_to<>>;
    /// The first of the matching hosts gives the name, unless they are different routers.
    struct ChosenHost {
        const StoredHost* first = nullptr;
        std::optional<HostConflict> conflict;
    };

    const SharedName& name_of(const Mention& mention);
    SharedName find_name(const Mention& mention);
    std::optional<std::string_view> name_in_files(const Mention& mention);
    const ChosenHost& choose_host(const Mention& mention, HostsIndex::Matches hosts);
    void warn_once(const Mention& mention, const HostConflict& conflict);
    Task<LookupOutput> ask(Task<HostAnswers> lookup, Mention mention, SharedName name, Place place);
    Place write_lines_before(const Mention& mention);
    void write_out(size_t size);

    const NsapLookup& lookup_;
    NameStyle style_;
    bool verify_;
    LookupQueue& queue_;
    Writer& out_;
    Reporter& reporter_;

    Passages* passages_ = nullptr;
    std::string_view unwritten_;     // the end of the passage
    size_t without_line_end_ = 0;    // this many bytes at its start are known to be on one line
    std::vector<NamedRange> ranges_; // in `unwritten_`

    /// The value is null if there is no name. When `recent_` is full it replaces `older_`, which
    /// bounds the memory and still keeps the names that are in use.
    NameCache recent_, older_;
    /// By the first of the matches, because many addresses can match one long list of hosts.
    std::unordered_map<const HostRef*, ChosenHost> chosen_;
    std::unordered_set<const StoredHost*> warned_hosts_;
    bool failure_reported_ = false;
    bool has_unasked_id_ = false;
};

} // namespace nsap
