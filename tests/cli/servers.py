"""Real name servers, started on loopback for the length of a `with` block."""

import base64
import contextlib
import os
import socket
import struct
import subprocess
import tempfile
import time
from pathlib import Path

PATH = os.environ["PATH"] + ":/usr/sbin:/sbin"
_SECRET = base64.b64encode(os.urandom(32)).decode()
KEY = f"hmac-sha256:updater:{_SECRET}"  # for the -y of dig, nsupdate and knsupdate
KEY_FILE = f'key updater {{ algorithm hmac-sha256; secret "{_SECRET}"; }};'  # for their -k


def bind_pair():
    """A UDP and a TCP socket on one free loopback port."""
    while True:
        udp = socket.socket(type=socket.SOCK_DGRAM)
        tcp = socket.socket()
        udp.bind(("127.0.0.1", 0))
        try:
            tcp.bind(udp.getsockname())
            return udp, tcp
        except OSError:
            udp.close()
            tcp.close()


def unused_port():
    udp, tcp = bind_pair()
    with udp, tcp:
        return udp.getsockname()[1]


def wire_name(name):
    labels = [label.encode("latin-1") for label in name.split(".") if label]
    return b"".join(bytes([len(label)]) + label for label in labels) + b"\0"


def _has_soa(port, zone):
    query = struct.pack(">6H", 7, 0x100, 1, 0, 0, 0) + wire_name(zone) + struct.pack(">2H", 6, 1)
    with socket.socket(type=socket.SOCK_DGRAM) as udp:
        udp.settimeout(0.5)
        udp.connect(("127.0.0.1", port))
        try:
            udp.send(query)
            flags, _, answers = struct.unpack(">3H", udp.recv(4096)[2:8])
        except OSError:
            return False
    return flags & 15 == 0 and answers > 0


def _bind(port, home, zones, updates=None, signed=False, control_port=None):
    policy = {
        None: "",
        "open": "allow-update { 127.0.0.1; };",
        "key": "update-policy { grant updater zonesub PTR NSAP; };",
    }[updates]

    signing = {
        False: "",
        True: "dnssec-policy default;",
        "inline": "dnssec-policy default; inline-signing yes;",
    }[signed]

    def options(zone):
        # RFC 1101 puts A records at IN-ADDR.ARPA names.
        names = "check-names ignore;" if zone.lower().endswith("in-addr.arpa") else ""
        return f"{policy} {names} {signing}"

    channel = f"inet 127.0.0.1 port {control_port} allow {{ 127.0.0.1; }} keys {{ updater; }};"
    return ["named", "-g", "-4", "-n", "1", "-c"], [
        f"controls {{ {channel if control_port else ''} }};",
        KEY_FILE,
        "options {",
        f'directory "{home}"; pid-file none; session-keyfile none;',
        f"listen-on port {port} {{ 127.0.0.1; }}; listen-on-v6 {{ none; }};",
        "recursion no; notify no; dnssec-validation no; allow-transfer { 127.0.0.1; };",
        "};",
        *(
            f'zone "{zone}" {{ type primary; file "{file}"; {options(zone)} }};'
            for zone, file in zones.items()
        ),
    ]


def rndc_configuration(control_port):
    defaults = f"default-key updater; default-server 127.0.0.1; default-port {control_port};"
    return f"{KEY_FILE}\noptions {{ {defaults} }};\n"


def _nsd(port, home, zones):
    return ["nsd", "-d", "-c"], [
        "server:",
        f"ip-address: 127.0.0.1@{port}",
        *(f'{key}: ""' for key in ("username", "database", "pidfile", "xfrdfile")),
        f'zonelistfile: "{home}/zones"',
        f'xfrdir: "{home}"',
        "rrl-ratelimit: 0",
        "remote-control:",
        "control-enable: no",
        *(f'zone:\nname: "{zone}"\nzonefile: "{file}"' for zone, file in zones.items()),
    ]


def _knot(port, home, zones, updates=None, signed=False):
    actions = "[transfer, update]" if updates == "open" else "transfer"
    return ["knotd", "-c"], [
        f"server:\n  listen: 127.0.0.1@{port}\n  rundir: {home}",
        f"database:\n  storage: {home}",
        f"acl:\n  - id: local\n    address: 127.0.0.1\n    action: {actions}",
        "template:\n  - id: default\n    zonefile-sync: -1\n    journal-content: none",
        "    acl: local",
        f"    dnssec-signing: {'on' if signed else 'off'}",
        "zone:",
        *(f"  - domain: {zone}\n    file: {file}" for zone, file in zones.items()),
    ]


def _unbound(port, home, stubs):
    """`stubs` maps zones to ports. Every other name is refused, so nothing else is asked."""
    return ["unbound", "-d", "-c"], [
        "server:",
        f"interface: 127.0.0.1@{port}",
        "outgoing-interface: 127.0.0.1",
        *(f'{key}: ""' for key in ("username", "chroot", "pidfile")),
        f'directory: "{home}"',
        "use-syslog: no\ndo-ip6: no\ndo-not-query-localhost: no\nqname-minimisation: no",
        'module-config: "iterator"',
        'local-zone: "." refuse',
        *(f'local-zone: "{zone}" transparent' for zone in stubs),
        *(
            f'stub-zone:\nname: "{zone}"\nstub-addr: 127.0.0.1@{stub}'
            for zone, stub in {**stubs, ".": next(iter(stubs.values()))}.items()
        ),
    ]


@contextlib.contextmanager
def serve(kind, zones, **options):
    """Serves {zone: file} with "bind", "nsd" or "knot", or resolves with "unbound".

    With updates="open", BIND and Knot take updates. With signed=True, they sign the zones.
    BIND also has updates="key", for updates that are signed with KEY, and signed="inline", for
    inline signing. It keeps a journal beside each file, and answers rndc on any control_port.

    Yields the operand that names the server.
    """
    configure = {"bind": _bind, "nsd": _nsd, "knot": _knot, "unbound": _unbound}[kind]
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryFile("w+") as log:
        port = unused_port()
        command, lines = configure(port, home, zones, **options)
        config = Path(home, "server.conf")
        config.write_text("\n".join(lines) + "\n")
        with subprocess.Popen(
            [*command, config], env={"PATH": PATH}, stdin=subprocess.DEVNULL, stdout=log, stderr=log
        ) as server:
            try:
                give_up = time.monotonic() + 60
                for zone in zones:
                    while not _has_soa(port, zone):
                        if server.poll() is not None or time.monotonic() > give_up:
                            log.seek(0)
                            raise RuntimeError(f"{kind} does not serve {zone}:\n{log.read()}")
                        time.sleep(0.02)
                yield f"@127.0.0.1:{port}"
            finally:
                server.terminate()


def port_of(operand):
    return int(operand.rpartition(":")[2])
