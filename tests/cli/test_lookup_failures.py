"""nsaplookup against a server that does what real ones will not."""

import json
import random
import socket
import subprocess
import time

from harness import ToolTest, net, reverse_name
from scripted import (
    A,
    AAAA,
    CNAME,
    DNAME,
    FORMERR,
    HANG_UP,
    NOTAUTH,
    NOTIMP,
    NS,
    NSAP,
    NSAP_PTR,
    NXDOMAIN,
    PTR,
    REFUSED,
    SERVFAIL,
    ScriptedServer,
    nsap,
    number_in,
    record,
)
from servers import unused_port


def honest(query):
    return query.reply(nsap(query.name, net(number_in(query))))


def names(count):
    return "".join(f"h{n}.test\n" for n in range(count))


def answers(numbers):
    return "".join(f"{net(n)}\th{n}.test\n" for n in numbers)


class Scripted(ToolTest):
    def script(self, script, **options):
        server = self.stack.enter_context(ScriptedServer(script, **options))
        self.environment["NSAP_SERVER"] = server.operand
        return server

    def verdict(self, arguments):
        status, out, err = self.sh(f"nsaplookup --json {arguments}")
        self.assertEqual(err, "")
        result = json.loads(out)
        return status, result["status"], result.get("rcode")


class Bulk(Scripted):
    def test_drops_delays_and_doubles(self):
        fates = random.Random(5).choices(
            ["drop", "delay", "double", "plain"], [1, 5, 5, 89], k=20_000
        )

        def script(query):
            fate = fates[number_in(query)]
            if fate == "drop" and query.count == 1:
                return None
            return [(0.03 if fate == "delay" else 0, honest(query))] * (
                2 if fate == "double" else 1
            )

        self.script(script)
        self.expect(
            "nsaplookup --timeout 0.5 --tries 5", answers(range(20_000)), stdin=names(20_000)
        )

    def test_a_silent_name_does_not_hold_back_the_queries_behind_it(self):
        server = self.script(
            lambda query: None if (query.name, query.count) == ("h0.test", 1) else honest(query)
        )
        self.expect("nsaplookup --timeout 3", answers(range(500)), stdin=names(500))
        self.assertEqual(server.queries[-1].name, "h0.test")

    def test_jobs_bounds_the_queries_in_flight(self):
        server = self.script(lambda query: [(0.2, honest(query))])
        self.expect("nsaplookup --jobs 7", answers(range(21)), stdin=names(21))
        self.assertEqual(server.most_waiting, 7)

    def test_rate_is_a_cap(self):
        self.script(honest)
        start = time.monotonic()
        self.expect("nsaplookup --rate 50", answers(range(26)), stdin=names(26))
        self.assertGreater(time.monotonic() - start, 0.49)

    def test_results_and_messages_keep_their_order(self):
        self.script(
            lambda query: (
                [(0.1, honest(query))] if query.name == "h1.test" else query.reply(rcode=NXDOMAIN)
            )
        )
        self.expect(
            "nsaplookup 2>&1",
            answers([1])
            + "nsaplookup: <stdin>:2: 'h2.test': no such name (NXDOMAIN)\n"
            "nsaplookup: <stdin>:3: '49.0001' is too short for a host's address; "
            "use -x to look it up anyway\n",
            status=1,
            stdin="h1.test\nh2.test\n49.0001\n",
        )

    def test_a_slow_answer_after_quick_ones(self):
        server = self.script(lambda query: [(0.8 * (query.name == "h5.test"), honest(query))])
        self.expect("nsaplookup --jobs 1 --timeout 20", answers(range(6)), stdin=names(6))
        self.assertEqual(len(server.queries), 6)

    def test_the_source_port_changes(self):
        server = self.script(honest)
        self.expect("nsaplookup", answers(range(4000)), stdin=names(4000))
        self.assertGreater(len({query.source for query in server.queries}), 2)

    def test_nothing_is_cached(self):
        server = self.script(honest)
        self.expect("nsaplookup --jobs 1 h1.test H1.Test | wc -l", "2\n")
        self.assertEqual(len(server.queries), 2)


