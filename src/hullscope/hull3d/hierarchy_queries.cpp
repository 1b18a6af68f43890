#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "hullscope/hull3d/hierarchy.hpp"

namespace hullscope {

// Both queries rank the points by the order in which a moving plane meets them. Ties are broken by an
// infinitesimal tilt, so that the plane meets one vertex at a time.
struct Hierarchy::Query {
  /// `best` may be no_index.
  virtual bool beats(Index challenger, Index best) const = 0;
  /// The turn v → p → q as seen by a fixed eye that lies in the moving plane when that passes through v.
  virtual int seen_turn(Index v, Index p, Index q) const = 0;

 protected:
  ~Query() = default;
};

// The best vertex may have any number of neighbours, so they are not searched. The eye sees the plane as a
// line that touches the outline, and a vertex beyond that line must see a triangle beside one of the two
// outline edges at the best vertex. So a level has at most four vertices to try: those that made these
// triangles.
class Hierarchy::Descent {
 public:
  Descent(const Hierarchy& hierarchy, const Query& query) : hierarchy_(hierarchy), query_(query) {}

  Index run(DescentObserver& observer) {
    const std::span<const Star> core = std::span(hierarchy_.stars_).last(4);
    const Star* winner = nullptr;
    for (const Star& star : core) {
      if (try_vertex(star.vertex)) winner = &star;
    }
    if (hierarchy_.levels_ > 1 && winner != nullptr) find_outline(*winner);
    for (int level = hierarchy_.levels_ - 1; level >= 0; --level) {
      for (Index removals; (removals = std::max(version(0).removals, version(1).removals)) > 0 &&
                           hierarchy_.stars_[removals - 1].level == level;) {
        undo_removal(removals);
      }
      observer.level_searched(level, std::span(tried_).first(tried_count_), best_);
      tried_count_ = 0;
    }
    return best_;
  }

 private:
  const Version& version(int side) const { return hierarchy_.versions_[outline_[side].version]; }
  std::span<const Spoke> spokes(const Star& star) const {
    return std::span(hierarchy_.spokes_).subspan(star.first_spoke, star.degree);
  }

  bool try_vertex(Index vertex) {
    tried_.at(tried_count_++) = vertex;
    if (!query_.beats(vertex, best_)) return false;
    best_ = vertex;
    return true;
  }

  bool widens(int side, Index neighbour) const {
    return query_.seen_turn(best_, outline_[side].neighbour, neighbour) == (side == 0 ? 1 : -1);
  }

  void find_outline(const Star& star) {
    outline_.fill(spokes(star).front());
    for (const Spoke spoke : spokes(star).subspan(1)) {
      if (widens(0, spoke.neighbour)) {
        outline_[0] = spoke;
      } else if (widens(1, spoke.neighbour)) {
        outline_[1] = spoke;
      }
    }
  }

  void undo_removal(Index removals) {
    const Star& star = hierarchy_.stars_[removals - 1];
    if (try_vertex(star.vertex)) return find_outline(star);
    const std::span<const Spoke> ring = spokes(star);
    const Spoke to_best =
        *std::find_if(ring.begin(), ring.end(), [&](Spoke s) { return s.neighbour == best_; });
    for (const int side : {0, 1}) {
      if (version(side).removals != removals) continue;
      if (version(side).older == no_index || widens(side, star.vertex)) {
        outline_[side] = {star.vertex, to_best.version};
      } else {
        outline_[side].version = version(side).older;
      }
    }
  }

  const Hierarchy& hierarchy_;
  const Query& query_;
  Index best_ = no_index;
  std::array<Spoke, 2> outline_{};
  std::array<Index, 4> tried_{};
  std::size_t tried_count_ = 0;
};

// Level k has the corners at multiples of 2^k, so only the best one's two new neighbours can beat it.
Index Hierarchy::search_polygon(const Query& query, DescentObserver& observer) const {
  Index best = no_index;
  std::size_t place = 0;
  for (int level = levels_ - 1; level >= 0; --level) {
    const std::size_t stride = std::size_t{1} << level;
    const bool innermost = level == levels_ - 1;
    std::array<Index, 4> tried{};
    std::size_t count = 0;
    const auto try_corner = [&](std::size_t position) {
      if (position >= polygon_.size() || (!innermost && (position & stride) == 0)) return;
      tried[count++] = polygon_[position];
      if (!query.beats(polygon_[position], best)) return;
      best = polygon_[position];
      place = position;
    };
    if (innermost) {
      for (std::size_t i = 0; i < 4; ++i) try_corner(i * stride);
    } else {
      const std::size_t before = place > 0 ? place - stride : (polygon_.size() - 1) / stride * stride;
      try_corner(place + stride);
      try_corner(before);
    }
    observer.level_searched(level, std::span(tried).first(count), best);
  }
  return best;
}

Index Hierarchy::search(const Query& query, DescentObserver& observer) const {
  return stars_.empty() ? search_polygon(query, observer) : Descent(*this, query).run(observer);
}

Index Hierarchy::extreme(Space& space, const Point3& direction, DescentObserver& observer) const {
  if (!std::isfinite(direction.x) || !std::isfinite(direction.y) || !std::isfinite(direction.z)) {
    throw std::invalid_argument("the direction is NaN or infinite");
  }
  // The eye is infinitely far along `third` − ε `second`. Both are at right angles to the direction, and
  // lexicographically positive; along `third` the first coordinate that breaks ties is constant too.
  struct Farthest final : Query {
    Farthest(Space& space, const Point3& d) : space(space), direction(d) {
      if (d.y != 0) second = {std::abs(d.y), d.y > 0 ? -d.x : d.x, 0};
      if (d.z == 0) return;
      second = {std::abs(d.z), 0, d.z > 0 ? -d.x : d.x};
      third = {0, std::abs(d.z), d.z > 0 ? -d.y : d.y};
    }
    bool beats(Index challenger, Index best) const override {
      if (best == no_index) return true;
      const int order = space.compare_along(direction, challenger, best);
      return (order != 0 ? order : space.compare(challenger, best)) > 0;
    }
    int seen_turn(Index v, Index p, Index q) const override {
      const int turn = space.heading(v, p, q, third);
      return turn != 0 ? turn : -space.heading(v, p, q, second);
    }
    Space& space;
    Point3 direction, second{0, 1, 0}, third{0, 0, 1};
  };
  return search(Farthest(space, direction), observer);
}

Index Hierarchy::support(Space& space, Hinge hinge, DescentObserver& observer) const {
  // The eye is on the hinge's line, just past b.
  struct Folding final : Query {
    Folding(Space& space, Hinge hinge) : space(space), hinge(hinge) {}
    bool beats(Index challenger, Index best) const override {
      return wins(fold_contest(space, hinge, best, challenger));
    }
    int seen_turn(Index v, Index p, Index q) const override {
      const int turn = space.side(v, p, q, hinge.b);
      return turn != 0 ? turn : -space.side(v, p, q, hinge.a);
    }
    Space& space;
    Hinge hinge;
  };
  return search(Folding(space, hinge), observer);
}

}  // namespace hullscope
