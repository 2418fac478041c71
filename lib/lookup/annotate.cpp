#include "lookup/annotate.h"

#include "address/afi.h"
#include "address/layout.h"
#include "lookup/verify.h"

namespace nsap {
namespace {

constexpr size_t generation_size = 65'536;

bool is_same_router(const StoredHost& a, const StoredHost& b) {
    return with_zero_selector(a.address()) == with_zero_selector(b.address()) ||
           equal_fold(first_label(a.name()), first_label(b.name()));
}

std::string shown_address(const Address& address, bool is_id) {
    return is_id ? dotted_system_id(address.digits()) : to_string(address);
}

/// Mentions with the same digits get the same name only if they are also in the same class.
char lookup_class(const Mention& mention) {
    if (mention.parsed.lacks_selector)
        return '?';
    const bool is_doubtful = mention.kind == Mention::Kind::doubtful;
    return static_cast<char>(is_doubtful ? Mention::Kind::address : mention.kind);
}

/// Whether the host that the files gave is enough evidence that the text is an address.
bool confirms(const StoredHost& host, const Mention& mention) {
    if (mention.needs_exact_match())
        return host.address() == mention.parsed.address;
    // Any long number may happen to end in a known system ID.
    if (mention.kind == Mention::Kind::unmarked && is_bare_id(host))
        return find_afi(mention.parsed.address) != nullptr;
    return true;
}

} // namespace

void Annotator::annotate(LineReader& lines) {
    Passages passages(lines);
    passages_ = &passages;
    while (passages.next(unwritten_)) {
        for (auto rest = unwritten_; const auto mention = next_mention(rest);) {
            const SharedName& name = name_of(*mention);
            if (!name)
                continue;
            const auto end = static_cast<size_t>(rest.data() - unwritten_.data());
            ranges_.push_back(
                {end - mention->text.size(), end - mention->suffix.size(), end, name});
        }
        write_out(unwritten_.size());
    }
}

const SharedName& Annotator::name_of(const Mention& mention) {
    const auto digits = mention.parsed.address.digits();
    std::array<char, 1 + Address::max_digits> bytes;
    bytes[0] = lookup_class(mention);
    const std::string_view key(bytes.data(), 1 + digits.copy(&bytes[1], digits.size()));
    if (const auto found = recent_.find(key); found != recent_.end())
        return found->second;
    const auto found = older_.find(key);
    SharedName name = found != older_.end() ? found->second : find_name(mention);
    if (recent_.size() >= generation_size)
        older_ = std::exchange(recent_, {});
    return recent_.emplace(key, std::move(name)).first->second;
}

SharedName Annotator::find_name(const Mention& mention) {
    if (const auto name = name_in_files(mention))
        return std::make_shared<std::string>(*name);
    const auto digits = mention.parsed.address.digits();
    const auto& areas = lookup_.defaults().areas;
    if (!lookup_.has_dns() || mention.needs_confirming())
        return nullptr;
    if (mention.is_id() && areas.empty()) {
        has_unasked_id_ = true;
        return nullptr;
    }
    if (mention.is_id() && areas.size() == 1) // The ID and its NET are then one question.
        return name_of({Mention::Kind::address, mention.text, {}, {net_of(areas[0], digits)}});
    const Place place = write_lines_before(mention);
    auto name = std::make_shared<std::string>();
    const auto kind = mention.is_id() ? AddressQuery::Kind::system_id : AddressQuery::Kind::address;
    queue_.add(ask(lookup_.reverse({kind, mention.parsed}), mention, name, place));
    return name;
}

/// The name is empty if the files have the mention, but under names that conflict.
std::optional<std::string_view> Annotator::name_in_files(const Mention& mention) {
    if (lookup_.files() == nullptr)
        return {};
    const auto hosts = mention.is_id()
                           ? lookup_.files()->by_system_id(mention.parsed.address.digits())
                           : lookup_.files()->by_address(mention.parsed);
    if (hosts.empty() || !confirms(*hosts[0].host, mention))
        return {};
    const ChosenHost chosen =
        hosts.size() == 1 ? ChosenHost{hosts[0].host, {}} : choose_host(mention, hosts);
    if (chosen.conflict) {
        warn_once(mention, *chosen.conflict);
        return "";
    }
    if (const auto conflict = lookup_.files()->duplicate_address(chosen.first->address()))
        warn_once(mention, *conflict);
    return chosen.first->name();
}

const Annotator::ChosenHost& Annotator::choose_host(const Mention& mention,
                                                    HostsIndex::Matches hosts) {
    ChosenHost& chosen = chosen_[hosts.data()];
    if (chosen.first != nullptr)
        return chosen;
    const HostIndex ordered = in_input_order(hosts);
    chosen.first = ordered[0].host;
    if (mention.is_id())
        chosen.conflict = lookup_.files()->duplicate_system_id(mention.parsed.address.digits());
    // Hosts may share a system ID legally, as aircraft do, but then it names none of them either.
    for (const HostRef& other : ordered)
        if (!chosen.conflict && !is_same_router(*chosen.first, *other.host))
            chosen.conflict = HostConflict{chosen.first, other.host};
    return chosen;
}

void Annotator::warn_once(const Mention& mention, const HostConflict& conflict) {
    if (!warned_hosts_.insert(conflict.second).second)
        return;
    const StoredHost& first = *conflict.first;
    const bool one_address = first.same_address(*conflict.second);
    const std::string shared = one_address ? shown_address(first.address(), is_bare_id(first))
                                           : shown_address(mention.parsed.address, mention.is_id());
    reporter_.warning(
        write_lines_before(mention),
        concat(quote(shared), " belongs to both ", lookup_.files()->describe(conflict),
               one_address ? "; the name shown may be the wrong one" : "; it gets no name"));
}

Task<LookupOutput> Annotator::ask(Task<HostAnswers> lookup, Mention mention, SharedName name,
                                  Place place) {
    HostAnswers found = co_await lookup;
    if (verify_)
        found = co_await verified(lookup_, std::move(found));
    if (!found.answers.empty())
        *name = found.answers[0].name.text();
    LookupOutput outcome;
    // Text that may not be an address at all is likely to lie outside the server's zones.
    const bool is_expected_refusal =
        mention.kind == Mention::Kind::doubtful && found.status.kind == LookupStatus::refused;
    if (found.status.is_server_failure() && !is_expected_refusal &&
        !std::exchange(failure_reported_, true))
        outcome = {"",
                   concat(quote(shown_address(mention.parsed.address, mention.is_id())), ": ",
                          found.status.reason, "; names may be missing from the output"),
                   place, Status::failed};
    co_return std::move(outcome);
}

/// Earlier lines need not wait for this mention's lookup, and a message about it belongs after
/// them. Returns the place of the mention.
Place Annotator::write_lines_before(const Mention& mention) {
    const auto start = static_cast<size_t>(mention.text.data() - unwritten_.data());
    const size_t from = without_line_end_;
    const size_t line_end = unwritten_.substr(from, start - from).find_last_of("\r\n");
    if (line_end != npos)
        write_out(from + line_end + 1);
    without_line_end_ = static_cast<size_t>(mention.text.data() - unwritten_.data());
    return passages_->place_of(mention.text);
}

void Annotator::write_out(size_t size) {
    const auto text = unwritten_.substr(0, size);
    const auto later =
        std::partition_point(ranges_.begin(), ranges_.end(),
                             [size](const NamedRange& range) { return range.start < size; });
    if (lookup_.has_dns()) {
        LookupOutput outcome;
        outcome.write_late =
            [text = std::string(text), ranges = std::vector(ranges_.begin(), later),
             style = style_](Writer& out) { write_with_names(text, ranges, style, out); };
        queue_.add(std::move(outcome), size + (later - ranges_.begin()) * sizeof(NamedRange));
    } else {
        write_with_names(text, {ranges_.begin(), later}, style_, out_);
    }
    ranges_.erase(ranges_.begin(), later);
    for (NamedRange& range : ranges_)
        range = {range.start - size, range.suffix - size, range.end - size, std::move(range.name)};
    unwritten_.remove_prefix(size);
    without_line_end_ = 0;
}

} // namespace nsap
