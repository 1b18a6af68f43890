#include <algorithm>

#include "hullscope/hull2d/kirkpatrick_seidel.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

enum UltimateLine { ultimate_chain, ultimate_edge = 2, ultimate_median, ultimate_bridge, ultimate_drop };
constexpr Listing ultimate_listing{"KirkpatrickSeidel(P)",
                                   "for the upper chain, then the lower\n"
                                   "  to connect two corners, at first the two ends:\n"
                                   "    if no point is between them, join them\n"
                                   "    put a wall at the Median x\n"
                                   "    find the Bridge over the wall\n"
                                   "    drop the points that the bridge spans\n"
                                   "    connect the gaps to its left and right\n"
                                   "return the two chains, joined"};

enum MedianLine { median_fives = 1, median_pivot, median_keep };
constexpr Listing median_listing{"Median(S)",
                                 "while S has more than five points\n"
                                 "  take the median of each five\n"
                                 "  pivot ← the median of those, found the same way\n"
                                 "  keep the pivot's side that has the wanted rank\n"
                                 "return the point of that rank"};

enum PruneLine { prune_pair = 1, prune_slope, prune_support, prune_done, prune_left, prune_right };
constexpr Listing prune_listing{"Bridge(S, wall)",
                                "while S has more than two points\n"
                                "  pair up the points\n"
                                "  K ← the Median of the pairs' slopes\n"
                                "  push a line of slope K against S\n"
                                "  if it touches both sides of the wall, return that edge\n"
                                "  if only the left, half the pairs lose their left point\n"
                                "  if only the right, half the pairs lose their right point\n"
                                "return the two points"};

class KirkpatrickSeidelLesson : public KirkpatrickSeidelObserver {
 public:
  KirkpatrickSeidelLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void chain_started(Chain chain, ChainEdge ends) override {
    chain_ = chain;
    mark(plane_.indices(), Role::input);
    restyle_each(story_, std::array{ends.left, ends.right}, Role::confirmed);
    story_.watch("chain", std::string(chain_word(chain)));
    story_.step(ultimate_listing[ultimate_chain], "{}",
                chain == Chain::upper
                    ? text("{} and {} are the leftmost and rightmost points, so the upper chain runs between "
                           "them. Nothing is sorted: that alone would cost n log n.",
                           story_.name(ends.left), story_.name(ends.right))
                    : "The lower chain is the same problem upside down. Points under the upper chain may be "
                      "on it, so all are back in play.");
  }

  void gap_started(ChainEdge ends, std::span<const Index> points) override {
    points_.assign(points.begin(), points.end());
    mark(points, Role::working);
    story_.put(gap_, draw::slab(plane_[ends.left].x, plane_[ends.right].x, Role::guide));
    watch_candidates(points.size());
    story_.step(ultimate_listing[ultimate_median],
                "{} between the corners {} and {}. A wall at the median x leaves at most half for each side, "
                "whatever the hull's shape.",
                points_are(points.size() - 2), story_.name(ends.left), story_.name(ends.right));
    story_.begin_phase("Median x");
  }

  void pivot_chosen(std::span<const std::size_t> fives, std::size_t pivot) override {
    if (!story_.recording()) return;
    selected_ = points_at(fives);
    const std::size_t groups = fives.size() / 5;
    for (std::size_t i = 0; i < 5 * groups; ++i) {
      const Index median = selected_[i - i % 5 + 2];
      const Style style = Style::of_group(static_cast<Index>(i / 5));
      story_.highlight(selected_[i], i % 5 == 2 ? Role::candidate : style);
      if (i % 5 != 2) story_.flash(draw::segment(plane_[median], plane_[selected_[i]], style));
    }
    story_.step(median_listing[median_fives],
                "Take the {} points five at a time. Six comparisons find the median x of each five, so this "
                "is linear.",
                grouped(fives.size()));
    pivot_ = points_[pivot];
    for (std::size_t group = 0; group < groups; ++group)
      story_.highlight(selected_[5 * group + 2], Role::candidate);
    show_pivot();
    story_.step(median_listing[median_pivot],
                "{} is the median of those medians. On each side of it lie three points from each of half "
                "the fives, so either side has about three tenths of the points at least.",
                story_.name(pivot_));
  }

  void narrowed(std::span<const std::size_t> kept) override {
    if (!story_.recording()) return;
    mark(selected_, Role::input);
    mark(points_at(kept), Role::working);
    show_pivot();
    story_.step(median_listing[median_keep], "Counting the points on each side of {} shows that {}.",
                story_.name(pivot_),
                kept.empty() ? "it is the median itself"
                             : text("the median is in the part with {}. The rest need no more thought",
                                    counted(kept.size(), "point")));
  }

