#include "hullscope/hull2d/jarvis.hpp"
#include "lessons/hull2d/march.hpp"
#include "lessons/hull2d/planar.hpp"

namespace hullscope {
namespace {

enum JarvisLine {
  jarvis_start,
  jarvis_repeat,
  jarvis_propose,
  jarvis_test = 4,
  jarvis_replace,
  jarvis_advance,
  jarvis_until
};
constexpr Listing jarvis_listing{"Jarvis(P)",
                                 "p ← the leftmost point\n"
                                 "repeat\n"
                                 "  q ← any other point\n"
                                 "  for each point r\n"
                                 "    if r is right of p → q, or on it and farther\n"
                                 "      q ← r\n"
                                 "  add the edge p → q, and p ← q\n"
                                 "until p is the leftmost point\n"
                                 "return the edges"};

class JarvisLesson : public WrapObserver {
 public:
  JarvisLesson(const Plane& plane, Story& story) : plane_(plane), story_(story), march_(plane, story) {}

  void started(Index corner) override { march_.start(corner, jarvis_listing[jarvis_start]); }

  void wrap_started(Index corner) override {
    story_.watch("p", story_.name(corner));
    march_.flash_wrapping_line();
    story_.step(jarvis_listing[jarvis_repeat],
                "Turn a line counter-clockwise about {}. The first point that it meets has all others on its "
                "left, so it is the next corner.",
                story_.name(corner));
    story_.begin_phase("Edge {}", march_.corners().size());
  }

  void proposed(Index corner, Index point) override {
    if (!story_.recording()) return;
    show_best(corner, point);
    story_.step(jarvis_listing[jarvis_propose],
                "Any point will do as a first guess, since a better one will replace it. Take {}.",
                story_.name(point));
  }

  void challenged(Index corner, Index best, Index challenger, Contest contest) override {
    if (!story_.recording()) return;
    show_best(corner, wins(contest) ? challenger : best);
    story_.highlight(wins(contest) ? best : challenger, wins(contest) ? Role::rejected : Role::current);
    story_.flash(draw::segment(plane_[corner], plane_[challenger], Role::current));
    story_.step(jarvis_listing[wins(contest) ? jarvis_replace : jarvis_test], "{}",
                reason(story_.name(corner), story_.name(best), story_.name(challenger), contest));
  }

  void wrapped(Index corner, Index next) override {
    story_.end_phase();
    story_.unwatch("q");
    const bool closed = march_.advance(next);
    story_.flash(draw::ray(plane_[corner], plane_[next], Role::candidate));
    story_.step(jarvis_listing[closed ? jarvis_until : jarvis_advance],
                "No point is to the right of {} → {}, so it is an edge.{}", story_.name(corner),
                story_.name(next), closed ? " It returns to the start, which closes the hull." : "");
  }

 private:
  void show_best(Index corner, Index best) {
    story_.watch("q", story_.name(best));
    story_.highlight(best, Role::candidate);
    story_.flash(draw::ray(plane_[corner], plane_[best], Role::candidate));
  }

  static std::string reason(const std::string& p, const std::string& q, const std::string& r,
                            Contest contest) {
    switch (contest) {
      case Contest::right:
        return text("{2} is to the right of {0} → {1}, so the turning line meets it first. It replaces {1}.",
                    p, q, r);
      case Contest::left:
        return text("{2} is to the left of {0} → {1}, so the turning line meets {1} first.", p, q, r);
      case Contest::farther:
        return text(
            "{2} is in line with {0} and {1} but farther, so {1} is not the end of that edge. {2} replaces "
            "it.",
            p, q, r);
      case Contest::nearer:
        return text("{2} is in line with {0} and {1} but nearer, so it cannot be the end of that edge.", p, q,
                    r);
      default: return text("{} and {} are the same point, so the lower index stands for both.", q, r);
    }
  }

  const Plane& plane_;
  Story& story_;
  March march_;
};

}  // namespace

Algorithm jarvis_entry() {
  using Run = PlanarRun<WrapObserver, jarvis>;
  return {.problem = Problem::hull2d,
          .name = "jarvis",
          .title = "Jarvis's march",
          .bound = "O(nh)",
          .summary =
              "Jarvis's march wraps a string around the points. Finding each corner takes one pass over all "
              "n points, so it is quick when the hull is small and slow when it is large.",
          .source = "Jarvis 1973",
          .solve = Run::solve,
          .teach = Run::teach<JarvisLesson>,
          .listing = &jarvis_listing,
          .legend = {{Role::input, "input point"},
                     {Role::current, "point r on test"},
                     {Role::candidate, "best so far, q"},
                     {Role::rejected, "replaced"},
                     {Role::guide, "leftmost x"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"A small cloud", {"square", 12, {}, 5}},
                       {"Best: three corners", {"disk", 30, 3, 1}},
                       {"Worst: every point is a corner", {"disk", 16, 16, 1}},
                       {"A grid with repeats", {"grid", 16, {}, 3}}},
          .asks = true};
}

}  // namespace hullscope
