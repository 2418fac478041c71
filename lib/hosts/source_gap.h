// A reason to doubt that the sources list every host. No host is removed from a zone while one of
// these may concern it.
#pragma once

#include "address/address.h"
#include "io/place.h"

namespace nsap {

struct SourceGap {
    enum class Kind {
        failed_backup,    // a file named after `host` is empty or has no known format
        file_without_net, // a configuration or document named after `host` gives no NET
        same_full_name,   // a skipped file, such as r1.example.org, has the full name `host`
        stray_empty_file, // it stands among configurations, and may be a backup under another name
        unread_address,   // `address` stands on a line that no reader understood
        hidden_hosts,     // a skipped archive, workbook, link or truncated JSON may hold any host
        incomplete_reply, // part of an API reply is missing, and may hold any host
    };

    Kind kind;
    Place place;
    std::string reason; // a clause that ends with the remedy: "this file is empty; fetch it again"
    std::string host{}; // as the file's path gives it, so perhaps without its domain
    Address address{};
};

} // namespace nsap
