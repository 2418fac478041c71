#include "dns/reverse.h"
#include "fuzz.h"

using namespace nsap;

/// An origin, a line feed and a name; or a name alone.
FUZZ_TARGET(reverse_name) {
    const auto origin = contains(input, '\n') ? take_until(input, '\n') : "";
    if (const auto name = Name::absolute(input)) {
        const auto again = Name::absolute(name->with_dot());
        REQUIRE(again && again->text() == name->text() && is_safe_text(name->text()));
        REQUIRE(name->wire().size() <= 255);
    }
    AddressSyntax syntax;
    syntax.allow_long = true;
    for (const Dialect* dialect : {static_cast<const Dialect*>(nullptr), &draft, &rfc1348}) {
        const auto tree = ReverseTree::make(dialect, {}, origin);
        const auto address = tree ? tree->read(input, syntax) : tree.problem();
        if (!address || address->empty() || !tree->check(*address))
            continue;
        std::array<char, reverse_name_room> text{};
        const auto relative =
            tree->read({text.data(), tree->write_name(text.data(), *address)}, syntax);
        const auto absolute = tree->read(tree->name_of(*address)->with_dot(), syntax);
        REQUIRE(relative && *relative == *address);
        REQUIRE(absolute && *absolute == *address);
    }
}
