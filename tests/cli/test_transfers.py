"""Zone transfers that the real dig fetches from BIND over a connection that drops."""

import contextlib
import socket
import struct
import threading

import servers
from harness import SOA, ToolTest, net

WHOLE = None
DIG_FORMS = ("", "+nocmd +comments", "+noall +answer", "+multiline", "+onesoa", "+unknownformat")


def forward_zone(numbers, serial=1):
    records = "".join(f"h{n} NSAP 0x{net(n)}\n" for n in numbers)
    return "$ORIGIN drop.test.\n" + SOA.replace(" 1 7200", f" {serial} 7200") + records


def listing(numbers):
    return "".join(sorted(f"{net(n)}\th{n}.drop.test\n" for n in numbers))


def relay(client, port, messages):
    """Passes on the query, and then that many messages of the reply, or all of them."""
    with client, socket.create_connection(("127.0.0.1", port)) as server:
        with client.makefile("rb") as queries, server.makefile("rb") as replies:
            server.sendall(read_message(queries))
            if messages is not WHOLE:
                for _ in range(messages):
                    client.sendall(read_message(replies))
                return
            # dig hangs up when it has the closing SOA, and that ends the loop below.
            waiter = threading.Thread(target=shut_when_closed, args=(client, server))
            waiter.start()
            while data := server.recv(65536):
                client.sendall(data)
            waiter.join()


def read_message(stream):
    length = stream.read(2)
    return length + stream.read(struct.unpack(">H", length)[0])


def shut_when_closed(client, server):
    with contextlib.suppress(OSError):
        client.recv(1)
    server.shutdown(socket.SHUT_RDWR)


@contextlib.contextmanager
def dropping_proxy(attempts):
    """Each attempt is (port of the server, messages to pass on). Yields the proxy's port."""

    def accept_each():
        with contextlib.suppress(OSError):
            for port, messages in attempts:
                relay(listener.accept()[0], port, messages)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=accept_each, daemon=True)
        thread.start()
        try:
            yield listener.getsockname()[1]
        finally:
            listener.shutdown(socket.SHUT_RDWR)
            thread.join(timeout=60)


class DroppedTransfers(ToolTest):
    def serve_hosts(self, numbers, serial=1):
        path = self.write(f"serial{serial}.zone", forward_zone(numbers, serial))
        return servers.port_of(self.serve("bind", {"drop.test": path}))

    def dig(self, *attempts, options=""):
        """A command that makes exactly these attempts. Its status is left to the reader."""
        port = self.stack.enter_context(dropping_proxy(attempts))
        command = f"dig -r @127.0.0.1 -p {port} +tries={len(attempts)} {options} drop.test axfr"
        return f"({command} || true)"

    def test_only_the_whole_attempt_counts(self):
        before, after = range(2000), range(5000, 7000)
        old, new = self.serve_hosts(before), self.serve_hosts(after, serial=2)
        for options in DIG_FORMS:
            with self.subTest(options):
                dig = self.dig((old, 1), (old, 2), (new, WHOLE), options=options)
                self.expect(f"{dig} | tee saved | nsapzone hosts | sort", listing(after))
                self.assertEqual(self.read("saved").count(";; communications error"), 2)
        self.expect("nsapzone upgrade saved | cmp - saved")

    def test_a_transfer_with_no_whole_attempt_changes_nothing(self):
        port = self.serve_hosts(range(2000))
        publish = "nsapzone reverse -q --origin 49 --ns ns.example.org --max-removals 100% -o rev"
        self.expect(f"{publish} serial1.zone; cp rev before")
        for options in DIG_FORMS:
            with self.subTest(options):
                self.expect(f"{self.dig((port, 1), (port, 2), options=options)} > saved")
                self.refuse("nsapzone hosts saved", "transfer", "cut off")
                self.refuse(f"{publish} saved", "transfer")
                self.refuse("nsapzone update rev saved", "transfer")
                self.refuse("nsapzone update saved serial1.zone", "transfer")
        self.expect("cmp rev before")
        self.expect(f"{self.dig((port, 1), (port, WHOLE))} | {publish}; cmp rev before")

    def test_a_long_attempt_through_a_pipe(self):
        """The abandoned attempt is longer than what the tools read ahead."""
        before, after = range(25_000), range(30_000, 30_100)
        old, new = self.serve_hosts(before), self.serve_hosts(after, serial=2)
        self.expect(f"{self.dig((old, 38), (new, WHOLE))} > saved")
        self.assertGreater(self.read("saved").index(";; communications error"), 1 << 20)
        self.expect("cat saved | nsapzone hosts | sort", listing(after))
        self.write("wanted", listing([*after, 40_000]))
        script = self.expect("cat saved | nsapzone update - wanted", None)
        changes = [line for line in script.splitlines() if line.startswith("update ")]
        self.assertEqual([line.split()[1:3] for line in changes], [["add", "h40000.drop.test."]])
        self.assertIn(" 2 7200 ", script)

    def test_a_server_that_cannot_be_reached(self):
        for options in ("", "+nocmd"):
            dig = f"dig -r @127.0.0.1 -p {servers.unused_port()} +tries=1 {options} drop.test axfr"
            self.refuse(f"({dig} || true) | nsapzone hosts", "transfer failed")

    def test_a_transfer_with_comments_and_no_banner(self):
        port = self.serve_hosts(range(2000))
        dig = f"dig -r @127.0.0.1 -p {port} +nocmd +comments drop.test"
        for options in ("", "+question", "+onesoa"):
            self.expect(f"{dig} axfr {options} > whole; head -n 900 whole > cut")
            self.expect("nsapzone hosts whole | sort", listing(range(2000)))
            self.expect("nsapzone update whole serial1.zone")
            self.refuse("nsapzone hosts cut", "cut off")
        for question in ("soa", "any", "any +noquestion", "soa +noquestion +nostats"):
            self.expect(f"{dig} {question} | nsapzone hosts")
