"""Runs the kernel benchmarks, and estimates from the serial stages what more cores would give."""

import json

from measure import ROOT, medians_of, output_of, print_row, print_titles, verdict
from workloads import ALU

TARGETS = {
    "kmp": ("textbook KMP", 2),
    "boyer-moore": ("std::boyer_moore_searcher", 3),
    "rabin-karp": ("textbook Rabin-Karp", 3),
    "simd": ("Hyperscan", 4),
}
SCALED = [
    ("genomes.fa", f"-p {ALU}"),
    ("genomes.fa.gz", f"-p {ALU}"),
    ("genomes.fa.bgz", f"-p {ALU}"),
    ("reads.fq", f"-p {ALU}"),
    ("genomes.fa", "-m 3 -f guides.txt"),
]


def run() -> None:
    program = ROOT / "build/test/benchmark/motifgrep_kernels"
    # Many short runs in mixed order, so that a slow spell hits all.
    runs = "--benchmark_repetitions=21 --benchmark_min_time=0.2 --benchmark_enable_random_interleaving=true"
    report = json.loads(output_of(f"'{program}' --benchmark_format=json {runs}"))
    results = sorted(report["benchmarks"], key=lambda each: int(each["family_index"]))
    medians = {each["run_name"]: each for each in results if each["name"].endswith("_median")}
    rates = {name: each["bytes_per_second"] for name, each in medians.items() if "bytes_per_second" in each}
    print_titles("Kernel", "GB/s", "Against", "Ratio", "Target", "")
    for name, rate in rates.items():
        cells = [""] * 4
        if name in TARGETS:
            peer, target = TARGETS[name]
            cells = [peer, f"{rate / rates[peer]:.3g}x", f"{target}x", verdict(rate >= target * rates[peer])]
        print_row([name, f"{rate / 1e9:.2f}", *cells])

    print()
    print_titles("`count`", "1 thread, s", "2 threads, s", "Set-up", "Fetch", "Parse",
                 "8 cores, estimate", "32 cores, estimate")
    for path, arguments in SCALED:
        command = f"motifgrep count --by pattern --alphabet dna {arguments}"
        rests = [f"-t 1 {path}", f"-t 2 {path}", "/dev/null"]
        one, two, setup = medians_of([f"{command} {rest}" for rest in rests])
        fetch, parse = medians[f"stages {path}"]["fetch"], medians[f"stages {path}"]["parse"]
        shares = [f"{seconds / one:.0%}" for seconds in (setup, fetch, parse)]
        speedups = [one / (setup + max(fetch, parse, (one - setup) / cores)) for cores in (8, 32)]
        print_row([f"`{arguments.replace(ALU, 'ALU')}` {path}", f"{one:.3f}", f"{two:.3f}", *shares,
                   *[f"{speedup:.1f}x" for speedup in speedups]])
