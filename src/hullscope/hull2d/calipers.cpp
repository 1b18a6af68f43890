#include "hullscope/hull2d/calipers.hpp"

namespace hullscope {
namespace {

/// One supporting line on its way around a hull.
class Caliper {
 public:
  Caliper(Plane& plane, std::span<const Index> hull) : hull_(hull) {
    while (end_ + 1 < hull.size() && plane.compare(hull[end_], hull[end_ + 1]) < 0) ++end_;
  }

  Index vertex() const { return at(position_); }
  Index next() const { return at(position_ + 1); }
  /// Whether the present chain has another edge.
  bool can_advance() const { return position_ < end_; }
  Contact contact(bool advancing) {
    const Index from = vertex();
    if (advancing) ++position_;
    return {from, vertex()};
  }
  void begin_upper_chain() { end_ = hull_.size() > 1 ? hull_.size() : 0; }

 private:
  Index at(std::size_t position) const { return hull_[position < hull_.size() ? position : 0]; }

  std::span<const Index> hull_;
  std::size_t position_ = 0, end_ = 0;
};

// Of two points, the smaller (way = −1) or the larger (way = 1) by (x, y); of copies, the lower index.
Index outermost(Plane& plane, Index a, Index b, int way) {
  const int order = way * plane.compare(a, b);
  return (order != 0 ? order > 0 : a < b) ? a : b;
}

// Within one chain, directions differ by less than a half-turn, so a cross product orders them.
CaliperStop turn_to_next_edge(Plane& plane, Caliper& a, Caliper& b) {
  const int order = !b.can_advance()   ? 1
                    : !a.can_advance() ? -1
                                       : plane.cross(a.vertex(), a.next(), b.vertex(), b.next());
  const Contact first = a.contact(order >= 0);
  const Contact second = b.contact(order <= 0);
  const int lead = first.is_edge() ? static_cast<int>(plane.turn(first.from, first.to, second.from))
                                   : -static_cast<int>(plane.turn(second.from, second.to, first.from));
  return {{first, second}, lead};
}

}  // namespace

// Between two stops both lines pivot on fixed vertices, so the lead changes at most once, across a bridge.
std::vector<Index> merge_by_calipers(Plane& plane, std::span<const Index> first,
                                     std::span<const Index> second, CaliperObserver& observer) {
  Caliper a(plane, first);
  Caliper b(plane, second);
  std::vector<Index> corners{outermost(plane, a.vertex(), b.vertex(), -1)};
  const auto touch = [&](Index corner) {
    if (corner != corners.back()) corners.push_back(corner);
  };
  // The lower chains run to the right, and the upper chains back.
  for (const int way : {1, -1}) {
    while (a.can_advance() || b.can_advance()) {
      const CaliperStop stop = turn_to_next_edge(plane, a, b);
      const auto& [p, q] = stop.contacts;
      touch(stop.lead > 0 ? p.from : stop.lead < 0 ? q.from : outermost(plane, p.from, q.from, -way));
      touch(stop.lead > 0 ? p.to : stop.lead < 0 ? q.to : outermost(plane, p.to, q.to, way));
      observer.stopped(stop, corners);
    }
    if (way == 1) touch(outermost(plane, a.vertex(), b.vertex(), way));
    a.begin_upper_chain();
    b.begin_upper_chain();
  }
  if (corners.size() > 1 && corners.back() == corners.front()) corners.pop_back();
  return corners;
}

}  // namespace hullscope
