#include "import/importer.h"

#include "hosts/file_type.h"
#include "import/file_reader.h"

namespace nsap {
namespace {

Problem unread_problem(const UnclaimedNet& net) {
    return {concat(quote(net.text), " seems to be a NET, but the text around it is not understood; "
                                    "if it belongs to a host, list that host in a table")};
}

} // namespace

FileOutcome Importer::read(LineReader& lines, const Detection& detection,
                           const std::optional<Name>& zone) {
    HostOptions host_options = options_.hosts;
    if (zone && options_.tree.dialect_of(zone->text()) == nullptr)
        host_options.qualifier.domain = zone;
    HostValidator validator(host_options, sink_);
    validator.file_may_lend_name =
        !has_domain_as_suffix(lines.place().file) || !is_script(lines.look_ahead());
    Audit audit(lines, validator.claims());

    FileOutcome outcome = FileReader(*this, zone, validator).read(lines, detection);

    const bool is_container = detection.is_container();
    if (is_container && outcome.has_config && outcome.hosts == 0 && validator.errors() == 0)
        validator.claims().require_claims({1, UINT64_MAX - 1});
    if (outcome.has_known_part)
        report(audit.finish(), is_container, validator);
    outcome.errors = validator.errors();
    outcome.has_name_of_file = validator.has_name_of_file();
    outcome.has_address_setting = validator.claims().has_address_setting();
    return outcome;
}

void Importer::report(std::vector<UnclaimedNet> nets, bool is_container, HostValidator& validator) {
    // After a syntax error the rest of a file may be unread, which needs no further message.
    const bool had_errors = validator.errors() > 0;
    for (UnclaimedNet& net : nets) {
        if (validator.claims().is_required(net.place.line))
            validator.unread(net.place, unread_problem(net));
        else if (!had_errors && is_container)
            nets_in_containers_.push_back(std::move(net));
        else if (!had_errors)
            warn_of(net);
    }
}

void Importer::warn_of(const UnclaimedNet& net) {
    sink_.unread(net.place, unread_problem(net), Severity::warning);
    const auto parsed = parse_address(net.text, any_length);
    if (parsed && may_be_backup(file_type_of(net.place.file)))
        sink_.add_gap({SourceGap::Kind::unread_address, net.place,
                       "its address is on this line, which is not understood; fix the line, or "
                       "comment it out",
                       "", parsed->address});
}

void Importer::finish() {
    running_network_.finish();
    documents_.finish(sink_);
    HostLog* log = options_.hosts.log;
    for (const UnclaimedNet& net : nets_in_containers_) {
        const auto parsed = parse_address(net.text, any_length);
        if (!parsed || log == nullptr || !log->has(parsed->address))
            warn_of(net);
    }
}

} // namespace nsap
