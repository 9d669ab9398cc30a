# shellcheck shell=bash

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
