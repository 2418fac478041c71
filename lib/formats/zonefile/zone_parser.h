// The state of reading one master file and the files that it includes. Only MasterFileReader uses
// it. Records are read in zone_parser.cpp, and directives in directives.cpp.
#pragma once

#include "formats/zonefile/master_file.h"

namespace nsap {

class ZoneParser {
public:
    ZoneParser(MasterFileReader::RunState& run, std::optional<Name> origin, ZoneHandler& handler);

    void read(LineReader& lines);

private:
    /// An included file starts with a copy of this, and its changes end with it.
    struct FileState {
        size_t include_depth = 0;
        Claims* claims = nullptr;
        std::optional<Name> origin;
        bool origin_is_stated = false;
        Name owner;
        /// Why there is no owner. It is reported only if a record that we use needs the owner.
        std::optional<Problem> owner_problem;
        bool owner_problem_is_reported = false;
        std::vector<std::pair<Type, uint32_t>> rrset_ttls; // of the owner's records so far

        const Name* origin_or_null() const { return origin ? &*origin : nullptr; }
    };

    void read_file(LineReader& lines);
    const ZoneEntry* read_attempt(const ZoneEntry& soa, const Name& apex, EntryReader& entries);
    void read_entry(const ZoneEntry& entry);
    void claim(const ZoneEntry& entry) const;

    Result<void> read_record(const ZoneEntry& entry, ZoneRecord& record);
    Result<void> set_owner(std::string_view text);
    Result<void> reject_owner(std::string_view text, const Problem& problem);
    Result<void> read_fields(std::span<const Token> tokens, ZoneRecord& record);
    Result<void> read_generated_fields(std::span<const Token> tokens, ZoneRecord& record);
    Result<void> check_class(RecordClass written, const ZoneRecord& record);
    void warn_of_unusable_type(const ZoneRecord& record, std::optional<RecordClass> written);
    void apply_soa(ZoneRecord& record);
    void inherit_ttl(ZoneRecord& record);
    void share_rrset_ttl(ZoneRecord& record);

    Result<void> read_directive(const ZoneEntry& entry);
    Result<void> set_origin(const Token& token, FileState& file, Place place);
    Result<void> include(const ZoneEntry& entry);
    Result<void> generate(const ZoneEntry& entry);

    MasterFileReader::RunState& run_;
    ZoneHandler& handler_;
    const bool wants_every_type_;
    TransferTracker transfers_;
    FileState file_;
    Name next_owner_;
    std::optional<uint32_t> default_ttl_, last_ttl_;
    RecordClass class_ = RecordClass::unstated;
    bool follows_directive_ = false;
    bool is_stopped_ = false;
};

/// Whether a record of the type can affect hosts or the shape of a zone.
[[gnu::always_inline]] constexpr bool affects_hosts(Type type) {
    return type == Type::nsap || type == Type::ptr || type == Type::nsap_ptr ||
           type == Type::cname || type == Type::ns || type == Type::soa || type == Type::dname;
}

/// As parse_ttl(). A TTL with its highest bit set counts as 0 (RFC 2181 section 8).
Result<uint32_t> read_ttl(std::string_view text);

} // namespace nsap
