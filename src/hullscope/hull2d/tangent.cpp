#include "hullscope/hull2d/tangent.hpp"

namespace hullscope {

// Around the polygon the wrapping order rises to one peak and falls to one trough. A vertex's slope
// and, where that is the same as the first vertex's, its height against the first tell the peak's side.
std::size_t tangent(Plane& plane, Index corner, std::span<const Index> polygon, TangentObserver& observer) {
  const std::size_t size = polygon.size();
  if (size == 1) return 0;
  const auto beats = [&](std::size_t a, std::size_t b) {
    return wins(wrap_contest(plane, corner, polygon[b], polygon[a == size ? 0 : a]));
  };
  const bool first_improving = beats(1, 0);
  observer.search_started(corner, polygon, first_improving);

  std::size_t low = 1;
  std::size_t high = size;
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    const bool improving = beats(middle + 1, middle);
    const bool beyond = improving != first_improving ? improving : beats(middle, 0) == improving;
    observer.probed({low, high, middle, improving, beyond});
    if (beyond) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low == size ? 0 : low;
}

std::size_t walk_to_tangent(Plane& plane, Index corner, std::span<const Index> polygon, std::size_t position,
                            TangentObserver& observer) {
  for (std::size_t moves = 1; moves < polygon.size(); ++moves) {
    const std::size_t next = position + 1 == polygon.size() ? 0 : position + 1;
    const bool improving = wins(wrap_contest(plane, corner, polygon[position], polygon[next]));
    observer.walked(corner, polygon, position, improving);
    if (!improving) break;
    position = next;
  }
  return position;
}

}  // namespace hullscope
