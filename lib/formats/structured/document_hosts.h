// From a document's outline to its hosts.
#pragma once

#include "formats/structured/document_outline.h"
#include "hosts/validator.h"

namespace nsap::document {

void give_hosts(const Outline& outline, HostValidator& validator);

} // namespace nsap::document
