"""The prompt, the progress line and colour, on a pseudo-terminal."""

import os
import select
import signal
import subprocess
import termios
import threading

from harness import BIN, ToolTest, net, reverse_name
from scripted import NXDOMAIN, PTR, ScriptedServer, nsap, record

# Under an emulator, BIN holds scripts that run the programs in the folder beside it.
PROGRAM = BIN / "nsaplookup"
if PROGRAM.read_bytes().startswith(b"#!"):
    PROGRAM = BIN.parent / "bin" / PROGRAM.name
HAS_LIBEDIT = any(
    b"libedit.so" in path.read_bytes() for path in [PROGRAM, *BIN.parent.glob("libnsap.so")]
)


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

    def test_a_setting_is_shown_alone_and_verify_can_change(self):
        run = self.prompting("exec nsaplookup --hosts hosts.txt --short")
        pair = "49.0001.1921.6800.1001.00 core2\n"
        self.assertEqual(self.type("hosts\n"), ["hosts  hosts.txt"])
        self.assertEqual(self.type("verify\n"), ["verify off"])
        self.assertEqual(self.type("verify on\n"), [])
        self.assertIn("mismatch", self.type(pair)[0])
        self.assertIn("on or off", self.type("verify maybe\n")[0])
        self.assertEqual(self.type("verify off\n"), [])
        self.assertEqual(len(self.type(pair)), 2)
        os.write(self.ours, b"q\n")
        self.assertEqual(run.wait(60), 1)

    def test_netlookup_prompts_too(self):
        run = self.prompting("exec netlookup")
        self.assertIn("IPv4 address", self.type("?\n")[0])
        os.write(self.ours, b"exit\n")
        self.assertEqual(run.wait(60), 0)

    def test_editing_and_history(self):
        if not HAS_LIBEDIT:
            self.skipTest("built without libedit")
        settings = termios.tcgetattr(self.theirs)
        run = self.prompting(f"exec nsaplookup {self.server(0)}")
        self.assertEqual(self.type("ac\x1b[Db\n"), [f"{net(1)}\tabc"])
        self.assertEqual(self.type("\x1b[A\1x\n"), [f"{net(1)}\txabc"])
        self.assertEqual(self.type("ab\x1b[1~\x1b[3~\x1b[4~c\n"), [f"{net(1)}\tbc"])
        self.assertEqual(self.type("a\tb\n"), [f"{net(1)}\ta", f"{net(1)}\tb"])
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


