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
# Flanks, FASTA and regions are what bedtools makes of our BED.
cp "my genome;1.fa" genome.fa
motifgrep count --zeros --no-header -p A genome.fa | cut -f 1,4 >genome.sizes
query=(-k 1 -p GGGCGGCGAC -p CGACAGGTTACG -p GAATTCAT genome.fa)
motifgrep locate --format bed "${query[@]}" >all.bed
bedtools slop -b 30 -g genome.sizes -i all.bed | bedtools getfasta -s -fi genome.fa -bed - 2>/dev/null | grep -v '>' |
    diff - <(motifgrep locate --flank 30 --format fasta "${query[@]}" | grep -v '>')
bedtools random -seed 1 -n 2000 -l 25 -g genome.sizes >regions.bed
bedtools intersect -u -f 1 -a all.bed -b regions.bed | tee inside.bed |
    diff - <(motifgrep locate --regions regions.bed --format bed "${query[@]}")
[[ -s inside.bed ]]
# Counts by region and by window are those of bedtools intersect.
motifgrep locate --format bed -p GATC -p TTNAA genome.fa >sites.bed
for length in 60 3000; do
    bedtools random -seed $length -n 300 -l $length -g genome.sizes
done | sort -s -k 2,2n -k 3,3n >peaks.bed
for way in sense:-s antisense:-S; do
    bedtools intersect -c -F 1 "${way#*:}" -a peaks.bed -b sites.bed | cut -f 4,7 | diff - <(
        motifgrep count --by region --wide --no-header --strand "${way%:*}" --regions peaks.bed -p GATC -p TTNAA \
            genome.fa | awk -v OFS='\t' '{ print $2, $5 + $6 }')
done
bedtools makewindows -g genome.sizes -w 700 |
    bedtools intersect -c -a - -b <(awk -v OFS='\t' '{ print $1, $2, $2 + 1 }' sites.bed) |
    diff - <(motifgrep count --window 700 --format bedgraph -p GATC -p TTNAA genome.fa)
# Hits in what bedtools cuts out are put back where they came from.
bedtools getfasta -s -name -fi genome.fa -bed peaks.bed |
    motifgrep locate --genome-coordinates --format bed -p GATC -p TTNAA | sort | tee placed.bed |
    diff - <(bedtools intersect -wa -f 1 -a sites.bed -b peaks.bed | sort)
[[ -s placed.bed ]]
motifgrep amplicon -F GATGAGTTCGTGTCC -R GGTTATCGAAATCAG --flank 3 --with label --format gff3 -o pcr.gff3 genome.fa
gt gff3validator pcr.gff3 2>/dev/null

motifgrep filter -p AGATCGGAAGAGC -o kept.fq.gz "$root/example_data/reads_1.fq.gz"
bgzip --test kept.fq.gz
echo "bedtools, GenomeTools and bgzip read the output."
