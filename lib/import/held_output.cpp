#include "import/held_output.h"

namespace nsap {

void HeldOutput::release() {
    for (; !calls_.empty(); calls_.pop_front())
        calls_.front()();
}

void HeldOutput::hold(std::function<void()> call) {
    constexpr size_t calls_between_checks = 1000;
    calls_.push_back(std::move(call));
    if (on_growth && calls_.size() % calls_between_checks == 0)
        on_growth();
}

/// An Address has room for 60 octets, so only its digits are kept.
void HeldOutput::add(const Host& host) {
    const Address& address = host.parsed.address;
    hold([this, text = concat(address.digits(), host.name), place = host.place, ttl = host.ttl,
          digits = static_cast<uint8_t>(address.digits().size()), source = host.source,
          has_complete_name = host.has_complete_name, is_prefix = address.marked_as_prefix(),
          lacks_selector = host.parsed.lacks_selector] {
        ParsedAddress parsed{Address(std::string_view(text).substr(0, digits)), lacks_selector};
        if (is_prefix)
            parsed.address.mark_as_prefix();
        sink_.add(
            {parsed, std::string_view(text).substr(digits), ttl, place, source, has_complete_name});
    });
}

void HeldOutput::add_alias(const Name& alias, const Name& target, Place place, Source source) {
    has_facts_ = true;
    hold([=, this] { sink_.add_alias(alias, target, place, source); });
}

void HeldOutput::add_router(RouterFacts&& router) {
    has_facts_ = true;
    hold([this, held = std::move(router)]() mutable { sink_.add_router(std::move(held)); });
}

void HeldOutput::add_zone(Zone&& zone) {
    has_facts_ = true;
    hold([this, held = std::move(zone)]() mutable { listener_.add_zone(std::move(held)); });
}

void HeldOutput::add_transfer(const ZoneTransfer& transfer) {
    hold([=, this] { listener_.add_transfer(transfer); });
}

void HeldOutput::add_gap(SourceGap&& gap) {
    hold([this, held = std::move(gap)]() mutable { sink_.add_gap(std::move(held)); });
}

void HeldOutput::add_symptom(std::string_view file, FileSymptom symptom) {
    hold([=, this] { sink_.add_symptom(file, symptom); });
}

void HeldOutput::add_fault(ZoneFault fault, Place place, std::string_view detail) {
    hold([=, this, text = std::string(detail)] { listener_.add_fault(fault, place, text); });
}

void HeldOutput::note(Place place, const Problem& problem, Severity severity) {
    has_warnings_ = has_warnings_ || severity == Severity::warning;
    if (severity == Severity::error && first_error_.empty())
        first_error_ = concat("line ", place.line, ": ", problem.message);
}

void HeldOutput::error(Place place, const Problem& problem) {
    note(place, problem, Severity::error);
    hold([=, this] { sink_.error(place, problem); });
}

void HeldOutput::unread(Place place, const Problem& problem, Severity severity) {
    note(place, problem, severity);
    hold([=, this] { sink_.unread(place, problem, severity); });
}

void HeldOutput::warning(Place place, std::string_view message) {
    has_warnings_ = true;
    hold([=, this, text = std::string(message)] { sink_.warning(place, text); });
}

void HeldOutput::remark(Remark kind, Place place, std::string_view message) {
    has_warnings_ = has_warnings_ || kind == Remark::guess;
    hold([=, this, text = std::string(message)] { sink_.remark(kind, place, text); });
}

} // namespace nsap
