#pragma once

#include <string>

#include "hullscope/kernel/plane.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope {

/// A short lesson on the scene's planar points. `tell` records all steps but the last, draws the last, and
/// returns its sentence. The first example is what the topic opens on.
template <std::string (*tell)(Plane& plane, Story& story), Index fewest>
Mode planar_topic(std::string_view name, const Algorithm& face) {
  const auto teach_topic = [](const Showing& showing) -> Lesson {
    require_planar(showing.scene, fewest);
    const Input& input = showing.scene.input;
    const Listing& listing = *mode_named(showing.scene.mode).face.listing;
    const std::vector<Point2> points = input.points2();
    TestCounter counter;
    Plane plane(points, counter);
    Story story(listing, cast_of(input), counter);
    story.label_items(input.labels());
    story.step(listing[0], "{}", mode_named(showing.scene.mode).face.summary);
    std::string sentence = tell(plane, story);
    return {{convex_hull(points), counter.tests()},
            story.finish(listing[static_cast<int>(listing.lines().size()) - 1], std::move(sentence))};
  };
  return {.name = name,
          .title = face.title,
          .teach = teach_topic,
          .face = face,
          .is_topic = true,
          .most_items = 60};
}

}  // namespace hullscope
