"""Searches with errors: their time beside an exact search and beside the peers, and their results."""

import re
import shlex
import sys
from pathlib import Path

from agreement import require
from measure import ROOT, medians_of, output_of, peak_megabytes, print_row, print_titles, rows_of, verdict
from workloads import ALU, letters_of

COUNT = "motifgrep count -t 2 --by pattern "
EXACT = ("exact search", COUNT + f"-p {ALU} chrX.fa")
EDLIB = shlex.join([sys.executable, str(ROOT / "test/benchmark/edlib_scan.py")])
WORD = "GATGAAACGGCAGGCAGAACAGG"
BOWTIE = "bowtie -p 2 --quiet -r -a -v 2 -x chrX words.txt"
CUTADAPT = "cutadapt -j 2 --quiet --revcomp -e 3 -O 24 -g file:nanopore-barcodes.fa --action none nanopore.fq"

# The job, our command, what it is set against, and at most how many times that one's time it should take.
ROWS = [
    ("`-k 3`, a 23-mer, chrX", COUNT + f"-k 3 -p {WORD} chrX.fa", EXACT, 1.75),
    ("`-k 3`, 96 barcodes, 20 Mb", COUNT + "-k 3 -f barcodes.txt chrX-20Mb.fa", EXACT, 7),
    ("`-m 4 --suffix NGG`, 1,000 guides, chrX", COUNT + "-m 4 --suffix NGG -f 1000-guides.txt chrX.fa",
     EXACT, 8),
    ("the same, 10,000 guides", COUNT + "-m 4 --suffix NGG -f 10000-guides.txt chrX.fa", EXACT, 15),
    ("`-m 2`, 10,000 words, chrX", COUNT + "-m 2 -f words.txt chrX.fa", EXACT, 25),
    ("`--best -m 1 --prefix CACCG`, screen", COUNT + "--best -m 1 --prefix CACCG -f library.txt screen.fq",
     ("one pattern", COUNT + f"-p {ALU} screen.fq"), 5),
    ("`amplicon -m 2`, 96 pairs, chrX", "motifgrep amplicon -t 2 -m 2 --primers pairs.tsv chrX.fa",
     ("`locate` with its primers", "motifgrep locate -t 2 -m 2 -f primers.txt chrX.fa"), 1.2),
]

PEERS = [
    ("`-k 3`, a 23-mer, chrX", ROWS[0][1], "edlib", f"{EDLIB} word.txt chrX.fa 3"),
    ("`-k 3 --best`, 96 barcodes, nanopore", COUNT + "-k 3 --best -f nanopore-barcodes.txt nanopore.fq",
     "cutadapt", CUTADAPT),
    ("`-m 2`, 10,000 words, chrX", ROWS[4][1], "bowtie, with its index built", BOWTIE),
]

CLIFFS = [
    ("1,000 guides from chrX, repeats too", "-m 4 --suffix NGG -f chrX-guides.txt chrX.fa"),
    ("77,441 guides", "-m 4 --suffix NGG -f library.txt chrX.fa"),
    ("1,000 guides, `-k 2`", "-k 2 --suffix NGG -f 1000-guides.txt chrX.fa"),
    ("a 23-mer, `-k 6`", f"-k 6 -p {WORD} chrX.fa"),
    ("a 23-mer, `-k 11`, E. coli", f"-k 11 -p {WORD} ecoli.fa"),
    ("96 barcodes, `-k 6`, 20 Mb", "-k 6 -f barcodes.txt chrX-20Mb.fa"),
    ("an adapter, `-k 2`, short reads", "-k 2 -p AGATCGGAAGAGC reads.fq"),
    ("1,000 guides through 100 Mb of N",
     "-m 4 --suffix NGG --ambiguous any --max-ambiguous 1 -f 1000-guides.txt gaps.fa"),
]


def prepare() -> None:
    Path("word.txt").write_text(WORD + "\n")
    output_of("cut -c 1-20 guides.txt 10000.txt | sed -n 1,1000p > chrX-guides.txt")
    output_of("""awk '{ print ">" $1; print }' nanopore-barcodes.txt > nanopore-barcodes.fa""")
    if not Path("chrX.rev.2.ebwt").exists():
        output_of("bowtie-build --threads 2 --quiet chrX.fa chrX")


def check_edlib() -> None:
    for limit in (3, 6):
        expected = {(row[0], row[1]): int(row[2])
                    for row in rows_of(f"{EDLIB} nanopore-barcodes.txt nanopore.fq {limit}")}
        fewest: dict[tuple[str, str], int] = {}
        for row in rows_of(f"motifgrep locate --no-header -k {limit} -f nanopore-barcodes.txt nanopore.fq"):
            fewest[row[0], row[1]] = min(int(row[5]), fewest.get((row[0], row[1]), limit))
        require(fewest == expected, f"edlib: each read's fewest edits for each barcode, `-k {limit}`",
                len(fewest))


