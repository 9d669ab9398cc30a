"""Runs the named parts of the benchmark in build/workloads. Start it through test/benchmark/run."""

import os
import sys

import agreement
import cliffs
import compressed
import errors
import kernels
import options
import study
import sweep
import targets
import workloads
from measure import ROOT

PARTS = {
    "agreement": agreement.run,
    "targets": targets.run,
    "compressed": compressed.run,
    "errors": errors.run,
    "options": options.run,
    "kernels": kernels.run,
    "cliffs": cliffs.run,
    "sweep": sweep.run,
    "study": study.run,
}


def main(names: list[str]) -> None:
    if not set(names) <= PARTS.keys():
        sys.exit("The parts are: " + ", ".join(PARTS))
    folder = ROOT / "build" / "workloads"
    folder.mkdir(exist_ok=True)
    os.chdir(folder)
    os.environ["PATH"] = f"{ROOT / 'build'}:{ROOT / 'build/seqkit/usr/bin'}:{os.environ['PATH']}"
    workloads.make()
    for name in names or PARTS:
        print(f"\n## {name}\n", flush=True)
        PARTS[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
