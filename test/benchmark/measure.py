"""Runs and times commands, and prints tables."""

import os
import resource
import shlex
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


def output_of(script: str) -> str:
    command = ["bash", "-o", "pipefail", "-c", script]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="latin-1").stdout


def rows_of(script: str) -> list[list[str]]:
    return [line.split("\t") for line in output_of(script).split("\n") if line]


class Timing(NamedTuple):
    wall: float
    cpu: float


def timing_of(command: str) -> Timing:
    """The whole process, with its output to a pipe."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    start = time.perf_counter()
    with subprocess.Popen(shlex.split(command), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout
        while os.read(process.stdout.fileno(), 1 << 16):
            pass
    wall = time.perf_counter() - start
    if process.returncode != 0:
        sys.exit(f"{command}: exit status {process.returncode}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Timing(wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def seconds_of(command: str) -> float:
    return timing_of(command).wall


def medians_of(commands: Sequence[str]) -> list[float]:
    """Runs the commands in turn, so that a slow spell hits all. A first run warms the cache."""
    rounds = [21 if first < 0.5 else 3 for first in map(seconds_of, commands)]
    times: list[list[float]] = [[] for _ in commands]
    for number in range(max(rounds)):
        for command, wanted, taken in zip(commands, rounds, times):
            if number < wanted:
                taken.append(seconds_of(command))
    return [statistics.median(taken) for taken in times]


def peak_megabytes(command: str, feed: str = "true") -> float:
    output_of(f"{feed} | /usr/bin/time -f %M -o peak.txt {command} 2>/dev/null | wc -c")
    return int(Path("peak.txt").read_text()) * 1024 / 1e6


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_titles(*titles: str) -> None:
    print_row(titles)
    print("|" + "---|" * len(titles))


def verdict(is_met: bool) -> str:
    return "met" if is_met else "**missed**"
