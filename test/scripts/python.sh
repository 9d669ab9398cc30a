#!/usr/bin/env bash
# Installs the Python module into a new virtual environment, with the objects in build/, and tests it there.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=cmake/packages.sh
source cmake/packages.sh
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_packages python3-dev python3-pip python3-venv python3-wheel pybind11-dev python3-pytest python3-pandas \
    python3-biopython mypy
/usr/bin/python3 -m venv --system-site-packages --without-pip "$scratch/venv"
python=$scratch/venv/bin/python
MOTIFGREP_BUILD_DIR=build "$python" -m pip install --quiet --no-build-isolation --no-index .
"$python" -m pytest --quiet -p no:cacheprovider test/python
# This finds the types in the installed package, as a user's mypy would.
"$python" -m mypy --strict --cache-dir build/mypy test/python
echo "The Python module works."
