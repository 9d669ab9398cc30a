# The compiled part of the Python module. setup.py names the headers and builds this target. CMake never looks
# for Python, so a build folder still works after the environment that pip ran in is gone.
set(MOTIFGREP_PYTHON_INCLUDES "" CACHE STRING "The folders of Python's and pybind11's headers")
mark_as_advanced(MOTIFGREP_PYTHON_INCLUDES)
if(NOT MOTIFGREP_PYTHON_INCLUDES)
    return()
endif()

file(GLOB python_sources CONFIGURE_DEPENDS src/python/*.cpp)
add_library(motifgrep_python MODULE EXCLUDE_FROM_ALL ${python_sources})
target_include_directories(motifgrep_python SYSTEM PRIVATE ${MOTIFGREP_PYTHON_INCLUDES})
target_compile_definitions(motifgrep_python PRIVATE MOTIFGREP_VERSION="${PROJECT_VERSION}")
target_link_libraries(motifgrep_python PRIVATE motifgrep_core)
set_target_properties(motifgrep_python PROPERTIES PREFIX "")
# pybind11's templates take long to compile at -O3, and the search is elsewhere.
set_source_files_properties(src/python/module.cpp PROPERTIES COMPILE_OPTIONS -O1)
