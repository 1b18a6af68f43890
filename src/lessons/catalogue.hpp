#pragma once

#include <string_view>
#include <vector>

#include "io/globe.hpp"
#include "lessons/subject.hpp"

namespace hullscope {

/// The only list of algorithms, by problem in the order of `Problem`.
const std::vector<Subject>& catalogue();

inline const Subject& subject_of(Problem problem) { return catalogue()[static_cast<std::size_t>(problem)]; }

/// Throws UsageError, listing the names, if the problem has no such algorithm.
const Algorithm& algorithm_named(Problem problem, std::string_view name);

/// The given options with all defaults filled in. Throws UsageError for an unknown key or a bad value.
Options complete_options(const Algorithm& algorithm, const Options& given);

Input example_input(Problem problem, const Example& example);

/// The view that holds the whole input.
View fitted_view(const Input& input);

/// The view of the same place after an edit, which may have moved a geographic input's chart.
View carried_view(View view, const Chart& before, const Chart& after);

// Each problem's folder defines its own.
Subject hull2d_subject();
Subject hull3d_subject();
Subject envelope_subject();
Subject objects_subject();

}  // namespace hullscope
