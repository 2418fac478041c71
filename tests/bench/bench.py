#!/usr/bin/env python3
"""Races the tools against their peers, and prints a Markdown table."""

import argparse
import contextlib
import os
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "cli"))
import servers  # noqa: E402
from jobs import measure  # noqa: E402
from races import RACES, Files, Race  # noqa: E402

MOST_GROWTH = 14
HEADER = (
    f"| Work | Time | Memory | Growth (target {MOST_GROWTH}) | Peer | Ratio | Target |\n"
    "|---|--:|--:|--:|---|--:|--:|"
)


def judged(text: str, value: float, target: float) -> str:
    return text if value <= target else f"**{text}, missed**"


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def run(title: str, race: Race, tenth: Race | None, runs: int) -> None:
    """Growth is the time for the input, divided by that for a tenth of it."""
    ours = race.ours
    present = [peer.job for peer in race.peers if peer.job.is_present()]
    measure([ours, *present, *([tenth.ours] if tenth else [])], runs * race.repeat)

    memory = f"{ours.mebibytes:.0f} MiB"
    limits = [peer.job.mebibytes for peer in race.peers if peer.bounds_memory]
    for limit in limits + ([race.most_mebibytes] if race.most_mebibytes else []):
        memory = judged(f"{memory} (target {limit:.0f})", ours.mebibytes, limit)
    growth = ""
    if tenth:
        factor = ours.seconds() / tenth.ours.seconds()
        growth = judged(f"{factor:.1f}", factor, MOST_GROWTH)
    own = [title, duration(ours.seconds()), memory, growth]
    for peer in race.peers or [None]:
        if peer is None:
            theirs = ["", "", ""]
        elif not peer.job.is_present():
            theirs = [f"{peer.label}: not on PATH", "", f"{peer.target:g}"]
        else:
            ratio = ours.seconds() / peer.job.seconds()
            theirs = [
                f"{peer.label} ({duration(peer.job.seconds())}, {peer.job.mebibytes:.0f} MiB)",
                judged(f"{ratio:#.3g}", ratio, peer.target),
                f"{peer.target:g}",
            ]
        print("| " + " | ".join(own + theirs) + " |", flush=True)
        own = [""] * len(own)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin_dir", type=Path)
    parser.add_argument("--hosts", type=int, default=1_000_000, help="scales every input")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument(
        "--only",
        metavar="WORD",
        action="append",
        help="filters, zones, lookups, scaling, or a part of a row's title; may be repeated",
    )
    arguments = parser.parse_args()
    if arguments.hosts < 10_000:
        parser.error("--hosts must be at least 10000")
    words = [word.lower() for word in arguments.only or [""]]
    chosen = [
        row for row in RACES if any(word in f"{row.group} {row.title}".lower() for word in words)
    ]
    if not chosen:
        parser.error("no row has that word")
    os.environ["PATH"] = f"{arguments.bin_dir.resolve()}:{servers.PATH}"
    with tempfile.TemporaryDirectory() as scratch, contextlib.ExitStack() as stack:
        os.chdir(scratch)
        whole, tenth = Files(arguments.hosts, stack), Files(arguments.hosts // 10, stack)
        print(HEADER)
        for row in chosen:
            race = row.make(whole)
            title = row.title.format(f"{race.count:,}")
            run(title, race, row.make(tenth) if race.count > 1 else None, arguments.runs)


if __name__ == "__main__":
    main()
