#pragma once

#include "cli/tool.h"

namespace nsap {

void run_reverse(Tool& tool);
void run_forward(Tool& tool);
void run_update(Tool& tool);
void run_refresh(Tool& tool);
void run_hosts(Tool& tool);
void run_diff(Tool& tool);
void run_tree(Tool& tool);
void run_check(Tool& tool);
void run_upgrade(Tool& tool);

} // namespace nsap
