#include "scene/veil.hpp"

#include <algorithm>

namespace hullscope {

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
    if (sprite.form != Form::facet || sprite.look.colour.alpha < 0.5F) continue;
    if (const Seen normal = unit_normal(sprite.points); normal.depth > 0)
      faces.push_back({&sprite.points, normal});
  }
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
    // What lies on the facet, to a twentieth of a pixel, is in sight.
    if ((point - corners[0]).dot(face.normal) > -0.05) return false;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if ((point - corners[i]).cross(corners[(i + 1) % corners.size()] - corners[i]).depth < 0) return false;
    }
    return true;
  });
}

}  // namespace hullscope
