#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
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
/// Copies share their rows until one changes, so copying is O(1).
class Input {
 public:
  Input() = default;
  explicit Input(Problem problem) : problem_(problem) {}
  // There is no move, which would leave an input without rows.
  Input(const Input&) = default;
  Input& operator=(const Input&) = default;

  Problem problem() const { return problem_; }
  Index size() const { return static_cast<Index>(rows_->shapes.size()); }
  Item operator[](Index item) const {
    return {rows_->shapes[item],
            {rows_->values.data() + rows_->starts[item], rows_->values.data() + rows_->starts[item + 1]}};
  }
  /// The values of all rows, in order.
  std::span<const double> values() const { return rows_->values; }

  /// The values given to these must not refer into this input.
  void insert(Index position, ShapeId shape, std::span<const double> values);
  void add(ShapeId shape, std::span<const double> values) { insert(size(), shape, values); }
  void add(std::initializer_list<double> values) { add(plain_shape, {values.begin(), values.size()}); }
  void replace(Index item, std::span<const double> values);
  void erase(Index item);

  /// The item's name, or "". It stays with the item through `insert`, `replace` and `erase`.
  std::string_view label(Index item) const {
    return item < rows_->labels.size() ? rows_->labels[item] : std::string_view();
  }
  /// Takes any bytes, and keeps them as one line of valid UTF-8.
  void set_label(Index item, std::string_view label);
  /// By item, up to the last one that has a label.
  const std::vector<std::string>& labels() const { return rows_->labels; }

  /// Whether the points are longitude and latitude in degrees, with their hull on the sphere.
  bool geographic() const { return geographic_; }
  /// Only hull2d can be geographic; other problems ignore this.
  void set_geographic(bool geographic) { geographic_ = geographic && problem_ == Problem::hull2d; }

  /// For inputs of plain rows with 2, 3 and 4 values.
  std::vector<Point2> points2() const;
  std::vector<Point3> points3() const;
  std::vector<Segment> segments() const;

  friend bool operator==(const Input& a, const Input& b) {
    return a.problem_ == b.problem_ && a.geographic_ == b.geographic_ && *a.rows_ == *b.rows_;
  }

 private:
  friend void transfer(class Archive& archive, Input& input);

  struct Rows {
    std::vector<double> values;
    std::vector<std::uint32_t> starts{0};
    std::vector<ShapeId> shapes;
    std::vector<std::string> labels;

    void trim_labels();
    friend bool operator==(const Rows&, const Rows&) = default;
  };

  Rows& own_rows();

  Problem problem_ = Problem::hull2d;
  bool geographic_ = false;
  std::shared_ptr<Rows> rows_ = std::make_shared<Rows>();
};

}  // namespace hullscope
