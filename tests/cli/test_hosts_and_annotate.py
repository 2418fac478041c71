"""--hosts, --annotate and --replace."""

import subprocess

from harness import ToolTest, net, reverse_name
from scripted import NXDOMAIN, PTR, REFUSED, SERVFAIL, ScriptedServer, record

HOSTNAME_TABLES = {
    "IOS": (
        "r1#show isis hostname\nLevel  System ID      Dynamic Hostname  (CORE)\n"
        " 2     0000.0000.0002 r2\n     * 0000.0000.0001 r1\n 1     0000.0000.0002 r2\n"
    ),
    "XR": (
        "Mon Jan  5 09:00:00.000 UTC\nIS-IS 1 hostnames\nLevel  System ID      Dynamic Hostname\n"
        " 1,2   0000.0000.0002 r2\n 2   * 0000.0000.0001 r1\n"
    ),
    "NX-OS": (
        "IS-IS Process: a dynamic hostname table VRF: default\n"
        "  Level  System ID       Dynamic hostname\n"
        "  1      0000.0000.0002  r2\n  1      0000.0000.0001* r1\n"
    ),
    "Junos": (
        "IS-IS hostname database:\nSystem ID      Hostname       Type\n"
        "0000.0000.0002 r2             Dynamic\n0000.0000.0001 r1             Static\n\n{master}\n"
    ),
    "Arista": (
        "IS-IS Instance: a VRF: default\nLevel  System ID           Hostname\n"
        "L2     0000.0000.0002      r2\nL1     0000.0000.0001      r1\n"
    ),
    "FRR": (
        "vrf     : default\nLevel  System ID      Dynamic Hostname\n"
        "2      0000.0000.0002 r2\n     * 0000.0000.0001 r1\n"
    ),
}


