# shellcheck shell=bash

# shellcheck disable=SC2034 # For the scripts that read this file.
tool_packages=(g++ cmake ninja-build pkg-config)
# shellcheck disable=SC2034
library_packages=(libseqan3-dev zlib1g-dev libisal-dev libbz2-dev liblzma-dev libzstd-dev libhwy-dev libre2-dev
    libcli11-dev libfmt-dev libminizip-dev libexpat1-dev)

# Prints the address that this machine's apt takes Debian from.
debian_mirror() {
    # shellcheck disable=SC2016 # apt expands it.
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p | grep . || {
        echo "apt knows no mirror of Debian. Run apt-get update, and then this again." >&2
        return 1
    }
}

# Installs those of the named Debian packages that are missing. Where it cannot, it says what is needed.
install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. If the build fails, install what your system has for these: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    if ! { "${as_root[@]}" apt-get update -qq &&
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}"; } >&2; then
        echo "That failed. Have these installed, and run this again: ${missing[*]}" >&2
        return 1
    fi
}
