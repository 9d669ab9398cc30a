find_package(benchmark REQUIRED)
pkg_check_modules(hyperscan REQUIRED IMPORTED_TARGET libhs)

add_executable(motifgrep_kernels kernels.cpp)
target_link_libraries(motifgrep_kernels PRIVATE motifgrep_core benchmark::benchmark PkgConfig::hyperscan)
target_include_directories(motifgrep_kernels PRIVATE ..)
