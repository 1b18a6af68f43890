#include "hullscope/hull3d/quickhull.hpp"
#include "lessons/hull3d/growth_lesson.hpp"
#include "lessons/hull3d/spatial.hpp"

namespace hullscope {
namespace {

constexpr Listing quickhull_listing{"Quickhull(P)",
                                    "start with a wide tetrahedron\n"
                                    "file each point under one triangle that it sees\n"
                                    "while a triangle has points\n"
                                    "  p ← its farthest point\n"
                                    "  spread out to all triangles that p sees\n"
                                    "  replace them by a cone from p to the horizon\n"
                                    "  file their points under the new triangles\n"
                                    "join coplanar triangles, and return the facets"};

class Quickhull3Lesson : public GrowthLesson {
 public:
  Quickhull3Lesson(const Space& space, Story& story)
      : GrowthLesson(space, story, quickhull_listing),
        tethers_(space.size() <= 80 ? space.size() : 0, no_mark) {}

 private:
  std::string seed_reason(const std::string& corners) const override {
    return text(
        "Start with {}, each as far as can be from those before it. A large tetrahedron rules out many "
        "points at once.",
        corners);
  }

  std::string filing_reason(bool first) const override {
    return first ? "A point outside sees some triangle, and one is enough to find the rest later. File it "
                   "under the first."
                 : "Only the points of the removed triangles need a new place, and only a new triangle can "
                   "be it.";
  }

  std::string choice_reason(Index point, Index triangle) override {
    story_.highlight(mark_of(triangle), Role::candidate);
    story_.flash(scenery_.tether(point, corners_of(triangle), Role::current));
    return text(
        "Of the points filed under {}, {} is the farthest from its plane. It is likely to stay a vertex, "
        "and to swallow many others.",
        story_.names(corners_of(triangle)), story_.name(point));
  }

  void file(Index point, Index triangle) override {
    story_.restyle(point, Style::of_group(triangle));
    if (!tethers_.empty())
      story_.put(tethers_[point], scenery_.tether(point, corners_of(triangle), Role::guide).tagged(triangle));
  }

  void release(Index point) override {
    if (!tethers_.empty()) story_.remove(tethers_[point]);
  }

  std::vector<MarkId> tethers_;  // none in a crowd
};

Hull3 run_spatial_quickhull(const Task& /*task*/, Space& space, GrowthObserver& observer) {
  return quickhull(space, observer);
}

}  // namespace

Algorithm spatial_quickhull_entry() {
  using Run = SpatialRun<GrowthObserver, run_spatial_quickhull>;
  return {.problem = Problem::hull3d,
          .name = "quickhull",
          .title = "Quickhull",
          .bound = "O(n²), usually O(n log n)",
          .summary =
              "Quickhull grows a tetrahedron, always by the point farthest outside some triangle. Such leaps "
              "swallow inner points early, so it is usually the quickest, though nothing guarantees that.",
          .source = "Barber, Dobkin and Huhdanpaa 1996",
          .solve = Run::solve,
          .teach = Run::teach<Quickhull3Lesson>,
          .listing = &quickhull_listing,
          .legend = {{Role::input, "input point"},
                     {Role::working, "the hull so far"},
                     {Role::group, "points filed together"},
                     {Role::guide, "to a point's triangle"},
                     {Role::current, "p, its horizon, or on test"},
                     {Role::rejected, "seen by p, or swallowed"},
                     {Role::candidate, "chosen or new triangle"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"A small cloud", {"ball", 24, {}, 3}},
                       {"Best: the tetrahedron is the hull", {"ball", 40, 4, 1}},
                       {"Worst: no point is ever swallowed", {"sphere", 24, 24, 1}},
                       {"A lattice with repeats", {"grid", 27, {}, 2}}}};
}

}  // namespace hullscope
