#pragma once

#include <span>
#include <string>
#include <vector>

#include "lessons/algorithm.hpp"
#include "scene/camera.hpp"

namespace hullscope {

/// A way to make an item on the stage.
struct Tool {
  std::string_view label;
  ShapeId shape;
  /// The values of an item drawn from one place to another. Unless it `drags`, a click makes it at `to`.
  std::vector<double> (*make)(Spot from, Spot to);
  bool drags = false;
};

/// One problem as the page presents it: its algorithms, and how its items and result are drawn and edited.
struct Subject {
  Problem problem;
  Projection projection;
  /// Items are called p₀, p₁, …
  std::string_view item_letter;
  /// In the order of a course, with `auto` among them.
  std::vector<Algorithm> algorithms;
  /// The algorithm that the page shows when none is named.
  std::string_view featured;

  /// One drawing for each item, in the role `input`.
  std::vector<Drawing> (*draw_items)(const Input& input);
  /// Draws the result on a stage that holds the items alone, all discarded; sets the live state; and
  /// returns the last sentence.
  std::string (*conclude)(const Task& task, const Result& result, Story& story);

  std::vector<Tool> tools;
  /// The places by which an item can be dragged.
  std::vector<Spot> (*handles)(Item item);
  /// The item's values with one handle moved, and with the whole of it moved. They must be finite if the
  /// item is to change; a result that is no valid item is ignored.
  std::vector<double> (*drag_handle)(Item item, std::size_t handle, Spot to);
  std::vector<double> (*translate)(Item item, Spot by);
  /// Places that the fitted view must hold. Null means the handles.
  std::vector<Spot> (*extent)(const Input& input) = nullptr;
};

/// Editing for items whose values are a list of points with `dimension` coordinates each.
template <std::size_t dimension>
struct PointList {
  static std::vector<Spot> handles(Item item) {
    std::vector<Spot> spots;
    for (std::size_t i = 0; i < item.values.size(); i += dimension) {
      spots.emplace_back(item.values[i], item.values[i + 1], dimension == 3 ? item.values[i + 2] : 0);
    }
    return spots;
  }
  static std::vector<double> drag_handle(Item item, std::size_t handle, Spot to) {
    std::vector<double> values(item.values.begin(), item.values.end());
    for (std::size_t axis = 0; axis < dimension; ++axis) values[handle * dimension + axis] = along(to, axis);
    return values;
  }
  static std::vector<double> translate(Item item, Spot by) {
    std::vector<double> values(item.values.begin(), item.values.end());
    for (std::size_t i = 0; i < values.size(); ++i) values[i] += along(by, i % dimension);
    return values;
  }
  static std::vector<double> make_point(Spot /*from*/, Spot to) {
    return dimension == 3 ? std::vector{to.x, to.y, to.z} : std::vector{to.x, to.y};
  }
  static std::vector<Drawing> draw_points(const Input& input) {
    std::vector<Drawing> dots;
    dots.reserve(input.size());
    for (Index item = 0; item < input.size(); ++item) dots.push_back({Form::dot, handles(input[item])});
    return dots;
  }

 private:
  static double along(Spot spot, std::size_t axis) {
    return axis == 0 ? spot.x : axis == 1 ? spot.y : spot.z;
  }
};

/// A length, area or coordinate for a sentence: up to 10 digits, or "too large for a double".
std::string measure_text(double value);

}  // namespace hullscope
