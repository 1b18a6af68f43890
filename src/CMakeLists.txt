# One target per layer. Includes point one way: entry points → app → lessons → scene, io → library.

add_library(hullscope STATIC)
add_library(hullscope::hullscope ALIAS hullscope)
hullscope_sources(hullscope hullscope)
target_compile_features(hullscope PUBLIC cxx_std_20)
# The filters' error bounds and the generators' bits assume that every operation is rounded once.
# Predicates are inline, so code that includes them needs the flag too.
target_compile_options(hullscope PUBLIC $<$<COMPILE_LANGUAGE:CXX>:-ffp-contract=off>
                                 PRIVATE ${HULLSCOPE_LIBRARY_FLAGS})
target_link_libraries(hullscope PRIVATE $<BUILD_INTERFACE:headers::boost>)
if(NOT EMSCRIPTEN)
  target_link_libraries(hullscope PRIVATE -pthread)
  # It can go into a shared library, and its functions can still be inlined into each other.
  set_target_properties(hullscope PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(hullscope PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endif()

if(NOT HULLSCOPE_PROGRAMS)
  # The other layers' folders, such as io/ and app/, stay off a parent's include path.
  hullscope_include_alone(hullscope PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} hullscope)
  return()
endif()
target_include_directories(hullscope PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)

add_library(hullscope_io STATIC)
hullscope_sources(hullscope_io io)
target_link_libraries(hullscope_io PUBLIC hullscope headers::fmt headers::nlohmann PRIVATE headers::fast_float)
# Only this file compiles fmt's implementation; the others see its small core header.
set_source_files_properties(io/text.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(hullscope_scene STATIC)
hullscope_sources(hullscope_scene scene)
target_link_libraries(hullscope_scene PUBLIC hullscope_io)

add_library(hullscope_lessons STATIC)
hullscope_sources(hullscope_lessons lessons)
target_link_libraries(hullscope_lessons PUBLIC hullscope_scene)

add_library(hullscope_app STATIC)
hullscope_sources(hullscope_app app)
target_link_libraries(hullscope_app PUBLIC hullscope_lessons)

if(EMSCRIPTEN)
  include(page.cmake)
  add_subdirectory(wasm_library)
else()
  add_executable(hullscope_cli)
  hullscope_sources(hullscope_cli cli)
  target_link_libraries(hullscope_cli PRIVATE hullscope_lessons headers::CLI)
  target_compile_definitions(hullscope_cli PRIVATE HULLSCOPE_VERSION="${PROJECT_VERSION}")
  set_target_properties(hullscope_cli PROPERTIES OUTPUT_NAME hullscope
                                                 RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
