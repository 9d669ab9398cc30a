"""Makes the inputs in the current folder, from the example data of Debian's packages and seeded draws."""

import gzip
import itertools
import os
import random
import re
import subprocess
import zlib
from pathlib import Path

from measure import output_of

ALU = "GGCCGGGCGCGGTGGCTCAC"
ADAPTER = "AGATCGGAAGAGC"
ZINC_FINGER = "C-x(2,4)-C-x(3)-[LIVMFYWC]-x(8)-H-x(3,5)-H"
VECTOR = "TTGTGGAAAGGACGAAACACCG"
SCAFFOLD = "GTTTTAGAGCTAGAAATAGCAAGTTAAAATAAGGC"
NAME = "'50S ribosomal protein L3'"


def packaged(package: str, ending: str) -> list[Path]:
    paths = [Path(line) for line in output_of(f"dpkg -L {package}").splitlines() if line.endswith(ending)]
    if not paths or not all(path.exists() for path in paths):
        raise SystemExit(f"{package} lacks {ending}; does dpkg leave out /usr/share/doc on this machine?")
    return paths


def unpacked(package: str, ending: str) -> bytes:
    return gzip.decompress(packaged(package, ending)[0].read_bytes())


def letters_of(path: str) -> str:
    with open(path) as lines:
        return "".join(line.strip() for line in lines if not line.startswith(">")).upper()


def write_lines(path: str, lines: list[str]) -> None:
    Path(path).write_text("\n".join(lines) + "\n")


def make_sequences() -> None:
    chromosome = unpacked("smalt-examples", "/hs37chrXtrunc.fa.gz")
    parasite = unpacked("smalt-examples", "/genome_1.fa.gz")
    bacterium = unpacked("bowtie-examples", "/NC_008253.fna.gz")
    proteins = unpacked("mmseqs2-examples", "/DB.fasta.gz")
    reads = b"".join(unpacked("seqprep-data", f"/multiplex_bad_contam_{mate}.fq.gz") for mate in (1, 2))
    for name, content in {
        "chrX.fa": chromosome,
        "plasmodium.fa": parasite,
        "ecoli.fa": bacterium,
        "genomes.fa": chromosome + unpacked("smalt-examples", "/contigs.fa.gz") + parasite + bacterium,
        "reads.fq": reads * 4,
        "proteins-once.fa": proteins,
        "proteins.fa": proteins * 20,
    }.items():
        Path(name).write_bytes(content)
    subprocess.run("gzip -6 -kf genomes.fa && bgzip -c genomes.fa > genomes.fa.bgz", shell=True, check=True)


def make_bam() -> None:
    # These reads have '.' for N, which samtools import refuses.
    subprocess.run("sed '2~4y/./N/' reads.fq | samtools import -0 - -o reads.bam", shell=True, check=True)


def matrix(number: int, draw: random.Random) -> str:
    """Ten to sixteen columns of 200 sites, most with a strong favourite."""
    weights = [[draw.random() ** 5 for _ in "ACGT"] for _ in range(draw.randint(10, 16))]
    rows = [" ".join(str(round(200 * each[base] / sum(each))) for each in weights) for base in range(4)]
    return f">M{number} M{number}\n" + "\n".join(f"{base} [ {row} ]" for base, row in zip("ACGT", rows))


def make_library() -> None:
    """JASPAR, if the variable of that name gives its file, or else as many made-up matrices."""
    draw = random.Random(5)
    made_up = [matrix(number, draw) for number in range(2346)]
    path = os.environ.get("JASPAR")
    write_lines("library.jaspar", Path(path).read_text().splitlines() if path else made_up)


