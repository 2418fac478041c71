"""The master-file reader against BIND's, on seeded zones; and "upgrade"."""

import bz2
import gzip
import lzma
import random
import struct
import zipfile

from harness import SOA, ToolTest, net, reverse_name

NSAP_TYPES = ["NSAP", "NSAP", "NSAP", "TYPE22", "TYPE00022", "TYPE+22"]
OTHER_RECORDS = [
    "A 192.0.2.1",
    "AAAA 2001:db8::1",
    'TXT "a;b(" "\\"NSAP 0x49\\""',
    "TXT NSAP\\;\\(",
    'TXT ( "x"\n NSAP ; ) comment\n 0x4900 )',
    "HINFO a(b)",
    "MX 10 @",
    "TYPE999 \\# 0",
    "SRV 0 0 1 x",
    'TXT "one\\\ntwo"',
]


class ZoneMaker:
    """Uses every liberty of RFC 1035 section 5 that BIND allows."""

    def __init__(self, seed, apex, test):
        self.rng = random.Random(seed)
        self.apex = apex
        self.reverse = apex.endswith("nsap.int.")
        self.test = test
        self.count = 0

    def any_case(self, word):
        return self.rng.choice([word, word.lower(), word.capitalize()])

    def label(self):
        self.count += 1  # a new owner each time: BIND merges the TTLs of sets that are far apart
        if self.reverse:
            return ".".join(f"{self.count:04x}")
        return (
            self.rng.choice(
                [
                    "h%d",
                    "H-%d",
                    "a.b%d",
                    "x\\.%d",
                    "\\065%d",
                    "s\\ %d",
                    "q\\;%d",
                    "*.w%d",
                    "%d",
                    '"t %d"',
                ]
            )
            % self.count
        )

    def fields(self):
        ttl = self.rng.choice(["", "", "60", "1h", "1W2d", "0", "2147483648"])
        both = [ttl, self.rng.choice(["", "IN", "in", "CLASS1", "class01", "CLASS+1", "CLASS0"])]
        self.rng.shuffle(both)
        return " ".join(both)

    def nsap(self):
        digits = self.rng.randbytes(self.rng.choice([1, 8, 10, 10, 20])).hex()
        dotted = "".join(d + "." * (self.rng.random() < 0.2) for d in digits)
        data = self.rng.choice(
            [
                f"0x{digits}",
                f"0x{digits}",
                f"0X{dotted.upper()}",
                f"( ; c\n\t0x{digits}\n)",
                f"\\# {len(digits) // 2} {digits[:2]} {digits[2:]}",
            ]
        )
        return f"{self.any_case(self.rng.choice(NSAP_TYPES))}\t{data}"

    def pointer(self):
        target = f"t{self.rng.randrange(10 ** 6)}"
        return self.rng.choice(
            [
                f"PTR {target}.test.",
                f"ptr {target}",
                f"TYPE12 ( {target}\\.x. )",
                f"NSAP-PTR {target}.test.",
                "PTR \\# 5 0161 016200",
            ]
        )

    def records(self):
        owner = self.label()
        if self.rng.random() < 0.2 and '"' not in owner:
            owner += "." + self.apex
        wanted = self.pointer if self.reverse else self.nsap
        data = [
            wanted() if self.rng.random() < 0.6 else self.rng.choice(OTHER_RECORDS)
            for _ in range(self.rng.randint(1, 3))
        ]
        return "".join(
            f"{owner if n == 0 else ''} {self.fields()} {text}"
            f"{self.rng.choice(['', '', ' ; (', chr(10)])}\n"
            for n, text in enumerate(data)
        )

    def generate(self):
        self.count += 1
        steps = self.rng.choice(["0-3", "9-17/4", "254-257"])
        if self.reverse:
            owner = "${0,7,%s}.%s.f" % (self.rng.choice("nN"), ".".join(f"{self.count:04x}"))
            return f"$GENERATE {steps} {owner} {self.fields()} PTR g${{3,4,o}}-$$-\\$.test.\n"
        number = self.rng.choice(["${0,4,d}", "${16,4,x}", "${1,6,X}"])
        return f"$GENERATE {steps} g{self.count}-${{-2,3}} {self.fields()} NSAP 0x49.{number}.00\n"

    def origin(self):
        return self.rng.choice(["a.b." if self.reverse else "sub.", ""]) + self.apex

    def include(self, depth):
        self.count += 1
        name = f"part{self.count}"
        self.test.write(name, self.body(3, depth + 1))
        return f"$INCLUDE {name} {self.rng.choice(['', self.origin()])} ; c\n"

    def body(self, entries, depth=0):
        makers = [self.records] * 8 + [
            self.generate,
            lambda: f"$ORIGIN {self.origin()}\n",
            lambda: f"$ttl {self.rng.choice(['5m', '77'])}\n",
        ]
        makers += [lambda: self.include(depth)] if depth < 2 else []
        return "".join(self.rng.choice(makers)() for _ in range(entries))

    def zone(self):
        return self.rng.choice(
            [SOA, SOA.replace("$TTL 3600\n", ""), SOA.replace("$TTL 3600\n@", "@ 44")]
        ) + self.body(40)


