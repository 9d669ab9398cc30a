#!/usr/bin/env bash
# Gives our output formats to the programs that users read them with.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
PATH=$root/build:$PATH

zcat "$root/example_data/lambda.fa.gz" >"my genome;1.fa"
printf 'a "site"; 5%%=x,y\tGAYTGA-N(1,3)-C\n' >patterns
for query in "-m 1 -f patterns" "--matrix $root/example_data/operator.jaspar"; do
    read -ra words <<<"$query"
    for format in tsv bed gff3; do
        motifgrep locate "${words[@]}" --format $format -o "hits.$format" "my genome;1.fa"
    done
    [[ -s hits.bed ]]
    bedtools getfasta -s -tab -fi "my genome;1.fa" -bed hits.bed 2>/dev/null | cut -f 2 |
        diff - <(awk -F '\t' 'NR > 1 { print $(NF - 1) }' hits.tsv)
    gt gff3validator hits.gff3 2>/dev/null
done
motifgrep filter -p AGATCGGAAGAGC -o kept.fq.gz "$root/example_data/reads_1.fq.gz"
bgzip --test kept.fq.gz
echo "bedtools, GenomeTools and bgzip read the output."
