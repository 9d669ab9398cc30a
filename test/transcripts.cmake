# CTest reads this each time it starts, and so knows each case of transcripts/ as a test of its own.
file(GLOB transcripts "${CMAKE_CURRENT_LIST_DIR}/transcripts/*.txt")
foreach(transcript IN LISTS transcripts)
    get_filename_component(file "${transcript}" NAME)
    get_filename_component(topic "${transcript}" NAME_WLE)
    file(READ "${transcript}" text)
    # These would upset CMake's lists.
    string(REGEX REPLACE "[][;\\]" "" text "\n${text}")
    string(REGEX MATCHALL "\n# [^\n]*" titles "${text}")
    set(number 0)
    foreach(title IN LISTS titles)
        math(EXPR number "${number} + 1")
        string(SUBSTRING "${title}" 3 -1 title)
        add_test("${topic} ${number}: ${title}" ${runner} "[transcript]")
        set_tests_properties("${topic} ${number}: ${title}" PROPERTIES TIMEOUT ${time_limit}
                             ENVIRONMENT "MOTIFGREP_TRANSCRIPT=${file}:${number}")
    endforeach()
endforeach()