class Files(ToolTest):
    def setUp(self):
        super().setUp()
        del self.environment["NSAP_SERVER"]  # with --hosts, the DNS is then not asked
        self.write(
            "known", f"{net(1)} r1.a.test gw.a.test\n{net(2)} r2.a.test\n{net(3)} r2.b.test\n"
        )

    def test_hostname_tables_of_each_vendor(self):
        for vendor, text in HOSTNAME_TABLES.items():
            with self.subTest(vendor):
                self.write("show", text)
                self.expect(
                    "nsaplookup --hosts show --replace",
                    "r1.00-00 r2.03 r2\n",
                    stdin=f"0000.0000.0001.00-00 0000.0000.0002.03 {net(2)}\n",
                )
                self.expect("nsapzone hosts --area 49.0001 show", f"{net(2)}\tr2\n{net(1)}\tr1\n")
                self.refuse("nsapzone hosts show", "--area")
                self.expect("nsaplookup --hosts show r1", "0000.0000.0001\tr1\n")

    def test_short_names(self):
        self.expect(
            "nsaplookup --hosts known --short R1 gw r2.b.test.", f"{net(1)}\n{net(1)}\n{net(3)}\n"
        )
        self.refuse("nsaplookup --hosts known r2", "r2.a.test or r2.b.test")
        self.refuse("nsaplookup --hosts known r1.a", "not in the hosts files")

    def test_zones_and_configurations(self):
        self.expect(
            "NSAP_HOSTS=example.zone:routers/xr.cfg nsaplookup --rr gw.example.net xr1",
            (
                "core1.example.net.\t3600\tIN\tNSAP\t0x49.0001.1921.6800.1001.00\n"
                f"xr1.\tIN\tNSAP\t0x{net(2)}\n"
            ),
        )
        self.refuse("nsaplookup --hosts missing a", "missing", status=3)

    def test_every_other_byte_stays(self):
        text = "\ufeff\x1b[1m%s\x1b[0m,\udcff\r\n\0...%s: x%s %s.test\r%s"
        self.expect(
            "nsaplookup --hosts known --annotate",
            text % (net(1) + " (r1.a.test)", net(2)[:-3] + " (r2.a.test)", net(1), net(1), net(9)),
            stdin=text % (net(1), net(2)[:-3], net(1), net(1), net(9)),
        )

    def test_a_system_id_of_two_routers_is_left_alone(self):
        self.write("twice", f"{net(1)} a\n{net(1, '0002')} b\n")
        text = f"{net(1, '0002')}\r\n\r0000.0000.0001 0x000000000001\n0000.0000.0001.00-00\n"
        self.assertEqual(
            self.sh("nsaplookup --hosts twice --replace", text),
            (
                0,
                text.replace(net(1, "0002"), "b"),
                "nsaplookup: <stdin>:3: warning: '0000.0000.0001' belongs to both a (twice:1) "
                "and b (twice:2); it gets no name\n",
            ),
        )

    def test_every_duplicate_system_id_of_check_is_left_alone(self):
        one, other = net(1), net(1, "0002")
        for name, text in {
            "third": f"{one} r1\n{one} r2\n{other} r1\n",
            "domains": f"{one} r1.a.test\n{other} r1.b.test\n",
            "zone": f"r1.a.test. 60 NSAP 0x{one}\nr1.b.test. 60 NSAP 0x{other}\n",
            "doc.yml": f"r1.a.test: {{net: {one}}}\nr1.b.test: {{net: {other}}}\n",
        }.items():
            with self.subTest(name):
                self.write(name, text)
                self.assertIn("[duplicate-system-id]", self.sh(f"nsapzone check {name}")[1])
                ids = "0000.0000.0001 0000.0000.0001.00-00\n"
                status, out, err = self.sh(f"nsaplookup --hosts {name} --annotate", ids)
                self.assertEqual((status, out, err.count("it gets no name")), (0, ids, 1))

    def test_a_router_in_two_areas_keeps_its_name(self):
        self.write("two", f"{net(1)} r1\n{net(1, '0002')} r1.a.test\n")
        self.expect("nsaplookup --hosts two --replace 0000.0000.0001", "r1\n")

    def test_forms_that_only_the_files_confirm(self):
        spaced = "49 00 01 00 00 00 00 00 01 "
        for before, after in (
            (f"data: {spaced}00", "data: r1.a.test"),
            (f"data: {spaced}1d", None),
            (f"data: {spaced}00 ff", None),
            ("id 00.00.00.00.00.01, 00.00.00.00.00.09", "id r1.a.test, 00.00.00.00.00.09"),
            ('["000000000002", 000000000002]', '["r2.a.test", 000000000002]'),
        ):
            self.expect("nsaplookup --hosts known --replace", after or before, stdin=before)
        self.write("show", HOSTNAME_TABLES["FRR"])
        self.expect("nsaplookup --hosts show --replace", f"{spaced}00", stdin=f"{spaced}00")

    def test_a_route_is_named_by_its_system_id(self):
        self.write("show", HOSTNAME_TABLES["FRR"])
        self.expect(f"nsaplookup --hosts show --replace {net(1)[:-3]}/72", "r1\n")

    def test_the_host_path_says_where_the_names_are(self):
        self.write("sites.yml", f"lon:\n  r1: {{net: {net(1)}}}\npar:\n  r2: {{net: {net(2)}}}\n")
        for path, name in (("*", "lon"), ("*.*", "r1")):
            command = f"nsaplookup --hosts sites.yml --host-path '{path}' --short {net(1)}"
            self.expect(command, f"{name}\n")

    def test_an_operand_that_names_a_file(self):
        self.expect("nsaplookup --hosts known --annotate trace.txt", "trace.txt\n", "-f")

    def test_two_configurations_with_one_address(self):
        for name in "ab":
            self.write(name, f"hostname {name}\nrouter isis\n net {net(1)}\n")
        text = f"{net(1)} 0000.0000.0001\n"
        status, out, err = self.sh("nsaplookup --hosts a --hosts b --replace", text)
        self.assertEqual((status, out, err.count("\n")), (0, "a a\n", 1))
        self.assertRegex(err, r"both a \(a:\d\) and b \(b:\d\)")
        self.expect("nsaplookup --hosts a --hosts known --replace", "a a\n", stdin=text)

    def test_lines_are_counted_across_reads(self):
        self.write("twice", f"{net(1)} a\n{net(1, '0002')} b\n")
        for end in ("\n", "\r\n", "\r"):
            text = f"some words{end}" * 30_000 + "0000.0000.0001"
            self.write("text", text)
            self.expect("nsaplookup --hosts twice --replace -f text", text, "text:30001: warning")

    def test_other_spellings(self):
        self.expect(
            "nsaplookup --hosts known --annotate",
            "49000100.000000000100 (r1.a.test) 49:00:01:00:00:00:00:00:02:1d (r2.a.test)\n"
            "[s0000.0000.0002.00 (r2.a.test)] 0x000000000001 (r1.a.test) 0x000000000009\n",
            stdin="49000100.000000000100 49:00:01:00:00:00:00:00:02:1d\n"
            "[s0000.0000.0002.00] 0x000000000001 0x000000000009\n",
        )

    def test_a_number_is_no_address_for_ending_in_a_known_id(self):
        self.write("show", HOSTNAME_TABLES["FRR"])
        self.expect(
            "nsaplookup --hosts show --replace 10000000000000000100 49000100000000000100",
            "10000000000000000100\nr1\n",
        )

    def test_columns_stay_in_place(self):
        self.write("names", f"{net(1)} r1\n{net(2)} a-name-of-twenty-chs\n")
        for flag, before, after in (
            ("--replace", "0000.0000.0001  up", "r1              up"),
            ("--replace", "0000.0000.0001 up  x", "r1 up  x"),
            ("--replace", "0000.0000.0001.00-00*  5", "r1.00-00*              5"),
            ("--replace", "0000.0000.0001.00-00 *  5", "r1.00-00 *              5"),
            ("--replace", "0000.0000.0001\t\tup", "r1\t\tup"),
            ("--replace", "0000.0000.0001  \nx  y", "r1  \nx  y"),
            ("--replace", "0000.0000.0002   up", "a-name-of-twenty-chs up"),
            ("--replace", "0000.0000.0002  0000.0000.0001  x", "a-name-of-twenty-chs r1         x"),
            ("--annotate", "0000.0000.0001        up", "0000.0000.0001 (r1)   up"),
            (
                "--annotate --color always",
                "0000.0000.0001        up",
                "0000.0000.0001 (\x1b[36mr1\x1b[0m)   up",
            ),
        ):
            self.expect(
                f"nsaplookup --hosts names --align {flag}",
                f"{after}\n" * 2,
                stdin=f"{before}\n" * 2,
            )

    def test_dropped_requests_are_warned_of(self):
        for flags, dropped in (
            ("--rr --style hex", "--style"),
            ("--align", "--align"),
            ("--color always", "--color"),
            ("--replace --short", "--short"),
            ("--tcp", "--tcp"),
        ):
            self.expect(f"nsaplookup --hosts known {flags} r1", None, f"{dropped} has no effect")
        self.expect("nsaplookup --hosts known --rr --style zone --color never r1", None)


