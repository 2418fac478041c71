// Configuration groups, as Junos and IOS XR have them.
#pragma once

#include "formats/config/setting.h"

namespace nsap {

/// Leaves out the settings of each group where it is not applied, or is excepted. The router's own
/// settings come first, and those of groups follow in their order of precedence.
SettingList apply_groups(const SettingList& settings);

/// Whether the setting is in a group and under a pattern such as <ge-*> or '.*'. Such a setting
/// counts only where the rest of the configuration matches the pattern, which is not checked.
bool is_under_pattern(const Setting& setting);

} // namespace nsap
