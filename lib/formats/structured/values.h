// Whether a scalar is what its key promises. Many keys have namesakes: a "net" may be an IP
// network, an "area" may be OSPF's, and a "name" may be an interface's.
#pragma once

#include "formats/structured/keys.h"

namespace nsap::document {

/// A null in any of its spellings, or a truth value.
bool is_unset(std::string_view text);
/// Such as "{{ isis_area }}", which we do not fill in.
bool is_template(std::string_view text);
/// Whether the text would pass for an area address even with no key to say so.
bool has_usual_area_form(std::string_view text);
/// Unlike a template, or a number that a template may put after "49.".
bool is_whole_area(std::string_view text);
/// Whether the whole text is one word that looks like a NET.
bool is_lone_net(std::string_view text);
bool has_net_in(std::string_view text);
/// False for an address, a template or an interface, which may stand under a name key too.
bool is_name_value(std::string_view text);

/// The role of a scalar that is not unset. `is_isis` says that a key around it mentions IS-IS.
NodeRole role_of_value(std::string_view text, const KeyMeaning& key, bool is_isis);

} // namespace nsap::document
