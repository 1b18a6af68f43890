#include "hullscope/hull3d/tuned_quickhull.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "hullscope/hull2d/auto.hpp"
#include "hullscope/hull3d/growth.hpp"
#include "hullscope/hull3d/survey.hpp"

namespace hullscope {
namespace {

using Arrow = Vector3<double>;

// Face f has the directed edges 4f, 4f + 1 and 4f + 2, which start at its corners.
class TunedQuickhull {
 public:
  TunedQuickhull(Space& space, const Box3& box, std::uint64_t allowance)
      : space_(space),
        slack_(space.points(), box),
        limit_(space.counter().tests() + allowance),
        order_(order_by_place(space, box)),
        next_(space.size()) {}

  // The tetrahedron is one face with a cone over its back.
  std::optional<Hull3> run(Index a, Index b, Index c, Index d) {
    if (space_.side(a, b, c, d) > 0) std::swap(a, b);
    faces_.push_back({{a, b, c}});
    horizon_ = {{b, a, 0}, {a, c, 2}, {c, b, 1}};
    add_cone(d);
    std::iota(next_.begin(), next_.end(), Index{1});
    next_.back() = no_index;
    orphans_ = {0};
    file_under(cone_, d);
    file_under(std::array{Index{0}}, c);

    // Oldest first, which keeps the hull round and its cones small. Neighbours in the queue are near each
    // other, so putting off half of a long one confines the work to a patch that fits the cache.
    for (std::vector<Pending> turn, put_off; !pending_.empty() || !put_off.empty(); turn.clear()) {
      turn.swap(pending_);
      if (turn.empty()) move_tail(put_off, std::min(put_off.size(), longest_turn / 2), turn);
      if (turn.size() > longest_turn) move_tail(turn, turn.size() / 2, put_off);
      for (const auto [face, apex] : turn) {
        if (faces_[face].waiting == no_index || faces_[face].farthest != apex) continue;
        remove_visible(apex, face);
        add_cone(apex);
        if (!file_orphans(apex)) return std::nullopt;
      }
    }
    return result();
  }

 private:
  struct Face {
    Triangle corners;
    std::array<Index, 3> twins{};
    // The head of a list through `next_`, and the list's farthest point.
    Index waiting = no_index, farthest = no_index;

    bool removed() const { return twins[0] == no_index; }
  };

  // It is stale if the face's slot no longer has that farthest point.
  struct Pending {
    Index face, apex;
  };

  struct HorizonEdge {
    Index tail, head, outer;
  };

  // Two doubles: one register of SSE2, NEON or SIMD128.
  using Pair [[gnu::vector_size(16)]] = double;
  using PairMask [[gnu::vector_size(16)]] = std::int64_t;

  struct PlanePair {
    Pair x, y, z, slack;
  };

  struct ConePlane {
    Arrow normal;
    double slack, record = -1;
    Index waiting = no_index, farthest = no_index;
  };

  static constexpr std::size_t planes_in_a_batch = 8, orphans_in_a_batch = 64, longest_turn = 256;

  template <class Item>
  static void move_tail(std::vector<Item>& from, std::size_t count, std::vector<Item>& to) {
    to.insert(to.end(), from.end() - static_cast<std::ptrdiff_t>(count), from.end());
    from.resize(from.size() - count);
  }

  int exact_side(const Triangle& corners, Index point) {
    return space_.side(corners[0], corners[1], corners[2], point);
  }

  int side(const Triangle& corners, Index point) {
    const Point3& a = space_[corners[0]];
    const double height =
        normal_of<double>(a, space_[corners[1]], space_[corners[2]]).dot(Arrow::between(a, space_[point]));
    if (!(std::abs(height) > any_slack_) && any_slack_ != 0) return exact_side(corners, point);
    space_.counter().count();
    return (height > 0) - (height < 0);
  }

  void remove(Index face) {
    Face& gone = faces_[face];
    if (gone.waiting != no_index) orphans_.push_back(std::exchange(gone.waiting, no_index));
    gone.twins[0] = no_index;
    free_.push_back(face);
  }

