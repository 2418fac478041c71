"""Real IS-IS routers, run by FRR for the length of a `with` block.

Each lives in namespaces that have no name, and whose first process ends when its standard input
closes. So two runs cannot meet, and nothing outlives a run, however that ends.
"""

import contextlib
import select
import subprocess
import tempfile

import servers

PATIENCE = 60  # seconds, for any one step
UNSHARE = ["unshare", "--net", "--uts", "--mount", "--pid", "--fork", "--kill-child"]
BOOT = """
set -e
hostname "$0"
mount -t tmpfs tmpfs /run
mount -t tmpfs tmpfs /var/tmp
install -d -o frr -g frr /run/frr
ip link set lo up
for daemon in zebra isisd; do /usr/lib/frr/$daemon -d -P 0 -f /dev/null >&2; done
echo ready
exec cat
"""
ENVIRONMENT = {"PATH": servers.PATH, "LC_ALL": "C"}


def _run(command):
    return subprocess.run(
        command,
        env=ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )


def obstacle():
    """Why this user cannot run routers here, or nothing."""
    probe = _run([*UNSHARE, "mount", "-t", "tmpfs", "tmpfs", "/run"])
    return f"no right to make namespaces ({probe.stderr.strip()})" if probe.returncode else None


class Router:
    def __init__(self, name, pid):
        self.name = name
        self.pid = pid

    def run(self, *command):
        done = _run(["nsenter", f"--target={self.pid}", "--net", "--uts", "--mount", *command])
        if done.returncode:
            raise RuntimeError(f"{self.name}: {' '.join(command)}\n{done.stdout}{done.stderr}")
        return done.stdout

    def ask(self, *commands):
        return self.run("vtysh", *(word for command in commands for word in ("-c", command)))

    def session(self, *commands):
        """As a terminal's log would have it, with the prompts."""
        return "".join(f"{self.name}# {command}\n{self.ask(command)}" for command in commands)

    def configure(self, *statements):
        self.ask("configure terminal", *statements)

    def join(self, other):
        """At each end, the interface is called "to-" and the name of the other."""
        here, there = f"to-{other.name}", f"to-{self.name}"
        self.run(*f"ip link add name {here} type veth peer name {there} netns {other.pid}".split())
        self.run("ip", "link", "set", here, "up")
        other.run("ip", "link", "set", there, "up")


@contextlib.contextmanager
def router(name):
    with tempfile.TemporaryFile("w+") as log, subprocess.Popen(
        [*UNSHARE, "sh", "-c", BOOT, name],
        env=ENVIRONMENT,
        cwd="/",
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=log,
    ) as process:
        try:
            answered = select.select([process.stdout], [], [], PATIENCE)[0]
            if not answered or not process.stdout.readline():
                log.seek(0)
                raise RuntimeError(f"the router {name} does not start:\n{log.read()}")
            yield Router(name, process.pid)
        finally:
            try:
                process.communicate(timeout=PATIENCE)  # returns when its last daemon is gone
            finally:
                process.kill()
