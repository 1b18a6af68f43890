#include "scene/veil.hpp"

#include <algorithm>

namespace hullscope {
namespace {

// What lies on a facet, to a twentieth of a pixel, is in sight.
constexpr double facet_thickness = 0.05;

// Not negative where the point is on the inner side of the facet's edge from corner i, on screen.
double within_edge(const std::vector<Seen>& corners, std::size_t i, Seen point) {
  return (point - corners[i]).cross(corners[(i + 1) % corners.size()] - corners[i]).depth;
}

double behind_plane(Seen corner, Seen normal, Seen point) {
  return (corner - point).dot(normal) - facet_thickness;
}

template <class Linear>
std::vector<Seen> where_not_negative(const std::vector<Seen>& polygon, Linear value) {
  std::vector<Seen> kept;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Seen a = polygon[i], b = polygon[(i + 1) % polygon.size()];
    const double at_a = value(a), at_b = value(b);
    if (at_a >= 0) kept.push_back(a);
    if (at_a * at_b < 0) kept.push_back(a + (b - a) * (at_a / (at_a - at_b)));
  }
  return kept;
}

}  // namespace

std::vector<Seen> part_before(std::vector<Seen> sheet, const std::vector<Seen>& facet) {
  const Seen normal = unit_normal(facet);
  sheet = where_not_negative(sheet, [&](Seen point) { return -behind_plane(facet[0], normal, point); });
  for (std::size_t i = 0; i < facet.size() && !sheet.empty(); ++i) {
    sheet = where_not_negative(sheet, [&](Seen point) { return within_edge(facet, i, point); });
  }
  return sheet;
}

Seen unit_normal(const std::vector<Seen>& corners) {
  Seen sum;
  // The screen's y points down, which mirrors the usual order of the cross product.
  for (std::size_t i = 2; i < corners.size(); ++i) {
    sum = sum + (corners[i] - corners[0]).cross(corners[i - 1] - corners[0]);
  }
  const double length = sum.length();
  return length > 0 ? sum * (1 / length) : Seen{};
}

int Veil::cell(double at, double start, double length) const {
  return static_cast<int>(std::clamp((at - start) / std::max(length, 1.0) * side_, 0.0, side_ - 1.0));
}

Veil::Veil(const std::vector<Sprite>& sprites, const Box& box) : box_(box) {
  std::vector<Face> faces;
  for (const Sprite& sprite : sprites) {
    // A discarded solid is a wire frame.
    if (sprite.form != Form::facet || sprite.role == Role::discarded || sprite.look.colour.alpha < 0.5F)
      continue;
    if (const Seen normal = unit_normal(sprite.points); normal.depth > 0)
      faces.push_back({&sprite.points, normal});
  }
  size_ = faces.size();
  side_ = std::clamp(static_cast<int>(std::sqrt(faces.size())), 1, 64);
  cells_.resize(side_ * side_);
  for (const Face& face : faces) {
    const auto& corners = *face.corners;
    const auto [left, right] =
        std::minmax_element(corners.begin(), corners.end(), [](Seen a, Seen b) { return a.x < b.x; });
    const auto [top, bottom] =
        std::minmax_element(corners.begin(), corners.end(), [](Seen a, Seen b) { return a.y < b.y; });
    for (int row = cell(top->y, box.y, box.height); row <= cell(bottom->y, box.y, box.height); ++row) {
      for (int column = cell(left->x, box.x, box.width); column <= cell(right->x, box.x, box.width);
           ++column) {
        cells_[row * side_ + column].push_back(face);
      }
    }
  }
}

bool Veil::covers(Seen point) const {
  const auto& faces = cells_[cell(point.y, box_.y, box_.height) * side_ + cell(point.x, box_.x, box_.width)];
  return std::any_of(faces.begin(), faces.end(), [&](const Face& face) {
    const std::vector<Seen>& corners = *face.corners;
    if (behind_plane(corners[0], face.normal, point) < 0) return false;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (within_edge(corners, i, point) < 0) return false;
    }
    return true;
  });
}

std::vector<Veil::Stretch> Veil::hidden_stretches(Seen a, Seen b) const {
  std::vector<Stretch> pieces;
  const auto add_piece = [&](const Face& face) {
    double from = 0, to = 1;
    const auto keep_not_negative = [&](double at_a, double at_b) {
      if (at_a < 0) from = std::max(from, at_b < 0 ? 1 : at_a / (at_a - at_b));
      if (at_b < 0 && at_a >= 0) to = std::min(to, at_a / (at_a - at_b));
    };
    const std::vector<Seen>& corners = *face.corners;
    keep_not_negative(behind_plane(corners[0], face.normal, a), behind_plane(corners[0], face.normal, b));
    for (std::size_t i = 0; i < corners.size() && from < to; ++i) {
      keep_not_negative(within_edge(corners, i, a), within_edge(corners, i, b));
    }
    if (from < to) pieces.emplace_back(from, to);
  };
  const int last_row = cell(std::max(a.y, b.y), box_.y, box_.height);
  const int last_column = cell(std::max(a.x, b.x), box_.x, box_.width);
  for (int row = cell(std::min(a.y, b.y), box_.y, box_.height); row <= last_row; ++row) {
    for (int column = cell(std::min(a.x, b.x), box_.x, box_.width); column <= last_column; ++column) {
      for (const Face& face : cells_[row * side_ + column]) add_piece(face);
    }
  }
  // Stretches and gaps shorter than a pixel or two come of touching a facet's edge, and are left out.
  const double least = 1.5 / std::max(std::hypot(b.x - a.x, b.y - a.y), 3.0);
  std::sort(pieces.begin(), pieces.end());
  std::vector<Stretch> stretches;
  for (const auto& [from, to] : pieces) {
    if (stretches.empty() || from > stretches.back().second + least) stretches.emplace_back(from, to);
    stretches.back().second = std::max(stretches.back().second, to);
  }
  std::erase_if(stretches, [&](Stretch stretch) { return stretch.second - stretch.first < least; });
  if (!stretches.empty() && stretches.front().first < least) stretches.front().first = 0;
  if (!stretches.empty() && stretches.back().second > 1 - least) stretches.back().second = 1;
  return stretches;
}

std::vector<Veil::Run> Veil::runs(std::vector<Seen> points, bool closed) const {
  if (closed) points.push_back(points.front());
  std::vector<Run> runs;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Seen a = points[i - 1], b = points[i];
    double reached = 0;
    const auto run_to = [&](double t, bool hidden) {
      if (t <= reached) return;
      if (runs.empty() || runs.back().hidden != hidden) runs.push_back({{a + (b - a) * reached}, hidden});
      runs.back().points.push_back(t == 1 ? b : a + (b - a) * t);
      reached = t;
    };
    for (const auto& [from, to] : hidden_stretches(a, b)) {
      run_to(from, false);
      run_to(to, true);
    }
    run_to(1, false);
  }
  return runs;
}

}  // namespace hullscope
