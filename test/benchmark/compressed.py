"""Searches of compressed files, against unpacking alone and against the libraries on one thread."""

import json
import statistics
from collections.abc import Sequence

from measure import ROOT, Timing, output_of, peak_megabytes, print_row, print_titles, timing_of, verdict
from workloads import ALU, packaged

ROUNDS = 15
DNA = f"locate -p {ALU}"
PROTEIN = "locate -p MKVLAAGIVGLL"

# What the file is, and the search. The kernel benchmark times the stages of these three.
USUAL = [
    ("genomes, `gzip -6`", DNA, "genomes.fa.gz"),
    ("reads, `gzip -6`", DNA, "reads.fq.gz"),
    ("proteins, `pigz`", PROTEIN, "proteins.fa.gz"),
]
# What the file is, the search, and its package and name.
AS_PACKAGED = [
    ("chrX, as Debian has it", DNA, "smalt-examples", "/hs37chrXtrunc.fa.gz"),
    ("contigs, likewise", DNA, "smalt-examples", "/contigs.fa.gz"),
    ("8 MB of reads, likewise", DNA, "seqprep-data", "/multiplex_bad_contam_1.fq.gz"),
    ("7 MB of proteins, likewise", PROTEIN, "mmseqs2-examples", "/DB.fasta.gz"),
    ("*E. coli*, likewise", DNA, "bowtie-examples", "/NC_008253.fna.gz"),
]
# What the file is, and a command with places for the program and its threads.
UNUSUAL = [
    ("genomes, `bgzip`", f"{{}} {DNA} {{}} genomes.fa.bgz"),
    ("genomes, `libdeflate-gzip`", f"{{}} {DNA} {{}} libdeflate.fa.gz"),
    ("genomes, `igzip`", f"{{}} {DNA} {{}} igzip.fa.gz"),
    ("genomes in one block, `igzip -0`", f"{{}} {DNA} {{}} one-block.fa.gz"),
    ("genomes in stored blocks", f"{{}} {DNA} {{}} stored.fa.gz"),
    ("chrX in fixed blocks", f"{{}} {DNA} {{}} fixed.fa.gz"),
    ("chrX in members of 2 kB", f"{{}} {DNA} {{}} members.fa.gz"),
    ("240 Mb of N", f"{{}} {DNA} {{}} n.fa.gz"),
    ("genomes, from a pipe", f"sh -c 'cat genomes.fa.gz | {{}} {DNA} {{}}'"),
    ("200 proteomes", f"{{}} {PROTEIN} {{}} proteomes"),
]


def timings_in_turn(commands: Sequence[str], rounds: int = ROUNDS) -> list[list[Timing]]:
    """For each command, its timings. A first round warms the cache."""
    table = [[timing_of(command) for command in commands] for _ in range(rounds + 1)]
    return [list(column) for column in zip(*table[1:])]


def best(timings: list[Timing]) -> float:
    return min(each.wall for each in timings)


def median(timings: list[Timing]) -> float:
    return statistics.median(each.wall for each in timings)


def median_cpu(timings: list[Timing]) -> float:
    return statistics.median(each.cpu for each in timings)


def serial_seconds(path: str) -> float:
    """The time of all fetches, when another thread predecodes: the best of several runs."""
    program = ROOT / "build/test/benchmark/motifgrep_kernels"
    options = f"--benchmark_filter='stages {path}$' --benchmark_repetitions=7 --benchmark_min_time=0.2"
    runs = json.loads(output_of(f"'{program}' --benchmark_format=json {options}"))["benchmarks"]
    return min(float(each["fetch"]) for each in runs if each["run_type"] == "iteration")


def print_against_igzip(title: str, search: str, path: str, has_stages: bool) -> None:
    two, one, igzip = timings_in_turn([f"motifgrep {search} -t 2 {path}", f"motifgrep {search} -t 1 {path}",
                                       f"igzip -t {path}"])
    ratios = [best(two) / best(igzip), median(two) / median(igzip), median_cpu(two) / median_cpu(igzip),
              best(one) / best(igzip)]
    if has_stages:
        ratios.append(serial_seconds(path) / best(igzip))
    is_met = all(ratio <= target for ratio, target in zip(ratios, (0.6, 0.75, 1.15, 1, 0.2)))
    cells = [f"{ratio:.2f}" for ratio in ratios] + ([] if has_stages else [""])
    peaks = [f"{peak_megabytes(f'motifgrep {search} -t {threads} {path}'):.0f}" for threads in (1, 2, 8)]
    print_row([title, f"{median(igzip):.3f}", *cells, ", ".join(peaks), verdict(is_met)])


def print_against_isal(title: str, command: str) -> None:
    """Both start through `env`, so that neither pays more for that."""
    programs = [f"env MOTIFGREP_INFLATE={name} motifgrep" for name in ("builtin", "isal")]
    commands = [command.format(program, f"-t {threads}") for threads in (2, 1) for program in programs]
    two, two_isal, one, one_isal = map(median, timings_in_turn(commands))
    ratios = [two / two_isal, one / one_isal]
    print_row([title, f"{two:.3f}", *[f"{ratio:.2f}" for ratio in ratios], verdict(max(ratios) <= 1.1)])


def print_against_one_thread(title: str, path: str) -> None:
    commands = [f"motifgrep {DNA} -t {threads} {path}" for threads in (2, 1)]
    two, one = map(median, timings_in_turn(commands, 5))
    peaks = [f"{peak_megabytes(command):.0f}" for command in reversed(commands)]
    print_row([title, f"{two:.3f}", f"{two / one:.2f}", ", ".join(peaks), verdict(two / one <= 0.65)])


def run() -> None:
    print_titles("A search, as a share of `igzip -t`", "`igzip -t`, s", "2 threads, best", "Median",
                 "CPU time", "1 thread, best", "Serial part", "MB on 1, 2, 8 threads", "")
    for title, search, path in USUAL:
        print_against_igzip(title, search, path, has_stages=True)
    for title, search, package, name in AS_PACKAGED:
        print_against_igzip(title, search, str(packaged(package, name)[0]), has_stages=False)
    print()
    print_titles("Other gzip files", "2 threads, s", "Share of ISA-L's", "On 1 thread", "")
    for title, command in UNUSUAL:
        print_against_isal(title, command)
    print()
    print_titles("chrX", "2 threads, s", "Share of 1 thread's", "MB on 1, 2 threads", "")
    print_against_one_thread("`bzip2`", "chrX.fa.bz2")
    print_against_one_thread("`xz -T2 -3`", "chrX.fa.xz")
