"""nsaplookup against a server that does what real ones will not."""

import json
import random
import time

from harness import ToolTest, net, reverse_name
from scripted import (
    A,
    AAAA,
    CNAME,
    FORMERR,
    HANG_UP,
    NOTAUTH,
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
            "-x looks it up all the same\n",
            status=1,
            stdin="h1.test\nh2.test\n49.0001\n",
        )

    def test_a_slow_answer_after_quick_ones(self):
        server = self.script(lambda query: [(0.8 * (query.name == "h5.test"), honest(query))])
        self.expect("nsaplookup --jobs 1 --timeout 20", answers(range(6)), stdin=names(6))
        self.assertEqual(len(server.queries), 6)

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
        self.script(lambda query: query.reply(rcode=FORMERR) if query.edns else honest(query))
        self.expect("nsaplookup", answers(range(200)), stdin=names(200))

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


class Replies(Scripted):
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

    def test_the_search_list(self):
        server = self.script(
            lambda query: query.reply(rcode=0 if query.name == "a.b.one" else NXDOMAIN)
        )
        self.write("rc", "domain old\nsearch one two # c\noptions ndots:2\n")
        for name, asked in (
            ("a.b", "a.b.one a.b.two a.b"),
            ("a.b.c", "a.b.c a.b.c.one a.b.c.two"),
            ("a.", "a"),
        ):
            server.queries.clear()
            self.refuse(
                f"nsaplookup --resolv-conf rc {name}", "no NSAP" if name == "a.b" else "NXDOMAIN"
            )
            self.assertEqual([query.name for query in server.queries], asked.split())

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
