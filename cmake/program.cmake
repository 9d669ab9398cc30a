# To load the shared libraries takes longer than a search of a small file does. So the program takes its
# dependencies from their archives where it can. The Debian package has a copy that loads them, so that it gets
# their updates.
file(GLOB program_sources CONFIGURE_DEPENDS src/cli/*.cpp)
add_library(motifgrep_cli OBJECT ${program_sources})
compile_by_folder(motifgrep_cli)
target_compile_definitions(motifgrep_cli PRIVATE MOTIFGREP_VERSION="${PROJECT_VERSION}")
target_link_libraries(motifgrep_cli PUBLIC motifgrep_core PRIVATE CLI11::CLI11)

function(add_program name)
    add_executable(${name})
    target_link_libraries(${name} PRIVATE motifgrep_cli motifgrep_core)
    set_target_properties(${name} PROPERTIES OUTPUT_NAME motifgrep)
endfunction()

# All or none: a shared C++ library would load the shared libstdc++ beside our copy of it.
function(find_archives result)
    set(${result} "" PARENT_SCOPE)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libstdc++.a OUTPUT_VARIABLE standard_archive)
    if(NOT IS_ABSOLUTE "${standard_archive}" OR NOT TARGET motifgrep_fmt)
        return()
    endif()
    list(REMOVE_ITEM re2_STATIC_LIBRARIES atomic m pthread rt)
    foreach(name minizip expat z bz2 lzma zstd ${re2_STATIC_LIBRARIES})
        find_library(${name}_archive lib${name}.a HINTS ${re2_LIBRARY_DIRS})
        mark_as_advanced(${name}_archive)
        if(NOT ${name}_archive)
            return()
        endif()
        list(APPEND archives ${${name}_archive})
    endforeach()
    set(${result} motifgrep_fmt ${archives} PARENT_SCOPE)
endfunction()

add_program(motifgrep_program)
add_executable(motifgrep::program ALIAS motifgrep_program)

if(MOTIFGREP_LINKING STREQUAL "mixed" AND NOT MOTIFGREP_SANITIZERS)
    find_archives(archives)
    if(archives)
        # They come before the shared libraries of motifgrep_core, which --as-needed then drops.
        target_link_libraries(motifgrep_program PRIVATE ${archives})
        target_link_options(motifgrep_program PRIVATE -static-libstdc++ -static-libgcc)
    endif()
endif()
