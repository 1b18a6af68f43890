add_executable(hullscope_tests main.cpp)
hullscope_sources(hullscope_tests support hullscope io scene lessons app)
target_include_directories(hullscope_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hullscope_tests PRIVATE hullscope_app headers::doctest headers::boost)
target_compile_definitions(hullscope_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                           HULLSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Tests compile in a fraction of the time at -O1, and the code that they test keeps its own flags.
if(NOT HULLSCOPE_SANITIZE)
  target_compile_options(hullscope_tests PRIVATE -O1)
endif()
target_link_options(hullscope_tests PRIVATE ${HULLSCOPE_TEST_LINK_FLAGS})
set_target_properties(hullscope_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_test(NAME doctest COMMAND hullscope_tests)

if(HULLSCOPE_FUZZ)
  add_subdirectory(fuzz)
endif()