class AgainstBind(ToolTest):
    def loaded_by_bind(self, apex, file):
        status, out, err = self.sh(f"named-compilezone -i none -k ignore -o dump {apex} {file}")
        self.assertEqual(status, 0, out + err)
        records = [line.split() for line in self.read("dump").splitlines()]
        return [
            (r[0], r[1], r[3], r[4]) for r in records if r[3:4] in (["NSAP"], ["PTR"], ["NSAP-PTR"])
        ]

    def test_nsap_records_and_their_ttls(self):
        for seed in range(40):
            self.write("zone", ZoneMaker(seed, "a.test.", self).zone())
            theirs = {
                (owner.lower(), ttl, data[2:].lower())
                for owner, ttl, _, data in self.loaded_by_bind("a.test", "zone")
            }
            out = self.expect("nsapzone forward --keep-sel a.test=zone", None)
            rows = [line.split("\t") for line in out.splitlines() if line[0] != ";"]
            ours = {(r[0].lower(), r[1], r[4][2:].replace(".", "")) for r in rows}
            self.assertGreater(len(theirs), 10)
            self.assertEqual(ours, theirs, f"seed {seed}")

    def test_pointer_records(self):
        for seed in range(40):
            self.write("zone", ZoneMaker(seed, "9.4.nsap.int.", self).zone())
            theirs = {
                (owner.lower()[:-10].replace(".", "")[::-1], data.lower()[:-1])
                for owner, _, _, data in self.loaded_by_bind("9.4.nsap.int", "zone")
            }
            out = self.expect("nsapzone hosts --style hex 49=zone", None)
            ours = {(a.partition("/")[0], n) for a, n in map(str.split, out.lower().splitlines())}
            self.assertGreater(len(theirs), 10)
            self.assertEqual(ours, theirs, f"seed {seed}")

    def test_what_bind_refuses_is_an_error_here(self):
        for line in (
            "h NSAP 0x4",
            "h NSAP 0x",
            "h NSAP",
            "h NSAP 0x49 00",
            'h NSAP "0x49"',
            "h NSAP \\# 0",
            "h NSAP \\# 2 49",
            "h NASP 0x49",
            "h CH NSAP 0x49",
            "h CLASS3 NSAP 0x49",
            "h CLASS000001 NSAP 0x49",
            "h CLASS65537 NSAP 0x49",
            "h IN IN NSAP 0x49",
            "h TYPE65558 0x49",
            "h TYPE-22 0x49",
            "h ALAIS x",
            "h [AGE:x] NSAP 0x49",
            "h 1x NSAP 0x49",
            "h 1 2 NSAP 0x49",
            "a..b NSAP 0x49",
            "h\\25 NSAP 0x49",
            "h" * 64 + " NSAP 0x49",
            "h NSAP ( 0x49",
            "h NSAP 0x49 )",
            'h TXT "open',
            "$TTL",
            " $TTL 5",
            "$NOPE x",
            "$GENERATE 2-1 h$ NSAP 0x49",
            "$GENERATE 1-2 h${0,1,q} NSAP 0x49",
        ):
            with self.subTest(line):
                self.write("zone", SOA + line + "\n")
                self.assertEqual(self.sh("named-checkzone a.test zone")[0], 1)
                self.refuse("nsapzone hosts a.test=zone", "zone:4:")

    def test_types_that_only_bind_refuses_get_a_warning(self):
        for record, hosts in (
            (f"TYPE000022 0x{net(1)}", f"{net(1)}\th.a.test\n"),
            ("TYPE41 \\# 0", ""),
            ("TYPE200 \\# 0", ""),
        ):
            self.write("zone", f"{SOA}h {record}\n")
            self.assertEqual(self.sh("named-checkzone a.test zone")[0], 1)
            self.expect("nsd-checkzone a.test zone", None)
            self.expect("nsapzone hosts a.test=zone", hosts, "zone:4: warning", "BIND")

    def test_a_zone_transfer_is_a_master_file(self):
        port = self.serve("bind", {"example.net": self.home / "example.zone"}).partition(":")[2]
        transfer = f"dig -r @127.0.0.1 -p {port} example.net axfr"
        wanted = self.expect("nsapzone reverse example.zone", None)
        self.expect(f"{transfer} | nsapzone reverse", wanted)
        self.expect(f"{transfer} +multiline +unknownformat | nsapzone reverse", wanted)
        self.refuse(
            f"{transfer.replace('example.net', 'other.test')} | nsapzone reverse",
            "the transfer failed",
        )
        self.expect(
            (
                f"({transfer}; echo 'key. 0 ANY TSIG hmac-sha256. 1 300 0 1 NOERROR 0') | nsapzone"
                " reverse"
            ),
            wanted,
        )


