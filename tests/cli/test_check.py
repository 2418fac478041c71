"""nsapzone check: each finding, and beside it the nearest input that deserves none."""

import json
import re

from harness import SOA, ToolTest, net, reverse_name


def config(name, *nets, level_1=False, loopback=None):
    """The first NET is on line 3."""
    return (
        f"hostname {name}\nrouter isis core\n"
        + "".join(f" net {each}\n" for each in nets)
        + (" is-type level-1\n" if level_1 else "")
        + (f"interface Loopback0\n ip address {loopback} 255.255.255.255\n" if loopback else "")
    )


def zone(origin, *records):
    """The first record is on line 5."""
    return f"$ORIGIN {origin}.\n{SOA}" + "".join(f"{record}\n" for record in records)


def nsap(owner, address):
    return f"{owner} NSAP 0x{address}"


def ptr(address, target):
    return f"{reverse_name(address)}. PTR {target}."


def table(*rows):
    return "".join(f"{address} {name}\n" for address, name in rows)


class CheckTest(ToolTest):
    def findings(self, texts, flags=""):
        """The texts become the files a, b, c and so on."""
        names = "abcdefgh"[: len(texts)]
        for name, text in zip(names, texts):
            self.write(name, text)
        status, out, err = self.sh(f"nsapzone check --json {flags} {' '.join(names)}")
        found = [json.loads(line) for line in out.splitlines()]
        self.assertEqual(err, "")
        self.assertEqual(status, any(each["severity"] == "error" for each in found))
        return found

    def finds(self, texts, *expected, flags=""):
        found = self.findings(texts, flags)
        self.assertEqual(
            ["{file}:{line} {severity} {code}".format(**each) for each in found], list(expected)
        )
        return [each["message"] for each in found]

    def hints(self, texts, *expected):
        self.finds(texts)
        return self.finds(texts, *expected, flags="--all")


class Duplicates(CheckTest):
    def test_one_router_in_every_kind_of_source(self):
        nets = net(1), net(1, "0002")
        session = (
            "r1# show isis hostname\nLevel  System ID      Dynamic Hostname\n"
            "     * 0000.0000.0001 r1\nr1# show isis database detail\n"
            "IS-IS Level-2 link-state database:\n"
            "LSP ID                  PduLen  SeqNumber   Chksum  Holdtime  ATT/P/OL\n"
            "r1.00-00          *    102   0x00000004  0x412a    1179    0/0/0\n"
            "  Area Address: 49.0001\n  Area Address: 49.0002\n  Hostname: r1\n"
        )
        texts = [
            config("R1", *nets),
            session,
            table(*((each, "r1.lon") for each in nets)),
            zone("a.test", *(nsap("r1.lon", each) for each in nets)),
            zone("9.4.nsap.int", *(ptr(each, "r1.LON.a.test") for each in nets)),
        ]
        for turn in range(len(texts)):
            self.hints(texts[turn:] + texts[:turn])

    def test_a_short_name_does_not_reconcile_two_full_ones(self):
        rows = [(net(1), name) for name in ("r1", "r1.a.test", "r1.b.test", "R1.b.test")]
        self.finds([table(*rows)], "a:3 warning duplicate-address")
        self.finds([table((net(1), "r1"), (net(1), "r10"))], "a:2 warning duplicate-address")

    def test_a_router_may_go_by_an_alias(self):
        records = [nsap("lo0", net(1)), nsap("lo0", net(1, "0002")), "r1 CNAME lo0"]
        for name in ("r1", "r1.a.test"):
            self.finds([config(name, net(1)), zone("a.test", *records)])
        self.finds(
            [config("r2", net(1)), zone("a.test", *records)],
            "b:5 warning duplicate-address",
            "b:6 error duplicate-system-id",
        )

    def test_a_net_has_a_system_id_whatever_its_afi(self):
        nets = [f"48.000{area}.0000.0000.0001.00" for area in (1, 2)]
        self.finds([config("r1", nets[0]), config("r2", nets[1])], "b:3 error duplicate-system-id")
        self.finds([table((nets[0], "r1"), (nets[1], "r2"))])

    def test_a_clone_is_reported_once_for_each_file(self):
        clone = config("r1", net(1), net(1, "0002"))
        messages = self.finds(
            [clone, clone, config("r1.a.test", net(1, "0003"))],
            "b:3 warning duplicate-router",
            "c:3 warning duplicate-router",
        )
        self.assertIn("a:3", messages[1])
        self.expect("nsapzone check a a")

    def test_one_name_with_two_system_ids(self):
        self.hints([config("r1", net(1)), config("r1", net(2))], "b:3 warning duplicate-name")
        self.hints(
            [zone("a.test", nsap("r1.lon", net(2))), table((net(1), "r1"), (net(1), "r1.lon"))],
            "b:1 warning duplicate-name",
        )
        self.hints(
            [zone("9.4.nsap.int", ptr(net(1), "r1.a"), ptr(net(2), "r1.a"))],
            "a:6 warning duplicate-name",
        )

    def test_one_label_in_two_domains_is_two_names(self):
        rows = [(net(number), f"r1.site{number}.test") for number in range(1, 5)]
        for number in range(1, 5):
            self.hints([table(*rows), config("r1", net(number))])
        self.hints([table(*rows), config("r1", net(9))], "b:3 warning duplicate-name")


