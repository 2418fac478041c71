// Lookups, --verify and annotating, with a made-up DNS that answers at once.
#include "../testing.h"
#include "lookup/annotate.h"
#include "lookup/verify.h"

#include <map>

namespace nsap {
namespace {

std::string name_on_the_wire(const Name& name) {
    std::string wire;
    for (const auto& label : name.labels())
        wire += concat(static_cast<char>(label.size()), label);
    return wire + '\0';
}

std::string in_two_octets(size_t number) {
    return {static_cast<char>(number >> 8), static_cast<char>(number)};
}

struct MadeUpZones {
    std::map<std::string, std::string> data; // by "NAME TYPE", in lower case
    std::vector<std::string> asked;
};

/// Answers as RFC 1035 section 4.1 describes, with one record or with NXDOMAIN.
class MadeUpServer final : public Transport {
public:
    explicit MadeUpServer(MadeUpZones& zones) : zones_(zones) {}

    Time now() override { return {}; }
    bool can_open_own_socket() override { return true; }
    void abandon(uint64_t /*id*/) override {}
    void send(uint64_t id, const Name& name, Type type, Route /*route*/) override {
        zones_.asked.push_back(lower_case(concat(name.text(), ' ', type_name(type))));
        const auto found = zones_.data.find(zones_.asked.back());
        const std::string question =
            name_on_the_wire(name) + in_two_octets(static_cast<size_t>(type)) + in_two_octets(1);
        std::string reply = from_hex("000084030001000000000000") + question;
        if (found != zones_.data.end())
            reply =
                concat(from_hex("000084000001000100000000"), question, question,
                       from_hex("0000003c"), in_two_octets(found->second.size()), found->second);
        replies_.push_back({id, TransportEvent::Kind::message, reply});
    }
    bool wait(Time /*until*/, int /*fd*/, std::vector<TransportEvent>& events) override {
        events = std::exchange(replies_, {});
        return false;
    }

private:
    MadeUpZones& zones_;
    std::vector<TransportEvent> replies_;
};

/// Host number N in area A is 49.0A.0000.0000.000N.00.
Address lab_net(char area, char host) {
    return Address(concat("490", area, "00000000000", host, "00"));
}

std::string lab_pointer(char area, char host, std::string_view tree = "nsap.int ptr") {
    return concat("0.0.", host, ".0.0.0.0.0.0.0.0.0.0.0.", area, ".0.9.4.", tree);
}

AddressQuery lab_address(char area, char host) {
    return {AddressQuery::Kind::address, {lab_net(area, host)}};
}

AddressQuery lab_system_id(char host) {
    return {AddressQuery::Kind::system_id, {Address(concat("00000000000", host))}};
}

struct LookupLab {
    Capture capture;
    HostsIndex files{capture.reporter};
    MadeUpZones zones;
    Resolver resolver{ResolverSettings{{Server{"127.0.0.1"}}, {}},
                      std::make_unique<MadeUpServer>(zones)};