class Conversation(ToolTest):
    """The prompt's commands. Standard error is not a terminal, so libedit is not used."""

    edits = False
    CORE1 = "49.0001.1921.6800.1001.00\tcore1"
    CORE2 = "49.0001.1921.6800.1002.00\tcore2"

    def setUp(self):
        super().setUp()
        if self.edits and not HAS_LIBEDIT:
            self.skipTest("built without libedit")
        self.keyboard, self.terminal = os.openpty()
        self.screen, self.output = (self.keyboard, self.terminal) if self.edits else os.pipe()
        for descriptor in {self.keyboard, self.terminal, self.screen, self.output}:
            self.addCleanup(os.close, descriptor)
        self.silence = threading.Event()
        self.dns = self.stack.enter_context(ScriptedServer(self.answer))

    def answer(self, query):
        if query.name == "silent.test":
            return self.silence.set()
        if query.name == "r1.test":
            return query.reply(nsap(query.name, net(1)))
        if query.name == reverse_name(net(1)):
            return query.reply(record(query.name, PTR, "r1.test"))
        return query.reply(rcode=NXDOMAIN)

    def begin(self, arguments, environment=""):
        """setsid makes it the controlling terminal, so that Control-C sends a signal."""
        command = f"{environment} exec setsid --ctty nsaplookup {arguments}"
        self.tool = self.start(command, stdin=self.terminal, stdout=self.output, stderr=self.output)
        return self.until_prompt()

    def with_files(self, arguments="--hosts hosts.txt"):
        self.begin(arguments, "NSAP_SERVER=")

    def until(self, end):
        text = ""
        while not text.endswith(end):
            self.assertTrue(select.select([self.screen], [], [], 60)[0], f"no {end!r} in {text!r}")
            text += os.read(self.screen, 1).decode("latin-1")
        return text

    def until_prompt(self):
        return self.until("lookup> ").splitlines()[:-1]

    def say(self, line):
        os.write(self.keyboard, f"{line}\n".encode())
        if self.edits:
            self.until("\n")
        return self.until_prompt()

    def settings(self):
        return dict(line.split(None, 1) for line in self.say("set"))

    def leave(self, status):
        os.write(self.keyboard, b"quit\n")
        self.assertEqual(self.tool.wait(60), status)

    def test_each_command_changes_its_setting(self):
        self.begin("")
        self.assertEqual(self.say(f"server 127.0.0.1:{self.dns.port}"), [])
        self.assertEqual(self.say("domain test"), [])
        self.assertEqual(self.say("r1"), [f"{net(1)}\tr1.test"])
        self.assertEqual(self.say("area 49.0009 49.0001"), [])
        self.assertEqual(self.say("0000.0000.0001"), [f"{net(1)}\tr1.test"])
        self.assertEqual(self.say("hosts hosts.txt"), [])
        self.assertEqual(self.say("gw r1"), [f"{self.CORE1}.test", f"{net(1)}\tr1.test"])
        self.assertEqual(
            self.settings(),
            {
                "server": f"127.0.0.1:{self.dns.port}",
                "area": "49.0009 49.0001",
                "domain": "test",
                "hosts": "hosts.txt",
                "verify": "off",
            },
        )
        self.assertEqual(self.say("domain none"), [])
        self.assertEqual(self.say("gw"), [self.CORE1])
        self.assertNotIn("server", [query.name for query in self.dns.queries])
        self.leave(0)

    def test_a_bad_value_changes_nothing(self):
        self.with_files()
        before = self.settings()
        self.assertEqual(before["server"], "none")
        for line in ("server 127.0.0.1:0", "area 49.zz", "domain a/b", "domain a b", "hosts gone"):
            self.assertIn(f"{line.split()[0]} is unchanged", self.say(line)[0])
        self.assertIn("cannot set 'type=PTR'", self.say("set type=PTR")[0])
        self.assertEqual(self.settings(), before)
        self.assertEqual(self.say("gw"), [self.CORE1])
        self.leave(1)

    def test_the_area_completes_the_system_ids_in_files(self):
        self.write("show", "Level  System ID      Dynamic Hostname\n2      0000.0000.0001 r1\n")
        self.with_files("--hosts show")
        for area in ("0001", "0002"):
            self.say(f"area 49.{area}")
            self.assertEqual(self.say("r1"), [f"{net(1, area)}\tr1"])

    def test_hosts_from_a_pipe_are_kept(self):
        self.with_files("--hosts <(cat hosts.txt)")
        self.assertIn("cannot be read again", self.say("area 49.0001")[0])
        self.assertEqual(self.say("192.168.1.2"), [self.CORE2])

    def test_several_questions_on_a_line(self):
        self.with_files()
        for line in ("gw core2", "gw, 1921.6800.1002", "49.0001.1921.6800.1001.00 core2.00-00"):
            self.assertEqual(self.say(line), [self.CORE1, self.CORE2])
        answers = self.say("core9 49.0001.1921.6800.101.00 gw")
        self.assertEqual([len(answers), answers[2]], [3, self.CORE1])
        self.assertEqual(self.say("49 00 01 19 21 68 00 10 01 00"), [self.CORE1])

    def test_a_pair_is_verified(self):
        self.with_files("--hosts hosts.txt --verify")
        self.assertIn("mismatch", self.say("49.0001.1921.6800.1001.00 core2")[0])

    def test_any_other_line_is_annotated(self):
        self.with_files("--hosts hosts.txt --color never")
        for line in (
            "%CLNS-5-ADJCHANGE: to {} (Gi0/1) Up",
            "Adjacency to {} is up",
            "Area of {} changed",
            "set protocols isis sysid {}",
            "- {} 27",
            "neighbour={}",
        ):
            wanted = line.format("1921.6800.1002 (core2)")
            self.assertEqual(self.say(line.format("1921.6800.1002")), [wanted])
        self.assertEqual(self.say("no address here!"), ["no address here!"])
        self.leave(0)

    def test_control_c_abandons_the_line(self):
        self.with_files()
        before = termios.tcgetattr(self.terminal)
        for _ in range(2):
            os.write(self.keyboard, b"rubbish\3")
            self.until_prompt()
            self.assertEqual(self.say("gw"), [self.CORE1])
        self.assertEqual(termios.tcgetattr(self.terminal), before)
        self.leave(0)
        self.assertEqual(termios.tcgetattr(self.terminal)[6][termios.VINTR], b"\3")

    def test_control_c_abandons_the_lookup(self):
        self.begin(f"{self.dns.operand} --timeout 1000")
        for interrupt in (
            lambda: os.write(self.keyboard, b"\3"),
            lambda: self.tool.send_signal(signal.SIGINT),
        ):
            self.silence.clear()
            os.write(self.keyboard, b"silent.test\n")
            self.assertTrue(self.silence.wait(60))
            interrupt()
            self.until_prompt()
            self.assertEqual(self.say("r1.test"), [f"{net(1)}\tr1.test"])
        self.leave(0)

    def test_a_pipe_has_no_commands(self):
        command = f"nsaplookup {self.dns.operand}"
        self.refuse(command, "'server': no such name", stdin="server 127.0.0.1\n")


class ConversationWithEditing(Conversation):
    edits = True