def check_cutadapt() -> None:
    """It takes the longest match where we take the fewest edits, so only the reads are compared."""
    ids = " | awk 'NR % 4 == 1 { print $1 }'"
    expected = output_of(CUTADAPT + " --discard-untrimmed" + ids)
    ours = output_of("motifgrep filter -k 3 -f nanopore-barcodes.txt nanopore.fq" + ids)
    require(ours == expected, "cutadapt: the reads with a barcode within three edits", ours.count("\n"))


def check_bowtie() -> None:
    """bowtie puts no hit on an N."""
    output_of("sed -n 1,1000p 10000.txt > 1000.txt")
    words = Path("1000.txt").read_text().split()
    expected = {(words[int(row[0])], row[1], int(row[3]) + 1)
                for row in rows_of(BOWTIE.replace("words.txt", "1000.txt"))}
    ours = {(row[1], row[2], int(row[3]))
            for row in rows_of("motifgrep locate --no-header -m 2 --max-ambiguous 0 -f 1000.txt chrX.fa")}
    require(ours == expected, "`bowtie -v 2 -a`: 1,000 25-mers of chrX", len(ours))


def check_guides() -> None:
    """Every guide against every site with a PAM, as rows of letters."""
    import numpy

    guides = output_of("head -qn 100 1000-guides.txt chrX-guides.txt").split()
    Path("200-guides.txt").write_text("\n".join(guides))
    letters = letters_of("chrX.fa")
    expected = set()
    for strand, text in (("+", letters), ("-", letters[::-1].translate(str.maketrans("ACGT", "TGCA")))):
        codes = numpy.frombuffer(text.encode(), numpy.uint8)
        sites = numpy.flatnonzero((codes[21:-1] == ord("G")) & (codes[22:] == ord("G")))
        columns = [codes[sites + offset] for offset in range(20)]
        for guide in guides:
            misses = numpy.zeros(len(sites), numpy.uint8)
            for column, letter in zip(columns, guide.encode()):
                misses += column != letter
            for site, count in zip(sites[misses <= 4], misses[misses <= 4]):
                expected.add((guide, strand, site + 1 if strand == "+" else len(text) - site - 22, count))
    ours = {(row[1], row[2], int(row[3]), int(row[5]))
            for row in rows_of("motifgrep locate --no-header -m 4 --suffix NGG -f 200-guides.txt chrX.fa")}
    require(ours == expected, "a brute force: 200 guides, half from chrX, `-m 4 --suffix NGG`", len(ours))


def check_amplicons() -> None:
    """The 16S pairs 515F/806R and 27F/1492R. With its default seed, ipcress misses the first."""
    pairs = ["V4 GTGYCAGCMGCCGCGGTAA GGACTACNVGGGTWTCTAAT",
             "full AGAGTTTGATCMTGGCTCAG TACGGYTACCTTGTTACGACTT"]
    Path("16S.txt").write_text("".join(f"{pair}\n" for pair in pairs))
    Path("16S.ipcress").write_text("".join(f"{pair} 1 5000\n" for pair in pairs))
    rows = rows_of("motifgrep amplicon --no-header --primers 16S.txt ecoli.fa")
    ours = sorted((int(row[3]), int(row[5])) for row in rows)
    lines = output_of("ipcress --pretty no --seed 0 16S.ipcress ecoli.fa | grep ^ipcress:").splitlines()
    expected = sorted((int(words[5]) + 1, int(words[3])) for words in map(str.split, lines))
    require(ours == expected, "`ipcress`: two 16S pairs in E. coli", len(ours))
    report = output_of("primersearch -auto -stdout -seqall ecoli.fa -infile 16S.txt -mismatchpercent 0")
    found = re.findall(r"forward strand at (\d+).*?length: (\d+)", report, re.DOTALL)
    expected = sorted((int(start), int(length)) for start, length in found if int(length) <= 5000)
    require(ours == expected, "`primersearch`: the same, up to 5,000 bases", len(ours))


def run() -> None:
    prepare()
    print_titles("The same result as", "Hits")
    for check in (check_edlib, check_cutadapt, check_bowtie, check_guides, check_amplicons):
        check()
    print()
    print_titles("Job", "Ours, s", "MB", "Against", "That, s", "Ratio", "With AVX2, s", "Target", "")
    for job, command, (name, other), target in ROWS:
        ours, theirs, narrow = medians_of([command, other, "env MOTIFGREP_SIMD=avx2 " + command])
        peak = peak_megabytes(command)
        print_row([job, f"{ours:.3f}", f"{peak:.0f}", name, f"{theirs:.3f}", f"{ours / theirs:.2f}",
                   f"{narrow:.3f}", target, verdict(ours <= target * theirs and peak <= 256)])
    print()
    print_titles("Job", "Ours, s", "Peer", "Peer, s")
    for job, command, name, other in PEERS:
        ours, theirs = medians_of([command, other])
        print_row([job, f"{ours:.3f}", name, f"{theirs:.3f}"])
    print()
    print_titles("Hard case", "s", "MB")
    for case, arguments in CLIFFS:
        command = COUNT + arguments
        print_row([case, f"{medians_of([command])[0]:.3f}", f"{peak_megabytes(command):.0f}"])
