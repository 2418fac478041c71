// The options of nsaplookup and netlookup that set up the resolver.
#pragma once

#include "cli/command_line.h"
#include "resolve/resolver.h"

namespace nsap {

class ResolverOptions {
public:
    std::vector<std::string> servers; // from --server and @HOST

    void declare(CommandLine& command);
    /// By an option or an operand, as opposed to NSAP_SERVER.
    bool names_server_explicitly() const { return !servers.empty() || !resolv_conf_.empty(); }
    bool names_server() const;
    RecordClass query_class() const { return class_; }
    /// For a run that asks nothing because of the option `with`. The CommandLine must still exist.
    void warn_unused(Reporter& reporter, std::string_view with) const;
    std::unique_ptr<Resolver> make_resolver(Reporter& reporter) const;

private:
    std::vector<const Option*> options_;
    std::string resolv_conf_;
    std::optional<uint32_t> port_, tries_, jobs_;
    std::optional<double> timeout_, rate_;
    RecordClass class_ = RecordClass::in;
    bool tcp_ = false;
    bool verbose_ = false;
};

} // namespace nsap
