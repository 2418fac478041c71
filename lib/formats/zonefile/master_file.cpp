#include "formats/zonefile/master_file.h"

#include "formats/zonefile/generate.h"
#include "formats/zonefile/record_data.h"
#include "io/pasted.h"

namespace nsap {
namespace {

constexpr uint64_t most_generated = 16'777'216;

/// Whether a record of the type can bear on hosts or on the shape of a zone.
bool matters(Type type) {
    return type == Type::nsap || type == Type::ptr || type == Type::nsap_ptr ||
           type == Type::cname || type == Type::ns || type == Type::soa || type == Type::dname;
}

[[gnu::cold]] Problem bad_ttl(std::string_view text) {
    return {concat(quote(text), " is not a TTL: use seconds, or units as in 1h30m")};
}

inline Result<uint32_t> read_ttl(std::string_view text) {
    const auto ttl = parse_ttl(text);
    if (!ttl)
        return bad_ttl(text);
    return *ttl > longest_ttl ? 0 : *ttl;
}

[[gnu::cold]] Problem no_type(const Name& owner) {
    return {concat("the record of ", quote(owner.shown()), " has no type")};
}

[[gnu::cold]] Problem unknown_type(std::string_view text) {
    if (text.starts_with('$'))
        return {concat(quote(text), " must begin its line")};
    return {
        concat(quote(text),
               " is not a record type; one that is newer than this program can be written TYPEnn")};
}

} // namespace

bool is_age(std::string_view word) {
    return starts_with_fold(word, "[AGE:") && word.ends_with(']') &&
           all_digits(word.substr(5, word.size() - 6));
}

std::optional<Name> first_origin(std::string_view text) {
    CleanLine cleaner;
    for (size_t at = text.find('$'); at != npos; at = text.find('$', at + 1)) {
        const bool begins_line = at == 0 || contains("\n\r", text[at - 1]) ||
                                 text.substr(0, at).ends_with("\xef\xbb\xbf");
        if (!begins_line || !starts_with_fold(text.substr(at), "$ORIGIN"))
            continue;
        auto line = cleaner.clean(text.substr(at, text.find_first_of("\r\n;", at) - at));
        take_word(line);
        auto name = Name::parse(take_word(line), nullptr);
        return name ? std::optional(*name) : std::nullopt;
    }
    return {};
}

void MasterFileReader::read(LineReader& lines, std::optional<Name> origin, ZoneHandler& handler) {
    handler_ = &handler;
    default_ttl_ = last_ttl_ = std::nullopt;
    wants_every_type_ = handler.wants_every_type();
    class_ = RecordClass::unstated;
    transfer_ = {};
    handler.begin(lines.place().file, lines.look_ahead());
    Scope scope;
    scope.origin = origin ? std::move(origin) : first_origin(lines.look_ahead());
    scope.owner_problem =
        Problem{"this record is indented, but there is no earlier owner for it to inherit"};
    read_file(lines, std::move(scope), 0);
}

void MasterFileReader::read_file(LineReader& lines, Scope scope, size_t depth) {
    EntryReader entries(lines);
    while (const Entry* next = entries.next()) {
        const Entry& entry = *next;
        if (entry.problem) {
            handler_->error(
                entry.place,
                {concat(entry.problem->message, " in ",
                        quote(trim(entry.raw.substr(0, entry.raw.find_first_of("\r\n")))))});
        } else if (entry.tokens.empty()) {
            read_comment(entry);
        } else {
            const bool directive =
                !entry.indented && !entry.tokens[0].quoted && entry.tokens[0].text.starts_with('$');
            if (const auto read =
                    directive ? read_directive(entry, scope, depth) : read_record(entry, scope);
                !read)
                handler_->error(entry.place, read.problem());
        }
        if (!handler_->entry_done(entry))
            return;
    }
    if (depth == 0)
        end_transfer();
}

void MasterFileReader::read_comment(const Entry& entry) {
    auto text = entry.raw.substr(std::min(entry.raw.find(';'), entry.raw.size()));
    if (text.starts_with("; Transfer failed.")) {
        transfer_ = {};
        handler_->error(entry.place,
                        {"dig says here that the transfer failed, so records may be missing"});
    } else if (is_dig_banner(text)) {
        end_transfer();
        transfer_ = Transfer(text.substr(0, text.find_first_of("\r\n")), entry.place);
    }
}

void MasterFileReader::end_transfer() {
    if (const auto whole = transfer_.verdict(); !whole && handler_->needs_whole_zones())
        handler_->error(transfer_.place(), whole.problem());
}

Result<void> MasterFileReader::set_origin(const Token& token, Scope& scope, Place place) {
    auto origin = Name::parse(token.text, scope.origin_or_null());
    if (!origin && !scope.origin && Name::absolute(token.text))
        return Problem{concat("the first origin, ", quote(token.text), ", needs a final dot")};
    if (!origin)
        return origin.problem();
    if (auto handled = handler_->new_origin(token, scope.origin_or_null(), place); !handled)
        return handled;
    scope.origin = std::move(*origin);
    scope.origin_is_stated |= ends_with_root(token.text);
    return ok;
}

Result<void> MasterFileReader::read_directive(const Entry& entry, Scope& scope, size_t depth) {
    const auto name = entry.tokens[0].text;
    if (equal_fold(name, "$INCLUDE"))
        return include(entry, scope, depth);
    if (equal_fold(name, "$GENERATE"))
        return generate(entry, scope);
    if (!is_one_of(name, "$ORIGIN $TTL $DATE"))
        return Problem{concat(
            quote(name), " is not a directive: those are $ORIGIN, $TTL, $INCLUDE and $GENERATE")};
    if (entry.tokens.size() != 2)
        return Problem{concat(quote(name), " takes one value")};
    if (equal_fold(name, "$ORIGIN"))
        return set_origin(entry.tokens[1], scope, entry.place);
    if (equal_fold(name, "$TTL")) {
        const auto ttl = read_ttl(entry.tokens[1].text);
        if (!ttl)
            return ttl.problem();
        default_ttl_ = *ttl;
    }
    return ok;
}

inline Result<void> MasterFileReader::set_owner(std::string_view text, Scope& scope) {
    const auto assigned = next_owner_.assign_padded(text, scope.origin_or_null());
    scope.owner_reported = false;
    if (!assigned) {
        scope.owner_problem = assigned.problem();
        scope.owner_reported = scope.origin || (text != "@" && !Name::absolute(text));
        return scope.owner_reported ? assigned : ok;
    }
    if (scope.owner_problem || next_owner_.text() != scope.owner.text()) {
        scope.owner.swap(next_owner_);
        scope.set_ttls.clear();
        scope.owner_problem.reset();
    }
    return ok;
}

/// TTL and class in either order, then type and data.
[[gnu::always_inline]] inline Result<void>
MasterFileReader::read_fields(std::span<const Token> tokens, ZoneRecord& record) {
    std::optional<RecordClass> written;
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
        constexpr Keyword commonest{Keyword::Kind::record_class, 1};
        const auto [kind, code] = token.text == "IN" ? commonest : parse_keyword(token.text);
        if (kind == Keyword::Kind::record_class && !written) {
            written = RecordClass{code};
        } else if (kind == Keyword::Kind::type || kind == Keyword::Kind::vendor_type) {
            record.type = Type{code};
            record.type_token = &token;
            record.data = {&token + 1, tokens.data() + tokens.size()};
            return written && written != class_ ? settle_class(*written, record) : ok;
        } else if (!is_age(token.text)) {
            return unknown_type(token.text);
        }
    }
    return no_type(record.owner);
}

