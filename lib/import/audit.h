// The one check that no NET is lost: it scans a file apart from the readers, and lists each NET
// that no reader has claimed.
#pragma once

#include "hosts/claims.h"
#include "io/line_reader.h"

namespace nsap {

struct UnclaimedNet {
    std::string text;
    Place place;
};

class Audit {
public:
    /// Watches `lines`, from which nothing may have been consumed yet. Both arguments must outlive
    /// the audit.
    Audit(LineReader& lines, Claims& claims);
    Audit(const Audit&) = delete;
    Audit& operator=(const Audit&) = delete;
    ~Audit() { lines_.set_observer({}); }

    /// The NETs so far, which a reader may yet claim.
    std::vector<UnclaimedNet> take_nets() { return std::exchange(nets_, {}); }
    /// After the reader has finished. The NETs are in the order of the file.
    std::vector<UnclaimedNet> finish();

private:
    void inspect(std::string_view text, uint64_t last_line);

    LineReader& lines_;
    Claims& claims_;
    uint64_t next_line_ = 1;
    bool follows_carriage_return_ = false;
    std::vector<UnclaimedNet> nets_;
};

} // namespace nsap
