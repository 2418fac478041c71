// Ansible also takes variables from the folders group_vars and host_vars beside an inventory. Each
// file is read alone here, so those variables are not applied, and the user has to be told.
#pragma once

#include "hosts/host.h"

#include <string_view>
#include <unordered_map>
#include <vector>

namespace nsap {

/// A hash of where the variables of a group or host are kept. `folder` ends in a slash or is empty.
size_t variables_path(std::string_view folder, std::string_view group_vars_or_host_vars,
                      std::string_view name);

/// What one file is to Ansible.
struct AnsibleFile {
    Place place{};
    /// For an inventory that gives hosts: the variables_path() of each of its groups and hosts.
    std::vector<size_t> wanted_paths{};
    /// For variables that set a NET, an area or a system ID: their variables_path().
    std::optional<size_t> own_path{};
};

class AnsibleFolders {
public:
    void add(AnsibleFile file);
    /// After the last file.
    void finish(HostSink& sink) const;

private:
    std::vector<AnsibleFile> inventories_;
    std::unordered_map<size_t, Place> variables_;
};

} // namespace nsap
