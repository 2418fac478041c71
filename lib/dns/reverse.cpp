#include "dns/reverse.h"

#include "address/nibble_labels.h"
#include "address/shape.h"

namespace nsap {
namespace {

/// Appends the digits of `labels`, last first. The labels are the start of `text`.
Result<void> read_labels(std::string_view text, std::string_view labels, const Dialect& dialect,
                         const AddressSyntax& syntax, Address& out) {
    size_t digits = out.digits().size();
    if (read_nibble_labels(text.substr(0, labels.size() + 1), out) == labels.size() + 1)
        return check_length(text, out.digits().size(), dialect.nibble_labels ? syntax : any_length);
    // The name is relative, has longer labels, or is wrong.
    out.resize(digits);
    for (auto rest = labels; !rest.empty();) {
        const auto label = take_until(rest, '.');
        if (label.empty() || (all_hex(label) && labels.ends_with('.')))
            return Problem{concat(quote(text), " is not a reverse name: it has an empty label")};
        if (!all_hex(label))
            return Problem{concat(quote(text), " is not a reverse name: the label ", quote(label),
                                  " is not hex")};
        if (dialect.nibble_labels && label.size() != 1)
            return Problem{concat(quote(text), " is not a reverse name: the label ", quote(label),
                                  " must be one hex digit, except in --dialect rfc1348")};
        digits += label.size();
    }
    if (auto length = check_length(text, digits, dialect.nibble_labels ? syntax : any_length);
        !length)
        return length;
    for (auto c = labels.rbegin(); c != labels.rend(); ++c)
        if (*c != '.')
            out.push_back(*c);
    return ok;
}

} // namespace

Result<void> ReverseSuffix::read(std::string_view name, Address& out) const {
    out.resize(0);
    return read_labels(name, labels_before(name, text), *dialect, any_length, out);
}

ReverseTree::ReverseTree(const Dialect& dialect)
    : dialect_(&dialect), suffix_(Name::trusted(dialect.suffix)), apex_(suffix_) {}

Result<ReverseTree> ReverseTree::make(const Dialect* dialect, const std::optional<Name>& suffix,
                                      std::string_view origin) {
    ReverseTree tree(dialect != nullptr ? *dialect : rfc1706);
    if (suffix)
        tree.apex_ = tree.suffix_ = *suffix;
    if (origin.empty())
        return tree;

    const auto name = origin.substr(0, origin.size() - (ends_with_root(origin) ? 1 : 0));
    const Dialect* implied = tree.dialect_of(name);
    if (implied == nullptr) {
        const auto prefix = parse_address(origin, any_length);
        if (!prefix && Shape(name).other_characters > 2)
            return Problem{concat(quote(origin), " is neither an NSAP prefix nor a name under ",
                                  tree.suffix_.shown(), "; give --suffix for another tree")};
        return prefix ? tree.with_origin(prefix->address) : prefix.problem();
    }
    if (!is_under(name, tree.suffix_.text())) {
        if (dialect != nullptr || suffix)
            return Problem{concat(quote(origin), " is not under ", tree.suffix_.shown(),
                                  ", as --dialect or --suffix requires; change one of them")};
        tree = ReverseTree(*implied);
    }
    const auto prefix = tree.read(origin, any_length);
    if (!prefix)
        return prefix.problem();
    if (tree.dialect_->nibble_labels || prefix->empty())
        return tree.with_origin(*prefix);
    const auto apex = Name::absolute(origin); // In RFC 1348 a zone chooses its own labels.
    if (!apex)
        return apex.problem();
    tree.apex_ = *apex;
    tree.origin_ = *prefix;
    tree.has_origin_ = true;
    return tree;
}

ReverseTree ReverseTree::without_origin() const {
    ReverseTree tree(*dialect_);
    tree.apex_ = tree.suffix_ = suffix_;
    return tree;
}

Result<ReverseTree> ReverseTree::with_origin(const Address& origin) const {
    ReverseTree tree = without_origin();
    const auto apex = tree.name_of(origin);
    if (!apex)
        return apex.problem();
    tree.apex_ = *apex;
    tree.origin_ = origin;
    tree.has_origin_ = true;
    return tree;
}

Result<void> ReverseTree::check(const Address& address) const {
    if (has_origin_ && !address.starts_with(origin_))
        return Problem{
            concat(quote(to_string(address)), " is outside the origin ", to_string(origin_))};
    const size_t digits = address.digits().size() - origin_.digits().size();
    if (!dialect_->nibble_labels && digits > longest_label)
        return Problem{concat(quote(to_string(address)),
                              " needs a label of over 63 digits; split it with a longer --origin")};
    const size_t labels_size = dialect_->nibble_labels ? 2 * digits : digits + 1;
    if (digits > 0 && labels_size + apex_.text().size() > longest_name)
        return Problem{concat(quote(to_string(address)),
                              " needs a name of over 255 octets; use a shorter --suffix")};
    return ok;
}

char* ReverseTree::write_labels(char* out, const Address& address) const {
    const auto digits = address.digits().substr(origin_.digits().size());
    if (!dialect_->nibble_labels && !digits.empty()) {
        out = std::reverse_copy(digits.begin(), digits.end(), out);
        *out = '.';
        return out + 1;
    }
    return write_nibble_labels(out, digits);
}

char* ReverseTree::write_name(char* out, const Address& address) const {
    char* end = write_labels(out, address);
    if (has_origin_ && end == out) {
        *out = '@';
        return out + 1;
    }
    if (has_origin_)
        return end - 1;
    end = std::copy(suffix_.text().begin(), suffix_.text().end(), end);
    *end = '.';
    return end + 1;
}

Result<Name> ReverseTree::name_of(const Address& address) const {
    if (auto fits = check(address); !fits)
        return fits.problem();
    std::array<char, reverse_name_room> labels;
    std::string text(labels.data(), write_labels(labels.data(), address));

    return Name::trusted(text.append(apex_.text()));
}

ReverseSuffix ReverseTree::suffix_of(std::string_view name) const {
    if (is_under(name, suffix_.text()))
        return {dialect_, suffix_.text()};
    for (const Dialect* dialect : dialects)
        if (is_under(name, dialect->suffix))
            return {dialect, dialect->suffix};
    return {};
}

Result<Address> ReverseTree::read(std::string_view text, const AddressSyntax& syntax) const {
    const bool absolute = ends_with_root(text);
    const auto name = text.substr(0, text.size() - (absolute ? 1 : 0));
    auto [dialect, suffix] = suffix_of(name);
    Address address;
    auto labels = name == "@" ? "" : name;
    if (dialect != nullptr) {
        labels = labels_before(name, suffix);
        if (name.starts_with('.'))
            labels = name;
    } else if (has_origin_ && !absolute && !name.empty()) {
        dialect = dialect_;
        address = Address(origin_.digits());
    } else if (parse_address(text, syntax) && text.size() > 1 && text[1] != '.') {
        return Problem{
            concat(quote(text), " is an address already; nsap2ptr makes a reverse name of it")};
    } else {
        return Problem{concat(quote(text), " is not a name under ", suffix_.shown(),
                              "; give --origin for a relative name, or --suffix for another tree")};
    }
    if (auto read = read_labels(text, labels, *dialect, syntax, address); !read)
        return read.problem();
    return address;
}

} // namespace nsap