class Failures(Scripted):
    def test_reply_codes(self):
        self.script(lambda query: query.reply(rcode=number_in(query)))
        for rcode, wanted in {
            0: (1, "nodata", "NOERROR"),
            NXDOMAIN: (1, "nxdomain", "NXDOMAIN"),
            SERVFAIL: (3, "servfail", "SERVFAIL"),
            REFUSED: (3, "refused", "REFUSED"),
            NOTAUTH: (3, "servfail", "NOTAUTH"),
            FORMERR: (3, "servfail", "FORMERR"),
        }.items():
            self.assertEqual(self.verdict(f"h{rcode}.test"), wanted)

    def test_silence_and_a_closed_port(self):
        server = self.script(lambda query: None)
        self.assertEqual(self.verdict("--timeout 0.1 --tries 2 h1.test"), (3, "timeout", None))
        self.assertEqual(len(server.queries), 2)
        self.assertEqual(
            self.verdict(f"@127.0.0.1:{unused_port()} h1.test"), (3, "unreachable", None)
        )

    def test_a_dead_server_is_not_asked_for_every_line(self):
        server = self.script(lambda query: None)
        self.expect(
            "nsaplookup --timeout 0.1 --json | grep -c '\"timeout\"'",
            "5000\n",
            status=3,
            stdin=names(5000),
        )
        self.assertLess(len(server.queries), 1500)

    def test_fail_over(self):
        good = self.script(honest).operand
        closed = f"@127.0.0.1:{unused_port()}"
        for first in (
            lambda query: None,
            lambda query: query.reply(rcode=REFUSED),
            lambda query: query.reply(rcode=SERVFAIL),
            lambda query: honest(query)[:-3],
        ):
            self.expect(
                f"nsaplookup --timeout 0.5 {closed} {self.script(first).operand} {good}",
                answers(range(200)),
                stdin=names(200),
            )
        self.refuse(
            f"nsaplookup {self.script(lambda q: q.reply(rcode=NXDOMAIN)).operand} {good} h1.test",
            "NXDOMAIN",
        )

    def test_a_server_without_edns(self):
        for refuse in (
            lambda query: query.reply(rcode=FORMERR),
            lambda query: query.reply(rcode=NOTIMP),
            lambda query: query.bare(FORMERR),
            lambda query: query.bare(NOTIMP),
        ):
            self.script(lambda query: refuse(query) if query.edns else honest(query))
            for way in ("", "--tcp"):
                self.expect(
                    f"nsaplookup {way} --tries 1 --timeout 20", answers(range(99)), stdin=names(99)
                )

    def test_a_lame_server(self):
        good = self.script(honest).operand
        lame = self.script(lambda query: query.reply(authoritative=False)).operand
        self.refuse("nsaplookup h1.test", "neither holds the zone nor recurses", status=3)
        self.expect(f"nsaplookup {lame} {good} h1.test", answers([1]))

    def test_truncation_moves_to_tcp(self):
        for cut in (
            lambda query: query.reply(truncated=True),
            lambda query: query.reply(nsap(query.name, net(9)), truncated=True)[:-4],
        ):
            self.script(lambda query: honest(query) if query.tcp else cut(query))
            self.expect("nsaplookup", answers(range(100)), stdin=names(100))
        self.script(lambda query: query.reply(nsap(query.name, net(9)), truncated=True), tcp=False)
        self.refuse("nsaplookup h1.test", "over TCP", status=3)

    def test_a_server_that_hangs_up_after_each_answer(self):
        server = self.script(lambda query: [(0, honest(query)), (0, HANG_UP)])
        self.expect("nsaplookup --tcp", answers(range(100)), stdin=names(100))
        self.assertTrue(all(query.tcp for query in server.queries))

    def test_one_new_connection_takes_the_queries_of_one_that_closed(self):
        for answered in (0, 10):

            def script(query):
                if query.count > 1 or number_in(query) < answered:
                    return honest(query)
                return [(0, HANG_UP)] * (query.name == "h63.test")

            server = self.script(script)
            self.write("names", names(64))
            self.expect("nsaplookup --tcp --tries 1 -f names", answers(range(64)))
            self.assertEqual(server.connections, 2)

    def test_a_query_that_closes_every_connection_fails_alone(self):
        self.script(lambda query: [(0, HANG_UP)] if query.name == "h0.test" else honest(query))
        self.expect("nsaplookup --tcp", answers(range(1, 30)), "h0.test", status=3, stdin=names(30))

    def test_one_broken_reply_fails_one_lookup(self):
        for tcp in (True, False):
            self.script(
                lambda query: (
                    honest(query)[:-3] if query.name == "h50.test" else [(0.01, honest(query))]
                ),
                tcp=tcp,
            )
            self.expect(
                "nsaplookup --tries 1",
                answers([*range(50), *range(51, 100)]),
                "'h50.test'",
                "malformed",
                status=3,
                stdin=names(100),
            )

    def test_a_reply_to_another_question_is_ignored(self):
        def script(query):
            forged = query.reply(nsap(query.name, net(9)))
            return [
                (0, bytes([forged[0] ^ 1]) + forged[1:]),
                (0, forged.replace(b"\2h1", b"\2h2", 1)),
                (0.05, honest(query)),
            ]

        self.script(script)
        self.expect("nsaplookup h1.test", answers([1]))


