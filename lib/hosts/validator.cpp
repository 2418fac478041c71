#include "hosts/validator.h"

#include "hosts/file_name.h"

#include <fnmatch.h>

namespace nsap {
namespace {

bool looks_complete(std::string_view name) {
    return is_one_of(suffix_of(name), "com net org") && std::ranges::count(name, '.') >= 2;
}

} // namespace

Result<void> HostValidator::add(std::string_view address, std::string_view name, Place place,
                                Source source) {
    const auto parsed = parse_address(address, options_.syntax);
    if (parsed)
        warn_if_doubtful(address, place);
    return parsed ? add(*parsed, name, place, source) : parsed.problem();
}

Result<void> HostValidator::add(const ParsedAddress& parsed, std::string_view name, Place place,
                                Source source) {
    // A name that needs nothing added is not copied, unless aliases may refer to it.
    const Qualifier& qualifier = options_.qualifier;
    if (!qualifier.domain && !name.ends_with('.') && (!qualifier.required || contains(name, '.')) &&
        !sink_.wants_aliases() && is_host_name(name))
        return accept({parsed, name, {}, place, source});
    if (auto qualified = qualify(name, place, name_); !qualified)
        return qualified;
    return accept(
        {parsed, name_.text(), {}, place, source, qualifier.domain || name.ends_with('.')});
}

Result<void> HostValidator::accept(const Host& host) {
    const Address& address = host.parsed.address;
    last_was_wanted_ =
        (options_.within.empty() && options_.outside.empty() && options_.excluded.empty()) ||
        is_wanted(address, host.name);
    if (last_was_wanted_ && host.parsed.lacks_selector && without_selector_ != NoSelector::pass) {
        const auto message = missing_selector_message(address);
        if (without_selector_ == NoSelector::refuse)
            return Problem{message};
        const bool complete = without_selector_ == NoSelector::complete;
        warning(host.place, concat(message, complete ? "; taking it with .00" : ""));
        if (complete)
            return accept({{with_selector_added(address)},
                           host.name,
                           host.ttl,
                           host.place,
                           host.source,
                           host.has_complete_name});
    }
    if (options_.log != nullptr && options_.log->keeps_addresses)
        options_.log->add(host);
    hosts_ += host.source == Source::name_map ? 0 : 1;
    if (last_was_wanted_)
        sink_.add(host);
    return ok;
}

Result<void> HostValidator::qualify(std::string_view name, Place place, Name& out) {
    auto qualified = options_.qualifier.qualify(name, out);
    const bool got_domain = qualified && out.text().size() > name.size();
    if (got_domain && looks_complete(name) && !std::exchange(has_warned_of_domain_, true))
        warn_of_guess(
            place, concat(quote(name), " looks like a full name, but becomes ", quote(out.text()),
                          "; end such names with a dot, or give their own domain with --domain"));
    return qualified;
}

void HostValidator::note_host_name(std::string_view name, Place place) {
    has_name_of_file_ =
        has_name_of_file_ || equal_fold(first_label(name), first_label(base_name(place.file)));
}

void HostValidator::warn_if_doubtful(std::string_view address, Place place) const {
    if (const auto doubt = suspicious_address_warning(address))
        warning(place, *doubt);
}

Result<void> HostValidator::add_alias(std::string_view alias, Place place) {
    // "core1.example.net core1" names one host twice, and so needs no domain.
    if (!options_.qualifier.domain && options_.qualifier.required &&
        equal_fold(alias, first_label(name_.text())))
        return ok;
    Name full;
    auto qualified = qualify(alias, place, full);
    if (qualified && last_was_wanted_ && full != name_ && !excludes(full.text()))
        sink_.add_alias(full, name_, place, Source::table);
    return qualified;
}

void HostValidator::error(Place place, const Problem& problem) {
    claims_.claim_line(place.line);
    error_in_other_file(place, problem);
}

void HostValidator::error_in_other_file(Place place, const Problem& problem) {
    ++errors_;
    sink_.error(place, problem);
}

void HostValidator::unread(Place place, const Problem& problem) {
    ++errors_;
    claims_.claim_line(place.line);
    sink_.unread(place, problem, Severity::error);
}

void HostValidator::include(HostValidator& part) {
    hosts_ += part.hosts_;
    errors_ += part.errors_;
    claims_.include(part.claims_);
    choices_ = part.take_choices();
    options_.log->include(*part.options_.log);
}

void HostValidator::record_choice(Choice choice, Place place) {
    if (!choice.other_candidates.empty())
        warn_of_guess(place, ambiguity_warning(choice));
    choices_.push_back(std::move(choice));
}

bool HostValidator::excludes(std::string_view name) const {
    bool is_excluded = false;
    for (const auto& pattern : options_.excluded) {
        const auto text = lower_case(name) + (pattern.ends_with('.') ? "." : "");
        if (fnmatch(lower_case(pattern).c_str(), text.c_str(), 0) != 0)
            continue;
        is_excluded = true;
        if (options_.log != nullptr)
            options_.log->matched_patterns.insert(pattern);
    }
    return is_excluded;
}

bool HostValidator::is_wanted(const Address& address, std::string_view name) const {
    return !excludes(name) && is_within(address, options_.within) &&
           is_outside(address, options_.outside);
}

} // namespace nsap
