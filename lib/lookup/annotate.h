// Puts names into free text.
#pragma once

#include "address/free_text.h"
#include "io/line_reader.h"
#include "lookup/nsap_lookup.h"
#include "resolve/window.h"

namespace nsap {

class Annotator {
public:
    struct Options {
        std::optional<Address> area; // lets the DNS name system IDs
        bool replace = false;
        bool verify = false;
    };

    Annotator(const NsapLookup& lookup, Options options, Window& window)
        : lookup_(lookup), options_(options), window_(window) {}

    void annotate(LineReader& lines);

private:
    /// Empty while unknown. A lookup fills it before any line that refers to it is printed.
    using SharedName = std::shared_ptr<std::string>;

    SharedName name_of(const Mention& mention, Place place);
    std::optional<std::string> name_in_files(const Mention& mention) const;
    Task<Outcome> ask(Spelled spelled, bool doubtful, SharedName name, Place place);

    const NsapLookup& lookup_;
    Options options_;
    Window& window_;
    /// Two generations bound the memory, and keep what is in use.
    std::unordered_map<std::string, SharedName> recent_, older_;
    bool failure_reported_ = false;
};

} // namespace nsap
