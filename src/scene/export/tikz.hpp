#pragma once

#include <string>

#include "scene/picture.hpp"

namespace hullscope {

/// The shot as a LaTeX document of one page the size of its box. Its tikzpicture needs no package but TikZ,
/// so it can be copied into another document. `description` becomes a comment.
/// Throws InputError for a picture with more marks than TeX has memory for.
std::string picture_tikz(const Shot& shot, const std::string& description);

}  // namespace hullscope
