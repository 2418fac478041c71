"""nsapzone update, with its scripts sent to BIND by nsupdate and to Knot by knsupdate."""

import random
import re
import time

import servers
from harness import SOA, ToolTest, net, reverse_name

REVERSE, FORWARD = "9.4.nsap.int", "a.test"
OTHERS = {
    REVERSE: f'@ TXT "kept"\n{reverse_name(net(1))}. TXT "kept"\n*.9 PTR any.a.test.\n',
    FORWARD: '@ TXT "kept"\nh1 A 192.0.2.1\nh2 PTR h1\n',
}
MANAGED_BY_THE_SERVER = {"SOA", "RRSIG", "NSEC", "DNSKEY", "CDS", "CDNSKEY", "TYPE65534"}
UNSIGNED = [("bind", False), ("knot", False)]
SIGNED = [("bind", True), ("bind", "inline"), ("knot", True)]


def many(count, first=0):
    return {(net(n), f"h{n}.a.test") for n in range(first, first + count)}


def generic(address):
    return f"TYPE22 \\# 10 {address.replace('.', '')}"


def zone_text(zone, hosts, more=""):
    lines = (
        f"{reverse_name(address)}. PTR {name}."
        if zone == REVERSE
        else f"{name}. {generic(address)}"
        for address, name in sorted(hosts)
    )
    return f"$ORIGIN {zone}.\n{SOA}{more}" + "".join(line + "\n" for line in lines)


class UpdateTest(ToolTest):
    def start_server(self, kind="bind", hosts=(), more=OTHERS, updates="open", **options):
        signed = options.get("signed")
        folder = f"{kind}-{signed}" if signed else kind
        files = {
            zone: self.write(f"{folder}/{zone}", zone_text(zone, hosts, more.get(zone, "")))
            for zone in (REVERSE, FORWARD)
        }
        server = self.stack.enter_context(servers.serve(kind, files, updates=updates, **options))
        self.port = servers.port_of(server)
        self.flags = f"--server 127.0.0.1:{self.port}" + " --generic" * (kind == "knot")
        self.client = "knsupdate -v" if kind == "knot" else "nsupdate"
        if signed:
            for zone in files:
                self.wait_until(lambda: "\tRRSIG\tSOA" in self.transfer(zone), "it is signed")

    def wait_until(self, condition, what):
        """A server that signs a zone shows each change a moment after it has accepted it."""
        give_up = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), give_up, f"gave up waiting until {what}")
            time.sleep(0.05)

    def transfer(self, zone):
        return re.sub(r"[ \t]+", "\t", self.expect(self.axfr(zone) + " +noall +answer", None))

    def axfr(self, zone):
        return f"dig @127.0.0.1 -p {self.port} axfr {zone}"

    def served(self, zone):
        """By dig's account: {(digits, name): TTL} for the hosts, and the other records."""
        hosts, others = {}, set()
        for line in self.transfer(zone).splitlines():
            owner, ttl, _, kind, data = line.split(None, 4)
            if zone == REVERSE and kind == "PTR" and "*" not in owner:
                hosts["".join(owner.split(".")[-4::-1]), data[:-1]] = int(ttl)
            elif zone == FORWARD and kind == "NSAP":
                hosts[data[2:].lower(), owner[:-1]] = int(ttl)
            elif kind not in MANAGED_BY_THE_SERVER:
                others.add((owner.lower(), ttl, kind, data))
        return hosts, others

    def assert_serves(self, zone, hosts):
        self.assertEqual(set(self.served(zone)[0]), {(a.replace(".", ""), n) for a, n in hosts})

    def wait_for(self, zone, hosts):
        wanted = {(address.replace(".", ""), name) for address, name in hosts}
        self.wait_until(lambda: set(self.served(zone)[0]) == wanted, f"{zone} has the hosts")

    def want(self, hosts):
        records = "".join(f"{name}. NSAP 0x{address}\n" for address, name in sorted(hosts))
        self.write("wanted", "$TTL 3600\n" + records)

    def script(self, zone, options="", *messages):
        return self.expect(
            f"{self.axfr(zone)} | nsapzone update {self.flags} {options} - wanted", None, *messages
        )

    def send(self, script):
        self.expect(self.client, stdin=script)


