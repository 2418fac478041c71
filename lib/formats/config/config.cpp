#include "formats/config/config.h"

#include "address/net_scanner.h"
#include "formats/config/prefilter.h"
#include "formats/config/router_sequence.h"
#include "io/pasted.h"

namespace nsap {
namespace {

const ConfigRules& rules_for(const HostValidator& validator) {
    unsigned extras = ConfigRules::none;
    if (validator.sink().wants_routers())
        extras |= ConfigRules::checks;
    if (validator.sink().takes_system_ids() || validator.options().name_maps)
        extras |= ConfigRules::name_maps;
    return ConfigRules::with(extras);
}

/// Tells which lines have a NET. It scans ahead, since the scanner is fastest on many lines at
/// once.
class NetLookahead {
public:
    explicit NetLookahead(const LineReader& lines) : lines_(lines) {}

    /// Call it once for each line that the reader gives.
    bool has_net(const Line& line) {
        if (line.raw.size() > clear_bytes_) {
            const auto ahead = spanning(line.raw, lines_.buffered());
            const auto net = find_net(ahead);
            if (net.empty()) // the last line at hand may not be whole yet
                clear_bytes_ = std::max(ahead.rfind('\n') + 1, line.raw.size());
            else
                clear_bytes_ = static_cast<size_t>(net.data() - ahead.data());
        }
        const bool found = line.raw.size() > clear_bytes_;
        clear_bytes_ -= std::min(clear_bytes_, line.raw.size());
        return found;
    }

private:
    const LineReader& lines_;
    size_t clear_bytes_ = 0; // how much of the unread text is known to have no NET
};

} // namespace

void read_config(LineReader& lines, HostValidator& validator) {
    read_config({&lines, 1}, validator);
}

void read_config(std::span<LineReader> parts, HostValidator& validator) {
    const ConfigRules& rules = rules_for(validator);
    Claims& claims = validator.claims();
    StatementInterpreter interpreter(rules, claims);
    RouterSequence routers(validator);
    ConfigPrefilter prefilter(rules);
    ConfigParser parser(
        [&](const Statement& statement) {
            StatementMeaning& meaning = interpreter.read(statement);
            for (const Setting& setting : meaning.settings)
                prefilter.note(setting);
            routers.apply(meaning);
        },
        claims);
    CleanLine cleaner;
    for (LineReader& lines : parts) {
        NetLookahead lookahead(lines);
        for (Line line; lines.next(line);) {
            const bool has_net = lookahead.has_net(line);
            if (!has_net) // this spares the audit a second scan
                claims.claim_line(lines.place().line);
            if (has_net || !prefilter.skip(line.text, parser))
                parser.read(cleaner.clean_padded(line.text), lines.place());
        }
    }
    parser.finish(validator);
    routers.finish_router();
}

} // namespace nsap
