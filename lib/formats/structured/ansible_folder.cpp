#include "formats/structured/ansible_folder.h"

namespace nsap {

size_t variables_path(std::string_view folder, std::string_view group_vars_or_host_vars,
                      std::string_view name) {
    return std::hash<std::string>()(concat(folder, group_vars_or_host_vars, '/', name));
}

void AnsibleFolders::add(AnsibleFile file) {
    if (file.own_path)
        variables_.emplace(*file.own_path, file.place);
    if (!file.wanted_paths.empty())
        inventories_.push_back(std::move(file));
}

void AnsibleFolders::finish(HostSink& sink) const {
    for (const AnsibleFile& inventory : inventories_) {
        for (const size_t path : inventory.wanted_paths) {
            if (const auto found = variables_.find(path); found != variables_.end()) {
                sink.warning(
                    found->second,
                    concat("this file sets a NET, an area or a system ID for the inventory ",
                           quote(inventory.place.file),
                           ", but variables are not carried from one file to another; read the "
                           "output of 'ansible-inventory --list' instead"));
                return;
            }
        }
    }
}

} // namespace nsap
