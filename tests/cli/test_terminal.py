"""The prompt, the progress line and colour, on a pseudo-terminal."""

import os
import select
import subprocess

from harness import ToolTest, net
from scripted import ScriptedServer, nsap


class Terminal(ToolTest):
    def setUp(self):
        super().setUp()
        self.ours, self.theirs = os.openpty()
        self.addCleanup(os.close, self.ours)
        self.addCleanup(os.close, self.theirs)

    def read_until(self, end):
        text = ""
        while end not in text:
            self.assertTrue(select.select([self.ours], [], [], 60)[0], f"no {end!r} in {text!r}")
            text += os.read(self.ours, 1).decode("latin-1")
        return text

    def server(self, delay):
        return self.stack.enter_context(
            ScriptedServer(lambda query: [(delay, query.reply(nsap(query.name, net(1))))])
        ).operand

    def test_the_prompt_follows_each_answer(self):
        run = self.start(
            f"exec nsaplookup {self.server(0.1)}",
            stdin=self.theirs,
            stdout=self.theirs,
            stderr=self.theirs,
        )
        self.assertEqual(self.read_until("> "), "nsaplookup> ")
        for name in ("net", "a"):
            os.write(self.ours, name.encode() + b"\n")
            self.assertEqual(self.read_until("> "), f"{name}\r\n{net(1)}\t{name}\r\nnsaplookup> ")
        os.write(self.ours, b"\4")
        self.assertEqual(run.wait(60), 0)

    def test_progress_is_shown_and_then_cleared(self):
        run = self.start(
            f"nsaplookup {self.server(1.6)} --timeout 30 a.test; echo end >&2",
            stdout=subprocess.PIPE,
            stderr=self.theirs,
        )
        shown = self.read_until("end")
        self.assertIn("\r0 done, 0 failed, 1 waiting", shown)
        self.assertTrue(shown.endswith("\r\x1b[Kend"), repr(shown))
        self.assertEqual(run.stdout.read().decode(), f"{net(1)}\ta.test\n")

    def test_a_typed_line_is_never_held_back_as_a_title(self):
        self.start("exec nsapfmt", stdin=self.theirs, stdout=self.theirs, stderr=self.theirs)
        os.write(self.ours, b"hello\n")
        self.assertIn("<stdin>:1: 'hello'", self.read_until("is not an NSAP"))

    def test_colour_only_at_a_terminal(self):
        for setting, coloured in (("", True), ("NO_COLOR=1", False), ("TERM=dumb", False)):
            self.start(f"{setting} nsapfmt --explain {net(1)}; echo THE END", stdout=self.theirs)
            self.assertEqual("\x1b[" in self.read_until("THE END"), coloured)
        self.assertNotIn("\x1b", self.expect(f"nsapfmt --explain {net(1)}", None))