/// A file's class is its SOA's, and IN until there is one.
Result<void> MasterFileReader::settle_class(RecordClass written, const ZoneRecord& record) {
    // dig lists the signature of a transfer among its records.
    if (written == RecordClass::unstated || record.type == Type::tsig)
        return ok;
    if (class_ == RecordClass::unstated)
        class_ =
            record.type == Type::soa && written < RecordClass::none ? written : RecordClass::in;
    if (written != class_)
        return Problem{concat("the class is ", quote(record_class_name(written)), ", not ",
                              record_class_name(class_), "; a file's class is its SOA's")};
    return ok;
}

/// As in BIND, the records of one set that stand together get the TTL of the first, and that is
/// what the next record inherits if there is no $TTL.
[[gnu::always_inline]] inline void MasterFileReader::settle_ttl(ZoneRecord& record, Scope& scope) {
    constexpr size_t most_types = 64;
    auto& known = scope.set_ttls;
    const auto set = std::find_if(known.begin(), known.end(), [&record](const auto& entry) {
        return entry.first == record.type;
    });
    if (!record.ttl)
        record.ttl = default_ttl_ ? default_ttl_ : last_ttl_;
    if (set != known.end())
        record.ttl = set->second;
    else if (record.ttl && known.size() < most_types)
        known.emplace_back(record.type, *record.ttl);
    last_ttl_ = record.ttl;
}

