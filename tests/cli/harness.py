"""Runs the built tools, which NSAP_BIN names, in a scratch copy of the fixtures."""

import contextlib
import functools
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import servers

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TOOLS = ("nsapfmt", "nsap2ptr", "ptr2nsap", "nsaplookup", "nsapzone", "netlookup")
BIN = Path(os.environ["NSAP_BIN"]).resolve()

# With a server always named, nothing can fall back on the system's resolver.
ENVIRONMENT = {
    "PATH": f"{BIN}:{servers.PATH}",
    "LC_ALL": "C",
    "TERM": "xterm",
    "NSAP_SERVER": f"127.0.0.1:{servers.unused_port()}",
    "ASAN_OPTIONS": "exitcode=99",
    "LSAN_OPTIONS": f"suppressions={HERE / 'leaks.supp'}:print_suppressions=0",
    "UBSAN_OPTIONS": "exitcode=99",
}
SOA = (
    "$TTL 3600\n@ SOA ns.example.org. hostmaster.example.org. 1 7200 900 1209600 300\n"
    "@ NS ns.example.org.\n"
)


@functools.cache
def is_sanitized():
    """Sanitizers and emulators need more memory and descriptors than the tested limits allow."""
    program = (BIN / "nsapfmt").read_bytes()
    return b"__asan_init" in program or program.startswith(b"#!")


def many(count):
    """For a test of growth, which under a sanitizer can only look for faults of memory."""
    return count // 20 if is_sanitized() else count


def zones_in(folder):
    return {path.stem: path for path in (HERE / "served" / folder).glob("*.zone")}


def net(number, area="0001"):
    digits = f"{number:012d}"
    return f"49.{area}.{digits[:4]}.{digits[4:8]}.{digits[8:]}.00"


def config(name, address):
    return f"hostname {name}\nrouter isis core\n net {address}\n"


def page(numbers, count, has_next):
    """One page of a reply from NetBox."""
    devices = [{"name": f"r{n}", "custom_fields": {"isis_net": net(n)}} for n in numbers]
    link = "http://netbox.example/api/dcim/devices/?offset=50" if has_next else None
    return json.dumps({"count": count, "next": link, "results": devices})


def reverse_name(address, suffix="nsap.int"):
    return ".".join(address.replace(".", "")[::-1]) + "." + suffix


class ToolTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.stack = contextlib.ExitStack()
        self.addCleanup(self.stack.close)
        self.home = Path(self.stack.enter_context(tempfile.TemporaryDirectory()))
        self.environment = dict(ENVIRONMENT)
        self.copy_in(HERE / "fixtures")

    def copy_in(self, folder):
        shutil.copytree(folder, self.home, dirs_exist_ok=True)
        for path in [self.home, *self.home.rglob("*")]:
            path.chmod(path.stat().st_mode | 0o200)

    def write(self, name, content):
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name):
        return (self.home / name).read_bytes().decode("utf-8", "surrogateescape")

    def serve(self, kind, zones):
        return self.stack.enter_context(servers.serve(kind, zones))

    def start(self, command, **streams):
        process = subprocess.Popen(
            ["bash", "-o", "pipefail", "-c", command],
            cwd=self.home,
            env=self.environment,
            **streams,
        )
        self.stack.enter_context(process)
        self.stack.callback(process.kill)
        return process

    def sh(self, command, stdin=""):
        """Returns (status, standard output, standard error)."""
        data = stdin.encode("utf-8", "surrogateescape") if isinstance(stdin, str) else stdin
        pipe = subprocess.PIPE
        process = self.start(command, stdin=pipe, stdout=pipe, stderr=pipe)
        out, err = process.communicate(data, timeout=300)
        return (process.returncode, *(s.decode("utf-8", "surrogateescape") for s in (out, err)))

    def expect(self, command, out="", *messages, status=0, stdin=""):
        """Standard error must hold each of the messages, or be empty. An `out` of None is free."""
        got_status, got_out, err = self.sh(command, stdin)
        context = f"\n$ {command}\n{got_out[:1000]}{err[:2000]}"
        self.assertEqual(got_status, status, context)
        if out is not None and len(out) > 10_000:
            self.assertTrue(got_out == out, context)  # a diff would take too long
        elif out is not None:
            self.assertEqual(got_out, out, context)
        for message in messages:
            self.assertIn(message.lower(), err.lower(), context)
        if not messages:
            self.assertEqual(err, "", context)
        return got_out

    def refuse(self, command, *messages, status=1, stdin=""):
        self.expect(command, "", *messages, status=status, stdin=stdin)

    def peak_mebibytes(self, command):
        self.sh(f"command time -o peak -f %M {command} > /dev/null")
        return int(self.read("peak").split()[-1]) / 1024
