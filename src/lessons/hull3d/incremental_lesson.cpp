#include <map>
#include <tuple>
#include <utility>

#include "hullscope/hull3d/incremental.hpp"
#include "lessons/hull3d/growth_lesson.hpp"
#include "lessons/hull3d/spatial.hpp"

namespace hullscope {
namespace {

constexpr Listing incremental_listing{"Incremental(P)",
                                      "start with any tetrahedron\n"
                                      "link each point to each triangle that it sees\n"
                                      "for each point p, in random order\n"
                                      "  if p has links, it is outside\n"
                                      "    its links are the triangles that it sees\n"
                                      "    replace them by a cone from p to the horizon\n"
                                      "    link the new triangles, from their neighbours' links\n"
                                      "join coplanar triangles, and return the facets"};

class IncrementalLesson : public GrowthLesson {
 public:
  IncrementalLesson(const Space& space, Story& story)
      : GrowthLesson(space, story, incremental_listing), draws_graph_(space.size() <= 32) {
    if (draws_graph_) story.use_inset("Conflict graph");
    story.watch("links", [this] { return grouped(link_count_); });
  }

 private:
  /// A mark of the graph: its form, point and triangle, with no_index for what it has not.
  using Key = std::tuple<Form, Index, Index>;

  std::string seed_reason(const std::string& corners) const override {
    return text(
        "{} are the first four points that are not in one plane, so their tetrahedron is a hull to start "
        "from.",
        corners);
  }

  std::string filing_reason(bool first) const override {
    return first ? "The conflict graph links each point to all triangles that it sees, so no later step has "
                   "to search for them."
                 : "Whoever sees a new triangle saw one of the two that met at its horizon edge, so only "
                   "their points were tested.";
  }

  std::string choice_reason(Index point, Index /*triangle*/) override {
    return text(
        "{} is the next point that still has a link, so it is outside the hull so far and must join it.",
        story_.name(point));
  }

  void file(Index point, Index triangle) override {
    links_[triangle].push_back(point);
    ++link_count_;
  }

  void cover(Index triangle) override {
    if (const auto links = links_.extract(triangle)) link_count_ -= links.mapped().size();
  }

  void update_panes() override {
    if (!draws_graph_) return;
    std::map<Index, double> heights;
    for (const auto& entry : links_) {
      for (const Index point : entry.second) heights[point] = 0;
    }
    std::size_t row = 0;
    for (auto& entry : heights) entry.second = 1 - (row++ + 0.5) / heights.size();

    std::map<Key, MarkId> stale = std::exchange(graph_, {});
    const auto show = [&](Index point, Index triangle, Drawing drawing) {
      const Key key{drawing.form, point, triangle};
      auto old = stale.extract(key);
      story_.put(graph_[key] = old ? old.mapped() : no_mark,
                 std::move(drawing).in(Pane::inset).tagged(triangle));
    };
    for (const auto& [point, height] : heights) {
      show(point, no_index, draw::dot({0.14, height}, point == apex() ? Role::current : Role::input));
      show(point, no_index, draw::caption({0.04, height}, story_.name(point), Role::input));
    }
    row = 0;
    for (const auto& [triangle, points] : links_) {
      const Spot node{0.64, 1 - (row++ + 0.5) / links_.size()};
      show(no_index, triangle, draw::dot(node, story_.style(mark_of(triangle))));
      show(no_index, triangle,
           draw::caption({0.85, node.y}, story_.names(corners_of(triangle)), Role::input));
      for (const Index point : points) {
        show(point, triangle,
             draw::segment({0.14, heights[point]}, node, point == apex() ? Role::current : Role::discarded));
      }
    }
    if (links_.empty() && apex() != no_index)
      show(no_index, no_index, draw::caption({0.5, 0.5}, "No conflicts are left", Role::discarded));
    for (auto& entry : stale) story_.remove(entry.second);
  }

  bool draws_graph_;
  std::map<Index, std::vector<Index>> links_;  // by triangle
  std::size_t link_count_ = 0;
  std::map<Key, MarkId> graph_;
};

Hull3 run_incremental(const Task& task, Space& space, GrowthObserver& observer) {
  return incremental(space, task.option("order") == "given" ? InsertionOrder::given : InsertionOrder::random,
                     observer);
}

}  // namespace

Algorithm incremental_entry() {
  using Run = SpatialRun<GrowthObserver, run_incremental>;
  return {.problem = Problem::hull3d,
          .name = "incremental",
          .title = "Randomized incremental",
          .bound = "O(n log n) expected",
          .summary =
              "This algorithm adds the points one at a time, replacing the triangles that each one sees. In "
              "random order a point makes fewer than six triangles on average, whatever the input.",
          .source = "Clarkson and Shor 1989",
          .options = {{"order",
                       "Order",
                       "The order in which points are added. The given order can cost O(n²).",
                       "random",
                       {"random", "given"}}},
          .solve = Run::solve,
          .teach = Run::teach<IncrementalLesson>,
          .listing = &incremental_listing,
          .legend = {{Role::input, "waiting point"},
                     {Role::working, "the hull so far"},
                     {Role::current, "p, its horizon, or on test"},
                     {Role::rejected, "seen by p, or swallowed"},
                     {Role::candidate, "new triangle"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside, or another point's link"}},
          .examples = {{"A small cloud", {"ball", 16, {}, 3}},
                       {"Best: the corners come first",
                        {},
                        "0 0 0\n9 0 0\n4 8 0\n4 3 8\n4 3 1\n3 2 2\n5 2 3\n4 4 2\n6 1 1\n2 1 1\n"},
                       {"Worst: each point rebuilds a whole cone",
                        {},
                        "5 0 0\n4 3 0\n0 5 0\n-4 3 0\n-5 0 0\n-4 -3 0\n0 -5 0\n4 -3 0\n0 0 1\n0 0 2\n0 0 "
                        "3\n0 0 4\n0 0 5\n0 0 6\n0 0 7\n",
                        {{"order", "given"}}},
                       {"Every point is a corner", {"sphere", 24, 24, 1}},
                       {"A lattice with repeats", {"grid", 27, {}, 2}}}};
}

}  // namespace hullscope
