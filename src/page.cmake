# The page: Dear ImGui, the fonts, the WebAssembly module, and the site that bundles them with web/.

set(HULLSCOPE_IMGUI_DIR "" CACHE PATH "Dear ImGui 1.90.1's sources; fetched from upstream if empty")
set(HULLSCOPE_SITE_DIR ${PROJECT_BINARY_DIR}/site CACHE PATH "Where the site is written")
set(imgui ${HULLSCOPE_IMGUI_DIR})
if(NOT imgui)
  include(FetchContent)
  FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.90.1 GIT_SHALLOW ON)
  FetchContent_MakeAvailable(imgui)
  set(imgui ${imgui_SOURCE_DIR})
endif()

add_library(imgui STATIC EXCLUDE_FROM_ALL ${imgui}/imgui.cpp ${imgui}/imgui_draw.cpp ${imgui}/imgui_tables.cpp
                                          ${imgui}/imgui_widgets.cpp ${imgui}/backends/imgui_impl_opengl3.cpp)
target_include_directories(imgui SYSTEM PUBLIC ${imgui} ${imgui}/backends)
target_compile_definitions(imgui PUBLIC IMGUI_USER_CONFIG="${CMAKE_CURRENT_SOURCE_DIR}/ui/imgui_config.hpp")

# The code that runs for every mark of every frame is worth its size.
target_compile_options(hullscope_scene PRIVATE -Os)
set_source_files_properties(${imgui}/imgui_draw.cpp PROPERTIES COMPILE_OPTIONS -Os)

set(font_folders /usr/share/fonts/opentype/inter /usr/share/fonts/truetype/dejavu /Library/Fonts $ENV{HOME}/Library/Fonts)
find_file(HULLSCOPE_REGULAR_FONT Inter-Regular.otf PATHS ${font_folders} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_file(HULLSCOPE_STRONG_FONT Inter-SemiBold.otf PATHS ${font_folders} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_file(HULLSCOPE_SYMBOL_FONT DejaVuSans.ttf PATHS ${font_folders} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_program(HULLSCOPE_FONTTOOLS_PYTHON python3 HINTS /usr/bin NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_program(HULLSCOPE_NODE node NO_CMAKE_FIND_ROOT_PATH REQUIRED)

set(web ${PROJECT_SOURCE_DIR}/web)
set(fonts ${PROJECT_BINARY_DIR}/generated/fonts.cpp)
add_custom_command(
  OUTPUT ${fonts}
  COMMAND ${HULLSCOPE_NODE} ${web}/tools/fonts.mjs ${fonts} ${HULLSCOPE_FONTTOOLS_PYTHON}
          ${CMAKE_CURRENT_SOURCE_DIR}/scene/glyphs.txt ${HULLSCOPE_REGULAR_FONT} ${HULLSCOPE_STRONG_FONT}
          ${HULLSCOPE_SYMBOL_FONT}
  DEPENDS ${web}/tools/fonts.mjs scene/glyphs.txt
  VERBATIM)

add_executable(hullscope_page ${fonts})
hullscope_sources(hullscope_page ui wasm)
target_link_libraries(hullscope_page PRIVATE hullscope_app imgui)
target_link_options(hullscope_page PRIVATE ${HULLSCOPE_PAGE_LINK_FLAGS})
set_target_properties(hullscope_page PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

file(GLOB_RECURSE web_sources CONFIGURE_DEPENDS ${web}/src/* ${web}/static/* ${web}/tools/*)
add_custom_command(
  OUTPUT ${HULLSCOPE_SITE_DIR}/index.html
  COMMAND ${HULLSCOPE_NODE} ${web}/tools/site.mjs $<TARGET_FILE:hullscope_page> ${HULLSCOPE_SITE_DIR}
  DEPENDS hullscope_page ${web_sources}
  VERBATIM)
add_custom_target(site ALL DEPENDS ${HULLSCOPE_SITE_DIR}/index.html)
