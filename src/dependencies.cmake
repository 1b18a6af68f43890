# Puts `folder` of `parent` on a target's include path without its neighbours, through a link.
function(hullscope_include_alone target scope parent folder)
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${parent}/${folder} ${root}/${folder} SYMBOLIC)
  target_include_directories(${target} ${scope} $<BUILD_INTERFACE:${root}>)
endfunction()

# Header-only dependencies. Each is linked into a private include folder, because the host's
# include root holds the host's C library and must stay off the WebAssembly path.
function(hullscope_headers name folder probe package)
  find_path(HULLSCOPE_${name}_INCLUDE ${folder}/${probe}
            PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(NOT HULLSCOPE_${name}_INCLUDE)
    message(FATAL_ERROR "${folder}/${probe} was not found. Install it (Debian: ${package}), "
                        "or set HULLSCOPE_${name}_INCLUDE to the folder that holds ${folder}/.")
  endif()
  add_library(headers::${folder} INTERFACE IMPORTED GLOBAL)
  hullscope_include_alone(headers::${folder} INTERFACE ${HULLSCOPE_${name}_INCLUDE} ${folder})
endfunction()

hullscope_headers(BOOST boost multiprecision/cpp_int.hpp libboost-dev)
if(NOT HULLSCOPE_PROGRAMS)
  return()
endif()
hullscope_headers(FMT fmt core.h libfmt-dev)
hullscope_headers(FAST_FLOAT fast_float fast_float.h libfast-float-dev)
hullscope_headers(JSON nlohmann json.hpp nlohmann-json3-dev)
if(NOT EMSCRIPTEN)
  hullscope_headers(CLI11 CLI CLI.hpp libcli11-dev)
endif()
if(HULLSCOPE_TESTS)
  hullscope_headers(DOCTEST doctest doctest.h doctest-dev)
endif()