class RepliesWithNoQuestion(Scripted):
    def test_unbound_refuses_a_client(self):
        port = unused_port()
        self.write(
            "unbound.conf",
            f"server:\ninterface: 127.0.0.1@{port}\naccess-control: 127.0.0.0/8 refuse\n"
            'username: ""\nchroot: ""\npidfile: ""\ndirectory: ""\nuse-syslog: no\ndo-ip6: no\n'
            'outgoing-interface: 127.0.0.1\nmodule-config: "iterator"\nlocal-zone: "." refuse\n',
        )
        server = self.start("exec unbound -d -c unbound.conf", stderr=subprocess.PIPE)
        self.assertTrue(any(b"start of service" in line for line in server.stderr))
        ask = f"@127.0.0.1:{port} --tries 1 --timeout 20"
        for way in ("", "--tcp"):
            self.assertEqual(self.verdict(f"{ask} {way} h1.test"), (3, "refused", "REFUSED"))
        self.expect(
            f"nsaplookup {ask} --json | grep -c REFUSED", "5000\n", status=3, stdin=names(5000)
        )
        self.expect(f"nsaplookup {ask} {self.script(honest).operand} h1.test", answers([1]))

    def test_each_error_goes_to_its_own_query(self):
        self.script(lambda query: query.bare(REFUSED) if number_in(query) % 2 else honest(query))
        for way in ("", "--tcp"):
            self.expect(
                f"nsaplookup {way} --timeout 20",
                answers(range(0, 4000, 2)),
                "REFUSED",
                status=3,
                stdin=names(4000),
            )

    def test_a_header_that_counts_the_question_it_lacks(self):
        self.script(lambda query: query.reply(rcode=SERVFAIL)[:12])
        self.assertEqual(self.verdict("h1.test"), (3, "servfail", "SERVFAIL"))

    def test_nothing_else_is_believed(self):
        stranger = self.stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
        stranger.bind(("127.0.0.1", 0))

        def script(query):
            if not query.tcp:
                stranger.sendto(query.bare(REFUSED), ("127.0.0.1", query.source))
            replies = (
                query.bare(0),
                query.bare(NXDOMAIN),
                query.bare(0)[:7] + b"\1\0\0\0\0" + nsap(query.name, net(9)),
                bytes([query.ident[0] ^ 1]) + query.bare(REFUSED)[1:],
                query.bare(REFUSED)[:11],
                honest(query),
            )
            return [(0, reply) for reply in replies]

        server = self.script(script)
        for way in ("", "--tcp"):
            self.expect(f"nsaplookup {way} h1.test", answers([1]))
        self.assertEqual(len(server.queries), 2)