class NotWhatTheySeem(ToolTest):
    def test_transfers_that_are_not_whole(self):
        port = self.serve("bind", {"example.net": self.home / "example.zone"}).partition(":")[2]
        wanted = sorted(self.expect("nsapzone hosts example.zone", None).splitlines(True))
        dig, kdig = (f"{tool} @127.0.0.1 -p {port} example.net" for tool in ("dig -r", "kdig"))
        for whole in (f"{dig} -t AXFR", f"{dig} axfr +onesoa", f"{kdig} axfr"):
            self.expect(f"{whole} | nsapzone hosts | sort", "".join(wanted))
        for tool in (dig, kdig):
            self.expect(f"{tool} axfr > whole; head -n 8 whole > cut; nsapzone upgrade cut", None)
            self.refuse("nsapzone hosts cut", "cut off")
            self.refuse("cat cut whole | nsapzone hosts", "cut off")
            self.refuse(f"{tool} ixfr=1 | nsapzone hosts", "IXFR")
            self.refuse("grep '^;' whole | nsapzone hosts", "the transfer failed")
            self.expect("cat whole example.zone | nsapzone hosts", None)
            self.expect(f"{tool} soa | nsapzone hosts")

    def test_records_outside_every_zone(self):
        a, b = (f"$ORIGIN {zone}.test.\n{SOA}" for zone in "ab")
        in_a, in_b = (f"h.{zone}.test. NSAP 0x{net(1)}\n" for zone in "ab")
        host_a, host_b = (f"{net(1)}\th.{zone}.test\n" for zone in "ab")
        for text in (a + in_a + in_b, in_b + in_a + a, "a.test. SOA a b 1 2 3 4 5\n" + in_b + in_a):
            self.expect("nsapzone hosts --domain b.test", host_a, "h.b.test", "outside", stdin=text)
        for command, text in (
            ("nsapzone hosts", a + in_a + in_b + b),
            ("nsapzone hosts", a + b + in_a + in_b),
            ("nsapzone hosts", in_a + "h.a.test. TXT SOA\n" + in_b),
            ("nsapzone hosts --domain a.test", SOA + in_a + in_b),
            ("nsapzone hosts", SOA + "$ORIGIN a.test.\n" + in_a + in_b),
            ("nsapzone hosts", in_a + in_b + ";; AUTHORITY SECTION:\n" + a),
        ):
            self.expect(command, host_a + host_b, stdin=text)

    def test_a_journal_that_is_ahead(self):
        self.write("z", f"$ORIGIN a.test.\n{SOA}")
        for last, messages in ((2, ["z: warning", "serial 2"]), (1, []), (2**32 - 1, [])):
            self.write("z.jnl", struct.pack(">16s4I32x", b";BIND LOG V9.2\n", 7, 512, last, 600))
            self.expect("nsapzone hosts z", "", *messages)

    def test_vendors_own_words(self):
        text = SOA + "@ 0 WINS L2 C900 ( 192.0.2.9 )\n"
        text += "".join(f"x IN {name} y\n" for name in ("ALIAS", "aname", "DYNA", "LUA", "WINSR"))
        text += f"h [AGE:3700123] 1200 NSAP 0x{net(1)}\n"
        self.expect("nsapzone hosts --domain a.test", f"{net(1)}\th.a.test\n", stdin=text)

    def test_a_net_in_a_record_of_another_type_is_reported(self):
        self.write("part", "; one\n; two\n; three\n")
        text = f"$ORIGIN a.test.\n$INCLUDE part\nr1 A {net(1)}\nr2 TXT {net(2)} ; {net(3)}\n"
        status, out, err = self.sh("nsapzone hosts", text)
        self.assertEqual((status, out, len(err.splitlines())), (0, "", 1), err)
        self.assertIn("<stdin>:3: warning", err)

    def test_the_class_is_the_soas(self):
        text = f"a.test. HS SOA a b 1 2 3 4 5\nh CLASS4 NSAP 0x{net(1)}\n"
        self.expect("nsapzone hosts", f"{net(1)}\th.a.test\n", stdin=text)
        self.refuse("nsapzone hosts", ":3:", "not HS", stdin=text + "g IN NSAP 0x49\n")

    def test_binary_files_are_named(self):
        with zipfile.ZipFile(self.home / "z", "w") as archive:
            archive.write(self.home / "example.zone", "example.zone")
        self.write("pcap", struct.pack("<IHH4I", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1))
        self.write("ng", struct.pack(">3IHHqI", 0x0A0D0D0A, 28, 0x1A2B3C4D, 1, 0, -1, 28))
        zone = (self.home / "example.zone").read_bytes()
        for name, module in (("gzip", gzip), ("bzip2", bz2), ("xz", lzma)):
            self.refuse("nsapzone hosts", name, stdin=module.compress(zone))
        self.expect("tar cf t hosts.txt; named-compilezone -q -Fraw -o r example.net example.zone")
        for file, kind in (
            ("z", "zip archive"),
            ("t", "tar archive"),
            ("pcap", "capture"),
            ("ng", "capture"),
            ("r", "named-compilezone"),
        ):
            self.refuse(f"nsapzone hosts {file}", f"{file}: ", kind)


