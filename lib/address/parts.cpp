#include "address/parts.h"

#include "address/afi.h"
#include "address/decnet.h"
#include "address/layout.h"
#include "address/shape.h"
#include "address/style.h"

namespace nsap {
namespace {

struct KnownValue {
    std::string_view digits, text;
};

constexpr auto idp_meanings = std::to_array<KnownValue>({
    {"350000", "IPv6"},
    {"350001", "IPv4"},
    {"39840f", "United States"},
    {"470004", "OSINET"},
    {"470005", "US Government (GOSIP)"},
    {"470006", "US Department of Defense"},
    {"470027", "ICAO"},
    {"470079", "ATM Forum"},
    {"470091", "Cisco Systems"},
    {"5400728722", "UCL, for RFC 1277"},
});
constexpr auto selectors = std::to_array<KnownValue>(
    {{"00", "the network layer itself (a NET)"}, {"06", "TCP"}, {"11", "UDP"}});
constexpr auto atn_versions = std::to_array<KnownValue>({{"01", "fixed, airline"},
                                                         {"41", "mobile, airline"},
                                                         {"81", "fixed, air traffic services"},
                                                         {"c1", "mobile, air traffic services"}});
constexpr auto rfc1277_networks = std::to_array<KnownValue>(
    {{"01", "international X.25"}, {"02", "Janet"}, {"03", "the Internet"}, {"06", "IXI"}});
constexpr auto transport_sets =
    std::to_array<KnownValue>({{"00001", "TCP"}, {"00002", "UDP"}, {"00003", "TCP and UDP"}});
constexpr std::array<std::string_view, 4> dsp_syntaxes{"decimal", "binary", "ISO 646 character",
                                                       "national character"};

/// "LABEL: what the digits mean", or the label alone.
std::string with_meaning(std::string_view label, std::span<const KnownValue> meanings,
                         std::string_view digits) {
    for (const KnownValue& meaning : meanings)
        if (meaning.digits == digits)
            return concat(label, ": ", meaning.text);
    return std::string(label);
}

/// Adds the addresses from which the system ID may have been made.
void add_system_id_origins(std::string_view area, std::string_view id, IdScheme scheme,
                           std::vector<AddressPart>& parts) {
    if (const auto ipv4 = ipv4_in_system_id(id, scheme))
        parts.push_back({"ipv4", ipv4_text(*ipv4), system_id_digits,
                         "if the system ID was made from a loopback"});
    if (const auto phase_iv = phase_iv_address(area, id))
        parts.push_back({"decnet", *phase_iv, 4, "DECnet Phase IV area and node"});
}

class Describer {
public:
    Describer(const Address& address, IdScheme scheme)
        : address_(address), scheme_(scheme), rest_(address.digits()) {
        out_.fields.reserve(12);
        out_.derived.reserve(6);
    }

    AddressDescription describe() {
        add_idp();
        if (const Layout* layout = find_layout(address_))
            add_layout(*layout);
        else if (address_.digits().starts_with("5400728722") && rest_.size() > 2)
            add_rfc1277();
        else if (has_selector(address_))
            add_isis();
        else if (is_prefix(address_))
            set_layout("prefix", "prefix");
        else
            set_layout("decimal", "address with a decimal DSP");
        field("dsp", rest_.size(), "domain specific part");
        add_routing_parts();
        add_notes();
        return std::move(out_);
    }

private:
    void set_layout(std::string_view layout, std::string_view title) {
        out_.layout = layout;
        out_.title = title;
    }

    /// Takes the next digits, as many of them as are left.
    std::string_view field(std::string_view key, size_t digits, std::string meaning) {
        const auto value = rest_.substr(0, digits);
        rest_.remove_prefix(value.size());
        if (!value.empty())
            out_.fields.push_back({key, std::string(value), value.size(), std::move(meaning)});
        return value;
    }

    void derive(std::string_view key, std::string value, size_t digits, std::string meaning) {
        out_.derived.push_back({key, std::move(value), digits, std::move(meaning)});
    }