class Configuration(Scripted):
    def asked(self, server, command):
        server.queries.clear()
        self.sh(command)
        return " ".join(query.name for query in server.queries)

    def test_the_search_list(self):
        server = self.script(
            lambda query: query.reply(rcode=0 if query.name == "a.b.one" else NXDOMAIN)
        )
        self.write("rc", "domain old\nsearch one two # c\noptions ndots:2\n")
        ask = "nsaplookup --resolv-conf rc"
        for command, asked in {
            f"{ask} a.b": "a.b.one a.b.two a.b",
            f"{ask} a.b.c": "a.b.c a.b.c.one a.b.c.two",
            f"{ask} a.": "a",
            f"LOCALDOMAIN='x y' {ask} a": "a.x a.y a",
            f"LOCALDOMAIN= {ask} a": "a",
            f"RES_OPTIONS='bogus no-tld-query' {ask} a": "a.one a.two",
            f"RES_OPTIONS=ndots:1 {ask} a.b": "a.b a.b.one a.b.two",
            "LOCALDOMAIN=x nsaplookup a": "a",
        }.items():
            self.assertEqual(self.asked(server, command), asked, command)
        self.refuse(f"{ask} a.b", "no NSAP")
        self.refuse(f"{ask} a.b.c", "NXDOMAIN")

    def test_the_domain_of_the_host_name(self):
        if self.sh("unshare -ru hostname box.site.test")[0] != 0:
            self.skipTest("no namespace in which to set a host name")
        server = self.script(lambda query: query.reply(rcode=NXDOMAIN))
        ask = "unshare -ru sh -c 'hostname box.site.test; nsaplookup --resolv-conf /dev/null a'"
        self.assertEqual(self.asked(server, ask), "a.site.test a")

    def test_the_search_passes_only_a_domain_that_is_not_served(self):
        def script(query):
            return {
                "refused": query.bare(REFUSED),
                "lame": query.reply(authoritative=False),
                "broken": query.reply(rcode=SERVFAIL),
                "alias": query.reply(record(query.name, CNAME, "h1.refused")),
                "test": honest(query),
            }.get(query.name.partition(".")[2], query.reply(rcode=NXDOMAIN))

        self.script(script)
        for domains, wanted in {
            "refused lame test": (0, "ok"),
            "refused absent": (3, "refused"),
            "broken test": (3, "servfail"),
            "alias test": (3, "refused"),
        }.items():
            self.write("rc", f"search {domains}\n")
            self.assertEqual(self.verdict("--resolv-conf rc h1")[:2], wanted, domains)

    def test_rotate(self):
        servers = [self.script(honest) for _ in range(3)]
        self.write("rc", "search .\noptions rotate\n")
        operands = " ".join(server.operand for server in servers)
        self.expect(f"nsaplookup --resolv-conf rc {operands}", answers(range(30)), stdin=names(30))
        self.assertEqual([len(server.queries) for server in servers], [10, 10, 10])

    def test_an_address_with_an_interface(self):
        try:
            server = self.script(honest, address=("::1", 0))
        except OSError:
            self.skipTest("no IPv6")
        del self.environment["NSAP_SERVER"]
        self.write("rc", f"search .\nnameserver ::1%{socket.if_indextoname(1)}\n")
        self.expect(f"nsaplookup --resolv-conf rc -p {server.port} h1.test", answers([1]))

    def test_a_server_that_cannot_be_used(self):
        server = self.script(honest)
        self.expect(f"nsaplookup @[::1%nosuch] {server.operand} h1.test", answers([1]), "nosuch")
        self.refuse("nsaplookup @[::1%nosuch] h1.test", "no server is left", status=3)
        self.write("rc", "search .\nnameserver ::1%nosuch\nnameserver 127.0.0.1\n")
        self.expect("nsaplookup --resolv-conf rc h1.test", answers([1]))
        self.expect(
            f"NSAP_SERVER= nsaplookup --resolv-conf rc -p {server.port} h1.test h2.test 2>&1",
            "nsaplookup: rc:2: warning: '::1%nosuch' names an interface that this machine does "
            "not have, so this server is skipped\n" + answers([1, 2]),
        )


