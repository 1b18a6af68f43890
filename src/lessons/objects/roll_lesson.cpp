#include "lessons/objects/roll_lesson.hpp"

#include <utility>

namespace hullscope::objects {
namespace {

enum RollLine { roll_pair = 1, roll_skip, roll_compare, roll_replace };
constexpr Listing roll_listing{"Roll(a)",
                               "for each other object c\n"
                               "  find the hull of a and c\n"
                               "  if c never overtakes a, skip it\n"
                               "  if it does so before the best b\n"
                               "    b ← c\n"
                               "return b and its bitangent with a"};

}  // namespace

void RollLesson::roll_started(const Piece& current, Line line) {
  Story& story = view_.story;
  current_ = current;
  best_ = no_index;
  if (story.recording()) {
    view_.figure.highlight(current.object, Role::working);
    view_.figure.flash_support(current.object, view_.sweep(current.from), Role::working);
    story.step(
        line,
        "No object crosses this line, which touches {0}. Roll it clockwise along {0}: the hull follows "
        "{0} until the line meets another object.",
        story.name(current.object));
  }
  story.begin_phase("Roll on {}", story.name(current.object));
}

void RollLesson::rival_tried(Index object, const Normal* meeting, const Piece& best) {
  const Index rival = std::exchange(best_, best.object);
  Story& story = view_.story;
  if (!story.recording()) return;
  Figure& figure = view_.figure;
  const auto show = [&](Index other, const Normal& normal, Role role) {
    const double sweep = view_.sweep(normal);
    figure.highlight(other, role);
    story.flash(figure.bitangent(current_.object, other, sweep, role));
    story.flash(figure.plotted_dot(other, sweep, role));
  };
  figure.highlight(current_.object, Role::working);
  if (best.object != no_index) show(best.object, best.from, Role::candidate);
  const std::string a = story.name(current_.object);
  const std::string c = story.name(object);
  if (meeting == nullptr) {
    figure.highlight(object, Role::current);
    story.step(roll_listing[roll_skip],
               "{} reaches no farther than {} in the directions that are left, so the line never meets it.",
               c, a);
  } else if (best.object != object) {
    show(object, *meeting, Role::current);
    story.step(roll_listing[roll_compare], "The line would meet {} at slope {}, but {} takes over no later.",
               c, view_.slope(*meeting), story.name(rival));
  } else if (rival == no_index) {
    story.step(roll_listing[roll_pair],
               "The hull of {} and {} has a bitangent of slope {}, where their curves cross. It is the first "
               "found, so it is the best so far.",
               a, c, view_.slope(*meeting));
  } else {
    figure.highlight(rival, Role::rejected);
    story.step(roll_listing[roll_replace], "{} takes over at slope {}, ahead of {}, so it is the new best.",
               c, view_.slope(*meeting), story.name(rival));
  }
}

void RollLesson::roll_finished() { view_.story.end_phase(); }

}  // namespace hullscope::objects
