#!/usr/bin/env python3
"""Times the tools beside their peers, and prints a Markdown table.

A ratio is our time divided by the other program's. Bold figures miss their target, which is 14 for
growth. A row that has no target against a peer must stay within 1.3 of the baseline.
"""

import argparse
import contextlib
import os
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "cli"))
import servers  # noqa: E402
from jobs import Job, WrongResult, measure  # noqa: E402
from races import RACES, Files, Peer, Race  # noqa: E402

MOST_GROWTH = 14
MOST_AGAINST_BASELINE = 1.3


def print_cells(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_header(has_baseline: bool) -> None:
    figures = ["Time", "CPU", "Memory", "Growth", *["Against baseline"] * has_baseline]
    print_cells(["Work", *figures, "Peer", "Ratio", "Target"])
    print("|---|" + "--:|" * len(figures) + "---|--:|--:|")


def bold_if_missed(text: str, value: float, target: float | None) -> str:
    return text if target is None or value <= target else f"**{text}**"


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


def ratio_cell(ours: Job, theirs: Job, target: float | None) -> str:
    wall = ours.wall_seconds() / theirs.wall_seconds()
    cpu = ours.cpu_seconds() / theirs.cpu_seconds()
    return f"{bold_if_missed(f'{wall:#.3g}', wall, target)} (CPU {cpu:#.3g})"


def memory_cell(race: Race) -> str:
    text = f"{race.ours.mebibytes:.0f} MiB"
    if limit := race.most_mebibytes:
        text = f"{bold_if_missed(text, race.ours.mebibytes, limit)} (target {limit})"
    return text


def growth_cell(race: Race, tenth: Race | None) -> str:
    """Growth is the time for the input, divided by the time for a tenth of it."""
    if not tenth:
        return ""
    factor = race.ours.wall_seconds() / tenth.ours.wall_seconds()
    return bold_if_missed(f"{factor:.1f}", factor, MOST_GROWTH)


def peer_cells(ours: Job, peer: Peer) -> list[str]:
    label = peer.label + " (a tenth of the input)" * peer.is_slow
    target = f"{peer.target:g}" if peer.target else ""
    if not peer.job.is_present():
        return [f"{label}: not on PATH", "", target]
    label += f", {duration(peer.job.wall_seconds())}"
    return [label, ratio_cell(ours, peer.job, peer.target), target]


def checked_baseline(ours: Job, bin_dir: Path) -> Job | None:
    """An older build may be unable to do the work, and that does not end the run."""
    baseline = ours.from_folder(bin_dir)
    try:
        baseline.check()
    except WrongResult:
        return None
    return baseline


def run(title: str, race: Race, tenth: Race | None, runs: int, baseline_dir: Path | None) -> None:
    jobs = [race.ours]
    pairs = [(race.ours, peer) for peer in race.peers if not peer.is_slow]
    if tenth:
        jobs.append(tenth.ours)
        pairs += [(tenth.ours, peer) for peer in tenth.peers if peer.is_slow]
    jobs += [peer.job for _, peer in pairs if peer.job.is_present()]
    for job in jobs:
        job.check()
    baseline = checked_baseline(race.ours, baseline_dir) if baseline_dir else None
    if baseline:
        jobs.insert(1, baseline)
    measure(jobs, runs * race.repeat)

    times = [duration(race.ours.wall_seconds()), duration(race.ours.cpu_seconds())]
    own = [title, *times, memory_cell(race), growth_cell(race, tenth)]
    if baseline:
        has_target = any(peer.target for peer in race.peers)
        own.append(ratio_cell(race.ours, baseline, None if has_target else MOST_AGAINST_BASELINE))
    elif baseline_dir:
        own.append("cannot do it")
    for theirs in [peer_cells(*pair) for pair in pairs] or [["", "", ""]]:
        print_cells(own + theirs)
        own = [""] * len(own)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin_dir", type=Path)
    parser.add_argument(
        "--baseline", metavar="BIN_DIR", type=Path, help="also time another build of the tools"
    )
    parser.add_argument("--hosts", type=int, default=1_000_000, help="scales every input")
    parser.add_argument("--runs", type=int, default=5, help="a slow command gets fewer")
    parser.add_argument(
        "--only",
        metavar="WORD",
        action="append",
        help="filters, zones, configurations, lookups, scaling, or a part of a title; repeatable",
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
    baseline = arguments.baseline.resolve() if arguments.baseline else None
    if baseline and not (baseline / "nsapzone").exists():
        parser.error(f"--baseline: there is no nsapzone in {baseline}")
    os.environ["PATH"] = f"{arguments.bin_dir.resolve()}:{servers.PATH}"
    with tempfile.TemporaryDirectory() as scratch, contextlib.ExitStack() as stack:
        os.chdir(scratch)
        whole, tenth = Files(arguments.hosts, stack), Files(arguments.hosts // 10, stack)
        print_header(baseline is not None)
        for row in chosen:
            race = row.make(whole)
            title = row.title.format(f"{race.count:,}")
            run(title, race, row.make(tenth) if race.count > 1 else None, arguments.runs, baseline)


if __name__ == "__main__":
    try:
        main()
    except WrongResult as wrong:
        sys.exit(str(wrong))
