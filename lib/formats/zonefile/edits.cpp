#include "formats/zonefile/edits.h"

#include "dns/reverse.h"
#include "formats/zonefile/record_data.h"

namespace nsap {
namespace {

void replace_data(const ZoneRecord& record, std::string text, std::vector<Edit>& edits) {
    edits.push_back({record.data[0].with_quotes(), std::move(text)});
    for (size_t i = 1; i < record.data.size(); ++i) {
        // The blanks before a token are removed with it, but a comment or a parenthesis stays.
        const auto before = record.data[i - 1].with_quotes();
        const auto token = record.data[i].with_quotes();
        const std::string_view gap(before.data() + before.size(), token.data());
        edits.push_back({trim(gap).empty() ? spanning(gap, token) : token, ""});
    }
}

void replace_type(const ZoneRecord& record, std::string_view name, std::vector<Edit>& edits) {
    const auto old = record.type_token->text;
    if (equal_fold(old, name))
        return;
    const bool keeps_lower_case = old == lower_case(old) && !name.starts_with("TYPE");
    edits.push_back({old, keeps_lower_case ? lower_case(name) : std::string(name)});
}

Result<void> nsap_edits(const ZoneRecord& record, bool generic, std::vector<Edit>& edits) {
    ZoneNsap nsap;
    if (auto read = read_nsap(record, any_length, nsap); !read)
        return read;
    if (generic)
        replace_type(record, "TYPE22", edits);
    if (nsap.form == NsapForm::generic_strings || (generic && nsap.form != NsapForm::generic))
        replace_data(record, to_string(nsap.parsed.address, {AddressStyle::generic}), edits);
    else if (nsap.form == NsapForm::bare_hex || nsap.form == NsapForm::length_and_hex)
        replace_data(record, concat("0x", record.data.back().text), edits);
    return ok;
}

bool has_old_suffix(const Name& name) {
    return is_under(name.text(), draft.suffix) || is_under(name.text(), rfc1348.suffix);
}

bool has_only_nibble_labels(std::string_view labels) {
    while (!labels.empty())
        if (take_until(labels, '.').size() != 1)
            return false;
    return true;
}

Result<void> target_edits(const ZoneRecord& record, std::vector<Edit>& edits) {
    static const ReverseTree standard;
    const auto owner = record.owner.text();
    const bool lacks_origin = is_under(owner, unknown_origin);
    const bool is_old_pointer =
        record.type == Type::nsap_ptr && (lacks_origin || standard.dialect_of(owner) != nullptr);
    if (is_old_pointer && lacks_origin &&
        !has_only_nibble_labels(labels_before(owner, unknown_origin)))
        return Problem{concat(
            "cannot tell whether to split ", quote(labels_before(owner, unknown_origin)),
            " into single digits, because the origin is unknown; add $ORIGIN, or give ZONE=FILE")};
    Name target;
    if (auto read = read_target(record, target); !read) {
        if (is_old_pointer)
            return read;
        return ok; // Other records are copied as they are, valid or not.
    }
    if (!is_old_pointer && !has_old_suffix(target))
        return ok;
    if (is_old_pointer)
        replace_type(record, "PTR", edits);
    if (!is_generic(record) && !record.data[0].quoted)
        return name_edits(record.data[0], record.origin, edits);
    const auto upgraded = upgraded_name(target);
    if (is_old_pointer || (upgraded && record.type != Type::nsap_ptr))
        replace_data(record, upgraded.value_or(target).with_dot(), edits);
    return ok;
}

} // namespace

std::optional<Name> upgraded_name(const Name& name) {
    if (!has_old_suffix(name))
        return {};
    const bool is_draft = is_under(name.text(), draft.suffix);
    std::string text;
    for (auto rest = labels_before(name.text(), (is_draft ? draft : rfc1348).suffix); !rest.empty();
         rest = parent_of(rest)) {
        const auto label = first_label(rest);
        if (is_draft || !all_hex(label))
            text += concat(label, '.');
        else
            for (const char digit : label)
                text += concat(digit, '.');
    }
    const bool is_lower_case = name.text().ends_with("nsap");
    return Name::trusted(text.append(is_lower_case ? "nsap.int" : rfc1706.suffix));
}

Result<void> name_edits(const Token& token, const Name* origin, std::vector<Edit>& edits) {
    const auto name = Name::parse(token.text, origin);
    const auto upgraded = name ? upgraded_name(*name) : std::nullopt;
    if (!upgraded)
        return ok;
    if (upgraded->text().size() > longest_name)
        return Problem{concat(quote(token.text), " is too long to have a name under NSAP.INT")};
    // A relative name stays relative, because its origin is upgraded too.
    std::string text = upgraded->with_dot();
    if (origin != nullptr && !ends_with_root(token.text))
        if (const auto new_origin = upgraded_name(*origin))
            text = labels_before(upgraded->text(), new_origin->text());
    if (!text.empty() && text != token.text)
        edits.push_back({token.text, std::move(text)});
    return ok;
}

Result<void> record_edits(const ZoneRecord& record, bool generic, std::vector<Edit>& edits) {
    if (record.owner_token != nullptr && has_old_suffix(record.owner))
        if (auto done = name_edits(*record.owner_token, record.origin, edits); !done)
            return done;
    switch (record.type) {
    case Type::nsap: return nsap_edits(record, generic, edits);
    case Type::ns:
    case Type::cname:
    case Type::dname:
    case Type::ptr:
    case Type::nsap_ptr: return target_edits(record, edits);
    default: return ok;
    }
}

} // namespace nsap
