add_executable(hullscope_tests main.cpp)
target_link_libraries(hullscope_tests PRIVATE headers::doctest)

set(HULLSCOPE_CASES "" CACHE FILEPATH "Another build's libhullscope_cases.a, to link in place of compiling the tests")
if(HULLSCOPE_CASES)
  # The sanitizers are for the product, and instrumenting the oracles too would take minutes. The product
  # is linked first, so that its instrumented copies of inline functions are the ones kept.
  target_link_libraries(hullscope_tests PRIVATE -Wl,--whole-archive hullscope_app hullscope_lessons hullscope_scene
                        hullscope_io hullscope ${HULLSCOPE_CASES} -Wl,--no-whole-archive)
else()
  add_library(hullscope_case_objects OBJECT)
  hullscope_sources(hullscope_case_objects support hullscope io scene lessons app)
  target_include_directories(hullscope_case_objects PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(hullscope_case_objects PUBLIC hullscope_app PRIVATE headers::doctest headers::boost)
  target_compile_definitions(hullscope_case_objects PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                             HULLSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # Tests compile in a fraction of the time at -O1, and the code that they test keeps its own flags.
  target_compile_options(hullscope_case_objects PRIVATE -O1)
  target_link_libraries(hullscope_tests PRIVATE hullscope_case_objects)
  add_library(hullscope_cases STATIC EXCLUDE_FROM_ALL $<TARGET_OBJECTS:hullscope_case_objects>)
endif()
target_link_options(hullscope_tests PRIVATE ${HULLSCOPE_TEST_LINK_FLAGS})
set_target_properties(hullscope_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_test(NAME doctest COMMAND hullscope_tests)

if(HULLSCOPE_FUZZ)
  add_subdirectory(fuzz)
endif()
