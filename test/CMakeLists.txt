# No version is named, because each major version takes only requests for itself.
find_package(Catch2 CONFIG REQUIRED)

# The tests call the program from bash, which knows nothing of an emulator.
set(program_folder $<TARGET_FILE_DIR:motifgrep_program>)
if(CMAKE_CROSSCOMPILING_EMULATOR)
    set(program_folder ${CMAKE_CURRENT_BINARY_DIR}/emulated)
    list(JOIN CMAKE_CROSSCOMPILING_EMULATOR " " emulator)
    file(GENERATE OUTPUT ${program_folder}/motifgrep
         CONTENT "#!/bin/bash\nexec ${emulator} '$<TARGET_FILE:motifgrep_program>' \"$@\"\n"
         FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
endif()

file(GLOB test_sources CONFIGURE_DEPENDS support/*.cpp unit/*.cpp program/*.cpp)
add_executable(motifgrep_tests ${test_sources} fuzz/targets.cpp)
target_include_directories(motifgrep_tests PRIVATE .)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
    target_include_directories(motifgrep_tests PRIVATE catch2_v3)
endif()
target_link_libraries(motifgrep_tests PRIVATE motifgrep_core motifgrep Catch2::Catch2)
target_compile_definitions(motifgrep_tests PRIVATE CATCH_CONFIG_FAST_COMPILE
                           MOTIFGREP_PROGRAM_FOLDER="${program_folder}"
                           MOTIFGREP_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
if(MOTIFGREP_SANITIZERS)
    target_compile_definitions(motifgrep_tests PRIVATE MOTIFGREP_IS_SANITIZED)
endif()
set(time_limit 900)
if(CMAKE_CROSSCOMPILING_EMULATOR)
    target_compile_definitions(motifgrep_tests PRIVATE MOTIFGREP_IS_EMULATED)
    set(time_limit 3000)
endif()
# The time goes into the code under test, so optimising the tests would only slow the build.
target_compile_options(motifgrep_tests PRIVATE -O0)
set_target_properties(motifgrep_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
set_source_files_properties(support/main.cpp support/stock_reader.cpp support/stock_alignment.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_dependencies(motifgrep_tests motifgrep_program)

include(Catch)
# Catch2 2 cannot skip a test, so one that cannot run here says so in these words.
catch_discover_tests(motifgrep_tests PROPERTIES TIMEOUT ${time_limit} SKIP_REGULAR_EXPRESSION "Skipped:")

file(GENERATE OUTPUT transcripts.cmake CONTENT "set(time_limit ${time_limit})
set(runner ${CMAKE_CROSSCOMPILING_EMULATOR} \"$<TARGET_FILE:motifgrep_tests>\")
include(\"${CMAKE_CURRENT_SOURCE_DIR}/transcripts.cmake\")")
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/transcripts.cmake)
