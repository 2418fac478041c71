#include "formats/config/router_sequence.h"

namespace nsap {
namespace {

bool all_save_name_last(VendorSet set) {
    for (const Vendor& vendor : vendors()) {
        if ((set & 1) != 0 && vendor.order != Vendor::Order::name_last)
            return false;
        set >>= 1;
    }
    return true;
}

} // namespace

void RouterSequence::apply(StatementMeaning& meaning) {
    using enum Statement::Verb;
    for (const auto& path : meaning.paths) {
        if (meaning.verb == remove) {
            store_.remove(path);
        } else if (meaning.verb == deactivate) {
            store_.deactivate(path);
        } else if (meaning.verb == activate) {
            store_.activate(path);
        } else if (store_.has_setting_below(path)) {
            warn_of_edit(meaning.place);
            return;
        }
    }
    for (Setting& setting : meaning.settings)
        add(std::move(setting));
}

void RouterSequence::warn_of_edit(Place place) {
    validator_.claims().claim_line(place.line);
    validator_.warning(place, "this command may rename, replace or delete a NET or a host name "
                              "above, but it is ignored; save the configuration after it has run");
}

void RouterSequence::add(Setting&& setting) {
    if (begins_next_router(setting))
        begin_next_router(setting);
    note_progress(setting);
    store_.add(std::move(setting));
}

void RouterSequence::note_progress(const Setting& setting) {
    const Fact fact = setting.fact;
    if (fact == Fact::name && setting.group.empty())
        progress_.name = setting;
    if (!is_part_of_net(fact))
        return;
    if (progress_.net_came_before_name || all_save_name_last(setting.vendors)) {
        if (progress_.name && (progress_.name->vendors & setting.vendors) != 0)
            progress_.net_came_after_name = true;
        else
            progress_.net_came_before_name = true;
    }
    if (is_id_source(fact)) {
        progress_.has_id = true;
        return;
    }
    if (fact == Fact::area)
        progress_.has_area = true;
    else
        progress_.has_net = true;
    progress_.net_vendors = setting.vendors;
}

bool RouterSequence::begins_next_router(const Setting& next) const {
    const bool is_repeated = store_.has_setting_at(next.path);
    if (next.fact == Fact::version && is_repeated)
        return true;
    const auto& name = progress_.name;
    const bool has_name = name && store_.has_setting_at(name->path) && store_.is_active(name->path);
    if (!has_name || !next.group.empty())
        return false;

    const bool has_whole_net = progress_.has_net || (progress_.has_area && progress_.has_id);
    const bool vendor_changes =
        progress_.net_vendors != 0 && (next.vendors & progress_.net_vendors) == 0;
    if (next.fact == Fact::version)
        return has_whole_net;
    if (next.fact == Fact::name) {
        const bool is_same_kind_of_name = (next.vendors & name->vendors) != 0 || is_repeated;
        return next.value != name->value && (is_same_kind_of_name || vendor_changes);
    }
    if (!is_part_of_net(next.fact))
        return false;
    if (vendor_changes)
        return has_whole_net &&
               (progress_.net_came_before_name || all_save_name_last(next.vendors));
    return progress_.net_came_before_name && is_repeated;
}

void RouterSequence::begin_next_router(const Setting& next) {
    const bool owner_is_unclear = progress_.net_came_after_name && progress_.name &&
                                  (next.vendors & progress_.net_vendors) != 0;
    if (!owner_is_unclear) {
        finish_router();
        return;
    }
    const bool had_net_on_both_sides = progress_.net_came_before_name;
    const auto next_router = next.fact == Fact::name ? quote(next.value) : "the next router";
    const Problem problem{concat("the NET above could belong to ", quote(progress_.name->value),
                                 " or to ", next_router, "; give each router a file of its own")};
    finish_router();
    if (had_net_on_both_sides)
        validator_.error(next.place, problem);
    else if (next.fact == Fact::name)
        pending_error_ = {next.place, problem};
}

void RouterSequence::finish_router() {
    if (pending_error_ && !progress_.net_came_after_name)
        validator_.error(pending_error_->first, pending_error_->second);
    pending_error_.reset();
    add_router_hosts(store_.settle(), validator_);
    store_.clear();
    progress_ = {};
}

} // namespace nsap
