#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

enum class Problem : std::uint8_t { hull2d, hull3d, envelope, objects };

/// A position in the problem's list of shapes. Links store it, so the lists only grow.
using ShapeId = std::uint8_t;

/// The shape of rows that begin with no word.
inline constexpr ShapeId plain_shape = 0;

/// One row of input. It refers into its Input, and is invalid once that changes.
struct Item {
  ShapeId shape;
  std::span<const double> values;
};

/// The rows of one problem's input, whatever their shapes. Readers, links and undo need no more.
class Input {
 public:
  explicit Input(Problem problem = Problem::hull2d) : problem_(problem) {}

  Problem problem() const { return problem_; }
  Index size() const { return static_cast<Index>(shapes_.size()); }
  Item operator[](Index item) const {
    return {shapes_[item], {values_.data() + starts_[item], values_.data() + starts_[item + 1]}};
  }
  /// The values of all rows, in order.
  std::span<const double> values() const { return values_; }

  /// The values given to these must not refer into this input.
  void insert(Index position, ShapeId shape, std::span<const double> values);
  void add(ShapeId shape, std::span<const double> values) { insert(size(), shape, values); }
  void add(std::initializer_list<double> values) { add(plain_shape, {values.begin(), values.size()}); }
  void replace(Index item, std::span<const double> values);
  void erase(Index item);

  /// The item's name, or "". It stays with the item through `insert`, `replace` and `erase`.
  std::string_view label(Index item) const {
    return item < labels_.size() ? labels_[item] : std::string_view();
  }
  /// Takes any bytes, and keeps them as one line of valid UTF-8.
  void set_label(Index item, std::string_view label);
  /// By item, up to the last one that has a label.
  const std::vector<std::string>& labels() const { return labels_; }

  /// Whether the points are longitude and latitude in degrees, with their hull on the sphere.
  bool geographic() const { return geographic_; }
  /// Only hull2d can be geographic; other problems ignore this.
  void set_geographic(bool geographic) { geographic_ = geographic && problem_ == Problem::hull2d; }

  /// For inputs of plain rows with 2, 3 and 4 values.
  std::vector<Point2> points2() const;
  std::vector<Point3> points3() const;
  std::vector<Segment> segments() const;

  friend bool operator==(const Input&, const Input&) = default;

 private:
  void trim_labels();

  Problem problem_;
  bool geographic_ = false;
  std::vector<double> values_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<ShapeId> shapes_;
  std::vector<std::string> labels_;
};

}  // namespace hullscope
