"""The prompt, the progress line and colour, on a pseudo-terminal."""

import os
import select
import subprocess
import termios

from harness import BIN, ToolTest, net
from scripted import ScriptedServer, nsap

# Under an emulator, BIN holds scripts that run the programs in the folder beside it.
PROGRAM = BIN / "nsaplookup"
if PROGRAM.read_bytes().startswith(b"#!"):
    PROGRAM = BIN.parent / "bin" / PROGRAM.name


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

    def prompting(self, command):
        run = self.start(command, stdin=self.theirs, stdout=self.theirs, stderr=self.theirs)
        self.assertRegex(self.read_until("> "), r"(nsap|net)lookup> $")
        return run

    def type(self, keys):
        """Returns the lines that come between the typed one and the next prompt."""
        os.write(self.ours, keys.encode())
        self.read_until("\n")
        return self.read_until("lookup> ").split("\r\n")[:-1]

    def test_the_prompt_follows_each_answer(self):
        run = self.prompting(f"exec nsaplookup {self.server(0.1)}")
        for name in ("net", "a"):
            self.assertEqual(self.type(f"{name}\n"), [f"{net(1)}\t{name}"])
        self.assertEqual(self.type("\n"), [])
        self.assertIn("Type a name or an NSAP", self.type("help\n")[0])
        self.assertEqual(self.type("help.\n"), [f"{net(1)}\thelp"])
        os.write(self.ours, b"quit\n")
        self.assertEqual(run.wait(60), 0)

    def test_a_prompt_without_editing(self):
        run = self.prompting("NSAP_SERVER= nsaplookup --hosts hosts.txt --short 2>&1 | cat")
        self.assertEqual(self.type("gw\n"), ["49.0001.1921.6800.1001.00"])
        self.assertIn("not in the hosts files", self.type("nobody\n")[0])
        self.assertIn("options go on the command line", self.type("--short\n")[0])
        os.write(self.ours, b"\4")
        self.assertEqual(run.wait(60), 1)

    def test_netlookup_prompts_too(self):
        run = self.prompting("exec netlookup")
        self.assertIn("IPv4 address", self.type("?\n")[0])
        os.write(self.ours, b"exit\n")
        self.assertEqual(run.wait(60), 0)

    def test_editing_and_history(self):
        if b"libedit.so" not in PROGRAM.read_bytes():
            self.skipTest("built without libedit")
        settings = termios.tcgetattr(self.theirs)
        run = self.prompting(f"exec nsaplookup {self.server(0)}")
        self.assertEqual(self.type("ac\x1b[Db\n"), [f"{net(1)}\tabc"])
        self.assertEqual(self.type("\x1b[A\1x\n"), [f"{net(1)}\txabc"])
        self.assertEqual(self.type("ab\x1b[1~\x1b[3~\x1b[4~c\n"), [f"{net(1)}\tbc"])
        self.assertEqual(self.type("a\tb\n"), [f"{net(1)}\ta"])
        self.assertIn("not a host name", self.type("z\u00fcrich\n")[0])
        os.write(self.ours, b"quit\n")
        self.assertEqual(run.wait(60), 1)
        self.assertEqual(termios.tcgetattr(self.theirs), settings)

    def test_a_script_does_not_load_the_editor(self):
        needed = self.expect(f"readelf -d '{PROGRAM}' | grep NEEDED", None)
        self.assertNotIn("libedit", needed)

    def test_names_are_coloured_and_aligned_at_a_terminal(self):
        command = "nsaplookup --replace --hosts hosts.txt '1921.6800.1001  up'"
        for flag, name in (("", "\x1b[36mcore1\x1b[0m"), ("--color never", "core1")):
            self.start(f"{command} {flag}", stdout=self.theirs)
            self.assertEqual(self.read_until("\n"), f"{name}           up\r\n")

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
