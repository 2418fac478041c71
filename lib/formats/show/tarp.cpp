#include "formats/show/tarp.h"

#include "formats/show/host_names.h"

namespace nsap::show {
namespace {

bool is_cache_heading(std::string_view line) { return begins_with_words(line, "TID ('*'"); }

} // namespace

bool begins_tarp_output(std::string_view line) {
    return is_cache_heading(line) || begins_with_words(line, "TID of entry:");
}

bool TarpReader::read(std::string_view line, Place place) {
    line = trim(line);
    if (line.empty() || is_cache_heading(line) || read_field(line, place))
        return true;
    // A static entry is marked with a star, and the router's own with an ampersand.
    line.remove_prefix(contains("*&", line[0]) ? 1 : 0);
    const auto tid = take_word(line);
    const auto address = take_word(line);
    if (!line.empty() || address.empty() || !is_digit(address[0]))
        return false;
    add(tid, address, place);
    return true;
}

bool TarpReader::read_field(std::string_view line, Place place) {
    const auto field = take_until(line, ':');
    if (equal_fold(field, "TID of entry")) {
        tid_ = trim(line);
    } else if (!equal_fold(field, "NET of entry")) {
        return equal_fold(field, "Entry type") || equal_fold(field, "Expiration time");
    } else if (tid_.empty()) {
        validator_.unread(place, {concat(quote(trim(line)), " has no 'TID of entry' above it")});
    } else {
        add(std::exchange(tid_, {}), trim(line), place);
    }
    return true;
}

void TarpReader::add(std::string_view tid, std::string_view address, Place place) {
    validator_.claims().claim_line(place.line);
    validator_.claims().note_address_setting();
    if (!seen_.insert(concat(tid, ' ', address)).second)
        return;
    if (const auto added = validator_.add(address, tid, place, Source::table); !added)
        validator_.error(place, added.problem());
}

} // namespace nsap::show