  void wall_found(Index median) override {
    story_.end_phase();
    mark(points_, Role::working);
    story_.put(wall_, draw::wall(plane_[median].x, Role::guide));
    story_.highlight(median, Role::current);
    story_.step(ultimate_listing[ultimate_bridge],
                "{} has the median x, so the wall stands just to its right. One edge of the chain crosses "
                "it. Find that bridge first, before either side is known.",
                story_.name(median));
    story_.begin_phase("Bridge");
  }

  void paired(std::span<const ChainEdge> pairs, std::span<const Index> copies) override {
    mark(copies, Role::input);
    if (!story_.recording()) return;
    story_.remove(pairs_);
    for (const ChainEdge pair : pairs) pairs_.push_back(story_.add(edge_segment(plane_, pair, Role::input)));
    story_.step(prune_listing[prune_pair],
                "Pair up the candidates as they come, which makes {}. A pair's slope, set against the "
                "bridge's, rules out one of its ends.{}",
                counted(pairs.size(), "pair"),
                copies.empty() ? "" : " Of two equal points, only the first stays.");
  }

  void median_slope_found(std::span<const ChainEdge> pairs, std::size_t median) override {
    slope_ = pairs[median];
    if (!story_.recording()) return;
    story_.remove(pairs_);
    for (std::size_t i = 0; i < pairs.size(); ++i)
      pairs_.push_back(story_.add(edge_segment(plane_, pairs[i], Style::of_group(i < median ? 1 : 2))));
    show_slope();
    story_.step(prune_listing[prune_slope],
                "{} {} has the median slope K, by the same selection, with slopes compared as cross "
                "products. Whichever way the bridge differs from K, half the pairs will tell.",
                story_.name(slope_.left), story_.name(slope_.right));
  }

  void supported(ChainEdge touched, WallSide side) override {
    touched_ = touched;
    if (!story_.recording()) return;
    show_slope();
    show_support();
    if (side == WallSide::both) {
      story_.step(prune_listing[prune_done],
                  "From {}, a line of slope K first touches {} and {}, on both sides of the wall. So K is "
                  "the bridge's own slope.",
                  beyond_word(chain_), story_.name(touched.left), story_.name(touched.right));
      return;
    }
    story_.step(prune_listing[prune_support],
                "From {}, a line of slope K first touches {}, {} of the wall. Slopes {} along the {} chain, "
                "so the bridge's slope is {} than K.",
                beyond_word(chain_), story_.name(touched.left), side == WallSide::left ? "left" : "right",
                chain_ == Chain::upper ? "fall" : "rise", chain_word(chain_),
                below_median(side) ? "less" : "greater");
  }

  void pruned(std::span<const ChainEdge> pairs, WallSide side, std::size_t remaining) override {
    const bool left = side == WallSide::left;
    std::vector<Index> losers;
    for (const ChainEdge pair : pairs) losers.push_back(left ? pair.left : pair.right);
    mark(losers, Role::input);
    if (!story_.recording()) return;
    watch_candidates(remaining);
    show_support();
    highlight_each(story_,
                   left ? std::span(pairs_).first(pairs.size()) : std::span(pairs_).last(pairs.size()),
                   Role::rejected);
    highlight_each(story_, losers, Role::rejected);
    story_.step(prune_listing[left ? prune_left : prune_right],
                "If a pair of slope K or {} had its {} point on the bridge, its other point would be {} the "
                "bridge. That rules out {}, and leaves {}.",
                below_median(side) ? "more" : "less", left ? "left" : "right", beyond_word(chain_),
                counted(pairs.size(), "candidate"), grouped(remaining));
  }

  void bridge_found(ChainEdge bridge) override {
    story_.end_phase();
    story_.remove(pairs_);
    story_.unwatch("candidates");
    bridge_ = bridge;
    mark(points_, Role::input);
    confirm(bridge);
    story_.step(ultimate_listing[ultimate_bridge],
                "{} {} is the bridge, and so an edge of the hull. Each round dropped a quarter of the "
                "candidates, so all rounds together were linear.",
                story_.name(bridge.left), story_.name(bridge.right));
  }

