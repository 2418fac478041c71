"""Zones from nsapzone, loaded and served by BIND, NSD and Knot."""

import random
import time

from harness import SOA, ToolTest, net, reverse_name
from servers import port_of

NS = "--domain a.test --ns ns.example.org"


class Served(ToolTest):
    def setUp(self):
        super().setUp()
        rng = random.Random(4)
        addresses = [net(rng.randrange(10**12), f"000{rng.randint(1, 3)}") for _ in range(200)]
        self.table = "".join(f"{address}\th{n}.a.test\n" for n, address in enumerate(addresses))
        self.write("table", self.table)

    def generate(self, name, arguments):
        self.expect(
            f"nsapzone {arguments} {NS} -o {name} table",
            "",
            *(["outside"] if name == "child" else []),
        )
        return self.home / name

    def test_every_host_comes_back_both_ways(self):
        for kind, flags in (("bind", ""), ("nsd", ""), ("knot", "--generic")):
            with self.subTest(kind):
                server = self.serve(
                    kind,
                    {
                        "a.test": self.generate("forward", f"forward {flags}"),
                        "9.4.nsap.int": self.generate(
                            "parent", "reverse --origin 49 --delegate 49.0002=ns.child.test"
                        ),
                        "2.0.0.0.9.4.nsap.int": self.generate("child", "reverse --origin 49.0002"),
                    },
                )
                self.expect(f"cut -f1 table | nsaplookup {server}", self.table)
                self.expect(f"cut -f2 table | nsaplookup {server} --verify", self.table)

    def test_the_older_dialects(self):
        for dialect, apex in (("draft", "0.0.9.4.nsap"), ("rfc1348", "0094.nsap-in-addr.arpa")):
            for kind in ("nsd", "knot"):
                with self.subTest(f"{dialect} {kind}"):
                    flags = f"--dialect {dialect} --generic --force"
                    server = self.serve(
                        kind,
                        {
                            "a.test": self.generate("forward", f"forward {flags}"),
                            apex: self.generate("reverse", f"reverse {flags}"),
                        },
                    )
                    self.expect(
                        f"cut -f2 table | nsaplookup {server} --verify --dialect {dialect}",
                        self.table,
                    )

    def test_a_parent_refers_and_that_is_not_absence(self):
        parent = self.generate("parent", "reverse --origin 49 --delegate 49.0002=ns.child.test")
        server = self.serve("nsd", {"9.4.nsap.int": parent})
        self.refuse(f"nsaplookup {server} {net(1, '0002')}", "refers to other servers", status=3)

    def test_through_a_recursive_resolver(self):
        forward = self.serve(
            "bind",
            {
                "a.test": self.generate("forward", "forward"),
                "b.test": self.write("b", SOA + "far CNAME h0.a.test.\n"),
            },
        )
        reverse = self.serve(
            "nsd",
            {
                "nsap.example": self.generate(
                    "reverse", "reverse --suffix nsap.example --origin nsap.example"
                )
            },
        )
        resolver = self.serve(
            "unbound",
            {
                "a.test": port_of(forward),
                "b.test": port_of(forward),
                "nsap.example": port_of(reverse),
            },
        )
        lookup = f"nsaplookup {resolver} --suffix nsap.example"
        self.expect(f"cut -f2 table | {lookup} --verify", self.table)
        self.expect(f"{lookup} --tcp far.b.test", self.table.splitlines(True)[0])
        self.refuse(f"{lookup} none.a.test", "NXDOMAIN")
        self.refuse(f"{lookup} a.test", "no NSAP record")

    def test_records_only_can_be_included(self):
        self.expect("nsapzone reverse --records-only -o part table")
        self.write("whole", SOA + "$INCLUDE part\nafter TXT x\n")
        self.expect(
            "./canon 9.4.nsap.int whole | grep -c -e PTR -e '^after.9.4.nsap.int. 3600'", "201\n"
        )


