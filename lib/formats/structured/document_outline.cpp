#include "formats/structured/document_outline.h"

#include "address/ip.h"
#include "formats/structured/document_values.h"

namespace nsap::document {
namespace {

constexpr size_t most_known_keys = 4096;
constexpr size_t longest_key = 255;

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

Outline::Outline(std::string_view file, ChosenKeys chosen)
    : file_(file), chosen_(std::move(chosen)), scopes_(1) {}

Key Outline::meaning_of(std::string_view key) {
    if (key.size() > longest_key)
        return {};
    if (const auto known = known_keys_.find(key); known != known_keys_.end())
        return known->second;
    if (known_keys_.size() == most_known_keys)
        known_keys_.clear();
    return known_keys_[std::string(key)] = classify(key, chosen_);
}

void Outline::note_lsp(std::string_view text, uint32_t line) {
    if (lsp_line_ == 0 && scopes_[current_].ignored && text.ends_with(".00-00"))
        lsp_line_ = line;
}

void Outline::key(std::string_view text, uint32_t line) {
    const Scope& scope = scopes_[current_];
    key_ = text;
    key_line_ = line;
    note_lsp(text, line);
    key_is_net_ = is_like_net(text);
    meaning_ = key_is_net_ || scope.holds == Holds::inventory ? Key{} : meaning_of(text);
    // Among hosts, "peer" is one more.
    if (scope.holds == Holds::devices && meaning_.holds == Holds::others)
        meaning_ = {};
    // Under IS-IS, these are what the router has learned.
    if (scope.isis && (meaning_.holds == Holds::system || text == "database"))
        meaning_.holds = Holds::others;
    if (const auto net = first_net(text);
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

void Outline::add_unknown(std::string_view text, bool promised, uint32_t line) {
    Scope& scope = scopes_[current_];
    const auto net = is_like_net(text) ? text : first_net(text);
    const Gives gives = net.size() == text.size() ? Gives::nothing : Gives::remark;
    if (net.empty() && promised && !is_ip(text))
        add(Gives::misfit, text, line);
    else if (net.empty())
        scope.plain_line = scope.plain_line == 0 ? line : scope.plain_line;
    else if (scope.is_mapping)
        add_entry(net, gives, line);
    else
        add(gives, net, line);
}

/// Takes the entries that have a meaning in one model only.
bool Outline::take_special(std::string_view text, uint32_t line) {
    Scope& scope = scopes_[current_];
    const std::string_view key = key_;
    if (key == "inactive" && scope.key == "@") // Junos
        scopes_[scope.parent].inactive = text == "true";
    else if (key == "hosts" && scope.is_item && !is_like_net(text)) // an Ansible play
        scope.holds = Holds::devices;
    else if (key == "isis-instance" && all_digits(text)) // SR OS, as are the rest
        scope.sr_os = true;
    else if (key == "interface-name" && text == "system")
        scope.system_interface = true;
    else if (key == "address" && scope.key == "primary" && parse_ipv4(text))
        add(Gives::address, text, line);
    else // the name of a routing instance
        return key == "router-name" && (text == "Base" || text.ends_with("management"));
    return true;
}

void Outline::scalar(std::string_view text, uint32_t line) {
    Scope& scope = scopes_[current_];
    text = trim(text.substr(0, text.find_last_not_of('\n') + 1));
    note_lsp(text, line);
    const Gives gives = scope.is_mapping ? meaning_.gives : scope.gives;
    if (scope.is_mapping && key_is_net_)
        return add_entry(text, gives, line);
    if (gives == Gives::remark && is_like_net(text))
        scope.others_line = line;
    if ((scope.is_mapping && take_special(text, line)) || is_empty(text) || gives == Gives::remark)
        return;
    // Models wrap a NET in an object, and call it its name, tag or value.
    const bool wrapped = (scope.gives == Gives::net || scope.gives == Gives::address) && scope.isis;
    if ((wrapped || gives == Gives::system_id) && is_like_net(text))
        add(Gives::net, text, line);
    else if (!bears_out(gives, text, is_under_isis()))
        add_unknown(text, gives == Gives::net || gives == Gives::system_id, line);
    else if (gives != Gives::name)
        add(gives <= Gives::hint ? Gives::net : gives, text, line);
    else if (scope.is_mapping)
        add_name(text, line);
}

} // namespace nsap::document
