"""Standard streams that are closed, non-blocking, slow or interrupted."""

import fcntl
import os
import signal
import subprocess
import threading
import time
import unittest

from harness import ToolTest, is_sanitized, net
from scripted import ScriptedServer, nsap, number_in

COMMANDS = (
    "nsapfmt -f hosts.txt",
    "nsap2ptr -f hosts.txt",
    "ptr2nsap 9.4.nsap.int",
    "nsaplookup --hosts hosts.txt core1",
    "nsapzone hosts hosts.txt",
    "netlookup --rr '10.0.0.0/8 a.test'",
    "nsapfmt --help",
)


class Streams(ToolTest):
    def test_output_that_is_closed_or_full(self):
        for command in COMMANDS:
            self.refuse(f"{command} >&-", "standard output: Bad file descriptor", status=3)
            self.refuse(f"{command} > /dev/full", "No space", status=3)

    def test_input_that_is_closed_or_a_directory(self):
        for tool in (
            "nsapfmt",
            "nsaplookup",
            "nsaplookup --annotate",
            "nsapzone check",
            "netlookup",
        ):
            self.refuse(f"{tool} <&-", "<stdin>: Bad file descriptor", status=3)
            self.refuse(f"{tool} < routers", "<stdin>: Is a directory", status=3)

    def test_closed_standard_error_costs_no_result(self):
        self.expect("nsapfmt x 4901 2>&-", "49.01\n", status=1)
        self.expect(
            "nsapzone forward -o z >&- 2>&-; grep -vc '^;' z", "1\n", stdin=f"{net(1)[:-1]}6 a.b\n"
        )

    def test_a_closed_pipe_is_silent_even_if_the_signal_is_ignored(self):
        self.write("many", "core1\n" * 100_000)
        for trap in ("", "trap '' PIPE; "):
            self.expect(
                trap + "nsaplookup --hosts hosts.txt --short -f many | head -n 1",
                "49.0001.1921.6800.1001.00\n",
                status=128 + signal.SIGPIPE,
            )

    def test_non_blocking_pipes_short_writes_and_signals(self):
        source, feed = os.pipe()
        drain, sink = os.pipe()
        for end in (source, sink):
            os.set_blocking(end, False)
            fcntl.fcntl(end, fcntl.F_SETPIPE_SZ, 4096)
        run = self.start("exec nsapfmt", stdin=source, stdout=sink, stderr=subprocess.PIPE)
        os.close(source)
        os.close(sink)
        text = "".join(f"{net(2 * n + 1)} Köln\n" for n in range(5000))

        def trickle():
            data = text.replace(".", "").replace("\n", "\r\n").encode("utf-16")
            for piece in (
                data[:1],
                data[1:2],
                *(data[at : at + 1001] for at in range(2, len(data), 1001)),
            ):
                os.write(feed, piece)
                for stop_and_go in (signal.SIGSTOP, signal.SIGCONT):
                    os.kill(run.pid, stop_and_go)
            os.close(feed)

        feeder = threading.Thread(target=trickle)
        feeder.start()
        time.sleep(0.3)  # so that the output pipe fills
        with open(drain, "rb") as out:
            self.assertTrue(out.read().decode() == text)
        feeder.join()
        self.assertEqual((run.wait(), run.stderr.read()), (0, b""))

    @unittest.skipIf(is_sanitized(), "UBSan needs descriptors of its own")
    def test_few_descriptors(self):
        server = self.stack.enter_context(
            ScriptedServer(
                lambda query: query.reply(nsap(query.name, net(number_in(query))))[
                    : None if query.count > 1 else -3
                ]
            )
        )
        self.expect(
            f"ulimit -n 10; nsaplookup {server.operand} --short --jobs 1024",
            "".join(net(n) + "\n" for n in range(100)),
            stdin="".join(f"h{n}.test\n" for n in range(100)),
        )
        self.write("one", "h1.test\n" * 100)
        self.refuse(
            f"ulimit -n 4; nsaplookup {server.operand} -f one", "too many open files", status=3
        )
        self.write("loop", "$INCLUDE loop\n")
        self.refuse("ulimit -n 8; nsapzone hosts loop", "too many open files", status=3)
        self.expect(
            "ulimit -n 6; nsapzone hosts routers/{ios,xr,nxos,arista,huawei}.cfg "
            "routers/{frr,junos}.conf | wc -l",
            "9\n",
        )

    def test_lookups_under_way_are_printed_when_input_fails(self):
        server = self.stack.enter_context(
            ScriptedServer(lambda query: [(0.2, query.reply(nsap(query.name, net(1))))])
        )
        self.expect(
            f"nsaplookup {server.operand} --short a.test -f /dev/zero",
            net(1) + "\n",
            "1 MiB",
            status=3,
        )

    def test_messages_hold_no_control_bytes(self):
        self.write("a\x1b[2J", b"\x1b]0;x\x07\xc2\x9b\xff IN NSAP \x1b\n")
        for command in (
            "nsapfmt -f a?[*",
            "nsapzone check a?[*",
            "nsapzone check --json a?[*",
            "nsaplookup -f a?[*",
            "nsapfmt --style $'\\e'",
            "nsapfmt -f $'\\e'",
        ):
            _, out, err = self.sh(command)
            self.assertRegex(out + err, r"\A[ -~\n]+\Z")
