#pragma once

#include "address/spelling.h"
#include "dns/dialect.h"
#include "dns/name.h"

namespace nsap {

/// The size of the buffer that write_name() needs.
constexpr size_t reverse_name_room = 512;

/// The end of a reverse name, such as NSAP.INT.
struct ReverseSuffix {
    const Dialect* dialect = nullptr; // null if the name is under no known suffix
    std::string_view text;

    /// Reads the text of a Name that is under this suffix, whatever the length of the address.
    /// Reusing `out` is much faster than ReverseTree::read().
    Result<void> read(std::string_view name, Address& out) const;
};

/// Where and how addresses are written as domain names.
class ReverseTree {
public:
    /// `origin` is a prefix, a reverse name, or empty. A reverse name implies its dialect.
    static Result<ReverseTree> make(const Dialect* dialect, const std::optional<Name>& suffix,
                                    std::string_view origin);
    explicit ReverseTree(const Dialect& dialect = rfc1706);

    const Dialect& dialect() const { return *dialect_; }
    const Name& suffix() const { return suffix_; }
    bool has_origin() const { return has_origin_; }
    /// Empty, and the suffix, when no origin is set.
    const Address& origin() const { return origin_; }
    const Name& apex() const { return apex_; }
    ReverseTree without_origin() const;
    Result<ReverseTree> with_origin(const Address& origin) const;

    /// Whether the address is under the origin, and short enough to have a name.
    Result<void> check(const Address& address) const;
    /// Writes a checked address: relative to the origin if one is set, else with a final dot.
    char* write_name(char* out, const Address& address) const;
    Result<Name> name_of(const Address& address) const;

    /// The suffix that the name is under, which is this tree's or a standard one.
    ReverseSuffix suffix_of(std::string_view name) const;
    /// The dialect of that suffix, or null.
    const Dialect* dialect_of(std::string_view name) const { return suffix_of(name).dialect; }
    /// Reads a reverse name, absolute or relative to the origin. The suffix alone gives no digits.
    Result<Address> read(std::string_view text, const AddressSyntax& syntax) const;

private:
    char* write_labels(char* out, const Address& address) const;

    const Dialect* dialect_;
    Name suffix_;
    Name apex_;
    Address origin_;
    bool has_origin_ = false;
};

} // namespace nsap
