#!/usr/bin/env bash
# Installs build/ into a scratch folder, and uses it from there: program, manual, completions and library.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
genome=example_data/lambda.fa.gz

cmake --install build --prefix "$scratch/usr" >/dev/null
cmake -S test/example -B "$scratch/example" -GNinja -DCMAKE_PREFIX_PATH="$scratch/usr" >/dev/null
cmake --build "$scratch/example" >/dev/null
"$scratch/example/find_sites" $genome | cut -f 3 >"$scratch/by-library"
"$scratch/usr/bin/motifgrep" locate --no-header --merge-strands -p GAATTC -p GGATCC $genome | cut -f 4 |
    diff - "$scratch/by-library"
[[ $(wc -l <"$scratch/by-library") == 10 ]]
"$scratch/example/release_0_2_0" | diff - test/example/release_0_2_0.txt
mkdir "$scratch/empty"
(cd "$scratch/empty" && "$scratch/example/release_0_3_0") | diff - test/example/release_0_3_0.txt

grep -qF '\-\-merge\-strands' "$scratch/usr/share/man/man1/motifgrep.1"
# Each option reaches zsh as one word, with the apostrophes of its help.
zsh -fc '_arguments() { shift 2; print -rl -- "$@"; }; words=(motifgrep enrich -); CURRENT=3; source "$1"' zsh \
    "$scratch/usr/share/zsh/site-functions/_motifgrep" >"$scratch/zsh-options"
grep -q "'s " "$scratch/zsh-options"
[[ $(grep -cvE '^\*?-[^[]+\[.*\]' "$scratch/zsh-options") == 0 ]]
completions=$scratch/usr/share/bash-completion/completions/motifgrep
shellcheck "$completions"
# shellcheck source=/dev/null
source "$completions"
COMP_WORDS=(motifgrep count --by f) COMP_CWORD=3
_motifgrep motifgrep f --by
[[ ${COMPREPLY[*]} == file ]]

cpack --config build/CPackConfig.cmake -B "$scratch/package" >/dev/null
dpkg-deb --field "$scratch"/package/motifgrep_*.deb Depends | grep -q libre2
dpkg-deb --extract "$scratch"/package/motifgrep_*.deb "$scratch/unpacked"
[[ $(ldd "$scratch/unpacked/usr/bin/motifgrep") == *libre2* && $(ldd "$scratch/usr/bin/motifgrep") != *libstdc++* ]]
[[ -f $scratch/unpacked/usr/share/man/man1/motifgrep.1 && -f $scratch/unpacked/usr/include/motifgrep/hit.hpp ]]
echo "The installed package works."
