#!/usr/bin/env bash
# Genes, promoters and proteins of a real genome, against Biopython, bedtools and gffread.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"
install_packages python3-biopython bedtools gffread
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
PATH=$root/build:$PATH

zcat "$root/example_data/chloroplast.gb.gz" >genome.gb
/usr/bin/python3 -B "$root/test/python/entries_to_files.py" <genome.gb
proteins_of() {
    motifgrep locate --proteins --no-header --with description -E -p '.+' "$@" |
        awk -F '\t' -v OFS='\t' '{ print $1, $9, $7 }'
}
[[ $(wc -l <proteins.tsv) == 85 ]]
proteins_of genome.gb | diff - proteins.tsv
# Without the stated translations only ndhD differs: its start codon is made by RNA editing.
awk '/\/translation="/ { skips = 1 } !skips { print } /"$/ { skips = 0 }' genome.gb >bare.gb
proteins_of bare.gb | sed '/NADH dehydrogenase subunit 4\t/s/\tT/\tM/' | diff - proteins.tsv
# gffread leaves a start codon other than ATG as it is.
gffread -y gffread.fa -g genome.fa cds.gff 2>/dev/null
proteins_of --annotation cds.gff genome.fa | sed 's/\t\t./\t/' | sort |
    diff - <(motifgrep locate --no-header -E -p '[A-Z]+' gffread.fa | cut -f 1,7 | sed 's/\t./\t/' | sort)

# Of equally near genes, ours is one of those that bedtools lists.
sort -k 2,2n genes.bed >sorted.bed
motifgrep locate --with gene --format bed --annotation genome.gb -p GATC -p TATAAT genome.fa >hits.bed
cut -f 1-6 hits.bed | bedtools closest -D b -a - -b sorted.bed | cut -f 2,3,10,13 | sort -u >closest.tsv
[[ $(wc -l <hits.bed) -gt 1000 && -z $(cut -f 2,3,8,10 hits.bed | sort -u | comm -23 - closest.tsv) ]]

printf 'NC_000932.1\t154478\n' >genome.sizes
motifgrep locate --format bed -p TATAAT genome.fa >sites.bed
awk '!seen[$4]++' genes.bed | bedtools flank -s -l 200 -r 0 -g genome.sizes -i - |
    bedtools intersect -c -s -F 1 -a - -b sites.bed | cut -f 3,4,7 | sort | diff - <(
    motifgrep count --by region --zeros --no-header --with gene --strand sense --promoters 200 -p TATAAT genome.gb |
        awk -F '\t' -v OFS='\t' '{ print $4, $9, $6 }' | sort)
echo "Biopython, bedtools and gffread agree on the genes and proteins."
