# Header-only dependencies. Each is linked into a private include folder, because the host's
# include root holds the host's C library and must stay off the WebAssembly path.
function(hullscope_headers name folder probe package)
  find_path(HULLSCOPE_${name}_INCLUDE ${folder}/${probe}
            PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(NOT HULLSCOPE_${name}_INCLUDE)
    message(FATAL_ERROR "${folder}/${probe} was not found. Install it (Debian: ${package}), "
                        "or set HULLSCOPE_${name}_INCLUDE to the folder that holds ${folder}/.")
  endif()
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${HULLSCOPE_${name}_INCLUDE}/${folder} ${root}/${folder} SYMBOLIC)
  add_library(headers::${folder} INTERFACE IMPORTED GLOBAL)
  target_include_directories(headers::${folder} INTERFACE ${root})
endfunction()

hullscope_headers(BOOST boost multiprecision/cpp_int.hpp libboost-dev)
hullscope_headers(FMT fmt core.h libfmt-dev)
hullscope_headers(FAST_FLOAT fast_float fast_float.h libfast-float-dev)
hullscope_headers(JSON nlohmann json.hpp nlohmann-json3-dev)
if(NOT EMSCRIPTEN)
  hullscope_headers(CLI11 CLI CLI.hpp libcli11-dev)
endif()
if(HULLSCOPE_TESTS)
  hullscope_headers(DOCTEST doctest doctest.h doctest-dev)
endif()
