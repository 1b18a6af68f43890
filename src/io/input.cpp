#include "io/input.hpp"

#include "io/unicode.hpp"

namespace hullscope {
namespace {

template <class Make>
auto converted_rows(const Input& input, Make make) {
  std::vector<decltype(make(input.values()))> rows;
  rows.reserve(input.size());
  for (Index item = 0; item < input.size(); ++item) rows.push_back(make(input[item].values));
  return rows;
}

}  // namespace

void Input::insert(Index position, ShapeId shape, std::span<const double> values) {
  const std::uint32_t start = starts_[position];
  values_.insert(values_.begin() + start, values.begin(), values.end());
  shapes_.insert(shapes_.begin() + position, shape);
  starts_.insert(starts_.begin() + position, start);
  for (Index later = position + 1; later < starts_.size(); ++later) starts_[later] += values.size();
  if (position < labels_.size()) labels_.emplace(labels_.begin() + position);
}

void Input::replace(Index item, std::span<const double> values) {
  const ShapeId shape = shapes_[item];
  const std::string kept(label(item));
  erase(item);
  insert(item, shape, values);
  set_label(item, kept);
}

void Input::erase(Index item) {
  const std::uint32_t count = starts_[item + 1] - starts_[item];
  values_.erase(values_.begin() + starts_[item], values_.begin() + starts_[item + 1]);
  shapes_.erase(shapes_.begin() + item);
  starts_.erase(starts_.begin() + item);
  for (Index later = item; later < starts_.size(); ++later) starts_[later] -= count;
  if (item < labels_.size()) labels_.erase(labels_.begin() + item);
  trim_labels();
}

void Input::set_label(Index item, std::string_view label) {
  if (item >= labels_.size()) {
    if (label.empty()) return;
    labels_.resize(item + 1);
  }
  labels_[item] = printable(label);
  trim_labels();
}

// Equal inputs then have equal members.
void Input::trim_labels() {
  while (!labels_.empty() && labels_.back().empty()) labels_.pop_back();
}

std::vector<Point2> Input::points2() const {
  return converted_rows(*this, [](auto v) { return Point2{v[0], v[1]}; });
}

std::vector<Point3> Input::points3() const {
  return converted_rows(*this, [](auto v) { return Point3{v[0], v[1], v[2]}; });
}

std::vector<Segment> Input::segments() const {
  return converted_rows(*this, [](auto v) { return Segment{{v[0], v[1]}, {v[2], v[3]}}; });
}

}  // namespace hullscope