class Applied(UpdateTest):
    def test_any_set_of_hosts_becomes_any_other(self):
        rng = random.Random(2136)
        pairs = [(net(a), f"h{n}.a.test") for a in range(6) for n in range(6)]
        for kind, signed in UNSIGNED + SIGNED:
            self.start_server(kind, signed=signed)
            others = {zone: self.served(zone)[1] for zone in OTHERS}
            for size in (20, 36, 0, 9) if signed else (20, 1, 36, 12, 0, 9):
                hosts = set(rng.sample(pairs, size))
                self.want(hosts)
                for zone in OTHERS:
                    with self.subTest(f"{kind} signed={signed} {zone} {sorted(hosts)}"):
                        self.send(self.script(zone, "--max-removals 100%"))
                        self.wait_for(zone, hosts)
                        self.assertEqual(self.served(zone)[1], others[zone])
                        self.assertEqual(self.script(zone, "--max-removals 100%"), "")

    def test_a_record_changes_between_the_transfer_and_the_update(self):
        rng = random.Random(4035)
        for kind, signed in UNSIGNED + SIGNED:
            self.start_server(kind, many(6), signed=signed)
            for zone in OTHERS:
                hosts = many(6)
                for turn in range(1, 4):
                    # We move one host and add another, while someone else changes one of the two.
                    old = rng.choice(sorted(hosts))
                    new = (net(100 + turn), f"new{turn}.a.test")
                    self.want(hosts - {old} | {new})
                    stale = self.script(zone)
                    address, name = [old, new, old][turn - 1]
                    theirs = (address, "their.a.test") if zone == REVERSE else (net(999), name)
                    hosts = hosts - {old} if turn == 3 else hosts | {theirs}
                    self.want(hosts)
                    with self.subTest(f"{kind} signed={signed} {zone} {turn}"):
                        self.send(self.script(zone))
                        self.wait_for(zone, hosts)
                        status, out, err = self.sh(self.client, stale)
                        self.assertNotEqual(status, 0)
                        self.assertRegex(out + err, "[NY]XRRSET")
                        self.assert_serves(zone, hosts)

    def test_many_messages_for_a_signed_zone(self):
        for kind, signed in SIGNED:
            self.start_server(kind, many(3), signed=signed)
            for zone in OTHERS:
                with self.subTest(f"{kind} signed={signed} {zone}"):
                    self.want(many(600, 1))
                    stale = self.script(zone)
                    self.assertGreater(stale.count("send\n"), 1)
                    theirs = many(2, 1)
                    self.want(theirs)
                    self.send(self.script(zone))
                    self.wait_for(zone, theirs)
                    # Its first message fails, so the later ones must fail too.
                    self.assertNotEqual(self.sh(self.client, stale)[0], 0)
                    self.assert_serves(zone, theirs)
                    self.want(many(600, 1))
                    self.send(self.script(zone))
                    self.wait_for(zone, many(600, 1))

    def test_a_signed_zone_may_change_elsewhere_meanwhile(self):
        for kind, signed in SIGNED:
            self.start_server(kind, many(2), signed=signed)
            self.want(many(3))
            ours = self.script(FORWARD)
            self.want(many(2) | many(1, 9))
            self.send(self.script(FORWARD))
            self.send(ours)
            self.wait_for(FORWARD, many(3) | many(1, 9))

    def test_each_way_that_dig_prints_a_transfer(self):
        self.start_server(hosts=many(2))
        self.want(many(3))
        script = self.script(REVERSE)
        update = f"| nsapzone update {self.flags} - wanted"
        for flags in ("+nocmd +comments", "+noall +answer", "+multiline", "+onesoa"):
            self.expect(f"{self.axfr(REVERSE)} {flags} {update}", script)
        self.expect(f"{self.axfr(REVERSE)} +nottlid {update}", script, "warning", "+nottlid")
        self.refuse(f"{self.axfr(REVERSE)} +nottlid {update} --strict", "+nottlid")
        self.refuse(f"dig @127.0.0.1 -p {self.port} soa {REVERSE} {update}", "ask for axfr")

    def test_a_second_transfer_among_the_sources(self):
        self.start_server(hosts=many(2))
        self.write("now", self.expect(self.axfr(REVERSE), None))
        self.write("forward", self.expect(self.axfr(FORWARD), None))
        self.expect("nsapzone update now forward", "", "warning", "each zone needs its own run")
        self.expect("nsapzone hosts forward | nsapzone update --strict now -")
        self.expect("nsapzone reverse --strict forward", None)

    def test_many_messages_whose_owners_have_several_records(self):
        """Each message must require the whole set that the one before it ends with."""
        stay = {(net(n), f"H{n + 1}.a.test") for n in range(700)}
        foreign = {(net(n), f"x{n}.a.test") for n in range(700)}
        foreign |= {(net(n, "0002"), f"h{n}.a.test") for n in range(700)}
        gone = {(net(n), f"h{n + 2}.a.test") for n in range(700)}
        for kind in ("bind", "knot"):
            self.start_server(kind, stay | foreign | gone)
            self.want({(a, name.lower()) for a, name in stay} | many(700))
            for zone in OTHERS:
                script = self.script(zone, "--within 49.0001 --exclude 'x*' --max-removals 700")
                messages = script.split("send\n")[:-1]
                self.assertGreater(len(messages), 1)
                self.assertLess(max(map(len, messages)), 65536)
                owners = [set(re.findall(r"^update \w+ (\S+)", text, re.M)) for text in messages]
                self.assertEqual(sum(map(len, owners)), len(set().union(*owners)))
                self.send(script)
                self.assertEqual(
                    {(a, name.lower()) for a, name in self.served(zone)[0]},
                    {(a.replace(".", ""), n.lower()) for a, n in stay | foreign | many(700)},
                )

    def test_a_stale_current_changes_nothing(self):
        for kind in ("bind", "knot"):
            self.start_server(kind, many(1500))
            for zone in OTHERS:
                scripts = []
                for hosts, options in (
                    (many(3000), ""),
                    (many(1), "--max-removals 100%"),
                    (many(1501), "--ttl 60"),
                ):
                    self.want(hosts)
                    scripts.append(self.script(zone, options))
                self.want(many(1500) | many(1, 9999))
                self.send(self.script(zone))
                before = self.served(zone)
                for script in scripts:
                    self.assertGreater(script.count("send\n"), 1)
                    self.assertNotEqual(self.sh(self.client, script)[0], 0)
                self.assertTrue(self.served(zone) == before)  # a diff would take minutes

    def test_a_script_that_is_sent_again_changes_nothing(self):
        self.start_server()
        self.want(many(1200))
        script = self.script(REVERSE)
        self.send(script)
        self.want(many(1199))
        self.send(self.script(REVERSE))
        self.assertNotEqual(self.sh("nsupdate", script)[0], 0)
        self.assert_serves(REVERSE, many(1199))

    def test_stale_ttls_bring_back_no_record(self):
        self.start_server(hosts=many(900))
        self.want(many(900))
        script = self.script(REVERSE, "--ttl 60")
        self.want(many(899))
        self.send(self.script(REVERSE))
        self.sh("nsupdate", script)
        self.assert_serves(REVERSE, many(899))

    def test_a_script_that_is_cut_short_is_finished_by_the_next_run(self):
        self.start_server(hosts=many(1000))
        self.want(many(2500, 200))
        for zone in OTHERS:
            lines = self.script(zone).splitlines(True)
            self.send("".join(lines[: lines.index("send\n") + 5]))
            self.assertNotIn(len(self.served(zone)[0]), (1000, 2500))
            self.send(self.script(zone))
            self.assert_serves(zone, many(2500, 200))

    def test_a_signed_zone_under_a_key(self):
        self.start_server(hosts=many(3), updates="key", signed=True)
        self.want(many(3, 1))
        for zone in OTHERS:
            self.expect(f"nsupdate -y {servers.KEY}", stdin=self.script(zone))
            self.assert_serves(zone, many(3, 1))
            owner = reverse_name(net(3)) if zone == REVERSE else "h3.a.test"
            signature = f"{owner}.\t3600\tin\trrsig"
            self.wait_until(lambda: signature in self.transfer(zone).lower(), f"{owner} is signed")
            self.expect(f"{self.axfr(zone)} -y {servers.KEY} | nsapzone update - wanted")
        self.want(many(4, 1))
        self.expect("nsupdate", "", "REFUSED", status=2, stdin=self.script(FORWARD))

    def test_no_name_becomes_a_command(self):
        names = [
            "a\\032b",
            'a\\"b',
            "a\\;b",
            "a\\010update\\032delete\\032a\\.test\\.\\010send\\010",
            "a\\013\\000\\255",
            "\\$a\\(\\\\\\)\\@",
            "#a+b='c",
        ]
        hosts = {(net(n), f"{name}.a.test") for n, name in enumerate(names)}
        for kind in ("bind", "knot"):
            self.start_server(kind)
            for zone in OTHERS:
                others = self.served(zone)[1]
                for wanted in (hosts, many(1)):
                    self.want(wanted)
                    script = self.script(zone)
                    command = r"(server|zone|prereq|update) [\w .\\#-]+\n"
                    self.assertRegex(script, rf"\A({command})+send\n\Z")
                    self.send(script)
                    self.assert_serves(zone, wanted)
                self.assertEqual(self.served(zone)[1], others)

    def test_ttls_count_only_when_asked_for(self):
        for kind in ("bind", "knot"):
            self.start_server(kind, many(2))
            for zone in OTHERS:
                self.want(many(2))
                self.send(self.script(zone, "--ttl 60"))
                self.assertEqual(self.script(zone, "--ttl 60") + self.script(zone), "")
                self.want(many(3) | {(net(0), "h1.a.test")})
                self.send(self.script(zone))
                ttls = sorted(self.served(zone)[0].items())
                self.assertEqual([ttl for _, ttl in ttls], [60, 60, 60, 3600])

    def test_o_refuses_a_file_behind_its_journal(self):
        self.start_server(hosts=many(2))
        self.want(many(3))
        self.send(self.script(REVERSE))
        old = self.read(f"bind/{REVERSE}")
        self.refuse(
            f"ln -s bind/{REVERSE} link; nsapzone reverse --ns a.b --force -o link wanted",
            "journal",
            "nsapzone update",
            status=3,
        )
        self.assertEqual(self.read(f"bind/{REVERSE}"), old)
        self.expect(f"nsapzone update bind/{REVERSE} wanted", None, "journal")


