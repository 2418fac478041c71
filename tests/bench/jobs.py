"""Commands whose output is checked, and whose time and memory are measured."""

import os
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

ENVIRONMENT = {"LC_ALL": "C"}
ENOUGH_SECONDS = 3  # A job is not repeated once its timed runs have taken this long.


class WrongResult(Exception):
    """A command gave the wrong output or exit status."""


@dataclass
class Job:
    command: list[str]
    wanted: str | Callable[[str], bool]  # the output, or a test of it
    stdin: str = os.devnull
    status: int = 0
    wall_times: list[float] = field(default_factory=list)
    cpu_times: list[float] = field(default_factory=list)
    mebibytes: float = 0

    def is_present(self) -> bool:
        return shutil.which(self.command[0]) is not None

    def from_folder(self, bin_dir: Path) -> "Job":
        """The same work, for another build of the program."""
        command = [str(bin_dir / self.command[0]), *self.command[1:]]
        return Job(command, self.wanted, self.stdin, self.status)

    def wall_seconds(self) -> float:
        return statistics.median(self.wall_times)

    def cpu_seconds(self) -> float:
        return statistics.median(self.cpu_times)

    def check(self) -> None:
        """Runs the command once, to check its output and to measure its memory.

        It runs under time(1), because a child of this process would inherit our peak of memory.
        """
        with open(self.stdin) as source, open("output", "w") as sink:
            done = subprocess.run(
                ["time", "-o", "peak", "-f", "%M", *self.command],
                stdin=source,
                stdout=sink,
                stderr=subprocess.PIPE,
                env={**ENVIRONMENT, "PATH": os.environ["PATH"]},
                text=True,
            )
        out = Path("output").read_text()
        is_right = out == self.wanted if isinstance(self.wanted, str) else self.wanted(out)
        if done.returncode != self.status or not is_right:
            raise WrongResult(
                f"{' '.join(self.command)[:200]}: wrong output, or status {done.returncode}\n"
                f"{out[:500]}{done.stderr[:500]}"
            )
        self.mebibytes = int(Path("peak").read_text().split()[-1]) / 1024

    def run(self) -> None:
        streams = [
            (os.POSIX_SPAWN_OPEN, 0, self.stdin, os.O_RDONLY, 0),
            (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0),
            (os.POSIX_SPAWN_DUP2, 1, 2),
        ]
        program = shutil.which(self.command[0]) or self.command[0]
        start = time.perf_counter()
        pid = os.posix_spawn(program, self.command, ENVIRONMENT, file_actions=streams)
        _, wait_status, usage = os.wait4(pid, 0)
        self.wall_times.append(time.perf_counter() - start)
        self.cpu_times.append(usage.ru_utime + usage.ru_stime)
        status = os.waitstatus_to_exitcode(wait_status)
        if status != self.status:
            raise WrongResult(f"{' '.join(self.command)[:200]}: status {status}")


def measure(jobs: list[Job], runs: int) -> None:
    """The jobs take turns, so that a slow moment affects all of them."""
    for _ in range(runs):
        for job in jobs:
            if sum(job.wall_times) < ENOUGH_SECONDS:
                job.run()