class Routers(CheckTest):
    def test_unread(self):
        odd = f"hostname r2\n!\ninterface lo0\n!\nrouting-protocol is\n entity-title {net(2)}\n"
        self.finds([config("r1", net(1)), odd], "b:6 error unread")

    def test_system_ids_mix_only_within_an_instance(self):
        mixed = config("r1", net(1), net(1, "0002"), net(2, "0003"))
        self.finds([mixed], "a:5 warning mixed-system-id")
        self.finds([mixed], flags="--exclude r1")
        self.finds([config("r1", net(1)) + f"router isis edge\n net {net(2)}\n"])

    def test_a_lone_area(self):
        others = [config("r1", net(1)), config("r2", net(2))]
        lone = config("r3", net(3, "0010"), level_1=True)
        messages = self.hints([*others, lone], "c:3 warning lone-area")
        self.assertIn("49.0010", messages[0])
        self.hints([others[0], lone])
        self.hints([*others, config("r3", net(3, "0010"))])
        self.hints([*others, config("r3", net(3, "0010"), net(3), level_1=True)])

    def test_any_source_may_show_who_else_is_in_the_area(self):
        texts = [table((net(1), "r1"), (net(2), "r2")), config("r3", net(3, "0010"), level_1=True)]
        self.hints([*texts, table((net(4, "0010"), "r4"))])
        self.hints([*texts, table((net(3, "0010"), "r3.a.test"))], "b:3 warning lone-area")
        self.finds(
            [*texts, table((net(3, "0010"), "lo0.a.test"))],
            "b:3 warning lone-area",
            "c:1 warning duplicate-address",
            flags="--all",
        )

    def test_a_system_id_that_is_not_made_of_a_loopback(self):
        def router(number, system_id):
            return config(f"r{number}", f"49.0001.{system_id}.00", loopback=f"192.0.2.{number}")

        stray = router(3, "1920.0000.2030")
        decimal = [router(1, "1920.0000.2001"), router(2, "1920.0000.2002")]
        messages = self.hints([*decimal, stray, config("r4", net(4))], "c:3 warning loopback")
        self.assertIn("192.0.2.3 would make 1920.0000.2003", messages[0])
        hexadecimal = [router(1, "0000.c000.0201"), router(2, "0000.c000.0202")]
        messages = self.hints([*hexadecimal, stray], "c:3 warning loopback")
        self.assertIn("0000.c000.0203", messages[0])
        self.hints([decimal[0], stray])

    def test_a_forward_zone_with_an_old_net(self):
        forward = zone("a.test", nsap("r1", net(1)), nsap("r2", net(2)), nsap("host", net(3)))
        routers = [config("r1", net(1, "0002")), config("r2", net(2), net(2, "0002"))]
        for flags in ("", "--domain a.test", "--within 49.0001"):
            messages = self.finds([forward, *routers], "a:5 warning stale-nsap", flags=flags)
            self.assertIn("b:3", messages[0])
        self.expect("nsapzone check --all --strict a b c", None, status=1)

    def test_a_system_id_of_zeros(self):
        self.hints([config("r1", net(0))], "a:3 warning zero-system-id")

    def test_a_router_with_no_net(self):
        self.write("a", config("r1", level_1=True))
        self.write("b", table((net(1), "r1.a.test")))
        self.expect("nsapzone check -q --all --json a | jq -r .code", "no-net\n")
        self.expect("nsapzone check -q --strict a && nsapzone check -q --strict --all a b")

    def test_two_instances_are_one_router(self):
        router = config("r1", net(1)) + f"router isis edge\n net {net(2, '0002')}\n"
        self.hints([router, zone("a.test", nsap("r1", net(2, "0002")), nsap("r1", net(1)))])

    def test_one_net_on_two_running_routers(self):
        def database(name):
            return (
                f"Level  System ID      Dynamic Hostname\n     * 0000.0000.0001 {name}\n"
                "IS-IS Level-1 link-state database:\n"
                f"{name}.00-00  *  113  0x00000005  0x0724  1112  0/0/0\n"
                f"  Area Address: 49.0001\n  Hostname: {name}\n"
            )

        self.finds([database("r1"), database("r2")], "b:4 error duplicate-address")
        self.finds([database("r1"), database("r1")])

    def test_aircraft_share_a_system_id(self):
        def aircraft(ars, loc="0000"):
            return f"4700274158595a00{ars}{loc}00000000000100"

        self.hints([table((aircraft("abcdef"), "p1"), (aircraft("abcdf0"), "p2"))])
        self.finds(
            [table((aircraft("abcdef"), "p1"), (aircraft("abcdef", "0001"), "p2"))],
            "a:2 error duplicate-system-id",
        )