void MasterFileReader::note_soa(ZoneRecord& record, Scope& scope) {
    transfer_.add_soa(scope.owner);
    if (class_ == RecordClass::unstated)
        class_ = RecordClass::in;
    record.owner_is_stated = scope.origin_is_stated || (record.owner_token != nullptr &&
                                                        ends_with_root(record.owner_token->text));
    if (!scope.origin) {
        record.origin = &scope.origin.emplace(scope.owner);
        scope.origin_is_stated = true;
    }
    // Before RFC 2308, the SOA's last field was the default TTL.
    if (const auto soa = read_soa(record); soa && !record.ttl && !default_ttl_ && !last_ttl_)
        default_ttl_ = std::min(soa->minimum, longest_ttl);
}

[[gnu::always_inline]] inline Result<void> MasterFileReader::read_record(const Entry& entry,
                                                                         Scope& scope) {
    ZoneRecord record{scope.owner, scope.origin_or_null(), entry.place};
    if (!entry.indented) {
        record.owner_token = entry.tokens.data();
        if (auto set = set_owner(entry.tokens[0].text, scope); !set)
            return set;
    }
    if (auto read = read_fields(entry.tokens.subspan(entry.indented ? 0 : 1), record); !read)
        return read;
    transfer_.add_record();
    // Without a $TTL, even a record of no interest hands its TTL on.
    if (!wants_every_type_ && !matters(record.type) && default_ttl_)
        return ok;
    if (record.type == Type::soa && !scope.owner_problem)
        note_soa(record, scope);
    settle_ttl(record, scope);
    if (scope.owner_problem)
        return matters(record.type) && !std::exchange(scope.owner_reported, true)
                   ? Result<void>(*scope.owner_problem)
                   : ok;
    return handler_->record(record);
}

Result<void> MasterFileReader::generate(const Entry& entry, const Scope& scope) {
    const auto tokens = entry.tokens;
    if (tokens.size() < 5)
        return Problem{"$GENERATE takes a range, an owner, a type and data"};
    const auto range = parse_range(tokens[1].text);
    if (!range)
        return range.problem();
    if ((generated_ += range->count()) > most_generated)
        throw Failure(Status::failed,
                      concat(entry.place.text(), ": $GENERATE ", quote(tokens[1].text),
                             ": past the limit of 16777216 records in a run"));

    Name owner;
    ZoneRecord record{owner, scope.origin_or_null(), entry.place};
    if (auto read = read_fields(tokens.subspan(3), record); !read)
        return read;
    Scope unrelated;
    settle_ttl(record, unrelated);
    if (!matters(record.type))
        return ok;
    if (record.data.size() != 1)
        return Problem{"$GENERATE takes its data as one word; put quotes around several"};
    const Token pattern = record.data[0];
    record.generator = &entry;
    Token owner_token;
    std::vector<Token> data;
    std::string text;
    for (uint64_t value = range->first; value <= range->last; value += range->step) {
        text.clear();
        auto done = expand(tokens[2].text, static_cast<uint32_t>(value), text);
        const size_t owner_size = text.size();
        done = done ? expand(pattern.text, static_cast<uint32_t>(value), text) : done;

        text.append(LineReader::padding, ' ');
        owner_token.text = std::string_view(text).substr(0, owner_size);
        data.clear();
        auto rest = std::string_view(text).substr(owner_size);
        for (auto word = take_word(rest); !word.empty(); word = take_word(rest))
            data.push_back({word});
        record.owner_token = &owner_token;
        record.data = data;
        done = done ? owner.assign(owner_token.text, record.origin) : done;
        done = done ? handler_->record(record) : done;
        if (!done)
            return done;
    }
    return ok;
}

} // namespace nsap
