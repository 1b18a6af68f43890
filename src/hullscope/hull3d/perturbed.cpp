#include "hullscope/hull3d/perturbed.hpp"

#include <array>
#include <utility>

#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope {
namespace {

using Coordinate = double Point3::*;

int projected_turn(const Point3& a, const Point3& b, const Point3& c, Coordinate u, Coordinate v) {
  return static_cast<int>(orientation({a.*u, a.*v}, {b.*u, b.*v}, {c.*u, c.*v}));
}

// The sign of det(p − s, q − s, r − s) once p has moved most and q next, given that it was 0.
// These are its coefficients in falling order of the moves that they multiply. r ≠ s, so one is not 0.
int perturbed_determinant(const Point3& p, const Point3& q, const Point3& r, const Point3& s) {
  constexpr Coordinate x = &Point3::x, y = &Point3::y, z = &Point3::z;
  if (const int sign = projected_turn(s, q, r, x, y)) return sign;  // p.z
  if (const int sign = projected_turn(s, q, r, z, x)) return sign;  // p.y
  if (const int sign = projected_turn(s, q, r, y, z)) return sign;  // p.x
  if (const int sign = projected_turn(s, r, p, x, y)) return sign;  // q.z
  if (const int sign = compare(r.x, s.x)) return sign;              // q.z p.y
  if (const int sign = compare(s.y, r.y)) return sign;              // q.z p.x
  if (const int sign = projected_turn(s, r, p, z, x)) return sign;  // q.y
  return compare(r.z, s.z);                                         // q.y p.x
}

}  // namespace

PerturbedPoints::PerturbedPoints(Space& space, std::vector<Index> points) : space_(space) {
  merge_sort(points, [&](Index a, Index b) { return space.compare(a, b) < 0; });
  for (const Index point : points) {
    if (sorted_.empty() || space.compare(sorted_.back(), point) != 0) {
      sorted_.push_back(point);
    } else if (point < sorted_.back()) {
      sorted_.back() = point;
    }
  }
}

bool PerturbedPoints::above(Index a, Index b, Index c, Index d) {
  if (const int side = space_.side(sorted_[a], sorted_[b], sorted_[c], sorted_[d])) return side > 0;
  space_.counter().count();
  std::array ranks{b, c, d, a};
  int parity = 1;
  for (std::size_t i = 1; i < 4; ++i) {
    for (std::size_t j = i; j > 0 && ranks[j - 1] < ranks[j]; --j, parity = -parity)
      std::swap(ranks[j - 1], ranks[j]);
  }
  const auto at = [&](std::size_t i) -> const Point3& { return space_[sorted_[ranks[i]]]; };
  return parity * perturbed_determinant(at(0), at(1), at(2), at(3)) > 0;
}

bool PerturbedPoints::turns_left(Index a, Index b, Index c) {
  space_.counter().count();
  const Point3 &p = space_[sorted_[a]], &q = space_[sorted_[b]], &r = space_[sorted_[c]];
  if (const int sign = projected_turn(p, q, r, &Point3::x, &Point3::y)) return sign > 0;
  space_.counter().count();
  // The coefficient of r's move along y. The later ones, q.x − p.x being 0, all give a right turn.
  return p.x < q.x;
}

}  // namespace hullscope
