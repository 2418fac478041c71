#include "zone/old_zone.h"

#include "dns/record.h"

#include <unordered_map>

namespace nsap {
namespace {

class SoaFinder final : public ZoneHandler {
public:
    std::optional<ZoneHead> head;
    std::optional<Problem> first_problem;

    Result<void> record(const ZoneRecord& record) override {
        if (record.type != Type::soa)
            return ok;
        const auto soa = read_soa(record);
        if (!soa)
            return soa.problem();
        head = {record.owner, *soa};
        return ok;
    }
    void error(Place place, const Problem& problem) override {
        if (!first_problem)
            first_problem = {concat(place.text(), ": ", problem.message)};
    }
    bool entry_done(const Entry& /*entry*/) override { return !head; }
};

/// Whether the record has a TTL of its own, rather than one that it inherits.
bool states_ttl(const ZoneRecord& record) {
    return record.owner_token == nullptr || record.generator != nullptr ||
           std::any_of(record.owner_token + 1, record.type_token,
                       [](const Token& token) { return is_digit(token.text[0]); });
}

std::string type_and_data(const ZoneRecord& record) {
    if (const auto soa = record.type == Type::soa ? read_soa(record) : Problem{})
        return soa_text(*soa);
    std::string text = concat(record.type_token->text, '\t');
    if (Name target;
        (record.type == Type::ns || record.type == Type::cname) && read_target(record, target))
        return text + target.with_dot();
    for (const Token& token : record.data)
        text += concat(&token == record.data.data() ? "" : " ", printable(token.with_quotes()));
    return text;
}

class FileComparer final : public ZoneHandler {
public:
    FileComparer(const GeneratedZone& zone, const std::optional<Authority>& authority,
                 Changes& changes)
        : zone_(zone), authority_(authority), changes_(changes), form_(zone.form()) {
        Writer out([this](std::string_view bytes) { others_ += bytes; });
        if (authority)
            write_authority(*authority, zone.apex(), out);
        zone.write_other_records(out);
        out.flush();
        for (std::string_view rest = others_; !rest.empty();)
            is_met_.emplace(take_until(rest, '\n'), false);
    }

    Result<void> record(const ZoneRecord& record) override {
        const auto is_host = zone_.read(record, host_);
        if (!is_host)
            return is_host.problem();
        if (!*is_host) {
            compare_other(record);
            return ok;
        }
        if (!authority_ && !states_ttl(record))
            host_.ttl.reset(); // it is the including file's
        if (const HostRef* wanted = changes_.meet(host_);
            wanted != nullptr && (host_.ttl != zone_.ttl_of(*wanted) || host_.form != form_ ||
                                  host_.name.text() != (*wanted)->name()))
            changes_.rewrite(host_, *wanted);
        return ok;
    }
    void error(Place /*place*/, const Problem& /*problem*/) override { is_unreadable_ = true; }
    bool entry_done(const Entry& entry) override {
        if (std::exchange(is_unreadable_, false))
            changes_.add_other(
                concat('-', printable(entry.raw.substr(0, entry.raw.find_first_of("\r\n"))), '\n'));
        return true;
    }

    void finish() {
        for (std::string_view rest = others_; !rest.empty();)
            if (const auto line = take_until(rest, '\n'); !std::exchange(is_met_[line], true))
                changes_.add_other(concat('+', line, '\n'));
    }

private:
    bool meet_line(const ZoneRecord& record, std::optional<uint32_t> ttl, std::string_view data) {
        const std::string line = record_line(record.owner.with_dot(), ttl, data);
        const auto found = is_met_.find(std::string_view(line).substr(0, line.size() - 1));
        if (found != is_met_.end())
            found->second = true;
        return found != is_met_.end();
    }

    void compare_other(const ZoneRecord& record) {
        const std::string data = type_and_data(record);
        auto soa = record.type == Type::soa && authority_ ? read_soa(record) : Problem{};
        if (soa)
            soa->serial = authority_->soa.serial;
        const bool may_inherit =
            !states_ttl(record) || (authority_ && record.ttl == authority_->soa_ttl);
        if (!meet_line(record, record.ttl, soa ? soa_text(*soa) : data) &&
            !(may_inherit && meet_line(record, {}, data)))
            changes_.add_other('-' + record_line(record.owner.with_dot(), record.ttl, data));
    }

    const GeneratedZone& zone_;
    const std::optional<Authority>& authority_;
    Changes& changes_;
    NsapForm form_;
    HostRecord host_;
    std::string others_; // the lines of the zone's records that are not hosts'
    std::unordered_map<std::string_view, bool> is_met_;
    bool is_unreadable_ = false;
};

} // namespace

Result<ZoneHead> find_soa(LineReader& lines, const std::optional<Name>& origin,
                          Reporter& reporter) {
    SoaFinder finder;
    MasterFileReader(Includes::skip, reporter).read(lines, origin, finder);
    if (finder.head)
        return *finder.head;
    return finder.first_problem.value_or(
        Problem{concat(lines.place().file, ": this does not begin with an SOA record")});
}

void compare_file(LineReader& lines, const GeneratedZone& zone,
                  const std::optional<Authority>& authority, Changes& changes) {
    FileComparer comparer(zone, authority, changes);
    MasterFileReader(Includes::refuse, zone.reporter()).read(lines, zone.apex(), comparer);
    comparer.finish();
    changes.finish();
}

} // namespace nsap