class Origins(ToolTest):
    def test_first_origin(self):
        self.write("z", f"h NSAP 0x{net(1)}\n$ORIGIN c.test.\n")
        self.expect(
            "nsapzone hosts --domain b.test a.test=z z", f"{net(1)}\th.a.test\n{net(1)}\th.b.test\n"
        )
        self.expect("nsapzone hosts z", f"{net(1)}\th.c.test\n")
        self.refuse("nsapzone hosts", "--domain", stdin=f"h NSAP 0x{net(1)}\n")

    def test_records_outside_a_named_zone_are_left_out(self):
        self.write("z", f"h.b.test. NSAP 0x{net(1)}\nh NSAP 0x{net(2)}\n")
        self.expect("nsapzone hosts a.test=z", f"{net(2)}\th.a.test\n", "z:1: warning", "outside")

    def test_include_paths(self):
        self.write("d/z", "$ORIGIN a.test.\n$INCLUDE one\n$INCLUDE two\n")
        self.write("one", f"here NSAP 0x{net(1)}\n")
        self.write("d/one", f"there NSAP 0x{net(1)}\n")
        self.write("d/two", f"two NSAP 0x{net(2)}\n")
        self.expect("nsapzone hosts d/z", f"{net(1)}\there.a.test\n{net(2)}\ttwo.a.test\n")
        self.refuse("nsapzone hosts --no-include d/z", "d/z:2:", "--no-include")
        self.refuse("nsapzone hosts", "No such file", stdin="$INCLUDE none\n", status=3)


