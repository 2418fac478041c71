// From a document's outline to its hosts.
#pragma once

#include "hosts/gate.h"
#include "router/document_outline.h"

namespace nsap::document {

void give_hosts(const Outline& outline, Gate& gate);

} // namespace nsap::document
