#pragma once

#include <string>
#include <string_view>

#include "io/read/intake.hpp"

namespace hullscope::reading {

/// Whether the bytes begin like text in any encoding that is read.
bool looks_like_text(std::string_view bytes);

/// Sets `intake.source` to the bytes as valid UTF-8 with no byte-order mark: the bytes themselves where they
/// are that already, and otherwise `storage`.
void decode(Intake& intake, std::string_view bytes, std::string& storage);

}  // namespace hullscope::reading
