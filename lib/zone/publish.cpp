#include "zone/publish.h"

#include "dns/record.h"
#include "io/atomic_file.h"

namespace nsap {
namespace {

constexpr std::string_view mark = "; nsapzone format ";
constexpr uint32_t format_version = 1;

std::string mark_of(const GeneratedZone& zone) {
    return concat(mark, format_version, ' ', zone.kind, ' ', zone.apex.with_dot());
}

void write_zone(const GeneratedZone& zone, uint32_t serial, Writer& out) {
    out.write(mark_of(zone), '\n');
    out.write("; This file is generated. Change its sources instead.\n");
    if (const auto& authority = zone.authority) {
        const Soa& soa = authority->soa;
        out.write(concat("$TTL ", authority->soa_ttl, '\n'));
        out.write(record_line(zone.apex.with_dot(), authority->soa_ttl,
                              concat("SOA\t", soa.primary.with_dot(), ' ', soa.mailbox.with_dot(),
                                     ' ', serial, ' ', soa.refresh, ' ', soa.retry, ' ', soa.expire,
                                     ' ', soa.minimum)));
        write_servers(zone.apex, authority->servers, authority->server_ttl, zone.apex, out);
    }
    zone.write_records(out);
}

/// Stands for a zone's lines in any order, comments aside.
class Digest {
public:
    void add_line(std::string_view line) {
        if (line.empty() || line[0] == ';')
            return;
        sum_ += std::hash<std::string_view>()(line);
        ++lines_;
    }
    void add_bytes(std::string_view bytes) {
        while (contains(bytes, '\n')) {
            add_line(partial_.append(take_until(bytes, '\n')));
            partial_.clear();
        }
        partial_ += bytes;
    }
    friend bool operator==(const Digest&, const Digest&) = default;

private:
    uint64_t sum_ = 0;
    uint64_t lines_ = 0;
    std::string partial_;
};

class SerialFinder final : public ZoneHandler {
public:
    std::optional<uint32_t> serial;

    Checked record(const ZoneRecord& record) override {
        if (const auto soa = record.type == Type::soa ? read_soa(record) : Problem{})
            serial = soa->serial;
        return fine;
    }
    void error(Place /*place*/, const Problem& /*problem*/) override {}
    bool entry_done(const Entry& /*entry*/) override { return !serial; }
};

/// Throws a Failure unless the first line says that we wrote the file, and for this zone.
void check_mark(std::string_view line, const GeneratedZone& zone, const std::string& path) {
    const auto refuse = [&path](std::string_view why) {
        return Failure(Status::failed, concat(path, ": ", why, " --force overwrites it"));
    };
    if (!line.starts_with(mark))
        throw refuse("nsapzone did not write this file;");
    line.remove_prefix(mark.size());
    if (parse_number(take_word(line), UINT32_MAX) != format_version)
        throw refuse("a later nsapzone wrote this file;");
    const auto kind = take_word(line);
    const auto apex = take_word(line);
    if (kind != zone.kind || !equal_fold(apex, zone.apex.with_dot()))
        throw refuse(concat("this is the ", kind, " zone ", apex, ", not the ", zone.kind, " zone ",
                            zone.apex.with_dot(), "; ",
                            zone.kind == "reverse" ? "--origin" : "--domain",
                            " sets the apex, or"));
}

struct OldZone {
    Digest digest;
    std::optional<uint32_t> serial;
    bool marked = false;
};

OldZone read_old(const AtomicFile& file, const GeneratedZone& zone, const Destination& destination,
                 Reporter& reporter) {
    OldZone old;
    Descriptor descriptor = file.open_old();
    if (!descriptor)
        return old;
    try {
        LineReader lines(std::move(descriptor), destination.path);
        for (Line line; lines.next(line); old.digest.add_line(line.text)) {
            old.marked =
                old.marked || (lines.place().line == 1 && equal_fold(line.text, mark_of(zone)));
            if (lines.place().line == 1 && !destination.force)
                check_mark(line.text, zone, destination.path);
        }
        LineReader again(file.open_old(), destination.path);
        SerialFinder finder;
        MasterFileReader(Includes::skip, reporter).read(again, zone.apex, finder);
        old.serial = finder.serial;
    } catch (const Failure& failure) {
        if (!destination.force)
            throw Failure(Status::failed, concat(failure.what(), failure.status() == Status::failed
                                                                     ? ""
                                                                     : "; --force overwrites it"));
    }
    return old;
}

} // namespace

void publish(const GeneratedZone& zone, const Destination& destination, Writer& out,
             Reporter& reporter) {
    const uint32_t serial = zone.authority ? zone.authority->soa.serial : 0;
    if (destination.path.empty() || destination.path == "-") {
        write_zone(zone, serial, out);
        return;
    }
    AtomicFile file(destination.path);
    const OldZone old = read_old(file, zone, destination, reporter);
    if (old.marked) {
        Digest digest;
        Writer digester([&digest](std::string_view bytes) { digest.add_bytes(bytes); });
        write_zone(zone, old.serial.value_or(serial), digester);
        digester.flush();
        if (digest == old.digest)
            return;
    }
    file.replace([&](Writer& writer) {
        write_zone(zone, old.serial ? next_serial(*old.serial, serial) : serial, writer);
    });
}

} // namespace nsap