def make_drawn() -> None:
    draw = random.Random(1)
    letters = letters_of("chrX.fa")

    def stretch(length: int) -> str:
        while "N" in (text := letters[(start := draw.randrange(len(letters) - length)):start + length]):
            pass
        return text

    for count in (1, 100, 10_000, 1_000_000):
        write_lines(f"{count}.txt", [stretch(25) for _ in range(count)])
    write_lines("guides.txt", [stretch(20) + "NGG" for _ in range(100)])
    write_lines("long.txt", [stretch(100_000)])
    write_lines("ten.jaspar", [matrix(number, draw) for number in range(10)])
    write_lines("gaps.fa", [">gaps"] + ["N" * 5_000_000 + stretch(100_000) for _ in range(20)])
    reads = [stretch(100 + min(int(draw.expovariate(1 / 15_000)), 100_000)) for _ in range(6000)]
    write_lines("long-reads.fq", [f"@read\n{read}\n+\n{'5' * len(read)}" for read in reads])
    write_lines("a.fa", [">a", "A" * 10_000_000])
    write_lines("a.txt", ["A" * 10_000])
    write_lines("ac.txt", ["A" * 10_000 + "C"])
    write_lines("telomere.fa", [">telomere", "TTAGGG" * 1_700_000])
    write_lines("telomere.txt", ["TTAGGG" * 1000])
    write_lines("many.jaspar", [matrix(number, draw) for number in range(800)])
    write_lines("peaks.bed", [f"X\t{start}\t{start + 500}" for start in range(0, len(letters) - 500, 50_000)])
    write_lines("line.fa", [">line", "TTGAATTCAA"])


def make_for_errors() -> None:
    draw = random.Random(2)

    def bases(length: int) -> str:
        return "".join(draw.choices("ACGT", k=length))

    def screen_read(number: int, guide: str) -> str:
        if draw.random() < 0.1:
            place = draw.randrange(len(guide))
            guide = guide[:place] + bases(1) + guide[place + 1:]
        letters = bases(draw.randrange(9)) + VECTOR + guide + SCAFFOLD
        return f"@read{number}\n{letters[:75]}\n+\n{'I' * 75}"

    for name, count, length in (("1000-guides", 1000, 20), ("10000-guides", 10_000, 20), ("barcodes", 96, 24),
                                ("words", 10_000, 25), ("primers", 192, 22)):
        write_lines(f"{name}.txt", [bases(length) for _ in range(count)])
    primers = Path("primers.txt").read_text().split()
    write_lines("pairs.tsv", [f"p{index}\t{primers[index]}\t{primers[index + 96]}" for index in range(96)])
    library = [bases(20) for _ in range(77_441)]
    write_lines("library.txt", library)
    write_lines("screen.fq", [screen_read(number, draw.choice(library)) for number in range(1_000_000)])
    write_lines("chrX-20Mb.fa", [">chrX", letters_of("chrX.fa")[:20_000_000]])
    kit = packaged("qcat", "/PBC096_5p.yml")[0].read_text()
    write_lines("nanopore-barcodes.txt", re.findall(r"^  sequence: ([ACGT]{24})$", kit, re.MULTILINE)[:96])
    Path("nanopore.fq").write_bytes(unpacked("qcat-examples", "/barcode_1k.fastq.gz"))


def make_proteomes() -> None:
    """The proteins in 200 gzipped files, each in a folder of its own, as NCBI's downloads are."""
    records = Path("proteins.fa").read_bytes()[1:].rstrip().split(b"\n>")
    for number in range(200):
        share = records[number * len(records) // 200:(number + 1) * len(records) // 200]
        folder = Path(f"proteomes/{number:03}")
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "protein.faa.gz").write_bytes(gzip.compress(b">" + b"\n>".join(share) + b"\n", 6))


def make_ids() -> None:
    """A million: those of every tenth read, and made-up ones that no read has."""
    ids = output_of("awk 'NR % 40 == 1 { print substr($1, 2) }' reads.fq | sort -u").split()
    write_lines("ids.txt", ids + [f"{ids[0]}.{number}" for number in range(1_000_000 - len(ids))])


def make_peaks() -> None:
    starts = random.Random(3).sample(range(len(letters_of("chrX.fa")) - 200), 50_000)
    write_lines("many-peaks.bed", [f"X\t{start}\t{start + 200}\tpeak{start}" for start in starts])