  void narrowed_to(std::span<const Index> left, std::span<const Index> right) override {
    story_.remove(wall_);
    story_.remove(gap_);
    mark(points_, Role::discarded);
    mark(left, Role::input);
    mark(right, Role::input);
    std::erase_if(points_, [&](Index point) { return story_.style(point) != Role::discarded; });
    if (points_.empty()) return;
    highlight_each(story_, points_, Role::rejected);
    story_.flash(draw::slab(plane_[bridge_.left].x, plane_[bridge_.right].x, Role::guide));
    story_.step(ultimate_listing[ultimate_drop],
                "{} {} the bridge or on it, and dropped before any recursion is spent there. That leaves {} "
                "to its left and {} to its right.",
                points_are(points_.size()), within_word(chain_), grouped(left.size()), grouped(right.size()));
  }

  void gap_closed(ChainEdge edge) override {
    confirm(edge);
    story_.step(ultimate_listing[ultimate_edge],
                "No point is left between the corners {} and {}, so an edge joins them.",
                story_.name(edge.left), story_.name(edge.right));
  }

 private:
  /// Corners keep their style.
  void mark(std::span<const Index> points, Role role) {
    for (const Index point : points) {
      if (story_.style(point) != Role::confirmed) story_.restyle(point, role);
    }
  }

  std::vector<Index> points_at(std::span<const std::size_t> positions) const {
    std::vector<Index> points;
    points.reserve(positions.size());
    for (const std::size_t position : positions) points.push_back(points_[position]);
    return points;
  }

  void confirm(ChainEdge edge) {
    story_.add(edge_segment(plane_, edge, Role::confirmed));
    restyle_each(story_, std::array{edge.left, edge.right}, Role::confirmed);
  }

  /// Whether the bridge's slope is less than the median slope.
  bool below_median(WallSide side) const { return (side == WallSide::left) == (chain_ == Chain::upper); }

  void watch_candidates(std::size_t count) { story_.watch("candidates", grouped(count)); }

  void show_pivot() {
    story_.highlight(pivot_, Role::current);
    story_.flash(draw::wall(plane_[pivot_].x, Role::current));
  }

  void show_slope() {
    story_.flash(edge_segment(plane_, slope_, Role::current).labelled("K"));
    highlight_each(story_, std::array{slope_.left, slope_.right}, Role::current);
  }

  void show_support() {
    story_.flash(
        parallel_line(plane_[touched_.left], plane_[slope_.left], plane_[slope_.right], Role::candidate));
    highlight_each(story_, std::array{touched_.left, touched_.right}, Role::candidate);
  }

  const Plane& plane_;
  Story& story_;
  Chain chain_ = Chain::upper;
  std::vector<Index> points_, selected_;
  Index pivot_ = no_index;
  ChainEdge slope_, touched_, bridge_;
  MarkId gap_ = no_mark, wall_ = no_mark;
  std::vector<MarkId> pairs_;
};

}  // namespace

Algorithm kirkpatrick_seidel_entry() {
  using Run = PlanarRun<KirkpatrickSeidelObserver, kirkpatrick_seidel>;
  return {
      .problem = Problem::hull2d,
      .name = "kirkpatrick-seidel",
      .title = "Kirkpatrick and Seidel",
      .bound = "O(n log h)",
      .summary =
          "Marriage before conquest finds the bridge between two halves first, in linear time, and drops the "
          "points under it before it recurses. Every call finds an edge, so few corners mean few calls.",
      .source = "Kirkpatrick and Seidel 1986",
      .solve = Run::solve,
      .teach = Run::teach<KirkpatrickSeidelLesson>,
      .listing = &ultimate_listing,
      .legend = {{Role::input, "waiting point, or a pair"},
                 {Role::working, "candidate"},
                 {Role::group, "a five, or a side of the median slope"},
                 {Role::candidate, "medians, or supporting line"},
                 {Role::current, "pivot, or median slope"},
                 {Role::guide, "gap and wall"},
                 {Role::rejected, "being pruned"},
                 {Role::confirmed, "on the hull"},
                 {Role::discarded, "not on this chain"}},
      .examples = {{"A cloud", {"disk", 22, 6, 3}},
                   {"Best: two bridges span everything",
                    {},
                    "0 0\n12 0.5\n11.8 7\n0.2 6.5\n3 2\n9 5\n5 4.5\n7 1.5\n2 5\n10 2.5\n6 3\n4 1\n8 5.5\n1.5 "
                    "3.2\n10.5 4"},
                   {"Worst: no bridge spans a corner", {"disk", 16, 16, 2}},
                   {"A grid, with equal x and equal slopes", {"grid", 24, {}, 3}}}};
}

}  // namespace hullscope
