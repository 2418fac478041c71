// From a document's outline to its hosts.
#pragma once

#include "formats/structured/document_outline.h"
#include "hosts/gate.h"

namespace nsap::document {

void give_hosts(const Outline& outline, Gate& gate);

} // namespace nsap::document
