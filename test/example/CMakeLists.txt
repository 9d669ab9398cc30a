cmake_minimum_required(VERSION 3.25)
project(find_sites LANGUAGES CXX)

find_package(motifgrep 0.1 REQUIRED)
add_executable(find_sites find_sites.cpp)
target_link_libraries(find_sites PRIVATE motifgrep::motifgrep)
add_executable(release_0_2_0 release_0_2_0.cpp)
target_link_libraries(release_0_2_0 PRIVATE motifgrep::motifgrep)
