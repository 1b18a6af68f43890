#include "hullscope/hull2d/graham.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/pop_question.hpp"
#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

enum GrahamLine { graham_pivot, graham_sort, graham_each, graham_pop = 4, graham_push, graham_close };
constexpr Listing graham_listing{"Graham(P)",
                                 "push the lowest point, o\n"
                                 "sort the others by angle about o, the nearer first\n"
                                 "for each point c in order, but for repeats\n"
                                 "  while the top two a, b and c make no left turn\n"
                                 "    pop b\n"
                                 "  push c\n"
                                 "join the top of the stack to o\n"
                                 "return the stack"};

class GrahamLesson : public GrahamObserver {
 public:
  GrahamLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void pivot_chosen(Index pivot) override {
    stack_ = {pivot};
    story_.restyle(pivot, Role::confirmed);
    story_.watch("stack", [this] { return story_.names(stack_); });
    story_.flash(parallel_line(plane_[pivot], {0, 0}, {std::abs(plane_[pivot].x) + 1, 0}, Role::guide));
    story_.step(graham_listing[graham_pivot],
                "No point is below {}, so it is a corner, and it sees all the others within a half-turn.",
                story_.name(pivot));
  }

  void sorted(std::span<const Index> order) override {
    // More spokes than this would blot out the points.
    const std::size_t stride = order.size() / 100 + 1;
    for (std::size_t i = 0; i < order.size(); i += stride)
      story_.flash(draw::segment(pivot(), plane_[order[i]], Role::guide));
    story_.step(graham_listing[graham_sort],
                "Sort by angle about {0}. No angle is computed: a comes before b exactly when {0} → a → b "
                "turns left.",
                story_.name(stack_[0]));
    std::vector<Spot> tour{pivot()};
    for (const Index point : order) tour.emplace_back(plane_[point]);
    story_.flash(draw::path(std::move(tour), Role::guide));
    story_.step(graham_listing[graham_each],
                "In that order the points form a star-shaped tour that never crosses itself. One pass with a "
                "stack cuts off its dents.");
    story_.begin_phase("Scan");
  }

  void skipped(Index point) override {
    story_.restyle(point, Role::discarded);
    if (!story_.recording()) return;
    show_sweep(point);
    story_.step(graham_listing[graham_each], "{} is a copy of {}, so it adds nothing.", story_.name(point),
                story_.name(stack_.back()));
  }

  void popping(std::span<const Index> stack, Index next, Turn turn) override {
    const Index below = stack[stack.size() - 2];
    const Index top = stack.back();
    ask_pop_or_keep(story_, plane_, graham_listing[graham_pop - 1], below, top, next, turn);
    if (story_.recording()) {
      show_sweep(next);
      story_.highlight(top, Role::rejected);
      story_.highlight(edges_.back(), Role::rejected);
      story_.flash(draw::arrow(plane_[top], plane_[next], Role::current));
      story_.flash(draw::segment(plane_[below], plane_[next], Role::guide));
      if (turn == Turn::straight) {
        story_.step(graham_listing[graham_pop],
                    "{0} → {1} → {2} runs straight, so {1} lies between two points and is no corner. Pop it.",
                    story_.name(below), story_.name(top), story_.name(next));
      } else {
        story_.step(
            graham_listing[graham_pop],
            "{0} → {1} → {2} turns right, so {1} lies in the triangle {3} {0} {2} and is no corner. Pop it.",
            story_.name(below), story_.name(top), story_.name(next), story_.name(stack[0]));
      }
    }
    story_.restyle(top, Role::discarded);
    story_.remove(edges_.back());
    edges_.pop_back();
    stack_.pop_back();
  }

  void pushed(std::span<const Index> stack) override {
    const Index top = stack.back();
    const Index below = stack_.back();
    if (stack.size() > 2)
      ask_pop_or_keep(story_, plane_, graham_listing[graham_pop - 1], stack[stack.size() - 3], below, top,
                      Turn::left);
    stack_.push_back(top);
    edges_.push_back(story_.add(draw::segment(plane_[below], plane_[top], Role::working)));
    story_.restyle(top, Role::working);
    if (!story_.recording()) return;
    show_sweep(top);
    story_.flash(draw::arrow(plane_[below], plane_[top], Role::current));
    if (stack.size() == 2) {
      story_.step(graham_listing[graham_push],
                  "Only {} is on the stack, so there is no turn to test. Push {}.", story_.name(below),
                  story_.name(top));
    } else {
      story_.step(
          graham_listing[graham_push],
          "{0} → {1} → {2} turns left, so the stack is the hull of all the points swept so far. Push {2}.",
          story_.name(stack[stack.size() - 3]), story_.name(below), story_.name(top));
    }
  }

  void closed(std::span<const Index> stack) override {
    story_.end_phase();
    restyle_each(story_, stack, Role::confirmed);
    restyle_each(story_, edges_, Role::confirmed);
    story_.add(draw::segment(plane_[stack.back()], pivot(), Role::confirmed));
    story_.step(graham_listing[graham_close],
                "The sweep is over, and only left turns remain. Each point was pushed once and popped at "
                "most once, so the sort was the main cost.");
  }

 private:
  Point2 pivot() const { return plane_[stack_[0]]; }

  void show_sweep(Index point) {
    story_.highlight(point, Role::current);
    story_.flash(draw::ray(pivot(), plane_[point], Role::guide));
  }

  const Plane& plane_;
  Story& story_;
  std::vector<Index> stack_;
  std::vector<MarkId> edges_;
};

}  // namespace

Algorithm graham_entry() {
  using Run = PlanarRun<GrahamObserver, graham>;
  return {.problem = Problem::hull2d,
          .name = "graham",
          .title = "Graham's scan",
          .bound = "O(n log n)",
          .summary =
              "Graham's scan sorts the points by angle about the lowest one, then sweeps a ray through them. "
              "A stack holds the hull so far, and each new point pops the corners that it hides.",
          .source = "Graham 1972",
          .solve = Run::solve,
          .teach = Run::teach<GrahamLesson>,
          .listing = &graham_listing,
          .legend = {{Role::input, "input point"},
                     {Role::current, "next point c"},
                     {Role::working, "on the stack"},
                     {Role::rejected, "being popped"},
                     {Role::guide, "order, sweep or shortcut"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"A small cloud", {"square", 16, {}, 5}},
                       {"Best: nothing is popped", {"disk", 14, 14, 2}},
                       {"Worst: one point pops all the others",
                        {},
                        "0 0\n10 1\n9.6 2.4\n8.8 3.7\n7.7 4.8\n6.3 5.6\n4.8 6\n3.2 6.1\n1.8 5.9\n-6 16"},
                       {"A grid, with ties in angle", {"grid", 24, {}, 3}}},
          .asks = true};
}

}  // namespace hullscope
