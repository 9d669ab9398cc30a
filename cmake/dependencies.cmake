# Our own decoders sit below the reader, and nothing is serialised.
set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
set(SEQAN3_NO_ZLIB ON)
set(SEQAN3_NO_BZIP2 ON)
set(SEQAN3_NO_CEREAL ON)
set(SEQAN3_NO_LEMON ON)
find_package(seqan3 3.2 CONFIG REQUIRED QUIET)

find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(fmt 9 CONFIG REQUIRED)
find_package(CLI11 2.1 CONFIG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(hwy REQUIRED IMPORTED_TARGET libhwy>=1.0)
pkg_check_modules(re2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

add_library(motifgrep_dependencies INTERFACE)
target_link_libraries(motifgrep_dependencies INTERFACE seqan3::seqan3 Threads::Threads ZLIB::ZLIB BZip2::BZip2
                      LibLZMA::LibLZMA fmt::fmt PkgConfig::hwy PkgConfig::zstd PkgConfig::re2)
# Only assertions use Highway's shared library, which is slow to load.
target_link_options(motifgrep_dependencies INTERFACE LINKER:--as-needed)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS cmake/highway_definitions.txt)
file(STRINGS cmake/highway_definitions.txt highway_definitions REGEX "^-D")
target_compile_definitions(motifgrep_dependencies INTERFACE ${highway_definitions})

if(MOTIFGREP_ISAL)
    pkg_check_modules(isal IMPORTED_TARGET libisal)
endif()
if(MOTIFGREP_ISAL AND isal_FOUND)
    target_link_libraries(motifgrep_dependencies INTERFACE PkgConfig::isal)
endif()
