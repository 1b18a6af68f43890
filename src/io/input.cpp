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

Input::Rows& Input::own_rows() {
  if (rows_.use_count() > 1) rows_ = std::make_shared<Rows>(*rows_);
  return *rows_;
}

void Input::insert(Index position, ShapeId shape, std::span<const double> values) {
  Rows& rows = own_rows();
  const std::uint32_t start = rows.starts[position];
  rows.values.insert(rows.values.begin() + start, values.begin(), values.end());
  rows.shapes.insert(rows.shapes.begin() + position, shape);
  rows.starts.insert(rows.starts.begin() + position, start);
  for (Index later = position + 1; later < rows.starts.size(); ++later) rows.starts[later] += values.size();
  if (position < rows.labels.size()) rows.labels.emplace(rows.labels.begin() + position);
}

void Input::replace(Index item, std::span<const double> values) {
  const ShapeId shape = rows_->shapes[item];
  const std::string kept(label(item));
  erase(item);
  insert(item, shape, values);
  set_label(item, kept);
}

void Input::erase(Index item) {
  Rows& rows = own_rows();
  const std::uint32_t count = rows.starts[item + 1] - rows.starts[item];
  rows.values.erase(rows.values.begin() + rows.starts[item], rows.values.begin() + rows.starts[item + 1]);
  rows.shapes.erase(rows.shapes.begin() + item);
  rows.starts.erase(rows.starts.begin() + item);
  for (Index later = item; later < rows.starts.size(); ++later) rows.starts[later] -= count;
  if (item < rows.labels.size()) rows.labels.erase(rows.labels.begin() + item);
  rows.trim_labels();
}

void Input::set_label(Index item, std::string_view label) {
  Rows& rows = own_rows();
  if (item >= rows.labels.size()) {
    if (label.empty()) return;
    rows.labels.resize(item + 1);
  }
  rows.labels[item] = printable(label);
  rows.trim_labels();
}

// Equal inputs then have equal members.
void Input::Rows::trim_labels() {
  while (!labels.empty() && labels.back().empty()) labels.pop_back();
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
