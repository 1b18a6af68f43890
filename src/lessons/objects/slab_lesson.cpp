#include "lessons/objects/slab_lesson.hpp"

#include <unordered_set>

namespace hullscope::objects {

void SlabLesson::add_item(const WalledObject& item, Style style) {
  if (items_ == Items::tiny_objects && !crowded_) {
    shown_tiny_.push_back(story_.add(view_.tiny_object(item.object, item.left, item.right, style)));
  } else {
    view_.figure.restyle(item.object, style);
    shown_objects_.push_back(item.object);
  }
}

void SlabLesson::show(std::span<const WalledObject> items) {
  story_.remove(shown_tiny_);
  for (const Index object : shown_objects_) view_.figure.restyle(object, Role::discarded);
  shown_objects_.clear();
  if (!story_.recording()) return;
  crowded_ = items.size() > most_tiny_drawn;
  for (const WalledObject& item : items) {
    add_item(item, items_ == Items::objects ? Style(Role::input) : Style::of_group(item.family));
  }
}

Drawing SlabLesson::slab_drawing(const ObjectSlab& slab, Style style) const {
  const double from = view_.x(slab.from);
  const double to = view_.x(slab.to);
  return draw::slab(std::min(from, to), std::max(from, to), style);
}

void SlabLesson::flash_walls(const ObjectSlab& slab) {
  // More than this would paint the slab solid.
  if (!story_.recording() || slab.walls.size() > 150) return;
  for (const Abscissa& wall : slab.walls) story_.flash(draw::wall(view_.x(wall), Role::guide));
}

std::string SlabLesson::facet_words(const Facet& facet) const {
  if (!facet.is_segment) return "an arc of " + story_.name(facet.first);
  return text("the bitangent of {} and {}", story_.name(facet.first), story_.name(facet.last));
}

void SlabLesson::confirm(const Facet& facet) {
  view_.add_facet(facet, Role::confirmed, view_.confirmed());
  story_.watch("facets", grouped(++facets_));
}

void SlabLesson::wall_chosen(const ObjectSlab& slab, const Abscissa& wall, int depth) {
  show(slab.items);
  story_.put(slab_, slab_drawing(slab, Role::working));
  story_.put(wall_, draw::wall(view_.x(wall), Role::current));
  flash_walls(slab);
  if (depth == 0) {
    story_.step(
        lines_.wall,
        "Each {} has two walls, the vertical lines that bound it. Take the median of the {} inside the slab, "
        "so that neither side gets more than half.",
        noun(), counted(slab.walls.size(), "wall"));
    return;
  }
  story_.step(lines_.wall, "This slab holds {} of {}{}. Take the median wall, to halve them again.",
              counted(slab.walls.size(), "wall"), counted(slab.items.size() - slab.spanning, noun()),
              slab.spanning == 0 ? "" : text(", and is spanned by {} more", grouped(slab.spanning)));
}

void SlabLesson::bridge_started(std::span<const Index> objects, const Abscissa& wall) {
  show({});
  story_.calling_from(lines_.bridge);
  search_.bridge_started(objects, wall);
}

void SlabLesson::bridge_found(const ObjectSlab& slab, const Facet& bridge) {
  show(slab.items);
  confirm(bridge);
  hidden_ = 0;
  story_.step(
      lines_.bridge,
      "The hull crosses the wall along {}. This bridge took linear time, and is final before either side "
      "is solved: marriage before conquest.",
      facet_words(bridge));
}

void SlabLesson::filtered(const ObjectSlab& slab, const ObjectSlab* left, const ObjectSlab* right) {
  story_.remove(slab_);
  story_.remove(wall_);
  if (!story_.recording()) return;
  std::unordered_set<Index> numbers;
  std::vector<WalledObject> kept;
  for (const ObjectSlab* side : {left, right}) {
    if (side == nullptr) continue;
    story_.flash(slab_drawing(*side, Role::working));
    for (const WalledObject& item : side->items) {
      if (numbers.insert(item.number).second) kept.push_back(item);
    }
  }
  show(kept);
  crowded_ = slab.items.size() > most_tiny_drawn;
  for (const WalledObject& item : slab.items) {
    if (!numbers.contains(item.number)) add_item(item, Role::rejected);
  }
  const auto walls = [](const ObjectSlab* side) { return side == nullptr ? 0 : side->walls.size(); };
  const std::size_t dropped = slab.items.size() - kept.size();
  std::string losses;
  if (dropped > 0)
    losses = text(" Neither side needs {} of the {}.", grouped(dropped), counted(slab.items.size(), noun()));
  if (hidden_ > 0)
    losses += text(" Spanning objects that others hide are dropped too: {} here.", grouped(hidden_));
  story_.step(lines_.filter,
              "The hull is known across the bridge, so the walls {} it go. That leaves {} on the {} and {} "
              "on the {}.{}",
              view_.under(), grouped(walls(left)), view_.left(), grouped(walls(right)), view_.right(),
              losses);
}

void SlabLesson::set_aside(const ObjectSlab& slab) {
  terminal_slabs_.push_back(story_.add(slab_drawing(slab, Role::guide)));
}

void SlabLesson::bridges_finished() {
  show({});
  if (terminal_slabs_.empty()) return;
  story_.step(
      lines_.terminal,
      "The hull is still unknown in {}. {} so few walls that more bridges would not pay, so march instead.",
      counted(terminal_slabs_.size(), "slab"), terminal_slabs_.size() == 1 ? "It has" : "Each has");
}

void SlabLesson::march_started(const ObjectSlab& slab) {
  story_.remove(terminal_slabs_.front());
  terminal_slabs_.pop_front();
  story_.put(slab_, slab_drawing(slab, Role::working));
  show(slab.items);
  flash_walls(slab);
  story_.step(lines_.march,
              "This slab has {} and {} to consider, so each step of a march across it is cheap.",
              counted(slab.walls.size(), "wall"), counted(slab.items.size(), noun()));
  story_.begin_phase("March");
}

void SlabLesson::marched(const ObjectSlab& /*slab*/, const Facet& facet) {
  confirm(facet);
  if (!story_.recording()) return;
  view_.figure.flash_support(facet.last, view_.sweep(facet.to), Role::working);
  story_.step(lines_.march, "No object of the slab crosses this line, so the next facet is {}.",
              facet_words(facet));
}

void SlabLesson::march_finished() {
  story_.end_phase();
  story_.remove(slab_);
}

void SlabLesson::clear() {
  show({});
  for (MarkId& slab : terminal_slabs_) story_.remove(slab);
  terminal_slabs_.clear();
  story_.remove(slab_);
  story_.remove(wall_);
  story_.remove(view_.confirmed());
  story_.unwatch("facets");
  facets_ = 0;
}

std::vector<LegendEntry> slab_legend(std::string_view family_meaning) {
  return {{Role::input, "object and its support"},
          {Role::group, family_meaning},
          {Role::guide, "wall, or slab set aside"},
          {Role::working, "this slab; tiny pairs"},
          {Role::current, "median wall or slope"},
          {Role::candidate, "supporting line"},
          {Role::rejected, "dropped"},
          {Role::confirmed, "on the hull"},
          {Role::discarded, "out of play"}};
}

}  // namespace hullscope::objects