    void add_to_files(const Address& address, std::string_view name,
                      Source source = Source::table) {
        files.add({ParsedAddress{address}, name, {}, {"f", 1}, source});
    }
    void add_pointer(const std::string& owner, std::string_view name) {
        zones.data[owner] = name_on_the_wire(Name::trusted(name));
    }
    void add_to_dns(char area, char host, std::string_view name) {
        add_pointer(lab_pointer(area, host), name);
        zones.data[concat(name, " nsap")] = from_hex(lab_net(area, host).digits());
    }
    NsapLookup lookup(std::initializer_list<std::string_view> areas = {}) {
        files.build();
        LookupDefaults defaults;
        for (const std::string_view area : areas)
            defaults.areas.emplace_back(area);
        return {&files, &resolver, ReverseTree(), defaults};
    }
    /// The names in the answers, and then the reason for any failure.
    std::string finish(Task<HostAnswers> task) {
        while (!task.done())
            resolver.step(Time::max());
        const HostAnswers found = task.take();
        std::string text;
        for (const HostAnswer& answer : found.answers)
            text += concat(answer.name.text(), ';');
        return text + found.status.reason;
    }
    std::string annotate(const NsapLookup& with, std::string_view text, NameStyle style = {}) {
        capture.output.clear();
        LookupQueue queue(&resolver, capture.out, capture.reporter, Progress::hidden);
        Annotator annotator(with, style, false, queue, capture.out, capture.reporter);
        LineReader lines(text, "text");
        annotator.annotate(lines);
        queue.drain();
        return capture.output;
    }
};

TEST_CASE("an address is asked for as given, and then with selector 00") {
    LookupLab lab;
    lab.add_to_dns('1', '1', "r1.test");
    const NsapLookup lookup = lab.lookup();
    const AddressQuery query{AddressQuery::Kind::address, {Address("490100000000000106")}};
    CHECK(lab.finish(lookup.reverse(query)) == "r1.test;");
    CHECK(lab.zones.asked ==
          std::vector{"6" + lab_pointer('1', '1').substr(1), lab_pointer('1', '1')});
}

TEST_CASE("a lookup and --verify try the same places for a system ID, in the same order") {
    LookupLab lab;
    lab.add_to_files(lab_net('2', '1'), "file-in-area");
    lab.add_to_dns('1', '1', "dns1");
    lab.add_to_dns('2', '2', "dns2");
    lab.add_to_files(lab_net('9', '2'), "file-elsewhere");
    lab.add_to_files(lab_net('9', '3'), "file-only");
    const NsapLookup lookup = lab.lookup({"4901", "4902"});
    for (const Case& each : {Case{"1", "file-in-area"}, {"2", "dns2"}, {"3", "file-only"}}) {
        const AddressQuery id = lab_system_id(each.input[0]);
        const std::string name(each.expected);
        CHECK(lab.finish(lookup.reverse(id)) == name + ';');
        CHECK(lab.finish(verify_reverse(lookup, {name, id})) == name + ';');
        CHECK(lab.finish(verify_reverse(lookup, {"x", id})) ==
              concat("mismatch: its name is ", name, ", not x"));
    }
    AddressQuery loopback = lab_system_id('3');
    loopback.kind = AddressQuery::Kind::derived_id;
    CHECK(lab.finish(lookup.reverse(loopback)) == "no such name (NXDOMAIN)");
}

TEST_CASE("the tree of an older standard is asked only after the usual one") {
    LookupLab lab;
    lab.add_to_dns('1', '1', "new.test");
    lab.add_pointer(lab_pointer('1', '1', "nsap nsap-ptr"), "old1.test");
    lab.add_pointer(lab_pointer('1', '2', "nsap nsap-ptr"), "old2.test");
    const NsapLookup lookup = lab.lookup();
    check_cases(
        [&](std::string_view host) {
            AddressQuery query = lab_address('1', host[0]);
            query.legacy_name = Name::trusted(lab_pointer('1', host[0], "nsap"));
            return lab.finish(lookup.reverse(query));
        },
        {{"1", "new.test;"}, {"2", "old2.test;"}, {"3", "no such name (NXDOMAIN)"}});
}

TEST_CASE("a verified answer must lead back") {
    LookupLab lab;
    lab.add_to_dns('1', '1', "r1.test");
    lab.add_pointer(lab_pointer('1', '2'), "r1.test");
    lab.add_to_files(Address("000000000003"), "r3", Source::system_id);
    const NsapLookup lookup = lab.lookup();
    CHECK(lab.finish(verify_forward(lookup, {"r1.test", lab_address('1', '1')})) == "r1.test;");
    CHECK(lab.finish(verify_forward(lookup, {"r1.test", lab_address('1', '2')})) ==
          "mismatch: its address is 49.01.0000.0000.0001.00, not 49.01.0000.0000.0002.00");
    CHECK(lab.finish(verify_reverse(lookup, {"r1", lab_address('1', '2')})) ==
          "mismatch: r1.test does not lead back: it leads to 49.01.0000.0000.0001.00");
    // A system ID alone cannot confirm the area.
    CHECK(lab.finish(verify_forward(lookup, {"r3", lab_system_id('3')})) == "r3;");
    CHECK(
        lab.finish(verify_reverse(lookup, {"r3", lab_address('1', '3')})).starts_with("mismatch"));
    CHECK(lab.finish(verify_forward(lookup, {"r3", lab_address('1', '3')})).starts_with("only"));
}

TEST_CASE("annotating asks once for each address, and never for what may be another number") {
    LookupLab lab;
    lab.add_to_dns('1', '1', "r1");
    lab.add_to_files(lab_net('1', '2'), "r2");
    const NsapLookup lookup = lab.lookup({"4901"});
    CHECK(lab.annotate(lookup, "49.01.0000.0000.0001.00 0000.0000.0001.00-00\r\n"
                               "490100000000000100 490100000000000200") ==
          "49.01.0000.0000.0001.00 (r1) 0000.0000.0001.00-00 (r1)\r\n"
          "490100000000000100 490100000000000200 (r2)");
    CHECK(lab.zones.asked == std::vector{lab_pointer('1', '1')});
}

TEST_CASE("a replaced name keeps its suffix, and the columns stay in place") {
    LookupLab lab;
    lab.add_to_files(lab_net('1', '2'), "r2");
    NameStyle style;
    style.replace = style.align = true;
    CHECK(lab.annotate(lab.lookup(), "0000.0000.0002.01-00*  up\n", style) ==
          "r2.01-00*              up\n");
}

} // namespace
} // namespace nsap
