#include "import/detect.h"

namespace nsap {

const FileFormat* detect_format(std::string_view start, const SourceOptions& options,
                                std::string_view file_name) {
    // A long banner or preamble may fill the first sample.
    for (const size_t most_lines : {sample_lines, start.size()}) {
        Sample sample(start, most_lines);
        sample.file_name = file_name;
        const FileFormat* best = nullptr;
        size_t best_fit = 0;
        for (const FileFormat& kind : file_formats()) {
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

const FileFormat* find_format(std::string_view name) {
    for (const FileFormat& kind : file_formats())
        if (kind.name == name)
            return &kind;
    return nullptr;
}

} // namespace nsap
