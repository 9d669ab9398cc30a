#!/usr/bin/env bash
# Installs what is missing and builds build/motifgrep. With --test, builds and runs the tests too.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=cmake/packages.sh
source cmake/packages.sh

packages=("${tool_packages[@]}" "${library_packages[@]}")
case "$*" in
'') tests=OFF ;;
--test) tests=ON packages+=(catch2 bzip2) ;;
*) echo "Usage: ./setup.sh [--test]" >&2 && exit 2 ;;
esac

install_packages "${packages[@]}"
if command -v ninja >/dev/null; then
    export CMAKE_GENERATOR=Ninja
fi
# Tests that were built before stay in the build, or CTest would run old ones.
options=(-DCMAKE_BUILD_TYPE=Release)
if [[ $tests == ON || ! -f build/CMakeCache.txt ]]; then
    options+=(-DMOTIFGREP_TESTS="$tests")
fi
# Standard output is left to what the user runs next.
cmake -S . -B build "${options[@]}" --log-level=WARNING >&2
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
cmake --build build --parallel "$jobs" >&2
if [[ $tests == ON ]]; then
    ctest --test-dir build --parallel "$jobs" --output-on-failure --no-tests=error
fi
