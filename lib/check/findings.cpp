#include "check/findings.h"

#include "address/layout.h"
#include "address/style.h"
#include "io/json.h"

namespace nsap {
namespace {

struct Kind {
    std::string_view code;
    bool is_error;
};

Kind kind_of(Fault fault) {
    switch (fault) {
    case Fault::syntax: return {"syntax", true};
    case Fault::missing_ptr: return {"missing-ptr", true};
    case Fault::stale_ptr: return {"stale-ptr", true};
    case Fault::missing_dot: return {"missing-dot", true};
    case Fault::duplicate_system_id: return {"duplicate-system-id", true};
    case Fault::duplicate_net: return {"duplicate-address", true};
    case Fault::duplicate_address: return {"duplicate-address", false};
    case Fault::selector:
    case Fault::no_selector: return {"selector", false};
    case Fault::too_long:
    case Fault::too_short:
    case Fault::lone_length: return {"length", false};
    case Fault::legacy: break;
    }
    return {"legacy", false};
}

} // namespace

void Findings::add(Fault fault, const StoredHost& host, const StoredHost* other) {
    findings_.push_back({host.file, host.line, fault, 0, &host, other});
}

void Findings::add(Fault fault, Place place, std::string_view detail, const StoredHost* host) {
    if (detail != details_.back())
        details_.push_back(texts_.add(detail));
    findings_.push_back({hosts_.file_number(place.file), static_cast<uint32_t>(place.line), fault,
                         static_cast<uint32_t>(details_.size() - 1), host, nullptr});
}

std::string Findings::message(const Finding& finding) const {
    const auto detail = details_[finding.detail];
    if (finding.host == nullptr)
        return std::string(detail);
    const Address address = finding.host->address();
    const auto text = to_string(address);
    const auto name = quote(finding.host->name());
    const auto other = finding.other == nullptr ? ""
                                                : concat(quote(finding.other->name()), " at ",
                                                         hosts_.place_of(*finding.other).text());
    switch (finding.fault) {
    case Fault::missing_ptr: return concat(text, " of ", name, " has no PTR in ", detail);
    case Fault::stale_ptr:
        if (finding.other == nullptr)
            return concat("the PTR of ", text, " names ", name, ", which has no NSAP in ", detail);
        return concat("the PTR of ", text, " names ", other, ", which has ",
                      to_string(finding.other->address()), " instead");
    case Fault::missing_dot:
        return concat("the PTR of ", text, " names ", name,
                      ", which is under the reverse zone; end the name with a dot");
    case Fault::duplicate_system_id:
        return concat(name, " has system ID ", dotted_system_id(system_id_of(address)),
                      ", and so has ", other);
    case Fault::duplicate_net:
    case Fault::duplicate_address: return concat(name, " has ", text, ", and so has ", other);
    case Fault::selector:
        return concat(text, " has selector ", selector_of(address),
                      "; the DNS stores 00 (RFC 1637 section 4)");
    case Fault::no_selector: return missing_selector_message(address);
    case Fault::too_long:
        return concat(text, " has ", address.octets(), " octets; an NSAP has at most 20");
    case Fault::too_short: return concat(text, " is shorter than the 8 octets of the shortest NET");
    default:
        return concat(text, " has ", address.octets(), " octets, where its neighbours have ",
                      finding.other->digits / 2, ", as does ", other);
    }
}

Status Findings::print(bool json, bool strict, Writer& out) {
    const auto key = [](const Finding& f) {
        return std::tuple(f.file, f.line, f.fault, f.host != nullptr ? f.host->order : 0);
    };
    std::sort(findings_.begin(), findings_.end(),
              [&key](const Finding& a, const Finding& b) { return key(a) < key(b); });
    auto status = Status::ok;
    for (const Finding& finding : findings_) {
        const Kind kind = kind_of(finding.fault);
        const std::string_view severity = kind.is_error ? "error" : "warning";
        const Place place{hosts_.file_name(finding.file), finding.line};
        if (json)
            out.write(JsonObject()
                          .add("file", place.file)
                          .add("line", place.line)
                          .add("severity", severity)
                          .add("code", kind.code)
                          .add("message", message(finding))
                          .line());
        else
            out.write(printable(concat(place.text(), ": ", severity, ": ", message(finding), " [",
                                       kind.code, ']')),
                      '\n');
        status = kind.is_error || strict ? Status::invalid : status;
    }
    return status;
}

} // namespace nsap