class Reverse(ToolTest):
    def pointers(self, arguments, text, *messages):
        out = self.expect(
            f"nsapzone reverse --records-only {arguments}", None, *messages, stdin=text
        )
        return [" ".join(line.split()[1::3]) for line in out.splitlines() if "\tPTR" in line]

    def test_names_that_share_an_address(self):
        zone = f"$ORIGIN a.\nz 90 NSAP 0x{net(1)}\nb 60 NSAP 0x{net(1)}\nZ 70 NSAP 0x{net(1)}\n"
        self.assertEqual(self.pointers("", zone), ["60 b.a.", "60 z.a."])
        self.assertEqual(self.pointers("--first --ttl 5m", zone), ["300 z.a."])

    def test_wildcards_and_selectors(self):
        zone = f"$ORIGIN a.\n* 1 NSAP 0x{net(1)}\nb NSAP 0x{net(2)[:-2]}06\n"
        self.assertEqual(self.pointers("", zone, "wildcard", "--keep-sel"), ["1 b.a."])

    def test_order_does_not_depend_on_the_input(self):
        rng = random.Random(9)
        digits = sorted(
            {
                "47000580" + "".join(rng.choices("0f", k=rng.choice([3, 10, 31, 32])))
                for _ in range(3000)
            }
        )
        rows = [f"0x{d}/{4 * len(d)} h.test\n" for d in digits]
        rng.shuffle(rows)
        out = self.expect(
            "nsapzone reverse --records-only --origin nsap.int", None, stdin="".join(rows)
        )
        self.assertEqual(
            [line.split()[0] for line in out.splitlines()[3:]], [".".join(d[::-1]) for d in digits]
        )

    def test_the_soa_of_a_table(self):
        def soa(options):
            out = self.expect(
                f"nsapzone reverse {options} > z; ./canon 1.0.0.0.9.4.nsap.int z",
                None,
                stdin=f"{net(1)} h.test\n",
            )
            return out.partition("SOA ")[2].split()[:3]

        self.assertEqual(soa("--ns ns.b.test"), ["ns.b.test.", "hostmaster.b.test.", "1"])
        self.assertEqual(
            soa("--ns ns --domain test --mailbox a.b@c.test --serial 7"),
            ["ns.test.", "a\\.b.c.test.", "7"],
        )
        today = time.strftime("%Y%m%d00", time.gmtime())
        self.assertIn(
            int(soa("--ns a.b --serial date")[2]),
            (int(today), int(time.strftime("%Y%m%d00", time.gmtime()))),
        )

    def test_what_cannot_be_a_zone(self):
        self.refuse("nsapzone reverse --ns a.b", "no addresses", stdin="# nothing\n")
        self.refuse("nsapzone reverse --origin 47 example.zone", "outside", "none is written")
        self.refuse("nsapzone reverse --delegate 47=a.b example.zone", "not below", status=2)
        self.refuse("nsapzone reverse --delegate 49=a.b --delegate 49.01=a.b", "overlap", status=2)
        self.refuse("nsapzone reverse --ns a.b", "selector", stdin="49.0001.1921.6800.1001 a.b\n")
        self.refuse(
            "nsapzone reverse --ns a.b",
            "more than a DNS message",
            stdin="".join(f"{net(1)} h{n}.test\n" for n in range(5000)),
        )


class Forward(ToolTest):
    def test_never_a_zone_that_a_server_would_refuse(self):
        for rows, message in (
            ((f"{net(1)} a b", f"{net(2)} b"), "also a host at <stdin>:2"),
            ((f"{net(1)} a c", f"{net(2)} b c"), "also an alias of 'a.a.test'"),
            ((f"{net(1)} a a.test.",), "apex"),
            ((f"{net(1)} a b/c",), "not a host name"),
            ((f"{net(1)} a.b.test.",), "outside the zone"),
            ((f"{net(1)} b", "49.0/12 a"), "within an octet"),
        ):
            self.refuse(f"nsapzone forward {NS}", message, stdin="\n".join(rows))
        self.refuse(f"nsapzone forward {NS} --dialect draft hosts.txt", "--generic", status=2)

    def test_a_server_inside_the_zone_needs_an_address(self):
        self.refuse("nsapzone forward --domain a.test --ns ns hosts.txt", "ns.a.test=", status=2)
        self.expect(
            "nsapzone forward --domain a.test --ns ns=192.0.2.1 --ns ns=2001:db8::1 hosts.txt"
            " > z; named-checkzone -q -i local a.test z"
        )

    def test_the_shortest_and_the_longest_load(self):
        self.write("t", f"0x49/8 a.a.test\n{'49' * 59}00 b.a.test\n")
        self.expect(
            (
                f"nsapzone forward --long {NS} t > z; nsapzone reverse --long {NS} --origin 49 t >"
                " r; for c in named nsd; do $c-checkzone a.test z && $c-checkzone 9.4.nsap.int r"
                " || exit; done"
            ),
            None,
        )

    def test_aliases_get_the_ttl_too(self):
        self.expect("nsapzone forward --domain a.test --ttl 5m hosts.txt | grep -cw 300", "4\n")

    def test_repeats_and_the_own_name_as_alias(self):
        self.expect(
            "nsapzone forward --domain a.test | grep -v '^;'",
            f"h.a.test.\tIN\tNSAP\t0x{net(1)}\ng.a.test.\tIN\tCNAME\th.a.test.\n",
            stdin=f"{net(1)} h.a.test h g\n{net(1)} H G\n",
        )


