#include "hullscope/hull2d/dynamic_hull.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

namespace hullscope {
namespace {

void require_finite_query(Point2 point) {
  if (!std::isfinite(point.x) || !std::isfinite(point.y))
    throw std::invalid_argument("a query's coordinates must be finite");
}

}  // namespace

template <class Query>
auto DynamicHull::ask(Query query) const {
  TestCounter counter;
  Plane plane = Plane::of_finite(points_, counter);
  return query(HullQueries(plane, tree_));
}

void DynamicHull::require_held(Index id) const {
  if (!holds(id)) throw std::out_of_range("the dynamic hull has no point with the id " + std::to_string(id));
}

Index DynamicHull::insert(Point2 point) {
  const Index id = free_ids_.empty() ? checked_size(points_.size()) : free_ids_.back();
  require_finite(id, {point.x, point.y});
  if (free_ids_.empty()) {
    points_.push_back(point);
    held_.push_back(true);
  } else {
    free_ids_.pop_back();
    points_[id] = point;
    held_[id] = true;
  }
  TestCounter counter;
  Plane plane = Plane::of_finite(points_, counter);
  HullTreeObserver silent;
  tree_.insert(plane, id, silent);
  return id;
}

void DynamicHull::erase(Index id) {
  require_held(id);
  TestCounter counter;
  Plane plane = Plane::of_finite(points_, counter);
  HullTreeObserver silent;
  tree_.erase(plane, id, silent);
  held_[id] = false;
  free_ids_.push_back(id);
}

Point2 DynamicHull::point(Index id) const {
  require_held(id);
  return points_[id];
}

std::vector<Index> DynamicHull::vertices() const {
  return ask([](const HullQueries& hull) { return hull.vertices(); });
}

HullLocation DynamicHull::locate(Point2 point) const {
  require_finite_query(point);
  return ask([&](const HullQueries& hull) { return hull.locate(point); });
}

std::optional<Index> DynamicHull::extreme(Point2 direction) const {
  require_finite_query(direction);
  if (direction == Point2{0, 0}) throw std::invalid_argument("(0, 0) is no direction");
  return ask([&](const HullQueries& hull) { return hull.extreme(direction); });
}

std::optional<HullTangents> DynamicHull::tangents(Point2 point) const {
  require_finite_query(point);
  return ask([&](const HullQueries& hull) { return hull.tangents(point); });
}

std::optional<LineCrossing> DynamicHull::crossing(Point2 from, Point2 to) const {
  require_finite_query(from);
  require_finite_query(to);
  if (from == to) throw std::invalid_argument("a line needs two distinct points");
  return ask([&](const HullQueries& hull) { return hull.crossing(from, to); });
}

}  // namespace hullscope
