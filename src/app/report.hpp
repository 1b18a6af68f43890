#pragma once

#include <string>

#include "app/layout.hpp"

// The page's state as JSON, for the HTML companion and the public API. web/src/engine.ts has the types.
namespace hullscope {

/// What changes from step to step: the controls, the sentence, the pseudocode and the live state.
std::string moment_report(const App& app, const Layout& layout);

/// What changes with the edition: the algorithm with its options and legend, the generators, and the
/// beginnings of the input and the result as text.
std::string edition_report(const App& app);

}  // namespace hullscope
