# The npm package's module: the library alone, built for speed. It has no JavaScript from Emscripten;
# web/library/engine.ts loads it.
set(CMAKE_CXX_FLAGS_RELEASE "-O3 -DNDEBUG")

add_executable(hullscope_npm)
hullscope_sources(hullscope_npm ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hullscope_npm PRIVATE hullscope)
target_link_options(hullscope_npm PRIVATE --no-entry -sSTANDALONE_WASM=1 -sFILESYSTEM=0)
set_target_properties(hullscope_npm PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
