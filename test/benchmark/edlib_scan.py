"""edlib's fewest edits for each record and pattern, on either strand. Arguments: patterns, sequences, K."""

import sys

import edlib  # type: ignore[import]
from Bio import SeqIO  # type: ignore[import]


def main(patterns_path: str, path: str, limit: str) -> None:
    with open(patterns_path) as lines:
        patterns = [line.strip() for line in lines]
    turned = [pattern[::-1].translate(str.maketrans("ACGT", "TGCA")) for pattern in patterns]
    for record in SeqIO.parse(path, "fastq" if path.endswith(".fq") else "fasta"):
        letters = str(record.seq).upper()
        for forms in zip(patterns, turned):
            found = [edlib.align(form, letters, mode="HW", k=int(limit))["editDistance"] for form in forms]
            if max(found) >= 0:
                print(record.id, forms[0], min(each for each in found if each >= 0), sep="\t")


if __name__ == "__main__":
    main(*sys.argv[1:])
