# find_package(hullscope) reads this. Boost is compiled in, so there is nothing more to find.
include("${CMAKE_CURRENT_LIST_DIR}/hullscope-targets.cmake")
