#include "check/findings.h"

#include "address/layout.h"
#include "address/style.h"
#include "io/json.h"
#include "io/writer.h"

namespace nsap {
namespace {

/// What a word in braces stands for in a message.
std::string fact_of(const StoredHost& host, Place place, std::string_view word) {
    if (word == "name")
        return quote(host.name());
    if (word == "place")
        return place.text();
    if (word == "host")
        return concat(quote(host.name()), " at ", place.text());
    const Address address = host.address();
    if (word == "address")
        return to_string(address);
    if (word == "octets")
        return concat(address.octets());
    if (word == "afi")
        return concat(address.digits().substr(0, 2));
    if (word == "area")
        return to_string(Address(area_of(address)));
    if (word == "system-id")
        return dotted_system_id(system_id_of(address));
    ensure(word == "selector", "a finding names an unknown part of an address");
    return concat(selector_of(address));
}

} // namespace

void Findings::add(Fault fault, const StoredHost& host, const StoredHost* other,
                   std::string_view detail) {
    keep({host.file, host.line, fault, 0, &host, other}, detail);
}

void Findings::add(Fault fault, Place place, std::string_view detail) {
    keep({hosts_.file_number(place.file), static_cast<uint32_t>(place.line), fault, 0, nullptr,
          nullptr},
         detail);
}

void Findings::keep(Finding finding, std::string_view detail) {
    if (row_of(finding.fault).level == FaultLevel::hint && !wants_hints())
        return;
    if (detail != details_.back())
        details_.push_back(texts_.add(detail));
    finding.detail = static_cast<uint32_t>(details_.size() - 1);
    findings_.push_back(finding);
}

std::string Findings::message(const Finding& finding) const {
    constexpr std::string_view other = "other ";
    std::string text;
    for (auto rest = row_of(finding.fault).message;;) {
        text += take_until(rest, '{');
        if (rest.empty())
            return text;
        const auto word = take_until(rest, '}');
        if (word == "detail")
            text += details_[finding.detail];
        else if (word.starts_with(other))
            text +=
                fact_of(*finding.other, hosts_.place_of(*finding.other), word.substr(other.size()));
        else
            text += fact_of(*finding.host, hosts_.place_of(*finding.host), word);
    }
}

std::string Findings::line(const Finding& finding) const {
    const FaultRow& row = row_of(finding.fault);
    const bool is_error = row.level == FaultLevel::error;
    const std::string_view severity = is_error ? "error" : "warning";
    const Place place{hosts_.file_name(finding.file), finding.line};
    if (options_.json)
        return json_line({{"file", place.file},
                          {"line", place.line},
                          {"severity", severity},
                          {"code", row.code},
                          {"message", message(finding)}});
    const bool colour = options_.colour;
    return concat(painted(printable(place.text()), TextStyle::bold, colour), ": ",
                  painted(severity, is_error ? TextStyle::red : TextStyle::yellow, colour), ": ",
                  printable(message(finding)), ' ',
                  painted(concat('[', row.code, ']'), TextStyle::faint, colour), '\n');
}

Status Findings::print(Writer& out) {
    const auto sort_key = [](const Finding& finding) {
        const uint32_t input_order = finding.host != nullptr ? finding.host->order : finding.detail;
        return std::tuple(finding.file, finding.line, finding.fault, input_order);
    };
    std::ranges::sort(
        findings_, [&](const Finding& a, const Finding& b) { return sort_key(a) < sort_key(b); });
    auto status = Status::ok;
    for (const Finding& finding : findings_) {
        out.write(line(finding));
        if (options_.strict || row_of(finding.fault).level == FaultLevel::error)
            status = Status::invalid;
    }
    return status;
}

} // namespace nsap
