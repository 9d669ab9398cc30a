"""Writes what Biopython reads in a GenBank file as the files that other programs take, for annotation.sh."""

import sys

from Bio import SeqIO  # type: ignore[import]

record = SeqIO.read(sys.stdin, "genbank")
SeqIO.write(record, "genome.fa", "fasta")
with open("genes.bed", "w") as genes, open("cds.gff", "w") as cds, open("proteins.tsv", "w") as proteins:
    for feature in record.features:
        notes = {key: values[0] for key, values in feature.qualifiers.items()}
        parts = [(int(part.start), int(part.end), "+" if part.strand > 0 else "-")
                 for part in feature.location.parts]
        if feature.type == "gene":
            for start, end, _ in parts:
                print(record.id, start, end, notes["locus_tag"], 0, parts[0][2], sep="\t", file=genes)
        if feature.type != "CDS":
            continue
        print(notes["protein_id"], notes["product"], notes["translation"], sep="\t", file=proteins)
        done = 0
        # gffread cannot follow a gene that is spliced in trans.
        for start, end, strand in [] if "trans_splicing" in notes else parts:
            print(record.id, ".", "CDS", start + 1, end, ".", strand, -done % 3,
                  f"Parent={notes['protein_id']}", sep="\t", file=cds)
            done += end - start
