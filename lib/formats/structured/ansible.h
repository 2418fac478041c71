// Ansible inventories, in which hosts inherit the variables of their groups.
#pragma once

#include "formats/structured/collector.h"

namespace nsap::document {

/// Whether each document is groups that hold nothing but "hosts", "vars" and "children". The output
/// of "ansible-inventory --list" also has "_meta".
bool is_ansible_inventory(const DocumentTree& tree);
/// Whether --host-path selects hosts of an inventory, and so leaves their inheritance in force.
bool is_path_to_inventory_hosts(std::string_view path);

/// Gives each host the variables that Ansible would. If `selected` is not null, only those hosts
/// are read. Returns the variables_path() of each group and host.
std::vector<size_t> read_ansible_inventory(const DocumentTree& tree, const HostNodes* selected,
                                           AddressCollector& collector, const DocumentFile& file,
                                           HostValidator& validator);

} // namespace nsap::document
