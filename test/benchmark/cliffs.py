"""Unusual inputs and settings: `auto` beside each forced algorithm that might beat it."""

from measure import medians_of, print_row, print_titles, verdict
from workloads import ALU

ANY = "kmp rabin-karp boyer-moore automaton aho-corasick simd q-gram"
LINEAR = "kmp boyer-moore automaton aho-corasick"
MOTIFS = "simd q-gram"
COUNT = "motifgrep count --by pattern -a {} "

CASES = [
    ("AT-rich genome and 20-mer", COUNT + "-p TATATATATATAAATTTATA plasmodium.fa", ANY),
    ("100 Mb, nearly all N", COUNT + f"-p {ALU} gaps.fa", ANY),
    ("1 letter, chrX", COUNT + "-p A chrX.fa", ANY),
    ("100,000 letters, chrX", COUNT + "-f long.txt chrX.fa", ANY),
    ("20 leading N, chrX", COUNT + "-p N(20)GGCCGGGC chrX.fa", MOTIFS),
    ("a million 25-mers, chrX", COUNT + "-f 1000000.txt chrX.fa", "rabin-karp aho-corasick q-gram"),
    ("100 guides, `-m 3`, chrX", COUNT + "-m 3 -f guides.txt chrX.fa", MOTIFS),
    ("90 Mb of long reads", COUNT + f"-p {ALU} long-reads.fq", ANY),
    ("genomes from a pipe", "sh -c 'cat genomes.fa | " + COUNT + f"-p {ALU}'", ANY),
    ("genomes, one thread", COUNT + f"-t 1 -p {ALU} genomes.fa", ANY),
    ("genomes, AVX2", "env MOTIFGREP_SIMD=avx2 " + COUNT + f"-p {ALU} genomes.fa", ANY),
    ("10,000 A and a C in 10 Mb of A", COUNT + "-f ac.txt a.fa", LINEAR),
    ("10,000 A in 10 Mb of A", COUNT + "-f a.txt a.fa", LINEAR),
    ("6 kb of telomere in 10 Mb of it", COUNT + "-f telomere.txt telomere.fa", LINEAR),
]


def run() -> None:
    print_titles("Case", "`auto`, s", "Best forced, s", "Worst of those tried, s", "Within 20%")
    for case, command, algorithms in CASES:
        names = algorithms.split()
        auto, *forced = medians_of([command.format(name) for name in ["auto"] + names])
        best, *_, worst = [f"{seconds:.3f} {name}" for seconds, name in sorted(zip(forced, names))]
        print_row([case, f"{auto:.3f}", best, worst, verdict(auto <= 1.2 * min(forced))])
