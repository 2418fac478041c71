// What a reader has accounted for in one file. The audit reports every other NET in that file.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace nsap {

/// The lines from `first` to `last`, both included.
struct LineRange {
    uint64_t first, last;
};

/// A reader claims a NET by making a host of it, by reporting it, or by dismissing it for a reason
/// that nsap-hosts(5) lists: it is in a comment, a description, a route, another column and so on.
class Claims {
public:
    /// Claims every NET on the lines. This is cheapest when lines are claimed in order, and the
    /// audit does not even scan a stretch of the file that is claimed whole.
    void claim_lines(LineRange lines) { lines_.add(lines); }
    void claim_line(uint64_t line) { claim_lines({line, line}); }
    /// Claims each NET in `text` wherever it stands on the lines, however it is dotted there.
    void claim_nets_in(std::string_view text, LineRange lines);
    /// A NET that nobody claims on these lines is an error. Elsewhere it is a warning.
    void require_claims(LineRange lines) { required_.add(lines); }
    /// The file sets an IS-IS area, a system ID or a NET, valid or not. In a folder, that makes it
    /// data even if it has nothing that looks like a NET.
    void note_address_setting() { has_address_setting_ = true; }

    /// Takes over the lines that were claimed in a part of the file.
    void include(const Claims& part);

    bool covers(LineRange lines) { return lines_.covers(lines); }
    bool covers(std::string_view net, uint64_t line);
    bool is_required(uint64_t line) { return required_.covers({line, line}); }
    bool has_address_setting() const { return has_address_setting_; }

private:
    class LineSet {
    public:
        void add(LineRange lines) {
            if (!ranges_.empty() && lines.first == ranges_.back().last + 1)
                ranges_.back().last = lines.last;
            else
                add_separately(lines);
        }
        bool covers(LineRange lines);
        const std::vector<LineRange>& ranges() const { return ranges_; }

    private:
        void add_separately(LineRange lines);
        void merge();

        std::vector<LineRange> ranges_;
        bool is_merged_ = true; // sorted, and no two ranges touch
    };

    struct NetClaim {
        uint64_t digest; // of the digits
        LineRange lines;
    };

    void sort_nets();

    LineSet lines_, required_;
    std::vector<NetClaim> nets_;
    bool nets_are_sorted_ = true;
    bool has_address_setting_ = false;
};

} // namespace nsap