    void add_idp() {
        const Afi* afi = find_afi(address_);
        out_.authority = afi == nullptr ? "unknown" : afi->authority;
        if (afi == nullptr) {
            field("afi", 2, "authority and format");
            out_.notes.emplace_back("ISO 8348 does not assign this AFI");
            return;
        }
        field("afi", 2,
              concat("authority and format: ", afi->format, ", ",
                     dsp_syntaxes.at(static_cast<size_t>(afi->dsp)), " DSP"));
        const size_t idp = afi->idp_digits();
        const size_t before_system_id =
            has_selector(address_) ? area_of(address_).size() : address_.digits().size();
        if (idp > before_system_id) {
            out_.notes.push_back(
                concat("the ", afi->idi_digits, "-digit IDI of this AFI does not fit"));
            return;
        }
        const auto idi =
            field("idi", idp - 2,
                  with_meaning("initial domain", idp_meanings, address_.digits().substr(0, idp)));
        if (!idi.empty() && !all_digits(idi.substr(0, afi->idi_digits)))
            out_.notes.emplace_back("the IDI should be decimal digits");
        if (!rest_.empty())
            derive("dsp", std::string(rest_), rest_.size(), "domain specific part");
        const auto without_filler = rest_.substr(0, rest_.size() - (rest_.ends_with('f') ? 1 : 0));
        if (afi->dsp == DspSyntax::decimal && !rest_.empty() && !all_digits(without_filler))
            out_.notes.emplace_back("this AFI calls for a DSP of decimal digits");
    }

    void add_layout(const Layout& layout) {
        set_layout(layout.key, layout.title);
        for (const LayoutField& part : layout.fields) {
            const auto digits = rest_.substr(0, 2 * part.octets);
            if (digits.empty())
                break;
            if (is_prefix(address_) && is_one_of(part.key, "system-id sel"))
                field("rest", rest_.size(), "the end of the prefix");
            else
                field(part.key, digits.size(), layout_meaning(part, digits));
            if (part.key == "ipv4" || part.key == "ipv6")
                derive(part.key, ip_text(from_hex(digits)), digits.size(),
                       std::string(part.meaning));
            if ((part.key == "rsvd" || part.key == "rest") && digits.find_first_not_of('0') != npos)
                out_.notes.push_back(concat("the field ", part.key, " is normally zero"));
        }
    }

    std::string layout_meaning(const LayoutField& part, std::string_view digits) const {
        if (part.key == "sel")
            return with_meaning(part.meaning, selectors, digits);
        if (part.key == "ver")
            return with_meaning(part.meaning, atn_versions, digits);
        if (part.key == "ars" && is_one_of(address_.digits().substr(6, 2), "41 c1"))
            return concat(part.meaning, ": 24-bit aircraft address");
        if (part.key == "adm") {
            // This holds an airline's three letters, or a region and a country's two letters.
            const auto letters = from_hex(digits.substr(digits[0] >= '8' ? 2 : 0));
            if (std::ranges::all_of(letters, is_letter))
                return concat(part.meaning, ": ", letters);
        }
        return std::string(part.meaning);
    }

    void add_rfc1277() {
        set_layout("rfc1277", "OSI over another network (RFC 1277)");
        const auto network =
            field("network", 2, with_meaning("network", rfc1277_networks, rest_.substr(0, 2)));
        const auto ipv4 =
            rest_.size() < 12 ? std::nullopt : ipv4_in_system_id(rest_, IdScheme::decimal);
        if (network == "01" || network == "02") {
            const auto form =
                field("form", 1, "0: DTE alone, 1: with protocol ID, 2: with call user data");
            if (form != "0" && !rest_.empty())
                field("user-data", 1 + 3 * hex_value(rest_[0]), "a count, then octets in decimal");
            field("dte", rest_.find('f'), "X.121 address");
        } else if (ipv4 && (network == "03" || network == "06")) {
            field("ipv4", 12, "IPv4 address");
            derive("ipv4", ipv4_text(*ipv4), 12, "IPv4 address");
            if (rest_.size() >= 5)
                field("port", 5, "port");
            if (rest_.size() >= 5)
                field("transport", 5,
                      with_meaning("transport set", transport_sets, rest_.substr(0, 5)));
        }
        if (rest_ == "f")
            field("pad", 1, "fills the last octet");
    }

    void add_isis() {
        const bool atm = address_.octets() == longest_nsap &&
                         is_one_of(address_.digits().substr(0, 2), "39 45 47 bd c3 c5");
        set_layout("isis", atm ? "IS-IS address, or ATM end system address" : "IS-IS address");
        field(atm ? "ho-dsp" : "area-id", rest_.size() - 14,
              atm ? "high-order DSP" : "rest of the area address");
        if (has_system_id(address_)) {
            field("system-id", 12, atm ? "system identifier (ATM: ESI)" : "system identifier");
        } else {
            field("rest", 12, "unassigned");
        }
        field("sel", 2, with_meaning("selector", selectors, rest_));
    }

