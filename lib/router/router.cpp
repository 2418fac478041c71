#include "router/router.h"

#include "router/file_name.h"

namespace nsap {
namespace {

/// The Junos configuration group that the path is in, or nothing.
std::string_view group_of(std::string_view path) {
    return take_word(path) == "groups" ? take_word(path) : "";
}

} // namespace

void Router::set_name(const std::string& path, std::string_view name, Place place) {
    if (group_of(path).empty()) {
        if (is_complete() && names_[main_name_].value != name && precedence(main_name_)) {
            if (name_follows_ && !net_came_first_)
                gate_.error(place, {concat("the NET above could belong to ",
                                           quote(names_[main_name_].value), " or to ", quote(name),
                                           "; give each router a file of its own")});
            finish();
        }
        names_.erase(main_name_);
        main_name_ = path;
    }
    names_[path] = {std::string(name), place};
}

void Router::add_net(const std::string& path, std::string_view net, Place place,
                     bool name_follows) {
    if (name_follows && is_complete() && (net_came_first_ || !name_follows_))
        finish();
    name_follows_ = name_follows;
    net_came_first_ = has_net_ ? net_came_first_ : names_.empty();
    has_net_ = true;
    nets_.emplace(path, Statement{std::string(net), place});
}

void Router::remove(const std::string& path) {
    for (Statements* statements : {&names_, &nets_})
        for (auto at = statements->lower_bound(path);
             at != statements->end() && at->first.starts_with(path);)
            at = statements->erase(at);
}

void Router::set_active(const std::string& path, bool active) {
    if (active)
        inactive_.erase(path);
    else
        inactive_.insert(path);
}

/// Nothing if the statement is not in force; else the lowest wins.
std::optional<size_t> Router::precedence(const std::string& path) const {
    for (size_t end = path.find(' '); end != npos; end = path.find(' ', end + 1))
        if (inactive_.contains(std::string_view(path).substr(0, end + 1)))
            return {};
    const auto group = group_of(path);
    if (group.empty())
        return 0;
    const auto applied = applied_groups_.find(group);
    if (applied == applied_groups_.end() || inactive_.contains("apply-groups "))
        return {};
    return applied->second + 1;
}

std::optional<Name> Router::choose_name(Place first_net) {
    Statement chosen{"", first_net};
    size_t best = npos;
    for (const auto& [path, statement] : names_) {
        if (const size_t rank = precedence(path).value_or(npos); rank < best) {
            best = rank;
            chosen = statement;
        }
    }
    if (best == npos) {
        const auto lent = borrow_file_name(first_net, "configuration", gate_);
        if (!lent)
            return {};
        chosen.value = *lent;
    }
    Name name;
    if (const auto qualified = gate_.options().qualifier.qualify(chosen.value, name); !qualified) {
        gate_.error(chosen.place, qualified.problem());
        return {};
    }
    return name;
}

void Router::finish() {
    std::vector<const Statement*> nets;
    for (const auto& [path, statement] : nets_)
        if (precedence(path))
            nets.push_back(&statement);
    std::stable_sort(nets.begin(), nets.end(),
                     [](const auto* a, const auto* b) { return a->place.line < b->place.line; });

    const Syntax syntax{
        gate_.options().syntax.allow_long}; // a NET here is whole, whatever --area says
    const auto name = nets.empty() ? std::nullopt : choose_name(nets[0]->place);
    std::set<std::string> seen; // one NET may serve several processes
    for (const Statement* net : nets) {
        const auto spelled = parse_address(net->value, syntax);
        if (!spelled)
            gate_.error(net->place, spelled.problem());
        else if (name && seen.emplace(spelled->address.digits()).second)
            if (auto done = gate_.admit(*spelled, name->with_dot(), net->place, Source::config);
                !done)
                gate_.error(net->place, done.problem());
    }
    names_.clear();
    nets_.clear();
    inactive_.clear();
    applied_groups_.clear();
    has_net_ = false;
}

} // namespace nsap