class Warnings(ToolTest):
    def test_a_short_address_among_long_ones(self):
        def zone(count, short):
            return f"a. NSAP 0x{short}\n" + "".join(f"a. NSAP 0x{net(n)}\n" for n in range(count))

        reverse = "nsapzone reverse --records-only"
        for short in ("4900", "49000100000000"):
            self.expect(reverse, None, "<stdin>:1: warning", "cut short", stdin=zone(3, short))
        for count, short in ((2, "4900"), (9, "49"), (9, "4900010000000000")):
            self.expect(reverse, None, stdin=zone(count, short))

    def test_check_names_warns_of_what_bind_refuses(self):
        for server, primary, mailbox in (
            ("a-b.c.", "1.c.", "a_b+c.d."),
            ("a_b.c.", "a.c.", "a.c."),
            ("a.b-.", "a.c.", "a.c."),
            ("a.c.", "a.-c.", "a.c."),
            ("a.c.", "a.c.", "a.b_c."),
            ("a.c.", "a.c.", "a\\032b.c."),
        ):
            zone = f"z. 1 SOA {primary} {mailbox} 1 2 3 4 5\nz. NS {server}\nx_y.z. NSAP 0x{net(1)}"
            _, _, err = self.sh("nsapzone reverse --origin 49 > z", zone)
            refused = self.sh("named-checkzone -k fail -i none 9.4.nsap.int z")[0] != 0
            self.assertEqual(("check-names" in err, refused), (server != "a-b.c.",) * 2, zone)

    def test_two_configurations_with_one_address(self):
        for file, name in (("a", "a"), ("b", "b"), ("copy", "a")):
            self.write(file, f"hostname {name}\nrouter isis\n net {net(1)}\n")
        self.write("table", f"{net(1)} c\n")
        for kind in ("reverse", "forward"):
            self.expect(f"nsapzone {kind} {NS} a b", None, "b:3: warning", "a:3", "nsapzone check")
            self.expect(f"nsapzone {kind} {NS} a copy", None, "copy:3: warning")
            self.expect(f"nsapzone {kind} {NS} a a table", None)

    def test_quiet_silences_notices_alone(self):
        self.expect("nsapzone reverse -q --origin 49.0002 example.zone", None)
        self.expect("nsapzone reverse -q --records-only --serial 5 example.zone", None, "warning")


class Listings(ToolTest):
    PLAN = (
        f"{net(2)} b\n{net(1, '0002')} c\n{net(1)[:-1]}6 a\n49.0001 north\n{net(2)} B\n"
        "49.0001.00.0000.0000.0001.00 longer\n47.0005.80.005a00.0000.0001.e133.ffffff000162.00 g\n"
        "47.0005.80.005a00.0000.0001 rd\n"
    )

    def test_hosts_as_json(self):
        self.write('a"b', f"# one\n{net(1)} a\n")
        self.expect(
            """nsapzone hosts --json --style hex 'a"b' | jq -c '[.address, .name, .file, .line]'""",
            '["49000100000000000100","a","a\\"b",2]\n',
        )

    def test_the_tree(self):
        tree = [
            "47.0005.80.005a00.0000.0001  rd  (1 area, 1 host)",
            "`-- 47.0005.80.005a00.0000.0001.e133  (1 host)",
            "    `-- ffff.ff00.0162  g",
            "49  (2 areas, 3 hosts)",
            "|-- 49.0001  north  (2 hosts)",
            "|   |-- 0000.0000.0001.06  a",
            "|   `-- 0000.0000.0002  b",
            "`-- 49.0002  (1 host)",
            "    `-- 0000.0000.0001  c",
            "49.00  (1 area, 1 host)",
            "`-- 49.0001.00  (1 host)",
            "    `-- 0000.0000.0001  longer",
        ]
        for depth, shown in ((3, ""), (2, "("), (1, "area")):
            self.expect(
                f"nsapzone tree --depth {depth}",
                "".join(line + "\n" for line in tree if shown in line),
                stdin=self.PLAN,
            )
        self.expect(
            "LC_ALL=C.UTF-8 nsapzone tree --within 49.0002 --color always",
            "\x1b[1m49\x1b[0m  \x1b[2m(1 area, 1 host)\x1b[0m\n"
            "└── \x1b[36m49.0002\x1b[0m  \x1b[2m(1 host)\x1b[0m\n    └── 0000.0000.0001  c\n",
            stdin=self.PLAN,
        )
        self.refuse("nsapzone tree", "<stdin>:9:", stdin=self.PLAN + "49.0001.0000.0000.001.00 x")


