#pragma once

// WebGL 2 cannot offset indices, so one list must be able to index all of its vertices.
#define ImDrawIdx unsigned int

#define IMGUI_IMPL_OPENGL_ES3
#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_FILE_FUNCTIONS
