#include "formats/zonefile/zone_parser.h"

#include "address/net_scanner.h"
#include "formats/zonefile/record_data.h"
#include "formats/zonefile/transfer.h"

namespace nsap {
namespace {

[[gnu::cold]] Problem no_type(const Name& owner) {
    return {concat("the record of ", quote(owner.shown()),
                   " has no type; write an owner, a type and data, or begin a comment with ';'")};
}

[[gnu::cold]] Problem unknown_type(std::string_view text) {
    if (text.starts_with('$'))
        return {concat(quote(text), " must begin its line; remove what stands before it")};
    return {
        concat(quote(text), " is not a record type; correct it, or write a newer type as TYPEnn")};
}

[[gnu::cold]] Problem with_excerpt(const ZoneEntry& entry, const Problem& problem) {
    return {concat(problem.message, " in ", quote(trim(entry.first_line())))};
}

/// BIND allows five characters after TYPE. Other servers allow more leading zeros.
constexpr size_t longest_generic_type = 9;

/// A record that should be an NSAP record, or a line of another format that happens to spell a
/// record, has a NET that we would otherwise skip in silence.
inline bool has_misplaced_net(const ZoneEntry& entry, Type type) {
    const bool may_hold_nets = type == Type::nsap || type == Type::txt || type == Type::atma;
    if (may_hold_nets || entry.tokens.empty())
        return false;
    // The owner of a pointer is a reverse name, which is long and begins with a digit.
    const bool is_pointer = type == Type::ptr || type == Type::nsap_ptr;
    for (const Token& token : entry.tokens.subspan(is_pointer ? 1 : 0))
        if (token.text.size() >= 2 * shortest_net && is_digit(token.text[0]) && !token.quoted &&
            !find_net(token.text).empty())
            return true;
    return false;
}

} // namespace

Result<uint32_t> read_ttl(std::string_view text) {
    const auto ttl = parse_ttl(text);
    if (!ttl)
        return Problem{concat(quote(text), " is not a TTL: use seconds, or units as in 1h30m")};
    return *ttl > longest_ttl ? 0 : *ttl;
}

ZoneParser::ZoneParser(MasterFileReader::RunState& run, std::optional<Name> origin,
                       ZoneHandler& handler)
    : run_(run), handler_(handler), wants_every_type_(handler.wants_every_type()),
      transfers_(handler) {
    file_.claims = handler.claims();
    file_.origin = std::move(origin);
    file_.owner_problem = Problem{"this record is indented, but there is no earlier owner for it "
                                  "to inherit; begin the line with its owner"};
}

void ZoneParser::read(LineReader& lines) {
    read_file(lines);
    if (!is_stopped_)
        transfers_.finish();
}

void ZoneParser::read_file(LineReader& lines) {
    const bool needs_whole_zones = handler_.needs_whole_zones();
    EntryReader entries(lines);
    const ZoneEntry* entry = entries.next();
    while (entry != nullptr) {
        // The SOA of a zone that is not dig's usually follows $TTL or $ORIGIN, and need not wait.
        const bool may_begin_attempt = entry->tokens.size() >= fewest_soa_tokens &&
                                       !follows_directive_ && needs_whole_zones &&
                                       transfers_.may_begin_transfer();
        if (const auto apex = may_begin_attempt ? apex_of_printed_soa(*entry) : std::nullopt) {
            entry = read_attempt(*entry, *apex, entries);
        } else {
            read_entry(*entry);
            entry = is_stopped_ ? nullptr : entries.next();
        }
    }
}

/// Reads or drops one attempt at a transfer, and returns the entry after it.
const ZoneEntry* ZoneParser::read_attempt(const ZoneEntry& soa, const Name& apex,
                                          EntryReader& entries) {
    const std::string_view file = soa.place.file;
    TransferAttempt attempt(apex);
    const ZoneEntry* after = &soa;
    for (; after != nullptr && attempt.take(*after); after = entries.next())
        if (!has_misplaced_net(*after, type_of_printed_record(*after).value_or(Type{})))
            claim(*after);
    if (attempt.was_abandoned()) {
        transfers_.add_abandoned_attempt(apex, after->place);
        return after;
    }
    while (const auto piece = attempt.take_piece()) {
        LineReader lines(piece->text);
        lines.skip(0, piece->first_line - 1);
        EntryReader held_entries(lines, file);
        while (const ZoneEntry* entry = held_entries.next()) {
            read_entry(*entry);
            if (is_stopped_)
                return nullptr;
        }
    }
    return after;
}

inline void ZoneParser::claim(const ZoneEntry& entry) const {
    if (file_.claims != nullptr)
        file_.claims->claim_lines({entry.place.line, entry.last_line});
}

[[gnu::always_inline]] inline void ZoneParser::read_entry(const ZoneEntry& entry) {
    bool is_left_to_audit = false;
    if (entry.problem) {
        handler_.error(entry.place, with_excerpt(entry, *entry.problem));
    } else if (entry.tokens.empty()) {
        transfers_.add_comment(entry.comment(), entry.place);
    } else if (entry.is_directive()) {
        follows_directive_ = true;
        if (const auto read = read_directive(entry); !read)
            handler_.error(entry.place, read.problem());
    } else {
        follows_directive_ = false;
        ZoneRecord record{file_.owner, file_.origin_or_null(), entry.place};
        if (const auto read = read_record(entry, record); !read)
            handler_.error(entry.place, read.problem());
        else
            is_left_to_audit = has_misplaced_net(entry, record.type);
    }
    if (!is_left_to_audit)
        claim(entry);
    if (!handler_.entry_done(entry))
        is_stopped_ = true;
}

[[gnu::always_inline]] inline Result<void> ZoneParser::read_record(const ZoneEntry& entry,
                                                                   ZoneRecord& record) {
    if (!entry.indented) {
        record.owner_token = entry.tokens.data();
        if (auto set = set_owner(entry.tokens[0].text); !set)
            return set;
    }
    if (auto read = read_fields(entry.tokens.subspan(entry.indented ? 0 : 1), record); !read)
        return read;
    if (record.type == Type::soa && !file_.owner_problem)
        apply_soa(record);
    transfers_.add_record(record.type);
    // Without a $TTL, even a record that we do not use gives its TTL to the next one.
    if (!wants_every_type_ && !affects_hosts(record.type) && default_ttl_)
        return ok;
    inherit_ttl(record);
    share_rrset_ttl(record);
    if (!file_.owner_problem)
        return handler_.record(record);
    if (!affects_hosts(record.type) || std::exchange(file_.owner_problem_is_reported, true))
        return ok;
    return *file_.owner_problem;
}

[[gnu::always_inline]] inline Result<void> ZoneParser::set_owner(std::string_view text) {
    auto assigned = next_owner_.assign(text, file_.origin_or_null());
    if (!assigned)
        return reject_owner(text, assigned.problem());
    if (file_.owner_problem || next_owner_.text() != file_.owner.text()) {
        file_.owner.swap(next_owner_);
        file_.rrset_ttls.clear();
        file_.owner_problem.reset();
    }
    return ok;
}

/// A missing origin does no harm until a record that we use has this owner, so it is not reported
/// yet.
[[gnu::cold]] Result<void> ZoneParser::reject_owner(std::string_view text, const Problem& problem) {
    const bool only_lacks_origin = !file_.origin && (text == "@" || Name::absolute(text));
    file_.owner_problem = problem;
    file_.owner_problem_is_reported = !only_lacks_origin;
    if (only_lacks_origin)
        return ok;
    return problem;
}

/// Reads the TTL and the class in either order, and then the type. The rest is the data.
[[gnu::always_inline]] inline Result<void> ZoneParser::read_fields(std::span<const Token> tokens,
                                                                   ZoneRecord& record) {
    std::optional<RecordClass> written_class;
    for (const Token& token : tokens) {
        if (token.quoted)
            break;
        if (is_digit(token.text[0]) && !record.ttl) {
            const auto ttl = read_ttl(token.text);
            if (!ttl)
                return ttl.problem();
            record.ttl = *ttl;
            continue;
        }
        constexpr Keyword class_in{Keyword::Kind::record_class, 1};
        const auto [kind, code] = token.text == "IN" ? class_in : parse_keyword(token.text);
        if (kind == Keyword::Kind::record_class && !written_class) {
            written_class = RecordClass{code};
        } else if (kind == Keyword::Kind::type || kind == Keyword::Kind::vendor_type) {
            record.type = Type{code};
            record.type_token = &token;
            record.data = {&token + 1, tokens.data() + tokens.size()};
            const bool is_unusual =
                is_meta_type(record.type) || token.text.size() > longest_generic_type;
            if (is_unusual && kind == Keyword::Kind::type)
                warn_of_unusable_type(record, written_class);
            if (written_class && written_class != class_)
                return check_class(*written_class, record);
            return ok;
        } else if (!is_age(token.text)) {
            return unknown_type(token.text);
        }
    }
    return no_type(record.owner);
}

/// These are only warnings, because NSD loads such records, and the hosts are right all the same.
[[gnu::cold]] void ZoneParser::warn_of_unusable_type(const ZoneRecord& record,
                                                     std::optional<RecordClass> written) {
    const std::string_view text = record.type_token->text;
    const bool signs_transfer = record.type == Type::tsig && written == RecordClass::any;
    if (is_meta_type(record.type) && !signs_transfer)
        handler_.warning(record.place,
                         concat(quote(text), " is a meta type, which only DNS messages can hold, "
                                             "so BIND will not load this zone; remove the record"));
    else if (text.size() > longest_generic_type && starts_with_fold(text, "TYPE"))
        handler_.warning(record.place, concat(quote(text),
                                              " has too many leading zeros, so BIND "
                                              "will not load this zone; write TYPE",
                                              static_cast<unsigned>(record.type)));
}

/// A file's class is its SOA's, and IN until there is one.
Result<void> ZoneParser::check_class(RecordClass written, const ZoneRecord& record) {
    // dig lists the signature of a transfer among its records, with the class ANY.
    if (written == RecordClass::unstated || record.type == Type::tsig)
        return ok;
    if (class_ == RecordClass::unstated) {
        const bool sets_class = record.type == Type::soa && written < RecordClass::none;
        class_ = sets_class ? written : RecordClass::in;
    }
    if (written != class_)
        return Problem{concat(
            "the class is ", quote(record_class_name(written)), ", not ", record_class_name(class_),
            "; every record must have the class of the SOA, which is usually IN")};
    return ok;
}

/// Generated records inherit a TTL, but do not share one with the records around them.
Result<void> ZoneParser::read_generated_fields(std::span<const Token> tokens, ZoneRecord& record) {
    auto read = read_fields(tokens, record);
    if (read)
        inherit_ttl(record);
    return read;
}

inline void ZoneParser::inherit_ttl(ZoneRecord& record) {
    if (!record.ttl)
        record.ttl = default_ttl_ ? default_ttl_ : last_ttl_;
    last_ttl_ = record.ttl;
}

/// As in BIND, the records of one set that stand together get the TTL of the first, and that is
/// what the next record inherits if there is no $TTL.
[[gnu::always_inline]] inline void ZoneParser::share_rrset_ttl(ZoneRecord& record) {
    for (const auto& [type, ttl] : file_.rrset_ttls) {
        if (type == record.type) {
            record.ttl = last_ttl_ = ttl;
            return;
        }
    }
    constexpr size_t most_types = 64; // keeps the search short
    if (record.ttl && file_.rrset_ttls.size() < most_types)
        file_.rrset_ttls.emplace_back(record.type, *record.ttl);
}

/// An SOA supplies the class, the origin and the default TTL where the file has not set them.
void ZoneParser::apply_soa(ZoneRecord& record) {
    transfers_.add_soa(record);
    if (class_ == RecordClass::unstated)
        class_ = RecordClass::in;
    const bool has_full_owner =
        record.owner_token != nullptr && ends_with_root(record.owner_token->text);
    record.owner_is_stated = file_.origin_is_stated || has_full_owner;
    if (!file_.origin) {
        record.origin = &file_.origin.emplace(file_.owner);
        file_.origin_is_stated = true;
    }
    // Before RFC 2308, the SOA's last field was the default TTL.
    if (const auto soa = read_soa(record); soa && !record.ttl && !default_ttl_ && !last_ttl_)
        default_ttl_ = std::min(soa->minimum, longest_ttl);
}

} // namespace nsap