class Planned(UpdateTest):
    def plan(self, zone, hosts, options="", *messages, more="", status=0):
        self.write("now", zone_text(zone, hosts, more))
        command = f"nsapzone update --dry-run {options} now wanted"
        return self.expect(command, None, *messages, status=status).splitlines()

    def test_the_whole_script(self):
        self.write("now", zone_text(FORWARD, many(2)))
        self.want({(net(0), "H0.a.test"), (net(5), "h1.a.test")})
        self.expect(
            "nsapzone update --server '[::1]:5353' now wanted",
            "server ::1 5353\nzone a.test.\n"
            "prereq yxrrset a.test. IN SOA ns.example.org. hostmaster.example.org."
            " 1 7200 900 1209600 300\n"
            f"update delete h1.a.test. IN NSAP 0x{net(1)}\n"
            f"update add h1.a.test. 3600 IN NSAP 0x{net(5)}\nsend\n",
        )

    def test_the_whole_script_for_a_signed_zone(self):
        """RFC 2136 section 2.4: a set that must exist is listed whole, with no TTL."""
        signature = "@ RRSIG SOA 13 2 3600 20300101000000 20200101000000 1 a.test. AAAA\n"
        self.write("now", zone_text(FORWARD, many(2) | {(net(7), "h1.a.test")}, signature))
        self.want(many(3))
        self.expect(
            "nsapzone update now wanted",
            "zone a.test.\n"
            f"prereq yxrrset h1.a.test. IN NSAP 0x{net(1)}\n"
            f"prereq yxrrset h1.a.test. IN NSAP 0x{net(7)}\n"
            "prereq nxrrset h2.a.test. IN NSAP\n"
            f"update delete h1.a.test. IN NSAP 0x{net(7)}\n"
            f"update add h2.a.test. 3600 IN NSAP 0x{net(2)}\nsend\n",
        )

    def test_what_is_left_out_is_left_alone(self):
        now = many(2) | {(net(7, "0002"), "far.a.test"), (net(8), "ns1.a.test")}
        self.want(many(2, 1) | {(net(9, "0002"), "new.a.test"), (net(9), "ns2.a.test")})
        for zone in OTHERS:
            for prefixes in ("--within 49.0001", "--outside 49.0002"):
                self.assertEqual(
                    self.plan(zone, now, f"{prefixes} --exclude 'NS?.*'"),
                    [f"-{net(0)}\th0.a.test", f"+{net(2)}\th2.a.test"],
                )

    def test_delegations_and_aliases_are_left_alone(self):
        names = ["sub", "h.sub", "alias", "h.alias", "moved", "h.moved"]
        self.want({(net(n), f"{name}.a.test") for n, name in enumerate(names)})
        more = f"old.sub {generic(net(9))}\nSUB NS ns.b.\nalias CNAME b.\nmoved DNAME b.\n"
        self.assertEqual(
            self.plan(FORWARD, [], "", "leaving out 4 hosts", more=more),
            [f"+{net(3)}\th.alias.a.test", f"+{net(4)}\tmoved.a.test"],
        )
        self.want(many(2) | {(net(1, "0002"), "far.a.test")})
        more = f"2.0.0.0 NS ns.b.\n{reverse_name(net(0))}. CNAME b.\n"
        self.assertEqual(
            self.plan(REVERSE, [(net(2, "0002"), "b")], "", "leaving out 2", more=more),
            [f"+{net(1)}\th1.a.test"],
        )

    def test_hosts_of_other_zones(self):
        self.want(many(1) | {("47" + net(1)[2:], "h.b.test")})
        for zone in OTHERS:
            self.assertEqual(self.plan(zone, many(1), "", "leaving out 1 address"), [])
            self.assertEqual(self.plan(zone, many(1), "-q"), [])
            self.plan(zone, many(1), "-qv", "now: the served", zone, "wanted: a master file")

    def test_a_zone_is_emptied_only_on_request(self):
        self.want({("47" + net(1)[2:], "h.b.test")})
        for zone in OTHERS:
            self.assertEqual(self.plan(zone, [], "-q"), [])
            self.assertEqual(self.plan(zone, many(1), "", "100%", status=1), [])
            self.assertEqual(len(self.plan(zone, many(1), "-q --max-removals 100%")), 1)

    def test_removals_are_limited_by_default(self):
        self.want(many(7))
        self.assertEqual(len(self.plan(REVERSE, many(10))), 3)
        self.want(many(6))
        self.assertEqual(len(self.plan(REVERSE, many(10), "", "4 of 10", status=1)), 4)
        self.refuse("nsapzone update now wanted", "--max-removals")
        self.assertEqual(len(self.plan(REVERSE, many(10), "--max-removals 4")), 4)

    def test_other_trees_and_dialects(self):
        self.want(many(1))
        for apex, flags, record in (
            ("9.4.nsap", "", "NSAP-PTR h0.a.test."),
            ("9.4.nsap", "--generic", "TYPE23 \\# 11 0268300161047465737400"),
            ("9.4.b.test", "--suffix b.test", "PTR h0.a.test."),
        ):
            self.write("now", SOA)
            script = self.expect(f"nsapzone update {flags} {apex}=now wanted", None)
            self.assertIn(f"add {reverse_name(net(0), apex[4:])}. 3600 IN {record}\n".lower(),
                          script.lower())

    def test_what_is_not_the_served_zone(self):
        self.want(many(1))
        whole = zone_text(REVERSE, many(2))
        for text, message in (
            (";; communications error: connection refused\n", "SOA"),
            ("", "SOA"),
            (";; ->>HEADER<<- opcode: QUERY, status: NOERROR, id: 1\n" + whole, "cut off"),
            ("; Transfer failed.\n", "transfer failed"),
            ("; <<>> DiG 9.18.28 <<>> axfr 9.4.nsap.int\n" + whole, "transfer"),
            (whole + SOA.replace(" 1 ", " 2 "), "one transfer of one zone"),
            (whole.replace("nsap.int", "b.test"), "--suffix"),
            (whole + "0 PTR\n", "<stdin>:7:"),
        ):
            self.refuse("nsapzone update - wanted", message, stdin=text)
        self.refuse("nsapzone update", "served zone", status=2)
        self.refuse("nsapzone update -", "name the sources", status=2, stdin=whole)
        self.refuse("nsapzone update missing wanted", "missing", status=3)
        self.refuse("nsapzone update --server $'a\\nsend' - wanted", "not a server", status=2)
        self.refuse("nsapzone update - wanted missing", "missing", status=3, stdin=whole)

    def test_an_owner_too_large_for_a_message(self):
        self.write("now", zone_text(FORWARD, {(net(n), "h.a.test") for n in range(2000)}))
        self.want({(net(n, "0002"), "h.a.test") for n in range(2000)})
        self.refuse("nsapzone update --max-removals 100% now wanted", "one DNS message")
