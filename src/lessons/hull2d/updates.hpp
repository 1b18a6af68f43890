#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lessons/algorithm.hpp"

// The option `updates` of the dynamic hull lists what led to the present input, oldest first:
//
//     add:7;move:2:0.5,1;remove:3:-4,2
//
// Point 7 was added; point 2 was moved away from (0.5, 1); point 3 was removed from (−4, 2), and later
// points moved down by one. Each number is a position in the input as it was at that time.

namespace hullscope {

inline constexpr std::string_view updates_key = "updates";
inline constexpr std::size_t most_updates = 1000;

/// An update of the set, by positions in `PointHistory::points`. A move has both parts.
struct PointUpdate {
  Index erased = no_index, inserted = no_index;
};

struct PointHistory {
  /// The present points, then those that were moved or removed.
  std::vector<Point2> points;
  /// "p₃" for a present point, "p₃′" for a place that it had, and "q₁" for a point that is gone.
  /// The present points are left out.
  std::vector<std::string> former_names;
  std::vector<Index> first_set;
  std::vector<PointUpdate> updates;
};

/// Why the text is not a list of updates, or "".
std::string updates_fault(std::string_view list);

/// Undoes a well-formed list. Throws UsageError if an update names a point that the set did not have.
/// An empty list means that the points were added one by one.
PointHistory rewind_updates(std::vector<Point2> present, std::string_view list);

/// Appends an edit to the option. Past `most_updates`, the oldest becomes a part of the first set.
void note_update(const Input& before, const Edit& edit, Options& options);

}  // namespace hullscope