class Warnings(CheckTest):
    def test_a_warning_of_a_reader_is_a_finding_on_request(self):
        self.finds([table(("49.0001.0100.000.001.00", "r1"))], "a:1 warning input")
        self.expect("nsapzone check a", "", "a:1: warning")
        self.assertIn("[input]", self.expect("nsapzone check --strict a", None, status=1))

    def test_a_stray_net_is_a_finding_on_request(self):
        text = f"devices:\n  - name: r1\n    isis_net: {net(1)}\nplans:\n  - use {net(2)} next\n"
        self.finds([text], "a:5 warning unread")
        self.expect("nsapzone check a", "", "a:5: warning")

    def test_a_guess_is_never_a_finding(self):
        self.write("a", f"Bonn,r1,{net(1)}\nLyon,r2,{net(2)}\n")
        self.expect("nsapzone check --strict --json a", "", "--name-column")


class Shapes(CheckTest):
    def test_an_odd_prefix_needs_three_that_agree(self):
        usual = [(net(number), f"r{number}") for number in range(1, 4)]
        for odd in ("47.0001.0000.0000.0009.00", "49.0002.0003.0000.0000.0009.00"):
            self.hints([table(*usual, (odd, "odd"), (odd, "odd"))], "a:4 warning odd-prefix")
            self.hints([table(*usual[:2], usual[1], (odd, "odd"))])
            self.hints([table(*usual, (odd, "odd"), (odd.replace("09.", "08."), "peer"))])


class Zones(CheckTest):
    def test_a_cname_beside_a_record_is_reported_at_the_later(self):
        records = [nsap("r1", net(1)), "R1 CNAME r2", nsap("r1", net(1, "0002"))]
        self.finds([zone("a.test", *records)], "a:6 error cname-conflict")
        self.finds([zone("a.test", *records[1:])], "a:6 error cname-conflict")
        alias = f"{reverse_name(net(1))}. CNAME x.b.test."
        self.finds([zone("9.4.nsap.int", alias, ptr(net(1), "r1.a"))], "a:6 error cname-conflict")

    def test_a_cname_conflicts_only_within_its_zone(self):
        record, alias = nsap("r1", net(1)), "r1 CNAME r2"
        self.finds([zone("a.test", record), zone("a.test", alias)])
        self.finds([table((net(1), "r1.a.test")), zone("a.test", alias)])
        part = f"$ORIGIN a.test.\n{record}\n"
        self.finds([zone("a.test", alias), part], "b:2 error cname-conflict")
        self.finds([part, zone("a.test", alias)], "b:5 error cname-conflict")

    def test_records_that_are_not_served(self):
        owners = ["east", "r1.EAST", "beast", "old", "r1.old", "r1.b.test."]
        records = [nsap(owner, net(number)) for number, owner in enumerate(owners)]
        self.finds(
            [zone("a.test", *records, "east NS ns.b.test.", "old DNAME b.test.")],
            *(f"a:{line} warning not-served" for line in (5, 6, 9, 10)),
        )

    def test_a_delegated_zone_serves_its_own_records(self):
        parent = zone("a.test", "east NS ns.b.test.")
        child = zone("east.a.test", nsap("r1", net(1)))
        for texts in ([parent, child], [child, parent], [child + parent], [parent + child]):
            self.hints(texts)

    def test_a_bad_owner(self):
        self.finds(
            [zone("9.4.nsap.int", "0.01.0 PTR r1.a.test.", "*.2.0 PTR any.a.test.")],
            "a:5 warning bad-owner",
        )

    def test_a_doubled_origin(self):
        records = ["r1.a.test A 192.0.2.1", "r1.data.test A 192.0.2.2"]
        self.hints([zone("a.test", *records)], "a:5 warning doubled-origin")


