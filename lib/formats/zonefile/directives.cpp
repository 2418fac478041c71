// The directives of a master file, and their limits.
#include "formats/zonefile/generate.h"
#include "formats/zonefile/zone_parser.h"

#include <cerrno>
#include <fcntl.h>

namespace nsap {
namespace {

constexpr size_t deepest_include = 16;
constexpr size_t most_includes = 65'536;
constexpr uint64_t most_generated = 16'777'216;

/// Looks in the working directory and then beside the including file, and updates `path`.
Descriptor open_included(std::string& path, std::string_view including) {
    // With O_NONBLOCK a FIFO opens at once, and can then be refused.
    const auto try_open = [](const std::string& name) {
        return Descriptor(open(name.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
    };
    auto file = try_open(path);
    if (file || errno != ENOENT || path.starts_with('/') || !contains(including, '/'))
        return file;
    path = concat(including.substr(0, including.rfind('/') + 1), path);
    return try_open(path);
}

} // namespace

Result<void> ZoneParser::read_directive(const ZoneEntry& entry) {
    const std::string_view name = entry.tokens[0].text;
    if (equal_fold(name, "$INCLUDE"))
        return include(entry);
    if (equal_fold(name, "$GENERATE"))
        return generate(entry);
    if (!is_one_of(name, "$ORIGIN $TTL $DATE"))
        return Problem{
            concat(quote(name), " is not a directive; use $ORIGIN, $TTL, $INCLUDE or $GENERATE")};
    if (entry.tokens.size() != 2)
        return Problem{concat(quote(name), " takes one value, but has ", entry.tokens.size() - 1)};
    if (equal_fold(name, "$ORIGIN"))
        return set_origin(entry.tokens[1], file_, entry.place);
    if (equal_fold(name, "$TTL")) {
        const auto ttl = read_ttl(entry.tokens[1].text);
        if (!ttl)
            return ttl.problem();
        default_ttl_ = *ttl;
    }
    return ok;
}

Result<void> ZoneParser::set_origin(const Token& token, FileState& file, Place place) {
    auto origin = Name::parse(token.text, file.origin_or_null());
    if (!origin && !file.origin && Name::absolute(token.text))
        return Problem{concat("the first origin, ", quote(token.text), ", needs a final dot")};
    if (!origin)
        return origin.problem();
    if (auto handled = handler_.new_origin(token, file.origin_or_null(), place); !handled)
        return handled;
    file.origin = std::move(*origin);
    file.origin_is_stated |= ends_with_root(token.text);
    return ok;
}

Result<void> ZoneParser::include(const ZoneEntry& entry) {
    if (entry.tokens.size() < 2 || entry.tokens.size() > 3 || contains(entry.tokens[1].text, '\0'))
        return Problem{"$INCLUDE takes the name of a file, and optionally an origin"};
    std::string path(entry.tokens[1].text);
    FileState included = file_;
    included.claims = nullptr;
    if (entry.tokens.size() == 3)
        if (auto set = set_origin(entry.tokens[2], included, entry.place); !set)
            return set;
    const auto directive = concat("$INCLUDE ", quote(path));
    if (run_.includes == Includes::skip)
        return ok;
    if (run_.includes == Includes::refuse) {
        if (file_.claims != nullptr) // The file must not be skipped, since that would lose hosts.
            file_.claims->note_address_setting();
        return Problem{concat(directive, " is refused by --no-include")};
    }

    const auto where = concat(entry.place.text(), ": ", directive);
    if (++included.include_depth > deepest_include)
        throw Failure(Status::failed,
                      concat(where, ": past the limit of 16 deep; look for a loop"));
    if (++run_.included_files > most_includes)
        throw Failure(Status::failed, concat(where, ": past the limit of 65536 in a run"));
    auto file = open_included(path, entry.place.file);
    if (!file)
        throw system_failure(where);
    if (!file.is_regular_file())
        throw Failure(Status::failed, concat(where, ": not a regular file"));

    LineReader lines(std::move(file), run_.reporter.file_name(path == "-" ? "./-" : path));
    FileState including = std::exchange(file_, std::move(included));
    follows_directive_ = false;
    read_file(lines);
    file_ = std::move(including);
    return ok;
}

Result<void> ZoneParser::generate(const ZoneEntry& entry) {
    const auto tokens = entry.tokens;
    if (tokens.size() < 5)
        return Problem{"$GENERATE takes a range, an owner, a type and data"};
    const auto range = parse_range(tokens[1].text);
    if (!range)
        return range.problem();
    run_.generated_records += range->count();
    if (run_.generated_records > most_generated)
        throw Failure(Status::failed,
                      concat(entry.place.text(), ": $GENERATE ", quote(tokens[1].text),
                             ": past the limit of 16777216 records in a run"));

    Name owner;
    ZoneRecord record{owner, file_.origin_or_null(), entry.place};
    if (auto read = read_generated_fields(tokens.subspan(3), record); !read)
        return read;
    if (!affects_hosts(record.type))
        return ok;
    if (record.data.size() != 1)
        return Problem{"$GENERATE takes its data as one word; put quotes around several"};

    RecordGenerator generator(tokens[2].text, record.data[0].text);
    record.generator = &entry;
    record.owner_token = &generator.owner();
    for (uint64_t value = range->first; value <= range->last; value += range->step) {
        if (auto expanded = generator.expand(static_cast<uint32_t>(value)); !expanded)
            return expanded;
        if (auto assigned = owner.assign(generator.owner().text, record.origin); !assigned)
            return assigned;
        record.data = generator.data();
        if (auto handled = handler_.record(record); !handled)
            return handled;
    }
    return ok;
}

} // namespace nsap
