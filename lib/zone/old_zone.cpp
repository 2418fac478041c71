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
    bool entry_done(const ZoneEntry& /*entry*/) override { return !head; }
};

/// Whether the record gives a TTL itself, and does not inherit one.
bool states_ttl(const ZoneRecord& record) {
    return record.owner_token == nullptr || record.generator != nullptr ||
           std::any_of(record.owner_token + 1, record.type_token,
                       [](const Token& token) { return is_digit(token.text[0]); });
}

/// The record's type and data, spelled as a generated zone would spell them.
std::string type_and_data(const ZoneRecord& record) {
    if (record.type == Type::soa)
        if (const auto soa = read_soa(record))
            return soa_text(*soa);
    std::string text = concat(record.type_token->text, '\t');
    const bool has_target = record.type == Type::ns || record.type == Type::cname;
    if (Name target; has_target && read_target(record, target))
        return text + target.with_dot();
    for (const Token& token : record.data)
        text += concat(&token == record.data.data() ? "" : " ", printable(token.with_quotes()));
    return text;
}

/// Compares each record of the old file with the wanted ones. Records other than hosts are few, so
/// they are compared as lines of text.
class FileComparer final : public ZoneHandler {
public:
    FileComparer(const GeneratedZone& zone, const std::optional<Authority>& authority,
                 Changes& changes)
        : zone_(zone), authority_(authority), changes_(changes), form_(zone.form()) {
        Writer out([this](std::string_view bytes) { other_lines_ += bytes; });
        if (authority)
            write_authority(*authority, zone.apex(), out);
        zone.write_other_records(out);
        out.flush();
        for (std::string_view rest = other_lines_; !rest.empty();)
            is_matched_.emplace(take_until(rest, '\n'), false);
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
            host_.ttl.reset(); // the file that includes these records supplies their TTL
        const HostRef* wanted = changes_.match(host_);
        if (wanted != nullptr && !is_written_the_same(host_, *wanted))
            changes_.rewrite(host_, *wanted);
        return ok;
    }
    void error(Place /*place*/, const Problem& /*problem*/) override { is_unreadable_ = true; }
    bool entry_done(const ZoneEntry& entry) override {
        if (std::exchange(is_unreadable_, false))
            changes_.add_other(
                concat('-', printable(entry.raw.substr(0, entry.raw.find_first_of("\r\n"))), '\n'));
        return true;
    }

    void finish() {
        for (std::string_view rest = other_lines_; !rest.empty();)
            if (const auto line = take_until(rest, '\n'); !std::exchange(is_matched_[line], true))
                changes_.add_other(concat('+', line, '\n'));
    }

private:
    bool is_written_the_same(const HostRecord& old, const HostRef& wanted) const {
        return old.ttl == zone_.ttl_of(wanted) && old.form == form_ &&
               old.name.text() == wanted->name();
    }

    /// Returns whether the new zone has this line, and if so notes that the old one has it too.
    bool match_line(const ZoneRecord& record, std::optional<uint32_t> ttl, std::string_view data) {
        const std::string line = record_line(record.owner.with_dot(), ttl, data);
        const auto found = is_matched_.find(std::string_view(line).substr(0, line.size() - 1));
        if (found != is_matched_.end())
            found->second = true;
        return found != is_matched_.end();
    }

    void compare_other(const ZoneRecord& record) {
        const std::string data = type_and_data(record);
        if (match_line(record, record.ttl, with_new_serial(record).value_or(data)))
            return;
        const bool has_default_ttl =
            !states_ttl(record) || (authority_ && record.ttl == authority_->soa_ttl);
        if (has_default_ttl && match_line(record, {}, data))
            return;
        changes_.add_other('-' + record_line(record.owner.with_dot(), record.ttl, data));
    }

    /// For an SOA, its text with the new serial, so that the serial alone is not a difference.
    std::optional<std::string> with_new_serial(const ZoneRecord& record) const {
        if (record.type != Type::soa || !authority_)
            return {};
        auto soa = read_soa(record);
        if (!soa)
            return {};
        soa->serial = authority_->soa.serial;
        return soa_text(*soa);
    }

    const GeneratedZone& zone_;
    const std::optional<Authority>& authority_;
    Changes& changes_;
    NsapForm form_;
    HostRecord host_;
    std::string other_lines_; // the new zone's records other than hosts
    std::unordered_map<std::string_view, bool> is_matched_;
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
        Problem{concat(lines.place().file, ": this file does not begin with an SOA record")});
}

void compare_file(LineReader& lines, const GeneratedZone& zone,
                  const std::optional<Authority>& authority, Changes& changes) {
    FileComparer comparer(zone, authority, changes);
    MasterFileReader(Includes::refuse, zone.reporter()).read(lines, zone.apex(), comparer);
    comparer.finish();
    changes.finish();
}

} // namespace nsap
