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

/// Knows how much of a reader's unread text has no NET. The scanner is fastest on many lines at
/// once.
class NetFreeText {
public:
    explicit NetFreeText(const LineReader& lines) : lines_(lines) {}

    PaddedText ahead() {
        const auto text = lines_.buffered().substr(0, longest_line);
        if (size_ == 0) {
            const auto net = find_net(text);
            size_ = net.empty() ? text.size() : static_cast<size_t>(net.data() - text.data());
        }
        return text.substr(0, size_);
    }
    /// Returns whether all of the consumed text is known to have no NET.
    bool consume(size_t bytes) {
        const bool is_net_free = bytes <= size_;
        size_ -= std::min(size_, bytes);
        return is_net_free;
    }

private:
    const LineReader& lines_;
    size_t size_ = 0;
};

/// Lines with no NET are claimed at once, which spares the audit a second scan.
void read_config_part(LineReader& lines, ConfigParser& parser, const ConfigPrefilter& prefilter,
                      Claims& claims) {
    CleanLine cleaner;
    NetFreeText net_free(lines);
    for (;;) {
        if (const auto skipped = prefilter.skip_lines(net_free.ahead(), parser);
            skipped.lines > 0) {
            claims.claim_lines({lines.place().line + 1, lines.place().line + skipped.lines});
            lines.skip(skipped.bytes, skipped.lines);
            net_free.consume(skipped.bytes);
        }
        Line line;
        if (!lines.next(line))
            return;
        if (net_free.consume(line.raw.size()))
            claims.claim_line(lines.place().line);
        parser.read(cleaner.clean_padded(line.text), lines.place());
    }
}

} // namespace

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
    for (LineReader& lines : parts)
        read_config_part(lines, parser, prefilter, claims);
    parser.finish(validator);
    routers.finish_router();
}

} // namespace nsap
