#include "format_filter.h"

#include "address/free_text.h"
#include "dns/host_name.h"
#include "explain.h"
#include "io/json.h"

namespace nsap {

void FormatFilter::extract(const Inputs& inputs) {
    const auto flush = [this](int /*fd*/) { out().flush(); };
    inputs.for_each(reporter(), flush, [this](LineReader& lines) { extract(lines); });
}

void FormatFilter::extract(LineReader& lines) {
    CleanLine cleaner;
    for (Line line; lines.next(line);) {
        auto rest = cleaner.clean(line.text);
        while (const auto mention = next_mention(rest)) {
            if (mention->kind != Mention::Kind::address)
                continue;
            const Row row{Row::Kind::data, mention->text, lines.place()};
            if (const auto written = write(mention->spelled, row, row.text, ""); !written)
                reporter().error(row.place, written.problem().message);
        }
    }
}

Checked FormatFilter::convert(std::string_view key, const Row& row, TableReader& table) {
    const auto spelled = parse_address(key, options_.syntax);
    if (!spelled)
        return spelled.problem();
    const auto name = explains() ? table.name(*table.key()) : std::string_view();
    return write(*spelled, row, table.in_row(key), name && is_host_name(*name) ? *name : "");
}

Checked FormatFilter::write(Spelled spelled, const Row& row, std::string_view key_in_row,
                            std::string_view name) {
    const Address& address = spelled.address;
    auto fit = set_selector(spelled, options_.selector);
    if (fit = fit ? check_style(address, options_.format.style) : fit; !fit)
        return fit;
    warn_if_doubtful(spelled, row.place);

    if (explains()) {
        Explained subject{key_in_row, name, address, options_.format,
                          describe(address, options_.syntax.id_scheme)};
        if (spelled.lacks_selector)
            subject.description.notes.emplace_back(
                "typed without a selector, it seems; if so, add .00, for these parts are wrong");
        const bool gap = options_.explain && std::exchange(explained_any_, true);
        out().write(gap ? "\n" : "", options_.json ? explanation_json(subject)
                                                   : explanation_text(subject, options_.colour));
    } else if (!options_.part.empty()) {
        auto value = get_part(address, options_.part, options_.syntax.id_scheme);
        if (!value)
            return value.problem();
        if (options_.format.style == Style::hex && options_.part != "ipv4")
            std::erase(*value, '.');
        if (options_.format.upper)
            std::transform(value->begin(), value->end(), value->begin(), to_upper);
        write_replaced(row, key_in_row, *value);
    } else {
        std::array<char, address_room> text;
        write_replaced(row, key_in_row,
                       {text.data(), write_address(text.data(), address, options_.format)});
    }
    return fine;
}

void FormatFilter::pass(const Row& row) {
    if (options_.json && row.kind == Row::Kind::data)
        out().write(JsonObject().add("input", row.text).add_null("address").line());
    else if (!explains() || row.kind == Row::Kind::data)
        Filter::pass(row);
}

void FormatFilter::convert_plain(LineReader& lines) {
    if (explains() || !options_.part.empty() || !options_.selector.empty())
        return;
    static const auto read_hex = plain::best_kernels().read_hex;
    for_each_plain_line(lines, [format = options_.format](const char* text, char*& out) {
        Address address;
        const size_t length = read_hex(text, address);
        if (length > 0)
            out = write_address(out, address, format);
        return length;
    });
}

} // namespace nsap
