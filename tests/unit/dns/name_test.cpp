#include "../testing.h"
#include "address/nibble_labels.h"

namespace nsap {
namespace {

std::string name_under_test(std::string_view text) {
    const Name origin = Name::trusted("test");
    const auto name = Name::parse(text, &origin);
    return name ? name->with_dot() : name.problem().message;
}

TEST_CASE("names have one spelling") {
    check_cases(name_under_test, {{"a", "a.test."},
                                  {"A.b.", "A.b."},
                                  {"@", "test."},
                                  {".", "."},
                                  {"\\065\\b", "Ab.test."},
                                  {"a\\.", "a\\..test."},
                                  {"a\\\\.", "a\\\\."},
                                  {"a b\x1b$", "a\\032b\\027\\$.test."}});
    check_mentions(name_under_test, {{"a..b", "1 to 63"},
                                     {".a", "1 to 63"},
                                     {"a\\256", "backslash"},
                                     {"a\\25", "backslash"},
                                     {"a\\", "backslash"},
                                     {"", "empty"}});
}

TEST_CASE("the lengths of RFC 1035 section 2.3.4") {
    const std::string label(63, 'a');
    const auto three = concat(label, '.', label, '.', label, '.');
    CHECK(Name::absolute(label));
    CHECK(!Name::absolute(label + 'a'));
    CHECK(Name::absolute(three + std::string(61, 'a'))->wire().size() == 255);
    CHECK(!Name::absolute(three + std::string(62, 'a')));
    CHECK(name_under_test(three + std::string(56, 'a')).size() == 254);
    CHECK(name_under_test(three + std::string(57, 'a')).ends_with("255 octets"));
    CHECK(is_host_name(three + std::string(61, 'a')));
    CHECK(!is_host_name(three + std::string(62, 'a')));
}

TEST_CASE("the characters of a host name, at each place in it") {
    const std::string_view allowed =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    for (const size_t size : {3, 20})
        for (size_t at = 0; at < size; ++at) {
            std::string name(size, 'a');
            std::string accepted;
            for (int code = 0; code < 256; ++code) {
                name[at] = static_cast<char>(code);
                if (is_host_name(name))
                    accepted += name[at];
            }
            const auto wanted = concat(allowed, at == 0 ? "" : ".");
            CHECK(std::is_permutation(accepted.begin(), accepted.end(), wanted.begin(),
                                      wanted.end()));
            name[at] = '.';
            CHECK(!is_host_name(name.insert(at, ".")));
        }
    CHECK(!is_host_name("192.168.100.100"));
    CHECK(!is_host_name("-_-"));
}

TEST_CASE("labels of one digit are written and read back at every length") {
    const std::string_view hex = "0123456789abcdef";
    std::string digits, wanted;
    while (digits.size() < 120) {
        digits += hex[digits.size() * 7 % hex.size()];
        wanted.insert(0, {digits.back(), '.'});
        std::string labels(wanted.size(), '?');
        CHECK(write_nibble_labels(labels.data(), digits) == labels.data() + labels.size());
        CHECK(labels == wanted);
        Address back;
        CHECK(read_nibble_labels(upper_case(wanted), back) == wanted.size());
        CHECK(std::string(back.digits()) == digits);
        for (const char wrong : {'g', '/', ':', '@', '\x10'})
            for (size_t at = 0; at < wanted.size(); ++at) {
                labels = wanted;
                labels[at] = wrong;
                back = {};
                REQUIRE(read_nibble_labels(labels, back) == at / 2 * 2);
            }
    }
}

TEST_CASE("a suffix counts only at the edge of a label") {
    CHECK(is_under("a.Example.NET", "example.net"));
    CHECK(!is_under("badexample.net", "example.net"));
    CHECK(!is_under("a\\.example.net", "example.net"));
}

TEST_CASE("--domain") {
    check_cases(
        [](std::string_view text) {
            Name name;
            return Qualifier{Name::trusted("a.test"), true}.qualify(text, name) ? name.with_dot()
                                                                                : "refused";
        },
        {{"h", "h.a.test."},
         {"h.b", "h.b.a.test."},
         {"h.b.", "h.b."},
         {"h.A.test", "h.A.test."},
         {"ha.test", "ha.test.a.test."},
         {"-", "refused"},
         {"10.0.0.1", "refused"}});
}

TEST_CASE("TTLs") {
    CHECK(parse_ttl("1W2d3H4m5s") == 788'645U);
    CHECK(parse_ttl("4294967295") == UINT32_MAX);
    for (const auto* wrong : {"", "h", "1h1", "1x", "-1", "4294967296", "7102w"})
        CHECK(!parse_ttl(wrong));
}

TEST_CASE("every dialect, length and origin reads back") {
    Dice dice;
    AddressSyntax syntax;
    syntax.allow_long = true;
    for (const Dialect* dialect : dialects) {
        for (size_t digits = 1; digits <= Address::max_digits; ++digits) {
            const Address address = dice.address(digits);
            const size_t split = digits > 62 ? digits - 60 : dice.below(digits + 1);
            const auto tree =
                ReverseTree(*dialect).with_origin(Address(address.digits().substr(0, split)));
            std::array<char, reverse_name_room> text{};
            CHECK(*tree->read({text.data(), tree->write_name(text.data(), address)}, syntax) ==
                  address);
            CHECK(*ReverseTree().read(tree->name_of(address)->text(), syntax) == address);
        }
    }
}

} // namespace
} // namespace nsap
