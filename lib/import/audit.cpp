#include "import/audit.h"

#include "address/net_scanner.h"
#include "io/line_ends.h"

namespace nsap {

Audit::Audit(LineReader& lines, Claims& claims) : lines_(lines), claims_(claims) {
    lines.set_observer(
        [this](std::string_view text, uint64_t last_line) { inspect(text, last_line); });
}

void Audit::inspect(std::string_view text, uint64_t last_line) {
    // A read may have ended between the two bytes of a line end.
    if (std::exchange(follows_carriage_return_, text.ends_with('\r')) && text.starts_with('\n'))
        text.remove_prefix(1);
    // A reader that takes the text whole does not count its lines.
    const bool is_counted = last_line >= next_line_;
    uint64_t line = next_line_;
    if (!is_counted || !claims_.covers({next_line_, last_line})) {
        for (auto net = find_net(text); !net.empty(); net = find_net(text)) {
            const auto position = static_cast<size_t>(net.data() - text.data());
            line += count_line_ends(text.substr(0, position));
            if (!claims_.covers(net, line))
                nets_.push_back({std::string(net), {lines_.place().file, line}});
            text.remove_prefix(position + net.size());
        }
    }
    next_line_ = is_counted ? last_line + 1 : line + count_line_ends(text);
}

std::vector<UnclaimedNet> Audit::finish() {
    inspect(lines_.consumed(), lines_.place().line);
    std::erase_if(nets_,
                  [this](const auto& net) { return claims_.covers(net.text, net.place.line); });
    return std::move(nets_);
}

} // namespace nsap
