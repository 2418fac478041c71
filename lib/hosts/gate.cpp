#include "hosts/gate.h"

#include <fnmatch.h>

namespace nsap {

Checked Gate::admit(std::string_view address, std::string_view name, Place place, Source source) {
    const auto spelled = parse_address(address, options_.syntax);
    if (spelled)
        warn_if_doubtful(address, place);
    return spelled ? admit(*spelled, name, place, source) : spelled.problem();
}

Checked Gate::admit(const Spelled& spelled, std::string_view name, Place place, Source source) {
    // A name that needs nothing added is not copied, unless aliases may refer to it.
    const Qualifier& qualifier = options_.qualifier;
    if (!qualifier.domain && !name.ends_with('.') && (!qualifier.required || contains(name, '.')) &&
        !sink_.wants_aliases() && is_host_name(name))
        return admit_record(spelled, name, {}, place, source);
    if (auto qualified = qualifier.qualify(name, name_); !qualified)
        return qualified;
    return admit_record(spelled, name_.text(), {}, place, source);
}

Checked Gate::admit_record(const Spelled& spelled, std::string_view name,
                           std::optional<uint32_t> ttl, Place place, Source source) {
    const Address& address = spelled.address;
    last_was_wanted_ =
        (options_.within.empty() && options_.excluded.empty()) || is_wanted(address, name);
    if (last_was_wanted_ && spelled.lacks_selector && without_selector_ != NoSelector::pass) {
        const auto message = missing_selector_message(address);
        if (without_selector_ == NoSelector::refuse)
            return Problem{message};
        const bool complete = without_selector_ == NoSelector::complete;
        reporter().warning(place, concat(message, complete ? "; taking it with .00" : ""));
        if (complete)
            return admit_record({with_selector_added(address)}, name, ttl, place, source);
    }
    hosts_ += source == Source::name_map ? 0 : 1;
    if (last_was_wanted_)
        sink_.add({spelled, name, ttl, place, source});
    return fine;
}

void Gate::warn_if_doubtful(std::string_view address, Place place) const {
    if (const auto doubt = doubt_about(address))
        reporter().warning(place, *doubt);
}

Checked Gate::admit_alias(std::string_view alias, Place place) {
    // "core1.example.net core1" names one host twice, and so needs no domain.
    if (!options_.qualifier.domain && options_.qualifier.required &&
        equal_fold(alias, first_label(name_.text())))
        return fine;
    Name full;
    auto qualified = options_.qualifier.qualify(alias, full);
    if (qualified && last_was_wanted_ && full != name_ && !excludes(full.text()))
        sink_.add_alias(full, name_, place, Source::table);
    return qualified;
}

bool Gate::excludes(std::string_view name) const {
    return std::any_of(options_.excluded.begin(), options_.excluded.end(),
                       [name](const auto& pattern) {
                           const auto text = lower_case(name) + (pattern.ends_with('.') ? "." : "");
                           return fnmatch(lower_case(pattern).c_str(), text.c_str(), 0) == 0;
                       });
}

bool Gate::is_wanted(const Address& address, std::string_view name) const {
    return is_within(address, options_.within) && !excludes(name);
}

} // namespace nsap