def gene_lines(chromosome: str, number: int, start: int, draw: random.Random) -> list[str]:
    """A gene of ten exons, with a row for it, its transcript, and each exon and CDS."""
    strand = draw.choice("+-")
    gene = f'gene_id "GENE{number:011}";'
    transcript = f'{gene} transcript_id "TRANSCRIPT{number:011}";'
    name = f' gene_name "ABC{number}"; gene_biotype "protein_coding";'
    rows = [("gene", start, start + 9150, ".", gene), ("transcript", start, start + 9150, ".", transcript)]
    for exon in range(10):
        rows += [(kind, start + 1000 * exon, start + 1000 * exon + 149, phase,
                  f'{transcript} exon_number "{exon + 1}";') for kind, phase in (("exon", "."), ("CDS", "0"))]
    return [f"{chromosome}\tmade\t{kind}\t{first}\t{last}\t.\t{strand}\t{phase}\t{notes}{name}"
            for kind, first, last, phase, notes in rows]


def make_annotations() -> None:
    draw = random.Random(4)
    letters = letters_of("chrX.fa")
    starts = sorted(draw.sample(range(1, len(letters) - 10_000), 2000))
    write_lines("genes.gtf", [line for number, start in enumerate(starts)
                              for line in gene_lines("X", number, start, draw)])
    with open("large.gtf", "w") as large:
        for number in range(3_000_000 // 22 + 1):
            lines = gene_lines(f"chr{number // 6000 + 1}", number, 1 + number % 6000 * 20_000, draw)
            print(*lines, sep="\n", file=large)
    rows = [row.split() for row in Path("many-peaks.bed").read_text().splitlines()]
    write_lines("peaks.fa", [f">{name}\n{letters[int(start):int(end)]}" for _, start, end, name in rows])
    Path("refseq.gbk").write_bytes(unpacked("any2fasta-examples", "/test.gbk.gz") * 20)


def make_inline_barcodes() -> None:
    """So that over a third of the reads have one: 96 of the words of four bases, tied to the start."""
    words = random.Random(6).sample(["".join(word) for word in itertools.product("ACGT", repeat=4)], 96)
    write_lines("inline.txt", [f"{number}\t<{word}" for number, word in enumerate(words)])


def make_for_reads() -> None:
    output_of("head -n 80000 screen.fq > screen20k.fq && head -n 1000 library.txt > 1000-of-library.txt")
    words = [guide[:8] for guide in Path("1000-guides.txt").read_text().split()]
    write_lines("anchored-expressions.txt", ["^" + word for word in words])
    write_lines("anchored-motifs.txt", ["<" + word for word in words])


def make_compressed() -> None:
    """The usual files, and one of each kind that is hard for our gzip decoder."""
    chromosome = Path("chrX.fa").read_bytes()
    fixed = zlib.compressobj(1, zlib.DEFLATED, 31, 8, zlib.Z_FIXED)
    for name, content in {
        "stored.fa.gz": gzip.compress(Path("genomes.fa").read_bytes(), 0),
        "fixed.fa.gz": fixed.compress(chromosome) + fixed.flush(),
        "members.fa.gz": b"".join(gzip.compress(chromosome[start:start + 2000], 6)
                                  for start in range(0, len(chromosome), 2000)),
        "n.fa.gz": gzip.compress(b">n\n" + (b"N" * 60 + b"\n") * 4_000_000, 6),
    }.items():
        Path(name).write_bytes(content)
    output_of("gzip -6 -kf reads.fq && pigz -kf proteins.fa"
              " && libdeflate-gzip < genomes.fa > libdeflate.fa.gz"
              " && igzip < genomes.fa > igzip.fa.gz && igzip -0 < genomes.fa > one-block.fa.gz"
              " && bzip2 -kf chrX.fa && xz -T2 -3 -kf chrX.fa")


def make() -> None:
    if not Path("complete").exists():
        make_sequences()
        make_drawn()
        make_for_errors()
        Path("complete").touch()
    if not Path("reads.bam").exists():
        make_bam()
    if not Path("many-peaks.bed").exists():
        make_peaks()
    if not Path("ids.txt").exists():
        make_proteomes()
        make_ids()
    if not Path("refseq.gbk").exists():
        make_annotations()
    if not Path("chrX.fa.xz").exists():
        make_compressed()
    make_library()
    make_inline_barcodes()
    make_for_reads()
