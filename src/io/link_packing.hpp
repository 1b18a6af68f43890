#pragma once

#include <string>
#include <string_view>

#include "io/input.hpp"

// The `z=` field: an input as a stream of bits in URL-safe base 64. docs/links.md gives the layout.
namespace hullscope {

std::string pack_input(const Input& input);

/// The input that was packed, bit for bit. Throws InputError for anything that `pack_input` cannot have
/// written, or that has more items than the limit.
Input unpack_input(std::string_view packed, Problem problem, Index item_limit);

}  // namespace hullscope
