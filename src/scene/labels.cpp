#include "scene/labels.hpp"

#include <algorithm>
#include <numbers>

#include "scene/clip.hpp"

namespace hullscope {
namespace {

constexpr std::size_t most_labels = 160;
constexpr std::size_t fewest_idle_names = 12, most_idle_names = 30;
// Each idle item needs this many square pixels before all are named, unless they are few.
constexpr float room_for_a_name = 7000;

struct LabelRequest {
  const Sprite* sprite;
  std::string words;
  int rank;
};

std::optional<Pixel> label_anchor(const Sprite& sprite, const Box& box) {
  const std::vector<Seen>& points = sprite.points;
  Seen anchor;
  if (sprite.form == Form::wall) {
    anchor = {points[0].x, box.y + label_size};
  } else if (sprite.form == Form::slab) {
    anchor = {(std::max<double>(points[0].x, box.x) + std::min<double>(points[1].x, box.right())) / 2,
              box.y + label_size};
  } else if (sprite.form == Form::polygon || sprite.form == Form::facet) {
    for (const Seen point : points) anchor = anchor + point * (1.0 / points.size());
  } else if (points.size() == 1) {
    anchor = points[0];
  } else {
    const auto runs = clip_path(points, box);
    if (runs.empty()) return std::nullopt;
    const std::vector<Pixel>& run = runs[runs.size() / 2];
    // Straight items tend to cross near their middles, so their names go towards one end.
    if (run.size() == 2 && sprite.label->empty()) return run[0] + (run[1] - run[0]) * 0.18F;
    return (run[(run.size() - 1) / 2] + run[run.size() / 2]) * 0.5F;
  }
  return box.contains(anchor.pixel()) ? std::optional(anchor.pixel()) : std::nullopt;
}

std::vector<LabelRequest> label_requests(const Shot& shot, const std::vector<Sprite>& sprites, Pane pane,
                                         const Box& box) {
  const Index items = shot.timeline.item_count();
  const auto room = static_cast<std::size_t>(box.width * box.height / room_for_a_name);
  std::array<std::size_t, 9> items_in_role{};
  for (const Sprite& sprite : sprites)
    items_in_role[static_cast<int>(sprite.role)] += sprite.id < items ? 1 : 0;

  std::vector<LabelRequest> requests;
  for (const Sprite& sprite : sprites) {
    if (sprite.pane != pane) continue;
    const int rank = static_cast<int>(sprite.role);
    const bool lit = sprite.id == shot.lit_item;
    const bool stands_out = sprite.role >= Role::working && items_in_role[rank] <= room / 2 + 4;
    if (!sprite.label->empty()) {
      requests.push_back({&sprite, *sprite.label, rank + (sprite.form == Form::caption ? 20 : 5)});
    } else if (sprite.id < items &&
               (items <= std::clamp(room, fewest_idle_names, most_idle_names) || stands_out || lit)) {
      requests.push_back({&sprite, shot.timeline.item_name(sprite.id), lit ? 40 : rank});
    }
  }
  // From left to right, names in a row pack best.
  const auto order = [&](const LabelRequest& request) {
    return std::pair{-request.rank, pane == Pane::inset ? request.sprite->points[0].x : 0};
  };
  std::stable_sort(requests.begin(), requests.end(), [&](auto& a, auto& b) { return order(a) < order(b); });
  requests.resize(std::min(requests.size(), most_labels));
  return requests;
}

Box label_box(Pixel centre, float width) {
  return {centre.x - width / 2, centre.y - label_size / 2, width, label_size};
}

// Away from the middle of the picture. For a straight line it is also square to it, or the name would lie on
// it.
Pixel outward_from(const Sprite& sprite, Pixel anchor, const Box& box) {
  const Pixel away = anchor - box.centre();
  if (sprite.form != Form::path || sprite.points.size() != 2) return away;
  const Seen along = sprite.points[1] - sprite.points[0];
  const Seen square = Seen{along.y, -along.x} * (1 / along.length());
  if (!(square.length() > 0.5)) return away;
  return square.pixel() * (square.x * away.x + square.y * away.y < 0 ? -1.0F : 1.0F);
}

// Places around the anchor, starting with the outward one.
std::vector<Box> places_around(Pixel anchor, float width, float gap, Pixel outward) {
  const float eighth = std::numbers::pi_v<float> / 4;
  const float first = std::round(std::atan2(outward.y, outward.x) / eighth);
  std::vector<Box> places;
  for (const float turn : {0.0F, 1.0F, -1.0F, 2.0F, -2.0F, 3.0F, -3.0F, 4.0F}) {
    const Pixel way{std::cos((first + turn) * eighth), std::sin((first + turn) * eighth)};
    const Pixel side{std::round(way.x) * width / 2, std::round(way.y) * label_size / 2};
    places.push_back(label_box(anchor + way * gap + side, width));
  }
  return places;
}

}  // namespace

float label_width(const std::string& words) {
  float ems = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if ((words[i] & 0xc0) != 0x80) ems += words.compare(i, 2, "\xE2\x82") == 0 ? 0.42F : 0.57F;
  }
  return ems * label_size;
}