class Pointers(CheckTest):
    def test_an_address_in_no_reverse_zone(self):
        hosts = table((net(1), "r1"), (net(2, "0002"), "r2"), (net(3, "0013"), "r3"))
        reverse = zone("0.0.0.9.4.nsap.int", ptr(net(1), "r1.a.test"), "2 NS ns.b.test.")
        self.hints([hosts, reverse], "a:3 warning no-reverse-zone")
        self.hints([hosts])

    def test_a_pointer_that_contradicts_a_router(self):
        routers = [config("r1", net(1)), config("r2", net(2))]
        reverse = zone("9.4.nsap.int", ptr(net(1), "r1.a.test"), ptr(net(2), "r1.a.test"))
        self.finds([*routers, reverse], "c:6 warning duplicate-address")
        self.finds([*routers, reverse], "c:6 error stale-ptr", flags="--domain a.test")

    def test_a_name_in_a_zone_that_is_not_given_may_be_an_alias(self):
        reverse = zone("9.4.nsap.int", ptr(net(1), "gw.b.test"))
        self.hints([zone("a.test", nsap("r1", net(1))), reverse])

    def test_pointers_before_between_and_after_the_hosts(self):
        forward = zone("a.test", *(nsap(f"r{n}", net(n)) for n in (2, 4, 5)))
        reverse = zone("9.4.nsap.int", *(ptr(net(n), f"r{n}.a.test") for n in (1, 2, 3, 5, 6)))
        self.finds(
            [forward, reverse],
            "a:6 error missing-ptr",
            *(f"b:{line} error stale-ptr" for line in (5, 7, 9)),
        )

    def test_a_pointer_is_kept_under_selector_00(self):
        reverse = zone("9.4.nsap.int", ptr(net(1), "r1.a.test"))
        for owner in ("r1", "*"):
            forward = zone("a.test", nsap(owner, net(1)[:-2] + "06"))
            self.finds([forward, reverse], "a:5 warning selector")

    def test_names_match_in_any_letter_case_at_any_length(self):
        named = [(net(length), "r" * length) for length in range(1, 40)]
        forward = zone("a", *(f"{nsap(name, at)}\nc{name} CNAME {name}" for at, name in named))
        reverse = zone("9.4.nsap.int", *(ptr(at, f"c{name}.a".upper()) for at, name in named))
        self.hints([forward, reverse])


class Output(CheckTest):
    def test_every_error_is_listed(self):
        self.assertEqual(len(self.findings([zone("a.test", *[nsap("r1", "4")] * 50)])), 50)
        rows = [(net(n), f"r{n}") for n in range(60)] + [(net(1)[:-1], "r")] * 50
        self.assertEqual(len(self.findings([table(*rows)])), 50)

    def test_the_whole_messages(self):
        records = [
            nsap("r1", net(1)),
            "r1 CNAME r2",
            "east NS ns.b.test.",
            nsap("r2.east", net(2)),
            nsap("r3.b.test.", net(3)),
            "r4.a.test A 192.0.2.4",
            nsap("r5", "47.0001.0000.0000.0005.00"),
            nsap("r6", "49.0002.0003.0000.0000.0006.00"),
        ]
        texts = [zone("a.test", *records), config("r7", net(7), net(8)), config("r7", net(7))]
        self.assertEqual(
            [each["message"] for each in self.findings(texts, "--all")],
            [
                "'r1.a.test' has a CNAME beside another record, here and at a:5; "
                "a server refuses such a zone",
                "the NSAP record of 'r2.east.a.test' is hidden by the delegation of east.a.test",
                "'r3.b.test' is outside the zone a.test, so a server leaves its record out",
                "'r4.a.test.a.test' ends in its origin twice; end the name with a dot",
                "47.0001.0000.0000.0005.00 alone has AFI 47, where others have 49, "
                "as does 'r1.a.test' at a:5",
                "49.0002.0003.0000.0000.0006.00 alone has 12 octets, where others with AFI 49 "
                "have 10, as does 'r1.a.test' at a:5",
                "this NET has system ID 0000.0000.0008, but that at b:3 in the same IS-IS "
                "instance has 0000.0000.0007",
                "'r7' has system ID 0000.0000.0008, but 'r7' at b:3 has 0000.0000.0007",
                "'r7' with system ID 0000.0000.0007 is also configured at b:3; "
                "rename a clone, or remove a stray copy",
            ],
        )

    def test_a_hint_fails_only_a_strict_check(self):
        self.write("a", table((net(1), "r1"), (net(2), "r1")))
        self.expect("nsapzone check --strict a")
        self.expect(
            "nsapzone check --strict --all a",
            "a:2: warning: 'r1' has system ID 0000.0000.0002, but 'r1' at a:1 has 0000.0000.0001 "
            "[duplicate-name]\n",
            status=1,
        )

    def test_colour_changes_no_text(self):
        plain = self.expect("nsapzone check ios.cfg junos.cfg", None, status=1)
        coloured = self.expect("nsapzone check --color always ios.cfg junos.cfg", None, status=1)
        self.assertIn("\x1b[31merror\x1b[0m", coloured)
        self.assertEqual(re.sub("\x1b\\[[0-9]+m", "", coloured), plain)
        self.expect("nsapzone check --json --color always ios.cfg", "", "--color")
