# A project of its own, which run.sh builds. CGAL's hulls are GPL, so nothing here may be linked into what ships.
# PROBLEM_bench.cpp becomes the program PROBLEM_bench, with the peers in peers/PROBLEM_*.cpp.
cmake_minimum_required(VERSION 3.22)
project(hullscope_bench LANGUAGES CXX)

# The library keeps its own release flags. The peers get CMake's, -O3 -DNDEBUG.
set(CMAKE_BUILD_TYPE Release)
set(CMAKE_CXX_STANDARD 20)
set(HULLSCOPE_TESTS OFF CACHE BOOL "")
add_subdirectory(../.. hullscope EXCLUDE_FROM_ALL)

find_package(CGAL REQUIRED)
find_library(QHULL_LIBRARY qhull_r REQUIRED)

add_library(harness OBJECT harness.cpp heap.cpp)

file(GLOB benches CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_bench.cpp)
foreach(source IN LISTS benches)
  string(REPLACE _bench.cpp "" problem ${source})
  file(GLOB peers CONFIGURE_DEPENDS peers/${problem}_*.cpp)
  add_executable(${problem}_bench ${source} ${peers})
  target_link_libraries(${problem}_bench PRIVATE harness hullscope CGAL::CGAL ${QHULL_LIBRARY})
endforeach()
