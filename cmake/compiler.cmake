set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# The presets for contributors make these errors.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
                    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
                    -Wno-missing-field-initializers)

# g++ 14.2 at -O3 can cut a loop short at the size of an array that only one of its branches reads. Regular
# expressions then missed every protein letter past P. This forbids such conclusions in any loop.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    add_compile_options(-fno-aggressive-loop-optimizations)
endif()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    # A fused multiply-add rounds differently, and scores should be those of x86-64.
    add_compile_options(-ffp-contract=off)
    # Highway compiles NEON with +crypto, and g++ cannot inline that into code without it, such as the constructor
    # of a std::array of vectors. The compiler uses none of these instructions unasked, so any CPU will do.
    add_compile_options(-march=armv8-a+crypto)
endif()

if(MOTIFGREP_SANITIZERS)
    add_compile_options(-fsanitize=${MOTIFGREP_SANITIZERS} -fno-sanitize-recover=all)
    # The tests start the program thousands of times, and shared run-times or relocation would double each start.
    add_link_options(-fsanitize=${MOTIFGREP_SANITIZERS} -no-pie -static-libasan -static-libubsan -static-libtsan)
endif()

# Most of the compiler's time goes into library headers, so the files of a folder are compiled as one. Those
# that Highway includes again, that have SeqAn3, or that have flags of their own stay alone.
function(compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${MOTIFGREP_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        file(STRINGS ${source} reasons REGEX "HWY_TARGET_INCLUDE|<seqan3/|MOTIFGREP_WITHOUT_ISAL")
        if(NOT reasons)
            cmake_path(GET source PARENT_PATH folder)
            string(REGEX REPLACE "^(.*/)?src/" "" folder ${folder})
            if(MOTIFGREP_SANITIZERS)
                # Such a build is seldom made twice, so its units take in their subfolders.
                string(REGEX REPLACE "/.*" "" folder ${folder})
            endif()
            string(MAKE_C_IDENTIFIER ${folder} group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        elseif(reasons MATCHES HWY_TARGET_INCLUDE)
            # A kernel's loop is up to a fifth slower across two cache lines, which else depends on other code.
            set_property(SOURCE ${source} APPEND PROPERTY COMPILE_OPTIONS -falign-loops=64)
        endif()
    endforeach()
endfunction()