  // The search is depth first and turns the same way in every face, so it meets the horizon in order.
  void remove_visible(Index apex, Index first) {
    horizon_.clear();
    orphans_.clear();
    crossings_.assign(faces_[first].twins.rbegin(), faces_[first].twins.rend());
    remove(first);
    while (!crossings_.empty()) {
      const Index edge = crossings_.back();
      crossings_.pop_back();
      const Face& face = faces_[edge / 4];
      if (face.removed()) continue;
      const Index after = (1 << edge % 4) & 3, before = (1 << after) & 3;
      const int seen = side(face.corners, apex);
      if (seen > 0) {
        crossings_.push_back(face.twins[before]);
        crossings_.push_back(face.twins[after]);
        remove(edge / 4);
      } else {
        met_coplanar_ |= seen == 0;
        horizon_.push_back({face.corners[after], face.corners[edge % 4], edge});
      }
    }
  }

  void add_cone(Index apex) {
    const std::size_t count = horizon_.size();
    while (free_.size() < count) {
      free_.push_back(checked_size(4 * faces_.size()) / 4);
      faces_.emplace_back();
    }
    cone_.clear();
    move_tail(free_, count, cone_);
    for (std::size_t i = 0, before = count - 1; i < count; before = i++) {
      const HorizonEdge edge = horizon_[i];
      const Index after = cone_[i + 1 == count ? 0 : i + 1];
      faces_[cone_[i]] = {{edge.tail, edge.head, apex}, {edge.outer, 4 * after + 2, 4 * cone_[before] + 1}};
      faces_[edge.outer / 4].twins[edge.outer % 4] = 4 * cone_[i];
    }
  }

  // Files each orphan under the first face of the cone that it sees, a batch of faces at a time. The rest are
  // inside. False past the allowance.
  bool file_orphans(Index apex) {
    for (std::size_t first = 0; first < cone_.size() && !orphans_.empty(); first += planes_in_a_batch) {
      const std::size_t count = std::min(planes_in_a_batch, cone_.size() - first);
      file_under(std::span(cone_).subspan(first, count), apex);
      if (space_.counter().tests() > limit_) return false;
    }
    return space_.counter().tests() <= limit_;
  }

  // Takes some orphans off their lists and starts to load them, so that their cache misses overlap.
  std::span<const Index> gather_orphans(Index apex) {
    std::size_t count = 0;
    while (!orphans_.empty() && count < gathered_.size()) {
      Index place = orphans_.back();
      for (; place != no_index && count < gathered_.size(); place = next_[place]) {
        __builtin_prefetch(&space_[order_[place]].x);
        __builtin_prefetch(&space_[order_[place]].z);
        gathered_[count] = place;
        count += order_[place] != apex;
      }
      orphans_.back() = place;
      if (place == no_index) orphans_.pop_back();
    }
    return std::span(gathered_).first(count);
  }

  // The faces have the apex as their last corner. The orphans that see none of them stay orphans.
  void file_under(std::span<const Index> faces, Index apex) {
    const Point3 top = space_[apex];
    const std::size_t count = faces.size();
    for (std::size_t i = 0; i < count; ++i) {
      const Triangle& corners = faces_[faces[i]].corners;
      const Arrow u = Arrow::between(top, space_[corners[0]]), v = Arrow::between(top, space_[corners[1]]);
      planes_[i] = {u.cross(v), slack_.of(u, v)};
    }
    // One more plane, which every point is above, takes those that see no face.
    planes_[count] = {{0, 0, 0}, -1};
    std::array<PlanePair, planes_in_a_batch / 2> pairs;
    for (std::size_t i = 0; i < count; i += 2) {
      const ConePlane &p = planes_[i], &q = planes_[i + 1];
      pairs[i / 2] = {Pair{p.normal.x, q.normal.x}, Pair{p.normal.y, q.normal.y},
                      Pair{p.normal.z, q.normal.z}, Pair{p.slack, q.slack}};
    }
    while (!orphans_.empty()) {
      const std::span<const Index> places = gather_orphans(apex);
      space_.counter().count(count * places.size());
      // For each point, a bit for each plane that it may be above. A height that overflows has a slack that
      // does, so their sum is never found negative.
      std::array<unsigned, orphans_in_a_batch> open;
      std::array<Arrow, orphans_in_a_batch> arrows;
      for (std::size_t k = 0; k < places.size(); ++k) {
        const Arrow w = arrows[k] = Arrow::between(top, space_[order_[places[k]]]);
        PairMask below{}, bits{1, 2};
        for (std::size_t i = 0; i < count; i += 2, bits <<= 2) {
          const PlanePair& pair = pairs[i / 2];
          below |= (pair.x * w.x + pair.y * w.y + pair.z * w.z + pair.slack <= 0) & bits;
        }
        open[k] = ~static_cast<unsigned>(below[0] | below[1]) | 1U << count;
      }
      for (std::size_t k = 0; k < places.size(); ++k) file(places[k], arrows[k], open[k], faces);
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (planes_[i].waiting == no_index) continue;
      faces_[faces[i]].waiting = planes_[i].waiting;
      faces_[faces[i]].farthest = planes_[i].farthest;
      pending_.push_back({faces[i], planes_[i].farthest});
    }
    if (planes_[count].waiting != no_index) orphans_.push_back(planes_[count].waiting);
  }