class Upgrade(ToolTest):
    def test_every_other_byte_is_kept(self):
        old = (
            "\ufeff$ORIGIN a.test. ; K\udcf6ln\r\n\r\nh\tin nsap ( 3 ; c\r\n 490001 )\r\n A "
            " 1.1.1.1"
        )
        self.expect(
            "nsapzone upgrade", old.replace("3 ; c\r\n 490001", "0x490001 ; c\r\n "), stdin=old
        )

    def test_generic_loads_in_knot_with_the_same_records(self):
        self.write(
            "old",
            (
                f"$ORIGIN a.test.\n{SOA}h NSAP 0x{net(1)}\n$GENERATE 1-2 g$ NSAP 49.0$\n"
                " NSAP 2 4903\nk TYPE22 \\# 7 0132 0434393034\n"
            ),
        )
        self.expect("nsapzone upgrade --generic old > new; kzonecheck -o a.test new")
        self.expect(
            "./canon a.test new | awk '/NSAP/ {print $1, $5}'",
            (
                "g1.a.test. 0x4901\ng2.a.test. 0x4902\nh.a.test. 0x49000100000000000100\n"
                "h.a.test. 0x4903\nk.a.test. 0x4904\n"
            ),
        )

    def test_rfc1348_names_become_nibbles(self):
        old = "$ORIGIN 100094.nsap-in-addr.arpa.\n" + SOA + '00100000000000 NSAP-PTR "h.test."\n'
        self.expect(
            "nsapzone upgrade > new; ./canon 1.0.0.0.9.4.nsap.int new | grep PTR",
            f"{reverse_name(net(1))}. 3600 IN PTR h.test.\n",
            stdin=old,
        )

    def test_a_generate_directive_stays_one_where_it_can(self):
        self.expect(
            "nsapzone upgrade",
            "$GENERATE 1-2 $.9.4.nsap.int. PTR r$.test.\n$GENERATE 1-2 r$.test. NSAP 0x49.0$\n",
            stdin=(
                "$GENERATE 1-2 $.9.4.nsap. NSAP-PTR r$.test.\n$GENERATE 1-2 r$.test. NSAP 49.0$\n"
            ),
        )

    def test_an_origin_is_needed_only_where_labels_may_need_splitting(self):
        self.expect(
            "nsapzone upgrade",
            SOA + "h NSAP 0x49.01\n1.0 PTR h.test.\n",
            stdin=SOA + "h NSAP 49.01\n1.0 NSAP-PTR h.test.\n",
        )
        self.refuse("nsapzone upgrade", "ZONE=FILE", stdin="1000 NSAP-PTR h.test.\n")

    def test_an_error_means_no_output(self):
        self.refuse(
            "nsapzone upgrade", "<stdin>:2:", stdin="a.test. NSAP 49\nb.test. NSAP 4 4900\n"
        )
