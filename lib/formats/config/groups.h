// Configuration groups, as Junos and IOS XR have them.
#pragma once

#include "formats/config/setting.h"
#include "hosts/validator.h"

namespace nsap {

/// Leaves out the settings of each group where it is not applied, or is excepted. The router's own
/// settings come first, and those of groups follow in their order of precedence.
SettingList apply_groups(const SettingList& settings);

/// A setting in a group may stand under a pattern such as <ge-*> or '.*'. It then counts only where
/// the rest of the configuration matches the pattern, which is not checked.
void warn_if_under_pattern(const Setting& setting, const HostValidator& validator);

} // namespace nsap