class ThroughTheDns(ToolTest):
    def setUp(self):
        super().setUp()
        self.rcode = NXDOMAIN
        self.server = self.stack.enter_context(
            ScriptedServer(
                lambda query: (
                    [(0.05, query.reply(record(query.name, PTR, "r1.test")))]
                    if query.name == reverse_name(net(1))
                    else query.reply(rcode=self.rcode)
                )
            )
        )
        self.command = f"nsaplookup {self.server.operand} --replace --area 49.0001"

    def test_an_address_is_asked_for_once(self):
        self.expect(
            self.command,
            f"r1.test r1.test {net(2)}\n" * 500,
            stdin=f"{net(1)} 0000.0000.0001 {net(2)}\n" * 500,
        )
        self.assertEqual(len(self.server.queries), 2)

    def test_areas_are_tried_in_order(self):
        self.expect(
            self.command.replace("--area", "--area 49.0009 --area") + " --area 49.0003",
            "r1.test.00-00\n",
            stdin="0000.0000.0001.00-00\n",
        )
        self.assertEqual(
            [query.name for query in self.server.queries],
            [reverse_name(net(1, "0009")), reverse_name(net(1))],
        )

    def test_what_may_be_a_key_or_a_pointer_is_never_sent(self):
        text = "49000100000000000100 49:00:01:00:00:00:00:00:01:00 0x000000000001\n"
        text += '49 00 01 00 00 00 00 00 01 00, "000000000001", 00.00.00.00.00.01\n'
        self.expect(self.command, text, stdin=text)
        self.assertEqual(self.server.queries, [])

    def test_files_and_the_dns_name_the_same_spellings(self):
        spellings = [
            "49::00-01:00-00-00-00-00-01:00",
            "Src NSAP: 49 00 01 00 00 00 00 00 01 00",
            '"TID=R1,NSAP=49000100000000000100"',
            '"clnp.dsap": "49:00:01:00:00:00:00:00:01:00",',
            f"{net(1)[:-3]}/72 *[IS-IS/15]",
        ]
        text = "".join(f"{line}\n" for line in spellings)
        self.assertEqual(self.sh("nsapfmt --extract", text)[1].count("\n"), len(spellings))
        self.write("known", f"{net(1)} r1.test\n")
        named = self.expect("NSAP_SERVER= nsaplookup --hosts known --annotate", None, stdin=text)
        self.assertEqual(named.count(" (r1.test)"), len(spellings))
        self.expect(f"nsaplookup {self.server.operand} --annotate", named, stdin=text)

    def test_a_failure_is_reported_once(self):
        self.rcode = SERVFAIL
        text = "".join(f"{net(n)}\n" for n in range(2, 50))
        status, out, err = self.sh(self.command, text)
        self.assertEqual((status, out, err.count("SERVFAIL")), (3, text, 1))

    def test_a_refused_look_alike_is_no_failure(self):
        self.rcode = REFUSED
        self.expect(f"{self.command} 47.4811.11ff.2222.2211", "47.4811.11ff.2222.2211\n")
        self.expect(f"{self.command} {net(2)}", net(2) + "\n", "REFUSED", status=3)

    def test_lines_come_out_while_the_pipe_stays_open(self):
        run = self.start(
            f"exec timeout 60 {self.command}",
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
        )
        for line, wanted in (("plain", b"plain\n"), (net(1), b"r1.test\n")):
            run.stdin.write(line.encode() + b"\n")
            self.assertEqual(run.stdout.readline(), wanted)
