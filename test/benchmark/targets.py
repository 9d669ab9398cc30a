"""Whole runs against the peers, and peak memory."""

from agreement import BIOPYTHON, LEAST_SCORE, emboss
from charts import speedup_chart
from measure import ROOT, medians_of, peak_megabytes, print_row, print_titles, verdict
from workloads import ADAPTER, ALU, NAME, ZINC_FINGER

SEQKIT = f"seqkit locate -j 2 -i -p {ALU} genomes.fa"
ONE_PATTERN = "motifgrep count -t 2 -f 1.txt chrX.fa"

# The job, our arguments, the peer's name and command, and how many times as fast as it we aim to be.
ROWS = [
    ("20-mer, gzipped genomes", f"locate -p {ALU} genomes.fa.gz", "seqkit", f"{SEQKIT}.gz", 10),
    ("20-mer, genomes", f"locate -p {ALU} genomes.fa", "seqkit", SEQKIT, 50),
    *[
        (f"the same, `-a {name}`", f"locate -a {name} -p {ALU} genomes.fa", "seqkit", SEQKIT, 6)
        for name in ("kmp", "rabin-karp", "boyer-moore")
    ],
    ("the same, BGZF", f"locate -p {ALU} genomes.fa.bgz", "`igzip -t`", "igzip -t -S .bgz genomes.fa.bgz",
     1 / 0.9),
    ("TATAWAWR, chrX", "locate -p TATAWAWR chrX.fa", "fuzznuc", emboss("fuzznuc", "TATAWAWR", "chrX.fa"), 40),
    ("20-mer, 2 mismatches, chrX", f"locate -m 2 -p {ALU} chrX.fa", "fuzznuc",
     emboss("fuzznuc", ALU, "chrX.fa", 2), 50),
    ("100 25-mers, chrX", "count -f 100.txt chrX.fa", "one 25-mer", ONE_PATTERN, 1 / 3),
    ("10,000 25-mers, chrX", "count -f 10000.txt chrX.fa", "one 25-mer", ONE_PATTERN, 1 / 8),
    ("adapter filter, reads", f"filter -p {ADAPTER} reads.fq", "ripgrep",
     f"rg -c -e {ADAPTER} -e GCTCTTCCGATCT reads.fq", 2.7),
    ("protein name, proteins", f"names -p {NAME} proteins.fa", "grep", f"grep -c {NAME} proteins.fa", 2),
    ("protein name, 200 proteomes", f"names --by file -p {NAME} proteomes", "ugrep",
     f"ugrep -J2 -rzc {NAME} proteomes", 1),
    ("a million ids, reads", "filter --in id -f ids.txt reads.fq", "seqkit",
     "seqkit grep -j 2 -f ids.txt reads.fq", 2),
    ("20-mer, reads.bam", f"locate -p {ALU} reads.bam", "samtools", "samtools view -c -@ 1 reads.bam",
     1 / 1.2),
    ("a file of one line", "locate -p GAATTC line.fa", "grep", "grep GAATTC line.fa", 1 / 1.3),
    ("zinc finger, proteins", f"locate -p '{ZINC_FINGER}' proteins.fa", "fuzzpro",
     emboss("fuzzpro", ZINC_FINGER, "proteins.fa"), 25),
    ("ten matrices, E. coli", f"count --matrix ten.jaspar --min-score {LEAST_SCORE} ecoli.fa", "Biopython",
     BIOPYTHON, 100),
]


def as_ratio(speedup: float) -> str:
    rounded = float(f"{speedup:.3g}")
    return f"{rounded:,g}x as fast" if speedup >= 1 else f"{1 / speedup:.2f}x the time"


def run() -> None:
    print_titles("Job", "Ours, s", "MB", "Peer", "Peer, s", "Ratio", "Target", "")
    bars = []
    for job, arguments, peer, peer_command, target in ROWS:
        command = f"motifgrep {arguments} -t 2"
        ours, theirs = medians_of([command, peer_command])
        ratio = theirs / ours
        print_row([job, f"{ours:.3f}", f"{peak_megabytes(command):.0f}", peer, f"{theirs:.3f}",
                   as_ratio(ratio), as_ratio(target), verdict(ratio >= target)])
        if target >= 1 and not job.startswith("the same"):
            bars.append((job, peer, ours, theirs))
    (ROOT / "docs/images/speed.svg").write_text(speedup_chart(bars))

    # The system's copy from its cache is the floor for a plain file.
    print()
    print_titles("Reading alone, on one thread", "s")
    for path in ("genomes.fa", "reads.fq", "proteins.fa"):
        print_row([path, f"{medians_of([f'dd if={path} of=/dev/null bs=128k'])[0]:.3f}"])
    print()
    print_titles("Starting alone", "ms")
    commands = ["motifgrep locate -p GAATTC line.fa", "motifgrep --version", "grep GAATTC line.fa"]
    for command, seconds in zip(commands, medians_of(commands)):
        print_row([f"`{command}`", f"{1000 * seconds:.1f}"])
    print()

    print_titles("Peak memory, MB", "The input once", "Ten times, from a pipe", "Target", "")
    for arguments, path in ((f"-p {ALU}", "genomes.fa"), ("-p A", "chrX.fa")):
        command = f"motifgrep locate -t 2 {arguments}"
        peaks = [peak_megabytes(f"{command} {path}"), peak_megabytes(command, "cat" + f" {path}" * 10)]
        cells = [f"{peak:.0f}" for peak in peaks]
        print_row([f"`locate {arguments} {path}`", *cells, 64, verdict(max(peaks) <= 64)])
