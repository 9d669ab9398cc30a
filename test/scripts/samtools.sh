#!/usr/bin/env bash
# Checks that SAM and BAM, as samtools and Bowtie write them, give the reads that `samtools fastq` gives.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
PATH=$root/build:$PATH

# No name has a space, so this keeps every read.
all_reads() {
    motifgrep filter -v --in header -p 'no name' "$@" 2>>warnings
}

compare() {
    samtools view -b -o "$1.bam" "$1.sam"
    samtools sort -o "$1.sorted.bam" "$1.bam"
    for file in "$1.sam" "$1.bam" "$1.sorted.bam"; do
        # On the minus strand, samtools 1.16 turns '=' into '!'.
        samtools fastq "$file" 2>/dev/null | sed '2~4y/!/=/' >expected.fq
        [[ -s expected.fq ]]
        all_reads "$file" | cmp - expected.fq
        samtools view "$file" | xz -0 | all_reads -t 1 | cmp - expected.fq
        samtools view -u "$file" | all_reads -t 3 | cmp - expected.fq
    done
}

samtools view -h -o unaligned.sam "$root/example_data/reads.bam"
compare unaligned

# Pairs from both strands of a genome that is there twice, so that each has two alignments.
zcat "$root/example_data/lambda.fa.gz" | grep -v '>' | tr -d '\n' >letters
printf '>%s\n%s\n' one "$(<letters)" two "$(<letters)" >twice.fa
bowtie-build --quiet twice.fa twice >/dev/null
fold -w 200 letters | sed -n 1,240p | cut -c 1-50 >left
fold -w 200 letters | sed -n 1,240p | cut -c 151-200 | rev | tr ACGT TGCA >right
as_fastq() {
    awk '{ print "@r" NR "\n" $0 "\n+\n" substr("0123456789ABCDEFGHIJ0123456789abcdefghij0123456789", 1, 50) }' "$@"
}
as_fastq left right >1.fq
as_fastq right left >2.fq
bowtie --quiet --sam -k 2 -x twice -1 1.fq -2 2.fq pairs.sam 2>/dev/null
compare pairs
bowtie --quiet --sam -k 2 -x twice 2.fq single.sam 2>/dev/null
compare single
[[ ! -s warnings ]]

awk 'function times(text, count,   all) {
        for (all = ""; count > 0; count = int(count / 2)) { if (count % 2) all = all text; text = text text }
        return all
    }
    function record(name, flag, cigar, letters, qualities) {
        print name, flag, "c" ++records, 1, 60, cigar, "*", 0, 0, letters, qualities, "NM:i:0\tXA:Z:x"
    }
    BEGIN {
        OFS = "\t"
        for (i = 1; i <= 100000; ++i) print "@SQ", "SN:c" i, "LN:100000000"
        for (flag = 0; flag < 4096; ++flag)
            record("f" flag, flag, "17M", "=ACMGRSVTWYHKDBNa", flag % 3 ? "!ABCDEFGHIJKLMNO~" : "*")
        record("none", 0, "4M", "*", "*")
        record("long", 16, "20000001M", times("GATTACANRY", 2000000) "C", times("0123456789", 2000000) "I")
        record("many", 16, times("2M1I", 50000) "7H", times("GAT", 50000), "*")
    }' >odd.sam
compare odd
[[ $(grep -c "1 primary record has a hard clip.*'many'" warnings) == 9 ]]
echo "SAM and BAM give the reads of samtools fastq."
