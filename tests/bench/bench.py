#!/usr/bin/env python3
"""Races the tools against their peers. usage: bench.py BIN_DIR [--hosts N] [--runs N]"""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import inputs

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "cli"))
import servers  # noqa: E402

PERL = r'chomp; tr/.//d; print join(".", split(//, reverse $_)), ".NSAP.INT.\n"'


@dataclass
class Job:
    label: str
    command: list[str]
    is_right: Callable[[str], bool]
    stdin: str = os.devnull
    target: float = 0  # for a peer: the most that our time may be, as a multiple of its own

    def check(self) -> None:
        with open(self.stdin) as source:
            done = subprocess.run(self.command, stdin=source, capture_output=True, text=True)
        if done.returncode != 0 or not self.is_right(done.stdout):
            sys.exit(
                f"{self.label}: wrong output, or status {done.returncode}\n"
                f"{done.stdout[:500]}{done.stderr[:500]}"
            )

    def seconds(self) -> float:
        streams = [
            (os.POSIX_SPAWN_OPEN, 0, self.stdin, os.O_RDONLY, 0),
            (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0),
            (os.POSIX_SPAWN_DUP2, 1, 2),
        ]
        program = shutil.which(self.command[0]) or self.command[0]
        start = time.perf_counter()
        pid = os.posix_spawn(program, self.command, {"LC_ALL": "C"}, file_actions=streams)
        status = os.waitpid(pid, 0)[1]
        elapsed = time.perf_counter() - start
        if status != 0:
            sys.exit(f"{self.label} failed")
        return elapsed

    def peak_mebibytes(self) -> float:
        """Through time(1), since a child of this process would inherit its peak."""
        with open(self.stdin) as source:
            done = subprocess.run(
                ["time", "-f", "%M", *self.command],
                stdin=source,
                check=True,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                text=True,
            )
        return int(done.stderr.split()[-1]) / 1024


def medians(jobs: list[Job], runs: int) -> list[float]:
    """The jobs take turns, so that a slow moment falls on all of them."""
    for job in jobs:
        job.check()
    rounds = [[job.seconds() for job in jobs] for _ in range(runs)]
    return [statistics.median(times) for times in zip(*rounds)]


def report(label: str, seconds: float, memory: str, ratio: float, target: float) -> None:
    verdict = "met" if ratio <= target else "MISSED"
    figures = f"{seconds * 1000:>9.2f} ms{memory:>11}{ratio:>8.3f}x"
    print(f"    {label:<18}{figures}, target {target}x: {verdict}", flush=True)


def race(ours: Job, peers: list[Job], runs: int) -> None:
    present = [peer for peer in peers if shutil.which(peer.command[0])]
    own, *others = medians([ours, *present], runs)
    print(f"{ours.label}: {own * 1000:.2f} ms, {ours.peak_mebibytes():.1f} MiB")
    for peer, theirs in zip(present, others):
        memory = f"{peer.peak_mebibytes():.1f} MiB"
        report(peer.label, theirs, memory, own / theirs, peer.target)
    for peer in peers:
        if peer not in present:
            print(f"    {peer.label:<18}not on PATH")


def growth(large: Job, small: Job, runs: int) -> None:
    ten, one = medians([large, small], runs)
    report("a tenth of it", one, "", ten / one, 14)


def write(name: str, text: str) -> str:
    Path(name).write_text(text)
    return name


