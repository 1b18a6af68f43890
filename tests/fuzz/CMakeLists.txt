# `./run fuzz` builds these with Clang. Only the layer that reads users' bytes guides the search.
target_compile_options(hullscope_io PRIVATE -fsanitize=fuzzer-no-link)

foreach(name read link)
  add_executable(fuzz_${name} ${name}_fuzzer.cpp)
  target_link_libraries(fuzz_${name} PRIVATE hullscope_io)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
