// Two topics on the binary searches that the faster algorithms rest on: for a tangent, and for a bridge.
#include "hullscope/hull2d/monotone.hpp"
#include "lessons/hull2d/bridge_lesson.hpp"
#include "lessons/hull2d/tangent_lesson.hpp"
#include "lessons/modes/topic.hpp"

namespace hullscope {
namespace {

constexpr Listing tangent_topic_listing{"The tangent",
                                        "p ← the leftmost point\n"
                                        "take the hull of the others\n"
                                        "search it for the Tangent from p\n"
                                        "return the vertex that it touches"};

std::string tell_tangent(Plane& plane, Story& story) {
  // Building the polygon is not the topic, so its tests are not counted.
  TestCounter uncounted;
  Plane preparing(plane.points(), uncounted);
  std::vector<Index> others = preparing.indices();
  const Index from = leftmost(preparing);
  others.erase(others.begin() + from);
  ScanObserver silent;
  const std::vector<Index> polygon = monotone(preparing, others, silent);
  for (const Index point : others) story.restyle(point, Role::discarded);
  for (const Index vertex : polygon) story.restyle(vertex, Style::of_group(1));
  story.restyle(from, Role::confirmed);
  story.add(draw::polygon(spots_of(plane, polygon), Style::of_group(1)));
  story.watch("m", grouped(polygon.size()));
  story.step(tangent_topic_listing[1],
             "Find the ray from {} that has this whole polygon on its left. Trying all {} would do, but "
             "their order allows halving.",
             story.name(from), counted(polygon.size(), "vertex", "vertices"));
  story.step(tangent_topic_listing[2],
             "One edge tells on which side of it the tangent lies, as one entry of a sorted list tells where "
             "a number is.");
  TangentLesson lesson(plane, story);
  const Index touched = polygon[tangent(plane, from, polygon, lesson)];
  story.restyle(touched, Role::confirmed);
  story.add(draw::ray(plane[from], plane[touched], Role::confirmed));
  return text(
      "Neither neighbour of {} is right of the ray, so by convexity nothing is. That took {}, and twice the "
      "vertices would take at most two more.",
      story.name(touched), counted(story.tests(), "test"));
}

constexpr Listing bridge_topic_listing{"The bridge",
                                       "split the points at the median x\n"
                                       "take the upper chain of each half\n"
                                       "search both for the Bridge\n"
                                       "drop what is under it"};

class BridgeTopicLesson : public ChainBridgeObserver {
 public:
  BridgeTopicLesson(const Plane& plane, Story& story)
      : lesson_(plane, story, [&story](Index point) { return story.name(point); }) {}
  void probed(const BridgeProbe& probe, std::span<const Index> left, std::span<const Index> right) override {
    lesson_.probed(probe, left, right);
  }

 private:
  ChainBridgeLesson lesson_;
};

std::vector<Index> upper_chain_of(Plane& plane, std::span<const Index> sorted) {
  ScanObserver silent;
  const std::vector<Index> hull = scan_sorted(plane, sorted, silent);
  std::vector<Index> chain{hull.front()};
  for (auto vertex = hull.rbegin(); chain.back() != sorted.back(); ++vertex) chain.push_back(*vertex);
  return chain;
}

std::string tell_bridge(Plane& plane, Story& story) {
  TestCounter uncounted;
  Plane preparing(plane.points(), uncounted);
  const std::vector<Index> sorted = sorted_distinct(preparing, preparing.indices());
  if (sorted.size() < 2) return "All the points are the same, so there is nothing to bridge.";
  const std::vector<Index> left = upper_chain_of(preparing, std::span(sorted).first(sorted.size() / 2));
  const std::vector<Index> right = upper_chain_of(preparing, std::span(sorted).subspan(sorted.size() / 2));
  for (Index point = 0; point < plane.size(); ++point) story.restyle(point, Role::discarded);
  for (const auto* chain : {&left, &right}) {
    const Style style = Style::of_group(chain == &left ? 1 : 2);
    for (const Index vertex : *chain) story.restyle(vertex, style);
    story.add(draw::path(spots_of(plane, *chain), style));
  }
  story.add(draw::wall(plane[left.back()].x / 2 + plane[right.front()].x / 2, Role::guide));
  story.step(bridge_topic_listing[1],
             "A wall separates two convex chains. The upper hull of both follows the left one, crosses the "
             "wall by a single edge, and follows the right one.");
  story.step(bridge_topic_listing[2],
             "Each end of that edge depends on the other. Even so, a middle edge from each chain always "
             "rules out half of one of them.");
  BridgeTopicLesson lesson(plane, story);
  const BridgeEnds ends = search_for_bridge(plane, Chain::upper, left, right, lesson);
  for (const Index end : {left[ends.left], right[ends.right]}) story.restyle(end, Role::confirmed);
  story.add(draw::segment(plane[left[ends.left]], plane[right[ends.right]], Role::confirmed));
  story.add(draw::line(plane[left[ends.left]], plane[right[ends.right]], Role::guide));
  return text(
      "No vertex is above the line through {} and {}, so that is the bridge, and all under it can go. It "
      "took {} for {}.",
      story.name(left[ends.left]), story.name(right[ends.right]), counted(story.tests(), "test"),
      counted(left.size() + right.size(), "vertex", "vertices"));
}

}  // namespace

Mode tangent_topic() {
  return planar_topic<tell_tangent, 2>(
      "tangent", {.title = "Tangent search",
                  .bound = "O(log m)",
                  .summary = "A line from an outside point touches a convex polygon at a tangent. Chan's "
                             "algorithm is fast because a binary search finds it.",
                  .listing = &tangent_topic_listing,
                  .legend = {{Role::input, "point"},
                             {Role::group, "the polygon"},
                             {Role::working, "still possible"},
                             {Role::current, "on test"},
                             {Role::confirmed, "p, and its tangent"},
                             {Role::discarded, "inside"}},
                  .examples = {{"Sixteen vertices",
                                {},
                                "-14 1\n0 0\n0.4 -2\n1.6 -3.7\n3.6 -4.8\n6 -5.2\n8.4 -4.8\n10.4 -3.7\n11.6 "
                                "-2\n12 0\n11.6 2\n10.4 3.7\n8.4 4.8\n6 5.2\n3.6 4.8\n1.6 3.7\n0.4 2"}}});
}

Mode bridge_topic() {
  return planar_topic<tell_bridge, 2>(
      "bridge",
      {.title = "The bridge",
       .bound = "O(log n)",
       .summary = "The bridge is the edge of the upper hull that crosses a vertical wall. Divide and "
                  "conquer, the dynamic hull and marriage before conquest all turn on finding it.",
       .source = "Overmars and van Leeuwen",
       .listing = &bridge_topic_listing,
       .legend = {{Role::input, "point"},
                  {Role::group, "a chain"},
                  {Role::working, "still possible"},
                  {Role::current, "on test"},
                  {Role::rejected, "ruled out"},
                  {Role::candidate, "crossing"},
                  {Role::guide, "wall, or line"},
                  {Role::confirmed, "the bridge"},
                  {Role::discarded, "under a chain"}},
       .examples = {{"Two hills",
                     {},
                     "0 0\n0.5 2.5\n1.6 4.6\n3.2 6\n5 6.4\n6.8 5.6\n8 3.8\n8.6 1\n11 0\n11.6 3.6\n13 6.6\n15 "
                     "8.4\n17.2 8.8\n19.2 7.6\n20.6 5\n21.2 1"}}});
}

}  // namespace hullscope
