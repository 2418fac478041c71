#include "table/table_hosts.h"

namespace nsap {
namespace {

Checked read_row(TableReader& table, Place place, const HostOptions& options, Name& name,
                 HostSink& sink) {
    const auto key = table.key_text();
    const auto spelled = key ? parse_address(*key, options.syntax) : key.problem();
    if (!spelled)
        return spelled.problem();
    const auto name_text = table.name(*table.key());
    if (auto qualified =
            name_text ? options.qualifier.qualify(*name_text, name) : name_text.problem();
        !qualified)
        return qualified;
    sink.add({*spelled, name.text(), {}, place, Source::table});
    if (!sink.wants_aliases())
        return fine;
    for (const auto text : table.aliases()) {
        // "core1.example.net core1" names one host twice, and so needs no domain.
        if (!options.qualifier.domain && options.qualifier.required &&
            equal_fold(text, first_label(name.text())))
            continue;
        Name alias;
        if (auto qualified = options.qualifier.qualify(text, alias); !qualified)
            return qualified;
        if (alias != name)
            sink.add_alias(alias, name, place, Source::table);
    }
    return fine;
}

} // namespace

void read_table(LineReader& lines, const HostOptions& options, const TableOptions& table_options,
                HostSink& sink) {
    const Subject subject = nsap_subject(options.syntax);
    TableReader table(lines, subject, table_options);
    Name name;
    for (Row row; table.next(row);)
        if (row.kind == Row::Kind::data)
            if (const auto read = read_row(table, row.place, options, name, sink); !read)
                sink.error(row.place, read.problem());
}

} // namespace nsap
