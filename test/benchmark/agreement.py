"""Checks our hits against the peers' where they do the same job. A difference ends the benchmark."""

import shlex
import sys

from measure import ROOT, output_of, print_row, print_titles, rows_of
from workloads import ADAPTER, ALU, NAME, ZINC_FINGER

ALGORITHMS = ["naive", "kmp", "rabin-karp", "boyer-moore", "automaton", "aho-corasick", "simd", "q-gram"]
LEAST_SCORE = 10
BIOPYTHON = shlex.join([sys.executable, str(ROOT / "test/benchmark/biopython_scan.py")])
BIOPYTHON += f" ten.jaspar ecoli.fa {LEAST_SCORE}"


def require(is_same: bool, what: str, count: int) -> None:
    if not is_same or count == 0:
        sys.exit(f"The results differ, or are empty: {what}")
    print_row([what, f"{count:,}"])


def emboss(program: str, pattern: str, path: str, mismatches: int = 0) -> str:
    strands = "-complement" if program == "fuzznuc" else ""
    return (
        f"{program} -auto -stdout -rformat excel -sequence {path} -pattern '{pattern}' "
        f"-pmismatch {mismatches} {strands}"
    )


def check_seqkit() -> None:
    expected = sorted(rows_of(f"seqkit locate -i -p {ALU} genomes.fa | tail -n +2 | cut -f 1,4-6"))
    is_same = all(
        sorted(rows_of(f"motifgrep locate --no-header -a {name} -p {ALU} {path} | cut -f 1,3-5")) == expected
        for name in ["auto"] + ALGORITHMS
        for path in ("genomes.fa", "genomes.fa.gz", "genomes.fa.bgz")
    )
    require(is_same, "`seqkit locate -i`: ALU in genomes, each algorithm, plain, gzip, BGZF", len(expected))
    kept = output_of(f"seqkit grep -s -p {ADAPTER} reads.fq")
    is_same = output_of(f"motifgrep filter -p {ADAPTER} reads.fq") == kept
    require(is_same, "`seqkit grep -s`: the reads with adapter, to the byte", kept.count("\n") // 4)
    kept = output_of("seqkit grep -f ids.txt reads.fq")
    is_same = output_of("motifgrep filter --in id -f ids.txt reads.fq") == kept
    require(is_same, "`seqkit grep -f`: the reads of a million ids, to the byte", kept.count("\n") // 4)


def check_emboss() -> None:
    for program, pattern, path, mismatches in [
        ("fuzznuc", "TATAWAWR", "chrX.fa", 0),
        ("fuzznuc", ALU, "chrX.fa", 2),
        ("fuzznuc", "TTGACA-N(15,19)-TATAAT", "chrX.fa", 0),
        ("fuzzpro", ZINC_FINGER, "proteins.fa", 0),
    ]:
        peer = rows_of(emboss(program, pattern, path, mismatches))
        expected = sorted((row[4], row[1], row[2]) for row in peer if row[0] != "SeqName")
        ours = rows_of(f"motifgrep locate --no-header -m {mismatches} -p '{pattern}' {path}")
        is_same = sorted((row[2], row[3], row[4]) for row in ours) == expected
        require(is_same, f"`{program}`: `{pattern}` in {path}, {mismatches} mismatches", len(expected))


def check_grep() -> None:
    for match, flag in (("word", "-w"), ("substring", "")):
        expected = int(output_of(f"grep -c {flag} {NAME} proteins-once.fa"))
        ours = int(rows_of(f"motifgrep names --no-header --match {match} -p {NAME} proteins-once.fa")[0][2])
        require(ours == expected, f"`grep -c`: {NAME} as a {match}, in one copy of proteins", expected)
    peer = sorted(output_of(f"ugrep -rzcw {NAME} proteomes").split())
    rows = rows_of(f"motifgrep names --no-header --by file -p {NAME} proteomes")
    is_same = [f"{row[3]}:{row[2]}" for row in rows] == peer
    require(is_same, f"`ugrep -rzcw`: {NAME} in each of the proteomes", sum(int(row[2]) for row in rows))


def check_biopython() -> None:
    tolerance = 0.01
    peer = {tuple(row[:3]): float(row[3]) for row in rows_of(BIOPYTHON)}
    rows = rows_of(f"motifgrep locate --no-header --matrix ten.jaspar --min-score {LEAST_SCORE} ecoli.fa")
    ours = {tuple(row[1:4]): float(row[5]) for row in rows}
    # A window that only one of the two finds must lie at the threshold.
    worst = max(abs(peer.get(key, LEAST_SCORE) - ours.get(key, LEAST_SCORE)) for key in peer.keys() | ours)
    require(worst <= tolerance, f"Biopython: ten matrices on E. coli, scores within {worst:.4f}", len(peer))


def run() -> None:
    print_titles("The same result as", "Hits")
    check_seqkit()
    check_emboss()
    check_grep()
    check_biopython()
