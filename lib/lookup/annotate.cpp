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

} // namespace

void Annotator::annotate(LineReader& lines) {
    Passages passages(lines);
    passages_ = &passages;
    while (passages.next(held_)) {
        for (auto rest = held_; const auto mention = next_mention(rest);) {
            const SharedName& name = name_of(*mention);
            if (!name)
                continue;
            const auto end = static_cast<size_t>(rest.data() - held_.data());
            spots_.push_back({end - mention->text.size(), end - mention->suffix.size(), end, name});
        }
        pass_on(held_.size());
    }
}

/// What may be asked of the DNS, and what may not, is kept apart.
const SharedName& Annotator::name_of(const Mention& mention) {
    const auto digits = mention.parsed.address.digits();
    std::array<char, 1 + Address::max_digits> bytes;
    bytes[0] = mention.parsed.lacks_selector ? '?' : mention.needs_confirming() ? '#' : ' ';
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
    const auto& areas = lookup_.scope().areas;
    if (!lookup_.has_dns() || mention.needs_confirming() || (mention.is_id() && areas.empty()))
        return nullptr;
    if (mention.is_id() && areas.size() == 1) // then the ID and its NET are one question
        return name_of({Mention::Kind::address, mention.text, {}, {net_of(areas[0], digits)}});
    const Place place = pass_on_lines_before(mention);
    auto name = std::make_shared<std::string>();
    window_.add(ask(mention.is_id() ? lookup_.in_areas(mention.parsed.address)
                                    : lookup_.reverse(mention.parsed),
                    mention, name, place));
    return name;
}

/// Empty where the files know the mention but not which name is meant.
std::optional<std::string_view> Annotator::name_in_files(const Mention& mention) {
    if (lookup_.files() == nullptr)
        return {};
    const auto hosts = mention.is_id()
                           ? lookup_.files()->by_system_id(mention.parsed.address.digits())
                           : lookup_.files()->by_address(mention.parsed);
    // A long number that happens to end in a known ID is no evidence of an address.
    if (hosts.empty() || (mention.kind == Mention::Kind::unmarked && is_bare_id(*hosts[0].host) &&
                          find_afi(mention.parsed.address) == nullptr))
        return {};
    const StoredHost& first = *std::min_element(hosts.begin(), hosts.end(), comes_earlier)->host;
    for (const HostRef& other : hosts) {
        if (!is_same_router(first, *other.host)) {
            warn_once(mention, first, *other.host);
            return "";
        }
    }
    if (const auto rivals = lookup_.files()->rivals_for(first.address()))
        warn_once(mention, *(*rivals)[0], *(*rivals)[1]);
    return first.name();
}

void Annotator::warn_once(const Mention& mention, const StoredHost& first,
                          const StoredHost& second) {
    if (!warned_of_.insert(&second).second)
        return;
    const auto describe = [this](const StoredHost& host) {
        return concat(host.name(), " (", lookup_.files()->place_of(host).text(), ')');
    };
    const bool one_address = first.same_address(second);
    reporter_.warning(
        pass_on_lines_before(mention),
        concat(quote(shown_address(one_address ? first.address() : mention.parsed.address,
                                   !one_address || is_bare_id(first))),
               " belongs to both ", describe(first), " and ", describe(second),
               one_address ? "; the name shown may be the wrong one" : "; it gets no name"));
}

Task<Outcome> Annotator::ask(Task<HostAnswers> lookup, Mention mention, SharedName name,
                             Place place) {
    HostAnswers found = co_await lookup;
    if (verify_)
        found = co_await verified(lookup_, std::move(found));
    if (!found.answers.empty())
        *name = found.answers[0].name.text();
    Outcome outcome;
    // What may be no address at all is likely to lie outside the server's zones.
    const bool excused =
        mention.kind == Mention::Kind::doubtful && found.verdict.kind == Verdict::refused;
    if (found.verdict.could_not_ask() && !excused && !std::exchange(failure_reported_, true))
        outcome = {"",
                   concat(quote(shown_address(mention.parsed.address, mention.is_id())), ": ",
                          found.verdict.reason, "; names may be missing from the output"),
                   place, Status::failed};
    co_return std::move(outcome);
}

/// They need not wait for this mention's lookup, and a message about it belongs after them.
Place Annotator::pass_on_lines_before(const Mention& mention) {
    const auto start = static_cast<size_t>(mention.text.data() - held_.data());
    const size_t from = first_line_known_;
    const size_t line_end = held_.substr(from, start - from).find_last_of("\r\n");
    if (line_end != npos)
        pass_on(from + line_end + 1);
    first_line_known_ = static_cast<size_t>(mention.text.data() - held_.data());
    return passages_->place_of(mention.text);
}

void Annotator::pass_on(size_t size) {
    const auto text = held_.substr(0, size);
    const auto later = std::partition_point(
        spots_.begin(), spots_.end(), [size](const NamedSpot& spot) { return spot.start < size; });
    if (lookup_.has_dns()) {
        Outcome outcome;
        outcome.write_late = [text = std::string(text), spots = std::vector(spots_.begin(), later),
                              style = style_](Writer& out) {
            write_with_names(text, spots, style, out);
        };
        window_.add(std::move(outcome), size + (later - spots_.begin()) * sizeof(NamedSpot));
    } else {
        write_with_names(text, {spots_.begin(), later}, style_, out_);
    }
    spots_.erase(spots_.begin(), later);
    for (NamedSpot& spot : spots_)
        spot = {spot.start - size, spot.suffix - size, spot.end - size, std::move(spot.name)};
    held_.remove_prefix(size);
    first_line_known_ = 0;
}

} // namespace nsap
