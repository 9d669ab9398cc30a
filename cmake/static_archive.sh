#!/usr/bin/env bash
# Makes build-static-ARCHITECTURE/motifgrep-VERSION-linux-ARCHITECTURE.tar.gz, on Debian: a program that needs no
# other file, with its man page and completions. Further arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=cmake/packages.sh
source cmake/packages.sh

case ${1:-} in
x86_64) processor=x86_64 debian_name=amd64 ;;
arm64) processor=aarch64 debian_name=arm64 ;;
*) echo "Usage: cmake/static_archive.sh x86_64|arm64 [CMAKE_OPTION]..." >&2 && exit 2 ;;
esac
architecture=$1
shift
build=$PWD/build-static-$architecture
triplet=$processor-linux-gnu
suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
mkdir -p "$build"
install_packages "${tool_packages[@]}" make nasm dpkg-dev

options=(-DCMAKE_BUILD_TYPE=Release -DMOTIFGREP_LINKING=static -DMOTIFGREP_TESTS=OFF -DCMAKE_LIBRARY_PATH="$build/isal")
if [[ $(uname -m) == "$processor" ]]; then
    root=
    install_packages "${library_packages[@]}"
else
    # The other processor's libraries are unpacked into a folder, so that this machine's stay as they are.
    root=$build/sysroot
    install_packages "g++-${triplet/_/-}" mmdebstrap qemu-user
    packages=("${library_packages[@]}" libc6-dev catch2)
    if [[ $(cat "$root/packages" 2>/dev/null) != "${packages[*]}" ]]; then
        mirror=$(debian_mirror)
        rm -rf "$root"
        mmdebstrap --quiet --variant=extract --architectures="$debian_name" --include="${packages[*]}" "$suite" \
            "$root" "$mirror"
        echo "${packages[*]}" >"$root/packages"
    fi
    export PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_LIBDIR=$root/usr/lib/$triplet/pkgconfig:$root/usr/share/pkgconfig
    options+=(-DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR="$processor" -DCMAKE_CXX_COMPILER="$triplet-g++"
        -DCMAKE_SYSROOT="$root" -DCMAKE_CROSSCOMPILING_EMULATOR="qemu-$processor")
fi

# Debian has ISA-L only as a shared library, and it is the fastest at some of gzip. So build it from Debian's source,
# with an apt state of our own.
if [[ ! -f $build/isal/libisal.a ]]; then
    mirror=$(debian_mirror)
    rm -rf "$build/isal"
    mkdir -p "$build/isal/lists/partial"
    (
        cd "$build/isal"
        echo "deb-src $mirror $suite main" >sources.list
        apt=(apt-get -qq -o Dir::Etc::SourceList="$PWD/sources.list" -o Dir::Etc::SourceParts=-
            -o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PWD")
        "${apt[@]}" update
        "${apt[@]}" source libisal
        cd libisal-*/
        make --silent -j "$jobs" -f Makefile.unx lib units='igzip crc' host_cpu="$processor" CC="$triplet-gcc" \
            AR="$triplet-ar" STRIP_gcc= have_threads=n >/dev/null
        cp bin/isa-l.a ../libisal.a
    ) >&2
fi

cmake -S . -B "$build" -GNinja --log-level=WARNING "${options[@]}" "$@" >&2
cmake --build "$build" --parallel "$jobs" >&2

name=motifgrep-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")-linux-$architecture
rm -rf "$build"/motifgrep-*-linux-*
cmake --install "$build" --strip --prefix "$build/$name" >/dev/null
# The licences of what is linked in ask that their notices go with it.
notices=$build/$name/share/doc/motifgrep/third-party
mkdir -p "$notices"
for package in "${library_packages[@]}" libc6-dev; do
    cp "$root/usr/share/doc/$package/copyright" "$notices/${package%-dev}"
done
tar --create --gzip --owner=0 --group=0 --sort=name --file "$build/$name.tar.gz" --directory "$build" "$name"
echo "$build/$name.tar.gz"