class Check(ToolTest):
    def findings(self, *texts, status=1):
        for number, text in enumerate(texts):
            self.write(f"f{number}", text)
        out = self.expect(
            """nsapzone check --json f? | jq -r '"\\(.file):\\(.line) \\(.code)"'""",
            None,
            status=status,
        )
        return out.splitlines()

    def test_checking_goes_on_after_a_syntax_error(self):
        self.assertEqual(
            self.findings(f"$ORIGIN a.\nx NSAP 0x4\ny NSAP 0x49\nz NSAP {net(1)[:-1]}6\n"),
            ["f0:2 syntax", "f0:3 length", "f0:4 selector", "f0:4 legacy"],
        )

    def test_system_ids(self):
        rows = [
            f"{net(1)} a",
            f"{net(1, '0002')} a",
            f"{net(1)} b",
            f"{net(2)} c",
            f"{net(2)[:-2]}06 d",
            "0x350000" + "00" * 17 + " e",
            "0x350000" + "11" + "00" * 16 + " f",
        ]
        self.assertEqual(
            self.findings("\n".join(rows)),
            ["f0:3 duplicate-system-id", "f0:3 duplicate-address", "f0:5 selector"],
        )

    def test_one_address_in_two_configurations_is_an_error(self):
        config = "hostname %s\nrouter isis\n net " + net(1)
        self.assertEqual(self.findings(config % "a", f"{net(1)} a.test\n", status=0), [])
        self.assertEqual(
            self.findings(config % "a", f"{net(1)} b\n", status=0), ["f1:1 duplicate-address"]
        )
        self.assertEqual(self.findings(config % "a", config % "b"), ["f1:3 duplicate-address"])

    def test_a_lone_length(self):
        rows = [f"{net(n)} h{n}" for n in range(3)] + [
            "0x49000119216800100a0000 odd",
            "47000580005a0000000001e133ffffff00016200 far",
        ]
        self.assertEqual(self.findings("\n".join(rows), status=0), ["f0:4 length"])

    def test_delegations_aliases_and_other_zones_are_not_faults(self):
        forward = (
            f"$ORIGIN a.test.\n{SOA}h NSAP 0x{net(1)}\ng CNAME h\nsub NS ns.b.\n"
            f"d NSAP 0x{net(2, '0002')}\nc NSAP 0x{net(3)}\nfar NSAP 0x47.0001.0000.0000.0009.00\n"
        )
        reverse = f"$ORIGIN 9.4.nsap.int.\n{SOA}2.0.0.0 NS ns.b.\n" + "".join(
            f"{reverse_name(net(n))}. {data}\n"
            for n, data in (
                (1, "PTR G.a.test."),
                (3, "CNAME x.b."),
                (4, "PTR h.sub.a.test."),
                (5, "PTR h.b."),
            )
        )
        self.assertEqual(self.findings(forward, reverse, status=0), [])
        self.assertEqual(
            self.findings(forward, reverse.replace("h.b.", "gone.a.test.")), ["f1:9 stale-ptr"]
        )

    def test_the_whole_message(self):
        self.expect(
            "nsapzone check ios.cfg junos.cfg",
            (
                "junos.cfg:8: error: 'edge9' has system ID 1921.6800.1001, and so has 'core1' at "
                "ios.cfg:7 [duplicate-system-id]\n"
            ),
            status=1,
        )