  void file(Index place, const Arrow& from_apex, unsigned open, std::span<const Index> faces) {
    const Index point = order_[place];
    for (;; open &= open - 1) {
      const auto i = static_cast<std::size_t>(std::countr_zero(open));
      ConePlane& plane = planes_[i];
      double height = plane.normal.dot(from_apex);
      if (!(height > plane.slack)) [[unlikely]] {
        if (i < faces.size() && exact_side(faces_[faces[i]].corners, point) <= 0) continue;
        height = height > 0 ? height : 0;
      }
      // Copies of a point have one height and share a list, so the lowest index stands for them.
      const bool farther = (height > plane.record) | ((height == plane.record) & (point < plane.farthest));
      plane.farthest ^= (plane.farthest ^ point) & -Index{farther};
      plane.record = std::max(plane.record, height);
      next_[place] = std::exchange(plane.waiting, place);
      return;
    }
  }

  // A new corner that is coplanar with a facet sees a face next to it, so the search meets the tie. If it
  // never did, every face is a facet and every corner is strict.
  Hull3 result() {
    order_ = std::vector<Index>();
    next_ = std::vector<Index>();
    if (!met_coplanar_) {
      std::vector<Triangle> triangles;
      triangles.reserve(faces_.size() - free_.size());
      for (const Face& face : std::exchange(faces_, {})) {
        if (!face.removed()) triangles.push_back(face.corners);
      }
      return hull_of_triangles(triangles, space_.size());
    }
    Mesh mesh;
    for (const Face& face : faces_) mesh.add(face.corners);
    for (Index f = 0; f < faces_.size(); ++f) {
      if (faces_[f].removed()) continue;
      for (Index i = 0; i < 3; ++i) mesh.join(3 * f + i, faces_[f].twins[i] - faces_[f].twins[i] / 4);
    }
    for (const Index face : free_) mesh.remove(face);
    return *hull_of_mesh(space_, mesh);
  }

  Space& space_;
  HeightSlack slack_;
  double any_slack_ = slack_.of_any();
  std::uint64_t limit_;
  // The lists link places in this order.
  std::vector<Index> order_, next_;
  std::vector<Face> faces_;
  std::vector<Index> free_, cone_, crossings_;
  std::vector<Pending> pending_;
  // The lists of the faces just removed.
  std::vector<Index> orphans_;
  std::vector<HorizonEdge> horizon_;
  std::array<Index, orphans_in_a_batch> gathered_{};
  std::array<ConePlane, planes_in_a_batch + 1> planes_{};
  bool met_coplanar_ = false;
};

}  // namespace

std::optional<Hull3> tuned_quickhull(Space& space, std::uint64_t allowance) {
  if (space.size() == 0) return Hull3{};
  const std::vector<Index> span = spanning_points(space);
  if (span.size() < 4) return flat_hull(space, span, auto_hull);
  Box3 box;
  for (const Point3& point : space.points()) box.cover(point);
  return TunedQuickhull(space, box, allowance).run(span[0], span[1], span[2], span[3]);
}

}  // namespace hullscope
