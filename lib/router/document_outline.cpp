#include "router/document_outline.h"

#include "address/afi.h"
#include "address/shape.h"
#include "address/spelling.h"
#include "router/interpreter.h"

namespace nsap::document {
namespace {

constexpr size_t most_known_keys = 4096;

bool is_empty(std::string_view text) {
    return text.size() <= 5 &&
           (text.empty() || is_one_of(text, "null ~ none nan n/a - false true"));
}

bool is_ip(std::string_view text) {
    text = text.substr(0, text.find('/'));
    return parse_ipv4(text) || (contains(text, ':') && is_ipv6(text));
}

bool starts_with_afi(std::string_view text) {
    return text.size() >= 2 && all_hex(text.substr(0, 2)) &&
           find_afi(Address(text.substr(0, 2))) != nullptr;
}

/// 49.0001 and whatever else begins so, but not 49.0.0.1, nor a price.
bool starts_like_area(std::string_view text) {
    return text.size() >= 6 && text[2] == '.' && starts_with_afi(text) && !is_ip(text);
}

std::string_view find_net(std::string_view text) {
    auto word = find_net_shape(text);
    while (!word.empty() && !is_like_net(word))
        word = find_net_shape({word.end(), text.end()});
    return word;
}

/// Whether the value is what its key would have it be, and not a namesake: an IP network, an OSPF
/// area.
bool bears_out(Gives gives, std::string_view text, bool isis) {
    switch (gives) {
    case Gives::net:
        return isis ? !is_ip(text)
                    : starts_like_area(text) || likeness(text, {}) >= Likeness::damaged_bare;
    case Gives::address:
        return (starts_like_area(text) && likeness(text, {}) != Likeness::none) ||
               (likeness(text, {}) >= Likeness::damaged_bare &&
                (contains(text, '.') || contains(text, '+') || starts_with_afi(text)));
    case Gives::hint: return is_like_net(text);
    case Gives::area:
        return starts_like_area(text) ||
               (isis && text[0] >= '3' && text[0] <= '5' && starts_with_afi(text) && !is_ip(text));
    case Gives::system_id: return isis || (Shape(text).digits == 12 && Shape(text).strays == 0);
    case Gives::router_id:
    case Gives::loopback: return is_digit(text[0]) && !contains(text, ':') && contains(text, '.');
    case Gives::other_id: return is_ip(text) ? contains(text, '.') : Shape(text).digits == 12;
    default: return false;
    }
}

bool is_loopback_interface(std::string_view name) {
    const size_t unit = name.find_first_of("0123456789");
    return unit != npos && is_one_of(name.substr(0, unit), "lo loopback") &&
           name.find_first_not_of("0123456789.", unit) == npos;
}

/// The rank that the scope's name has for the mapping around it.
uint8_t rank_in_parent(const Scope& scope) {
    const bool plain = scope.name.rank >= plain_name;
    if (scope.holds == Holds::device)
        return device_name;
    if (scope.in_part)
        return no_name;
    if (scope.holds == Holds::system)
        return system_name;
    return scope.holds != Holds::wrapper || plain ? no_name : system_name;
}

} // namespace

void check_depth(size_t depth, Place place) {
    if (depth > deepest)
        throw Failure(Status::failed,
                      concat(place.text(), ": nested deeper than the limit of ", deepest));
}

bool is_like_net(std::string_view word) {
    word.remove_prefix(starts_with_fold(word, "0x") ? 2 : 0);
    if (word.size() < 15 || word.size() > 3 * longest_legacy || !is_digit(word[0]) ||
        !starts_with_afi(word))
        return false;
    const Shape shape(word.substr(0, word.find('/')));
    // Without dots, too much else is hex: only what begins and ends as most NETs do.
    if (shape.groups == 1)
        return all_hex(word) && word.ends_with("00") &&
               ((word.starts_with("49") && word.size() <= 30) ||
                (is_one_of(word.substr(0, 4), "4700 3984") && word.size() == 2 * longest_nsap));
    return contains(word, '.') && !shape.has_blanks && likeness(word, {}) >= Likeness::damaged &&
           (shape.first_width() == 2 ? shape.groups >= 3 : word.ends_with(".00"));
}

Outline::Outline(std::string_view file, ChosenKeys chosen)
    : file_(file), chosen_(std::move(chosen)), scopes_(1) {}

Key Outline::meaning_of(std::string_view key) {
    if (const auto known = known_keys_.find(key); known != known_keys_.end())
        return known->second;
    const Key meaning = key.size() > 255 ? Key{} : classify(key, chosen_);
    if (known_keys_.size() == most_known_keys)
        known_keys_.clear();
    return key.size() > 255 ? meaning : known_keys_[std::string(key)] = meaning;
}

void Outline::key(std::string_view text, uint32_t line) {
    Scope& scope = scopes_[current_];
    key_ = text;
    key_line_ = line;
    meaning_ = scope.holds == Holds::inventory ? Key{} : meaning_of(text);
    // Among hosts, "peer" is one more.
    if (scope.holds == Holds::devices && meaning_.holds == Holds::others)
        meaning_ = {};
    // Under IS-IS, these are what the router has learned.
    if (scope.isis && (meaning_.holds == Holds::system || text == "database"))
        meaning_.holds = Holds::others;
    scope.sr_os = scope.sr_os || text == "isis-instance";
    key_is_net_ = is_like_net(text);
    meaning_ = key_is_net_ ? Key{} : meaning_;
    if (const auto net = find_net(text);
        !net.empty() && !key_is_net_ && meaning_.gives != Gives::remark)
        add(Gives::remark, net, line);
}

void Outline::push(bool mapping, uint32_t line) {
    const Scope& parent = scopes_[current_];
    const bool item = !parent.is_mapping;
    const Key key = item ? Key{Holds::wrapper, parent.gives} : meaning_;
    const bool hosts = key.holds == Holds::devices || key.holds == Holds::inventory;
    // Ansible's groups may be called anything.
    const bool afresh = key.holds == Holds::inventory && mapping && !parent.isis;
    scopes_.push_back({
        .key = item || key_is_net_ ? "" : key_,
        .parent = current_,
        .line = item ? line : key_line_,
        .holds = key.holds,
        .gives = key.gives,
        .is_mapping = mapping,
        .is_item = item,
        .isis = !hosts && (parent.isis || key.isis),
        .in_part = !hosts && (parent.in_part || key.holds == Holds::part),
        .ignored = key.holds == Holds::others || (parent.ignored && !afresh),
    });
    current_ = static_cast<uint32_t>(scopes_.size() - 1);
    if (!item && key_is_net_)
        add(Gives::net, key_, key_line_);
}

void Outline::open(bool mapping, uint32_t line) {
    check_depth(++depth_, {file_, line});
    push(mapping, line);
}

void Outline::close() {
    --depth_;
    const uint32_t closed = std::exchange(current_, scopes_[current_].parent);
    const Scope& scope = scopes_[closed];
    if (scope.inactive) {
        while (!facts_.empty() && facts_.back().scope >= closed)
            facts_.pop_back();
        return scopes_.resize(closed);
    }
    Scope& parent = scopes_[current_];
    if (scope.ignored && scope.is_mapping && scope.others_line != 0)
        parent.others_line = scope.others_line;
    if (scope.name.rank != no_name && !scope.is_item && !scope.ignored &&
        parent.holds != Holds::devices && rank_in_parent(scope) < parent.name.rank)
        parent.name = {scope.name.text, scope.name.line, rank_in_parent(scope)};
    if (scopes_.size() == closed + 1 && (facts_.empty() || facts_.back().scope != closed))
        scopes_.pop_back();
}

bool Outline::is_under_isis() const {
    return scopes_[current_].isis || (scopes_[current_].is_mapping && meaning_.isis);
}

void Outline::add(Gives gives, std::string_view value, uint32_t line) {
    if (scopes_[current_].ignored && gives <= Gives::net)
        scopes_[current_].others_line = line;
    else if (!scopes_[current_].ignored)
        facts_.push_back(
            {std::string(value), current_, line, gives, is_under_isis(), Hash()(key_)});
}

void Outline::add_name(std::string_view text, uint32_t line) {
    Label& name = scopes_[current_].name;
    // SR OS has a "router-name" for each routing instance.
    if (is_ip(text) || text.starts_with("{{") || is_loopback_interface(text) || text == "dynamic" ||
        (key_ == "router-name" && (text == "Base" || text.ends_with("management"))))
        return;
    if (meaning_.rank == name.rank && name.key == Hash()(key_) && name.text != text &&
        !scopes_[current_].ignored)
        throw SyntaxError{line, concat(quote(key_), " stands twice in one mapping; make the hosts "
                                                    "the items of a list")};
    if (meaning_.rank < name.rank)
        name = {std::string(text), line, meaning_.rank, Hash()(key_)};
}

/// A scalar as a scope of its own, since it or its key may be a host's name.
void Outline::add_entry(std::string_view text, Gives gives, uint32_t line) {
    ++depth_;
    push(false, line);
    if (!key_is_net_)
        add(gives, text, line);
    else if (!is_empty(text))
        scopes_[current_].name = {std::string(text), line, 0};
    close();
}

void Outline::add_unknown(std::string_view text, uint32_t line) {
    Scope& scope = scopes_[current_];
    const auto net = is_like_net(text) ? text : find_net(text);
    const Gives gives = net.size() == text.size() ? Gives::nothing : Gives::remark;
    if (net.empty())
        scope.plain_line = scope.plain_line == 0 ? line : scope.plain_line;
    else if (scope.is_mapping)
        add_entry(net, gives, line);
    else
        add(gives, net, line);
}

void Outline::scalar(std::string_view text, uint32_t line) {
    Scope& scope = scopes_[current_];
    text = trim(text.substr(0, text.find_last_not_of('\n') + 1));
    // Junos marks a statement by the attributes in its "@".
    if (scope.key == "@" && key_ == "inactive" && text == "true")
        scopes_[scope.parent].inactive = true;
    // The variables of an Ansible play are those of whatever hosts it names.
    if (scope.is_mapping && scope.is_item && key_ == "hosts")
        scope.holds = Holds::devices;
    const Gives gives = scope.is_mapping ? meaning_.gives : scope.gives;
    if (scope.is_mapping && key_is_net_)
        return add_entry(text, gives, line);
    if (gives == Gives::remark && is_like_net(text))
        scope.others_line = line;
    if (is_empty(text) || gives == Gives::remark)
        return;
    // Models wrap a NET in an object, and call it its name, tag or value.
    const bool wrapped = (scope.gives == Gives::net || scope.gives == Gives::address) && scope.isis;
    if ((wrapped || gives == Gives::system_id) && is_like_net(text))
        add(Gives::net, text, line);
    else if (bears_out(gives, text, is_under_isis()))
        add(gives <= Gives::hint ? Gives::net : gives, text, line);
    else if (gives == Gives::address && scope.key == "primary" && parse_ipv4(text))
        add(Gives::address, text, line);
    else if (gives == Gives::name && scope.is_mapping && !is_like_net(text))
        add_name(text, line);
    else if (scope.is_mapping && key_ == "interface-name" && text == "system")
        scope.system_interface = true;
    else if ((gives == Gives::net || gives == Gives::system_id) && !is_ip(text) &&
             find_net(text).empty())
        add(Gives::misfit, text, line);
    else
        add_unknown(text, line);
}

} // namespace nsap::document
