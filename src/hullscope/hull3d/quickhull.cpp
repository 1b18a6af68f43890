#include "hullscope/hull3d/quickhull.hpp"

#include <algorithm>
#include <deque>
#include <utility>

namespace hullscope {
namespace {

// The first of the greatest points, so that the lowest index stands for its copies.
template <class Compare>
Index first_greatest(Index count, Compare compare) {
  Index best = 0;
  for (Index point = 1; point < count; ++point) {
    if (compare(point, best) > 0) best = point;
  }
  return best;
}

class Quickhull3 {
 public:
  Quickhull3(Space& space, std::span<const Index> tetrahedron, GrowthObserver& observer)
      : space_(space), observer_(observer), hull_(space, tetrahedron, observer) {}

  Hull3 run() {
    file_under_cone(space_.indices());
    observer_.filed();
    for (; !pending_.empty(); pending_.pop_front()) {
      const Index triangle = pending_.front();
      if (outside_[triangle].empty()) continue;
      const Index point = farthest(triangle);
      observer_.chosen(point, triangle);
      find_visible(point, triangle);
      hull_.add_cone(point, visible_);
      for (const Index covered : visible_) file_under_cone(std::exchange(outside_[covered], {}), point);
      hull_.remove_covered(visible_);
      observer_.filed();
    }
    return *hull_of_mesh(space_, hull_.mesh());
  }

 private:
  // Copies stay together and in order, so the first of them is found.
  Index farthest(Index triangle) {
    const Triangle base = hull_.mesh()[triangle];
    const std::vector<Index>& points = outside_[triangle];
    return points[first_greatest(static_cast<Index>(points.size()), [&](Index i, Index j) {
      return space_.compare_heights(base[0], base[1], base[2], points[i], points[j]);
    })];
  }

  // The triangles that a point sees are connected.
  void find_visible(Index point, Index first) {
    visited_by_.resize(hull_.mesh().slots(), no_index);
    visited_by_[first] = point;
    visible_ = {first};
    for (std::size_t i = 0; i < visible_.size(); ++i) {
      for (Index side = 0; side < 3; ++side) {
        const Index neighbour = hull_.mesh().twin(3 * visible_[i] + side) / 3;
        if (std::exchange(visited_by_[neighbour], point) != point && hull_.sees(point, neighbour)) {
          visible_.push_back(neighbour);
        }
      }
    }
  }

  // A point that saw a covered triangle and is still outside sees a new one.
  void file_under_cone(const std::vector<Index>& points, Index apex = no_index) {
    outside_.resize(hull_.mesh().slots());
    const std::span<const Index> cone = hull_.cone();
    for (const Index point : points) {
      if (point == apex) continue;
      const auto seen = std::find_if(cone.begin(), cone.end(), [&](Index t) { return hull_.sees(point, t); });
      if (seen == cone.end()) {
        observer_.enclosed(point);
        continue;
      }
      if (outside_[*seen].empty()) pending_.push_back(*seen);
      outside_[*seen].push_back(point);
    }
  }

  Space& space_;
  GrowthObserver& observer_;
  GrowingHull hull_;
  std::vector<std::vector<Index>> outside_;
  std::deque<Index> pending_;
  std::vector<Index> visible_, visited_by_;
};

}  // namespace

std::vector<Index> widely_spread_points(Space& space) {
  const Index n = space.size();
  const Index a = first_greatest(n, [&](Index p, Index q) { return space.compare(q, p); });
  const Index b = first_greatest(n, [&](Index p, Index q) { return space.compare(p, q); });
  if (a == b) return {a};
  const Index c = first_greatest(n, [&](Index p, Index q) { return space.compare_distances(a, b, p, q); });
  if (space.collinear(a, b, c)) return {a, b};
  for (const int way : {1, -1}) {
    const Index d =
        first_greatest(n, [&](Index p, Index q) { return way * space.compare_heights(a, b, c, p, q); });
    if (space.side(a, b, c, d) != 0) return {a, b, c, d};
  }
  return {a, b, c};
}

Hull3 quickhull(Space& space, GrowthObserver& observer) {
  if (space.size() == 0) return Hull3{};
  const std::vector<Index> span = widely_spread_points(space);
  if (span.size() == 4) return Quickhull3(space, span, observer).run();
  observer.found_flat(span);
  return flat_hull(space, span);
}

}  // namespace hullscope
