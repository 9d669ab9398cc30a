"""The peer for matrices: prints id, strand, start and score of each window that scores at least so much."""

import sys

from Bio import SeqIO, motifs  # type: ignore[import]


def main(matrices: str, genome: str, least: str) -> None:
    sequence = SeqIO.read(genome, "fasta").seq
    with open(matrices) as lines:
        for motif in motifs.parse(lines, "jaspar"):
            motif.pseudocounts = 0.025
            for position, score in motif.pssm.search(sequence, threshold=float(least)):
                print(motif.matrix_id, "+-"[int(position < 0)], position % len(sequence) + 1, score, sep="\t")


if __name__ == "__main__":
    main(*sys.argv[1:])
