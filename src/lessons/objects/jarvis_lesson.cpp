#include <map>

#include "lessons/objects/roll_lesson.hpp"

namespace hullscope::objects {
namespace {

enum JarvisLine { jarvis_half, jarvis_start, jarvis_roll = 3, jarvis_advance, jarvis_until };
constexpr Listing jarvis_listing{"Jarvis(O)",
                                 "for the upper and the lower hull\n"
                                 "  a ← the outermost object at one end\n"
                                 "  repeat\n"
                                 "    b ← Roll(a)\n"
                                 "    add a's arc and the bitangent; a ← b\n"
                                 "  until the line is vertical again\n"
                                 "return the arcs"};

class JarvisLesson : public WrapObserver {
 public:
  explicit JarvisLesson(HalfFigure& view) : view_(view), story_(view.story), roll_(view) {}

  void roll_started(const Piece& current) override {
    story_.watch("a", story_.name(current.object));
    if (current.from.name == west.name) {
      view_.figure.highlight(current.object, Role::working);
      view_.figure.flash_support(current.object, view_.sweep(west), Role::working);
      story_.step(jarvis_listing[jarvis_start],
                  "Nothing reaches farther {} than {}, so the hull starts on it.", view_.left(),
                  story_.name(current.object));
    }
    roll_.roll_started(current, jarvis_listing[jarvis_roll]);
    roll_step_ = story_.last_step();
    meetings_.clear();
  }

  void rival_tried(Index object, const Normal* meeting, const Piece& best) override {
    roll_.rival_tried(object, meeting, best);
    if (story_.asking() && meeting != nullptr) meetings_[object] = text("{}", view_.slope(*meeting));
  }

  void roll_finished(const Piece& current, const Piece& next) override {
    roll_.roll_finished();
    Figure& figure = view_.figure;
    const double sweep = view_.sweep(next.from);
    figure.add_arc(current.object, view_.sweep(current.from), sweep, Role::confirmed, view_.confirmed());
    figure.flash_support(current.object, sweep, Role::working);
    if (next.object == no_index) {
      story_.unwatch("a");
      story_.step(jarvis_listing[jarvis_until],
                  "The line turns to the vertical and meets nothing, so the arc of {} ends this half.",
                  story_.name(current.object));
      return;
    }
    if (story_.asking()) ask_for(current.object, next.object);
    figure.add_segment(current.object, next.object, sweep, Role::confirmed, view_.confirmed());
    figure.highlight(next.object, Role::candidate);
    story_.step(jarvis_listing[jarvis_advance],
                "The line meets {} first. So the arc of {} ends here, and their bitangent is on the hull.",
                story_.name(next.object), story_.name(current.object));
  }

 private:
  void ask_for(Index current, Index next) {
    const std::string met = story_.name(next);
    const auto why = [&](Index picked) {
      const std::string name = story_.name(picked);
      if (picked == next)
        return text("No object crosses the bitangent of {} and {}.", story_.name(current), met);
      if (picked == current) return text("The line is rolling on that one. It meets {} next.", met);
      if (!meetings_.contains(picked))
        return text("{} never sticks out past {} as the line rolls on. It meets {}.", name,
                    story_.name(current), met);
      return text("The line would reach {} at slope {}, but {} is in its way by slope {}.", name,
                  meetings_[picked], met, meetings_[next]);
    };
    story_.ask_item(
        roll_step_,
        text("The line rolls clockwise along {}. Click the object that it meets next.", story_.name(current)),
        next, why);
  }

  HalfFigure& view_;
  Story& story_;
  RollLesson roll_;
  std::size_t roll_step_ = 0;
  std::map<Index, std::string> meetings_;
};

Result solve_jarvis(const Task& task) {
  WrapObserver silent;
  return solve_by_halves(task, [&](Half& half) { return jarvis(half, silent); });
}

Result teach_jarvis(const Task& task, Story& story) {
  return teach_by_halves(task, story, jarvis_listing[jarvis_half], [](Half& half, HalfFigure& view) {
    JarvisLesson lesson(view);
    return jarvis(half, lesson);
  });
}

}  // namespace

Algorithm jarvis_entry() {
  return {
      .problem = Problem::objects,
      .name = "jarvis",
      .title = "Jarvis's march",
      .bound = "O(nh)",
      .summary =
          "Jarvis's march rolls a line around the objects. The hull follows one object until the line meets "
          "another, and finding which takes one pass over all n. An object can come up more than once.",
      .source = "Jarvis 1973; Nielsen and Yvinec, section 1",
      .solve = solve_jarvis,
      .teach = teach_jarvis,
      .listing = &jarvis_listing,
      .legend = {{Role::input, "object and its support"},
                 {Role::working, "the rolling line, on a"},
                 {Role::current, "object c on test"},
                 {Role::candidate, "best so far, b"},
                 {Role::rejected, "replaced"},
                 {Role::guide, "directions"},
                 {Role::confirmed, "on the hull"},
                 {Role::group, "owns an arc"},
                 {Role::discarded, "inside"}},
      .examples = {{"Disks, ellipses and polygons", {"mixed-objects", 7, {}, 2}},
                   {"Best: three arcs", {"disk-ring", 12, 3, 1}},
                   {"Worst: 2n − 2 arcs", {"most-arcs", 6, {}, 1}},
                   {"Two ellipses, four arcs", {}, "ellipse 0 0 3 1 30\nellipse 0.4 0 3 1 -55"}},
      .asks = true};
}

}  // namespace hullscope::objects
