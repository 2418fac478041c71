#include "import/detect.h"

namespace nsap {

const FileKind* detect_kind(std::string_view start, const SourceOptions& options) {
    // A long banner or preamble may fill the first sample.
    for (const size_t most_lines : {sample_lines, start.size()}) {
        const Sample sample(start, most_lines);
        const FileKind* best = nullptr;
        size_t best_fit = 0;
        for (const FileKind& kind : file_kinds()) {
            if (const size_t fit = kind.fit(sample, options); fit > best_fit) {
                best = &kind;
                best_fit = fit;
            }
            if (2 * best_fit > sample.lines().size())
                break;
        }
        if (best != nullptr || sample.lines().size() < sample_lines)
            return best;
    }
    return nullptr;
}

const FileKind* find_kind(std::string_view name) {
    for (const FileKind& kind : file_kinds())
        if (kind.name == name)
            return &kind;
    return nullptr;
}

} // namespace nsap
