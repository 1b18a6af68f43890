# WebAssembly settings. CMakeLists.txt includes this file under `emcmake cmake`.

# The page has a size limit. The library is as quick at -Os as at -O2, and 45 KB smaller.
set(CMAKE_CXX_FLAGS_RELEASE "-Oz -DNDEBUG")
set(HULLSCOPE_LIBRARY_FLAGS -Os)

# Emscripten 3.1.6 forbids all inlining once it sees -Oz or -Os, even if a later -O overrides that.
add_compile_options(-msimd128 -fwasm-exceptions -finline-functions)
add_link_options(
  -fwasm-exceptions
  -sALLOW_MEMORY_GROWTH=1)

if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  add_link_options(-sTOTAL_STACK=2MB)
else()
  add_link_options(-sSTACK_SIZE=2MB)
endif()

set(HULLSCOPE_PAGE_LINK_FLAGS
    --bind
    --no-entry
    -sUSE_GLFW=3
    -sMIN_WEBGL_VERSION=2
    -sMAX_WEBGL_VERSION=2
    -sMODULARIZE=1
    -sEXPORT_NAME=createHullscopeModule
    -sENVIRONMENT=web,worker
    -sFILESYSTEM=0
    -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
    # Without this, embind calls `new Function`, which a content security policy forbids.
    -sDYNAMIC_EXECUTION=0)

# Tests run under Node and read the shared cases from disk. -O1 skips the slow whole-module optimiser.
set(HULLSCOPE_TEST_LINK_FLAGS -O1 -sSINGLE_FILE=1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