def filters(hosts: inputs.Hosts, runs: int) -> None:
    count = len(hosts.bare)
    forms = {"bare": hosts.bare, "dotted": hosts.dotted, "names": inputs.reverse_names(hosts)}
    text = {name: inputs.lines(items) for name, items in forms.items()}
    for name, items in forms.items():
        write(name, text[name])
        write(name + ".tenth", inputs.lines(items[: count // 10]))

    def tr(name: str, target: float) -> Job:
        return Job("tr -d .", ["tr", "-d", "."], text[name].replace(".", "").__eq__, name, target)

    one = Job(
        "nsap2ptr, one operand", ["nsap2ptr", hosts.dotted[0]], (forms["names"][0] + "\n").__eq__
    )
    race(one, [Job("/bin/true", ["/bin/true"], "".__eq__, target=1.3)], 200 * runs)
    perl = Job("Perl", ["perl", "-ne", PERL], text["names"].__eq__, "dotted", 0.03)
    for tool, source, result, peers in (
        ("nsap2ptr", "dotted", "names", [tr("dotted", 0.6), perl]),
        ("ptr2nsap", "names", "dotted", [tr("names", 0.6)]),
        ("nsapfmt", "bare", "dotted", [tr("dotted", 1)]),
    ):
        ours = Job(f"{tool}, {count} lines", [tool], text[result].__eq__, source)
        race(ours, peers, runs)
        tenth = inputs.lines(forms[result][: count // 10])
        growth(ours, Job(tool, [tool], tenth.__eq__, source + ".tenth"), runs)


def zones(hosts: inputs.Hosts, runs: int) -> None:
    count = len(hosts.bare)
    zone = write("zone", inputs.zone(hosts, count))
    small = write("zone.tenth", inputs.zone(hosts, count // 10))
    print(f"the zone has {Path(zone).stat().st_size / 1e6:.0f} MB")

    def simdzone(target: float) -> Job:
        return Job(
            "simdzone",
            ["zone-bench", "parse", zone],
            lambda out: f"Parsed {2 * count + 2} records" in out,
            target=target,
        )

    listing = Job(
        f"nsapzone hosts, {count} hosts",
        ["nsapzone", "hosts", zone],
        inputs.table(hosts, count).__eq__,
    )
    race(listing, [simdzone(1)], runs)
    growth(
        listing,
        Job("hosts", ["nsapzone", "hosts", small], inputs.table(hosts, count // 10).__eq__),
        runs,
    )
    pointers = inputs.pointers(hosts)
    reverse = Job(
        f"nsapzone reverse, {count} hosts",
        ["nsapzone", "reverse", zone],
        lambda out: out.endswith("$ORIGIN NSAP.INT.\n" + pointers),
    )
    race(
        reverse,
        [
            Job(
                "named-checkzone",
                ["named-checkzone", "-i", "local", "bench.example", zone],
                lambda out: out.endswith("OK\n"),
                target=0.15,
            ),
            Job(
                "nsd-checkzone",
                ["nsd-checkzone", "bench.example", zone],
                lambda out: "is ok" in out,
                target=0.33,
            ),
            simdzone(3),
        ],
        runs,
    )
    growth(
        reverse,
        Job(
            "reverse",
            ["nsapzone", "reverse", small],
            lambda out: out.count("\tPTR\t") == count // 10,
        ),
        runs,
    )


def lookups(hosts: inputs.Hosts, runs: int) -> None:
    count = len(hosts.bare) // 10
    names = hosts.names[:count]
    zone = Path(write("served", inputs.zone(hosts, count))).resolve()
    with servers.serve("nsd", {"bench.example": zone}) as server:
        port = str(servers.port_of(server))
        at = ["@127.0.0.1", "-p", port]

        def has_first(out: str) -> bool:
            return hosts.bare[0] in out.lower().replace(".", "")

        race(
            Job(
                "nsaplookup, one name",
                ["nsaplookup", server, names[0]],
                inputs.table(hosts, 1).__eq__,
            ),
            [
                Job("kdig", ["kdig", *at, names[0], "TYPE22"], has_first, target=1),
                Job(
                    "drill",
                    ["drill", "-p", port, "@127.0.0.1", names[0], "NSAP"],
                    has_first,
                    target=1,
                ),
                Job("dig", ["dig", "-r", *at, names[0], "NSAP"], has_first, target=0.25),
            ],
            10 * runs,
        )

        plain = write("queries", inputs.lines(names))
        typed = write("typed", inputs.lines([f"{name} NSAP" for name in names]))
        resolvers = write("resolvers", f"127.0.0.1:{port}\n")
        ours = Job(
            f"nsaplookup, {count} names",
            ["nsaplookup", server, "-f", plain],
            inputs.table(hosts, count).__eq__,
        )
        race(
            ours,
            [
                Job(
                    "dnsperf",
                    ["dnsperf", "-s", "127.0.0.1", "-p", port, "-d", typed, "-q", "64"],
                    lambda out: bool(re.search(rf"NOERROR {count} ", out)),
                    target=1.25,
                ),
                Job(
                    "massdns",
                    [
                        "massdns",
                        "--root",
                        "-q",
                        "-r",
                        resolvers,
                        "-b",
                        "127.0.0.1:0",
                        "-t",
                        "22",
                        "-s",
                        "64",
                        "-o",
                        "S",
                        plain,
                    ],
                    lambda out: out.count("bench.example.") == count,
                    target=1,
                ),
                Job(
                    "dig -f",
                    ["dig", "-r", *at, "+short", "-f", typed],
                    lambda out: out.count("0x") == count,
                    target=0.1,
                ),
            ],
            runs,
        )
        few = write("few", inputs.lines(names[: count // 10]))
        growth(
            ours,
            Job(
                "nsaplookup",
                ["nsaplookup", server, "-f", few],
                inputs.table(hosts, count // 10).__eq__,
            ),
            runs,
        )


def main() -> None:
    groups = {"filters": filters, "zones": zones, "lookups": lookups}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin_dir", type=Path)
    parser.add_argument("--hosts", type=int, default=1_000_000)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--only", choices=groups)
    arguments = parser.parse_args()
    os.environ["PATH"] = f"{arguments.bin_dir.resolve()}:{servers.PATH}"
    hosts = inputs.make_hosts(arguments.hosts)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name, group in groups.items():
            if arguments.only in (None, name):
                group(hosts, arguments.runs)


if __name__ == "__main__":
    main()
