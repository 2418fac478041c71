#include "format_filter.h"

#include "address/shape.h"
#include "cli/plain_lines.h"
#include "dns/host_name.h"
#include "io/line_reader.h"
#include "io/open_lines.h"

namespace nsap {
namespace {

/// An address that lacks its selector keeps its dots, so that the next tool can see that too.
std::string as_typed(std::string_view text, bool upper) {
    const size_t bits = std::min(text.find('/', 1), text.size());
    std::string out;
    for (const char c : text.substr(0, bits))
        if (is_hex(c) || (is_group_separator(c) && !out.empty() && !out.ends_with('.')))
            out += is_hex(c) ? c : '.';
    out.resize(out.size() - (out.ends_with('.') ? 1 : 0));
    return concat(upper ? upper_case(out) : lower_case(out), text.substr(bits));
}

} // namespace

void FormatFilter::extract() {
    const auto flush = [this](int /*fd*/) { out().flush(); };
    filter_options().inputs.for_each(reporter(), flush,
                                     [this](LineReader& lines) { extract(lines); });
}

void FormatFilter::extract(LineReader& lines) {
    say_if_waiting(lines, "text", reporter());
    CleanLine cleaner;
    Passages passages(lines);
    for (std::string_view passage; passages.next(passage);) {
        std::string_view rest = cleaner.clean(passage);
        while (const auto mention = next_mention(rest)) {
            const bool is_sought = options_.ids ? !system_id_in(*mention).empty()
                                                : mention->kind == Mention::Kind::address;
            if (!is_sought)
                continue;
            const Place place = passages.place_of(cleaner.original(mention->text));
            if (const auto written = write_mention(*mention, place); !written)
                reporter().error(place, written.problem().message);
        }
    }
}

Result<void> FormatFilter::write_mention(const Mention& mention, Place place) {
    if (!options_.ids)
        return write(mention.parsed, {LineKind::data, mention.text, place}, mention.text, "");
    // An ID alone has no area, so it is under no prefix.
    if (mention.is_id() ? !filter_options().within.empty() : !is_wanted(mention.parsed.address))
        return ok;
    const auto id = dotted_system_id(system_id_in(mention));
    if (shows_parts())
        return write_meaning(
            {id, "", nullptr, options_.format, describe_id(id, options_.syntax.id_scheme).value()},
            {LineKind::data, id, place});
    const auto text = options_.format.style == AddressStyle::hex ? system_id_in(mention) : id;
    out().write(options_.format.upper ? upper_case(text) : text, '\n');
    return ok;
}

Result<void> FormatFilter::convert(const TableRow& row, TableReader& table) {
    const auto key = table.cells().filled_key();
    if (!key)
        return key.problem();
    // Plain hex needs none of the checks below.
    if (only_restyles() && plain::read_all_hex(*key, plain_address_)) {
        if (is_wanted(plain_address_))
            write_restyled(plain_address_, row, table.in_row(*key));
        return ok;
    }
    const auto parsed = parse_address(*key, options_.syntax);
    std::string_view name;
    if (explains())
        if (const auto found = table.cells().name(); found && is_host_name(*found))
            name = *found;
    if (parsed)
        return write(*parsed, row, table.in_row(*key), name);
    auto id = shows_parts() ? describe_id(*key, options_.syntax.id_scheme) : std::nullopt;
    if (!id || !options_.selector.empty() || filter_options().selects_by_prefix())
        return parsed.problem();
    return write_meaning({table.in_row(*key), name, nullptr, options_.format, std::move(*id)}, row);
}

Result<void> FormatFilter::write(ParsedAddress parsed, const TableRow& row,
                                 std::string_view key_in_row, std::string_view name) {
    if (!is_wanted(parsed.address))
        return ok;
    if (auto set = set_selector(parsed, options_.selector); !set)
        return set;
    const Address& address = parsed.address;
    if (auto fits = check_style(address, options_.format.style); !fits)
        return fits;
    warn_if_doubtful(parsed, key_in_row, row);

    if (shows_parts()) {
        Explained explained{key_in_row, name, &address, options_.format,
                            describe(address, options_.syntax.id_scheme)};
        if (parsed.lacks_selector)
            explained.description.notes.emplace_back("this address seems to lack its selector, "
                                                     "which would make these parts wrong; add .00");
        return write_meaning(explained, row);
    }
    if (parsed.lacks_selector && options_.format.style == AddressStyle::fields)
        write_replaced(row, key_in_row, as_typed(key_in_row, options_.format.upper));
    else
        write_restyled(address, row, key_in_row);
    return ok;
}

void FormatFilter::write_restyled(const Address& address, const TableRow& row,
                                  std::string_view key_in_row) {
    std::array<char, address_room> text;
    write_replaced(row, key_in_row,
                   {text.data(), write_address(text.data(), address, options_.format)});
}

Result<void> FormatFilter::write_meaning(const Explained& explained, const TableRow& row) {
    if (options_.json) {
        out().write(explanation_json(explained));
    } else if (options_.explain) {
        out().write(std::exchange(explained_any_, true) ? "\n" : "",
                    explanation_text(explained, options_.colour));
    } else {
        const auto parts = parts_text(explained, options_.parts);
        if (!parts)
            return parts.problem();
        write_replaced(row, explained.input, *parts);
    }
    return ok;
}

void FormatFilter::pass(const TableRow& row) {
    if (options_.json && row.kind == LineKind::data)
        out().write(invalid_input_json(row.text));
    else if (!explains() || row.kind == LineKind::data)
        Filter::pass(row);
}

void FormatFilter::convert_plain(LineReader& lines, std::optional<char> separator) {
    if (!only_restyles())
        return;
    Address address;
    const AddressFormat format = options_.format;
    PlainLines(lines, out(), separator).for_each([&address, format](PaddedText text, char*& out) {
        const size_t length = plain::read_hex(text, address);
        if (length > 0)
            out = write_address(out, address, format);
        return length;
    });
}

} // namespace nsap
