#pragma once

#include <string>
#include <string_view>

namespace hullscope {

/// Defines `\glyph`, which `tex_text` uses for a character that pdfLaTeX's fonts lack. XeLaTeX and LuaLaTeX
/// set the character, and pdfLaTeX its code.
inline constexpr std::string_view tex_glyph_macro = R"(\def\glyph#1#2{\ifdefined\Umathcode#1\else[U+#2]\fi})";

/// LaTeX that sets any text as it is written, with no package.
std::string tex_text(std::string_view words);

}  // namespace hullscope