void draw_labels(const Shot& shot, const std::vector<Sprite>& sprites, Pane pane, const Box& box,
                 Canvas& canvas) {
  const bool crowded = shot.timeline.item_count() > 300;
  std::vector<Box> markers;
  std::vector<Box> labels;
  for (const Sprite& sprite : sprites) {
    if (sprite.pane != pane || sprite.form != Form::dot || markers.size() > 600) continue;
    if (crowded && sprite.role < Role::working) continue;
    const Pixel at = sprite.points[0].pixel();
    markers.push_back(Box{at.x, at.y, 0, 0}.grown(sprite.look.radius * 0.7F));
  }
  const auto clear_of = [](const std::vector<Box>& taken, const Box& place) {
    return std::none_of(taken.begin(), taken.end(), [&](const Box& other) { return other.overlaps(place); });
  };
  for (const LabelRequest& request : label_requests(shot, sprites, pane, box)) {
    const Sprite& sprite = *request.sprite;
    const auto anchor = label_anchor(sprite, box);
    if (!anchor) continue;
    const float width = label_width(request.words);
    const Pixel outward = outward_from(sprite, *anchor, box);
    std::vector<Box> places;
    if (sprite.form >= Form::polygon && sprite.form != Form::wall) {
      places.push_back(label_box(*anchor, width));
    }
    // The leaves of a tree have their names under them, in two rows if need be.
    if (sprite.form == Form::dot && pane == Pane::inset && anchor->y > box.y + 0.6F * box.height) {
      for (const float row : {1.0F, 2.05F})
        places.push_back(label_box(*anchor + Pixel{0, row * label_size}, width));
    }
    if (sprite.form != Form::caption) {
      const auto around =
          places_around(*anchor, width, sprite.form == Form::dot ? sprite.look.radius + 2.5F : 5, outward);
      places.insert(places.end(), around.begin(), around.end());
    }
    // A long label is still seen to belong to its dot from farther off.
    if (sprite.form == Form::dot && width > 6 * label_size) {
      const auto farther = places_around(*anchor, width, label_size, outward);
      places.insert(places.end(), farther.begin(), farther.end());
    }
    const auto free = [&](const Box& place) {
      return box.contains({place.x, place.y}) && box.contains({place.right(), place.bottom()}) &&
             clear_of(labels, place);
    };
    auto place = std::find_if(places.begin(), places.end(),
                              [&](const Box& p) { return free(p) && clear_of(markers, p); });
    if (place == places.end() && request.rank >= static_cast<int>(Role::candidate)) {
      place = std::find_if(places.begin(), places.end(), free);
    }
    if (place == places.end()) continue;
    labels.push_back(sprite.form == Form::caption ? label_box(place->centre(), width + 8)
                                                  : place->grown(0.5F));
    const float opacity = sprite.look.colour.alpha;
    const bool quiet =
        sprite.role == Role::input || sprite.role == Role::discarded || sprite.role == Role::guide;
    const Colour colour = quiet ? shot.theme.muted : sprite.look.colour.towards(shot.theme.ink, 0.25F);
    canvas.label(place->centre(), request.words, {colour.red, colour.green, colour.blue, opacity},
                 shot.theme.paper.faded(0.85F * opacity));
  }
}

}  // namespace hullscope