class Replies(Scripted):
    def test_records_count_in_the_class_that_was_asked(self):
        self.script(
            lambda query: query.reply(
                *(record(query.name, NSAP, bytes([0x49, n]), n) for n in (1, 3, 4))
            )
        )
        for flag, number in {"": 1, "-c ch": 3, "--class HS": 4, "-c CLASS04": 4}.items():
            self.expect(f"nsaplookup --short {flag} a.test", f"49.0{number}\n")
        for wrong in ("ANY", "CLASS255", "CLASS0", "CLASS65536", "4"):
            self.refuse(f"nsaplookup -c {wrong} a.test", "not a class", status=2)

    def test_a_dname_with_no_cname(self):
        def script(query):
            moved = record("old.test", DNAME, "test")
            return {
                "h1.old.test": query.reply(moved),
                "h2.old.test": query.reply(nsap("h2.test", net(2)), moved),
                "h3.a.old.test": query.reply(record("a.old.test", DNAME, "wrong"), moved),
                "h3.a.test": query.reply(record(query.name, CNAME, "h1.old.test")),
                "h4.old.test": query.reply(moved, record(query.name, CNAME, "h5.test")),
                "old.test": query.reply(moved),
                "h1.bold.test": query.reply(moved),
                "h1.loop.test": query.reply(record("loop.test", DNAME, "a.loop.test")),
                "h1.long.test": query.reply(record("long.test", DNAME, ("a" * 62 + ".") * 4)),
            }.get(query.name) or (
                query.reply(record("loop.test", DNAME, "a.loop.test"))
                if "loop" in query.name
                else honest(query)
            )

        self.script(script)
        self.expect("nsaplookup h1.old.test h2.old.test h3.a.old.test", answers([1, 2, 1]))
        self.expect("nsaplookup h4.old.test", answers([5]))
        self.refuse("nsaplookup old.test h1.bold.test", "'old.test': no", "bold.test': no")
        self.refuse("nsaplookup h1.loop.test h1.long.test", "16 steps", "too long", status=3)

    def test_only_records_on_the_chain_count(self):
        self.script(
            lambda query: query.reply(
                nsap("other.test", net(7)),
                nsap("end.test", net(1)),
                record("END.test", NSAP, b"\x49", 3),
                record(query.name, CNAME, "End.test"),
                additional=[nsap(query.name, net(8))],
            )
        )
        self.expect("nsaplookup --short a.test", net(1) + "\n")
        self.script(lambda query: query.reply(nsap("other.test", net(7))))
        self.refuse("nsaplookup a.test", "no NSAP record")

    def test_sixteen_aliases_and_no_more(self):
        self.script(
            lambda query: (
                honest(query)
                if query.name == "h17.test"
                else query.reply(
                    record(query.name, CNAME, f"h{(number_in(query) + 1) % 20 or 18}.test")
                )
            )
        )
        self.expect("nsaplookup h1.test", answers([17]))
        self.refuse("nsaplookup h0.test", "16 steps", status=3)
        self.refuse("nsaplookup h18.test", "loop", status=3)

    def test_data_that_is_no_address(self):
        for data in (b"", bytes(61)):
            self.script(lambda query: query.reply(record(query.name, NSAP, data)))
            self.assertEqual(self.verdict("a.test"), (3, "malformed", None))

    def test_both_forms_of_type_23(self):
        for data in (b"\1h\4test\0", b"\7h.test.", b"\6h.test"):
            self.script(
                lambda query: query.reply(
                    *[record(query.name, NSAP_PTR, data)] * (query.kind == NSAP_PTR)
                )
            )
            self.expect(f"nsaplookup --short {net(1)}", "h.test\n")
        self.script(
            lambda query: query.reply(
                record(query.name, NSAP_PTR, b"\1h\4tes"), record("t", A, bytes(4))
            )
        )
        self.assertEqual(self.verdict(f"--dialect draft {net(1)}"), (3, "malformed", None))

    def test_a_failure_is_not_taken_for_absence(self):
        self.script(
            lambda query: (
                query.reply(record(query.name, PTR, "h.test"))
                if query.name == reverse_name(net(1))
                else query.reply(rcode=SERVFAIL)
            )
        )
        self.refuse(f"nsaplookup {net(1)[:-2]}06", "SERVFAIL", status=3)
        self.refuse(f"nsaplookup --verify {net(1)}", "cannot verify", status=3)

    def test_bytes_from_a_server_are_escaped(self):
        self.script(lambda query: query.reply(record(query.name, PTR, b'\x08a.\x1b \t"\xff;\1b\0')))
        wanted = 'a\\.\\027\\032\\009\\"\\255\\;.b'
        self.expect(f"nsaplookup --short {net(1)}", wanted + "\n")
        self.expect(f"nsaplookup --json {net(1)} | jq -r '.answers[0].name'", wanted + "\n")

    def test_name_servers_from_the_additional_section(self):
        def script(query):
            if query.kind == NS:
                return query.reply(
                    record("test", NS, "b.test"),
                    record("test", NS, "a.test"),
                    additional=[
                        record("a.test", A, bytes([192, 0, 2, 1])),
                        nsap("a.test", net(1)),
                        nsap("x.test", net(9)),
                    ],
                )
            data = {NSAP: nsap("b.test", net(2)), AAAA: record("b.test", AAAA, bytes(15) + b"\1")}
            return query.reply(*[data[query.kind]] if query.kind in data else [])

        server = self.script(script)
        self.expect(
            "nsaplookup --ns test",
            f"{net(1)}\ta.test\n192.0.2.1\ta.test\n{net(2)}\tb.test\n::1\tb.test\n",
        )
        self.assertEqual({query.name for query in server.queries}, {"test", "b.test"})

    def test_what_is_a_name_and_what_an_address(self):
        server = self.script(lambda query: query.reply(rcode=NXDOMAIN))
        for text, kind in {
            "3com1.test": NSAP,
            "163.ca": NSAP,
            "42.de": NSAP,
            "deadbeefdeadbeef": NSAP,
            "0123456789abcdef.io": NSAP,
            "--forward 1234567890123456": NSAP,
            "49.0001.0000.0000.0001.1d": PTR,
            "-x ab": PTR,
            "NS+4900010000000000": PTR,
            "0x4900010000000000": PTR,
            "49.0001.19z1.6800.1002.00": None,
            "49.0001": None,
            "1921.6800.1001": None,
            "10.0.0.1": None,
            "fe80::1": None,
            "a/b": None,
            "4900": None,
            "''": None,
        }.items():
            server.queries.clear()
            self.assertEqual(self.verdict(text)[1], "nxdomain" if kind else "invalid", text)
            self.assertEqual({query.kind for query in server.queries}, {kind} - {None}, text)

    def test_verbose(self):
        server = self.script(honest)
        self.expect(
            "nsaplookup -v h1.test",
            answers([1]),
            f"h1.test. NSAP {server.operand} udp: NOERROR",
            " ms",
        )
