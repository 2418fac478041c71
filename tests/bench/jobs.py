"""Commands whose output is checked, and whose time and memory are measured."""

import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

ENVIRONMENT = {"LC_ALL": "C"}
SLOW_SECONDS = 3  # a job that takes longer is timed only in the run that checks it


@dataclass
class Job:
    command: list[str]
    wanted: str | Callable[[str], bool]  # the output, or a test of it
    stdin: str = os.devnull
    status: int = 0
    times: list[float] = field(default_factory=list)
    mebibytes: float = 0

    def is_present(self) -> bool:
        return shutil.which(self.command[0]) is not None

    def seconds(self) -> float:
        return statistics.median(self.times)

    def check(self) -> None:
        """Through time(1), since a child of this process would inherit its peak of memory."""
        with open(self.stdin) as source, open("output", "w") as sink:
            start = time.perf_counter()
            done = subprocess.run(
                ["time", "-o", "peak", "-f", "%M", *self.command],
                stdin=source,
                stdout=sink,
                stderr=subprocess.PIPE,
                env={**ENVIRONMENT, "PATH": os.environ["PATH"]},
                text=True,
            )
            elapsed = time.perf_counter() - start
        out = Path("output").read_text()
        is_right = out == self.wanted if isinstance(self.wanted, str) else self.wanted(out)
        if done.returncode != self.status or not is_right:
            sys.exit(
                f"{' '.join(self.command)[:200]}: wrong output, or status {done.returncode}\n"
                f"{out[:500]}{done.stderr[:500]}"
            )
        self.mebibytes = int(Path("peak").read_text().split()[-1]) / 1024
        if elapsed > SLOW_SECONDS:
            self.times.append(elapsed)

    def run(self) -> None:
        streams = [
            (os.POSIX_SPAWN_OPEN, 0, self.stdin, os.O_RDONLY, 0),
            (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0),
            (os.POSIX_SPAWN_DUP2, 1, 2),
        ]
        program = shutil.which(self.command[0]) or self.command[0]
        start = time.perf_counter()
        pid = os.posix_spawn(program, self.command, ENVIRONMENT, file_actions=streams)
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        self.times.append(time.perf_counter() - start)
        if status != self.status:
            sys.exit(f"{' '.join(self.command)[:200]}: status {status}")


def measure(jobs: list[Job], runs: int) -> None:
    """The jobs take turns, so that a slow moment falls on all of them."""
    for job in jobs:
        job.check()
    quick = [job for job in jobs if not job.times]
    for _ in range(runs):
        for job in quick:
            job.run()