    void add_routing_parts() {
        const Layout* layout = find_layout(address_);
        const bool whole_area =
            layout != nullptr && !layout->key.starts_with("icp") && address_.octets() >= 13;
        if (whole_area || has_system_id(address_)) {
            const auto area = whole_area ? address_.digits().substr(0, 26) : area_of(address_);
            derive("area", to_string(Address(area), {AddressStyle::pairs}), area.size(),
                   "IS-IS area address");
        }
        if (has_system_id(address_)) {
            const auto id = system_id_of(address_);
            derive("system-id", dotted_system_id(id), 12, "IS-IS system ID");
            add_system_id_origins(area_of(address_), id, scheme_, out_.derived);
        }
        if (has_selector(address_) && out_.find("sel") == nullptr)
            derive("sel", std::string(selector_of(address_)), 2, "selector");
    }

    void add_notes() {
        if (is_group_address(address_))
            out_.notes.emplace_back("this is a group (multicast or anycast) AFI");
        if (is_prefix(address_))
            out_.notes.emplace_back("a prefix: it has no system ID and no selector");
        if (address_.octets() > longest_nsap)
            out_.notes.emplace_back("longer than the 20 octets that ISO 8348 allows");
        if (has_selector(address_) && selector_of(address_) != "00")
            out_.notes.emplace_back("the DNS stores this address with selector 00");
    }

    const Address& address_;
    IdScheme scheme_;
    std::string_view rest_;
    AddressDescription out_;
};

} // namespace

const AddressPart* AddressDescription::find(std::string_view key) const {
    for (const auto* parts : {&derived, &fields})
        for (const AddressPart& part : *parts)
            if (part.key == key)
                return &part;
    return nullptr;
}

AddressDescription describe(const Address& address, IdScheme scheme) {
    return Describer(address, scheme).describe();
}

std::optional<AddressDescription> describe_id(std::string_view text, IdScheme scheme) {
    const LookAlike kind = look_alike(text, Shape(text));
    if (!is_isis_id(kind))
        return {};
    std::string digits = lower_case(text);
    std::erase_if(digits, [](char c) { return !is_hex(c); });
    AddressDescription out;
    out.layout = "system-id";
    out.title = "IS-IS system ID";
    if (kind == LookAlike::pseudonode) {
        out.layout = "node-id";
        out.title = "IS-IS node ID";
    } else if (kind == LookAlike::lsp) {
        out.layout = "lsp-id";
        out.title = "IS-IS LSP ID";
    }
    out.fields.push_back(
        {"system-id", dotted_system_id(digits.substr(0, 12)), 12, "system identifier"});
    if (digits.size() > 12)
        out.fields.push_back({"pseudonode", digits.substr(12, 2), 2,
                              digits.substr(12, 2) == "00" ? "none: the router itself"
                                                           : "a LAN that this router speaks for"});
    if (digits.size() > 14)
        out.fields.push_back({"fragment", digits.substr(14), 2, "which piece of the node's LSP"});
    add_system_id_origins("", digits.substr(0, system_id_digits), scheme, out.derived);
    out.notes.emplace_back("not an NSAP: it has no area, which --area adds to a system ID");
    return out;
}

std::string part_names() {
    std::string names = "afi idi dsp area system-id sel ipv4 ipv6";
    for (const Layout& layout : layouts())
        for (const LayoutField& field : layout.fields)
            if (!is_one_of(field.key, names))
                names += concat(' ', field.key);
    return names + " ho-dsp network port transport form user-data dte pseudonode fragment decnet";
}

Result<std::string> get_part(const AddressDescription& description, std::string_view key,
                             std::string_view shown) {
    // After an unknown AFI, the rest is shown as the DSP, but its IDI may be part of it.
    const bool is_certain =
        key != "dsp" || (!description.derived.empty() && description.derived[0].key == key);
    if (const AddressPart* part = description.find(key); part != nullptr && is_certain)
        return part->value;
    if (const AddressPart* id = description.find("system-id"); key == "ipv4" && id != nullptr)
        return Problem{
            concat("system ID ", quote(id->value),
                   " does not hold an IPv4 address in this scheme; try another --id-scheme")};
    return Problem{concat(quote(shown), " has no ", key, "; use --explain to see its parts")};
}

} // namespace nsap
