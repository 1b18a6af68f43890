#include "hullscope/objects/geometry/ovals.hpp"

#include <algorithm>

#include "hullscope/kernel/predicates.hpp"
#include "hullscope/objects/geometry/conics.hpp"
#include "hullscope/objects/geometry/disks.hpp"

namespace hullscope::objects {
namespace {

Ball along_normal(Point2 vector, const Normal& normal) { return normal.x * vector.x + normal.y * vector.y; }

Ball reach_along(const Oval& oval, const Normal& normal) {
  if (oval.is_disk()) return {oval.u.x};
  const Ball u = along_normal(oval.u, normal);
  const Ball v = along_normal(oval.v, normal);
  return square_root(u * u + v * v);
}

}  // namespace

bool Ovals::of_disks(Crossing name) const {
  return name.is_end() || (ovals_[name.from].is_disk() && ovals_[name.to].is_disk());
}

Duel Ovals::duel(Index a, Index b) {
  counter_->count();
  if (b < a) std::swap(a, b);
  if (ovals_[a] == ovals_[b]) return {a};
  if (of_disks({a, b})) return disks::duel(ovals_, a, b);
  const std::optional<Duel> quick = conics::filtered_duel(ovals_, a, b);
  return quick ? *quick : conics::duel(ovals_, a, b);
}

Normal Ovals::edge(Index left, Index right) const { return disks::bitangent(ovals_, left, right); }

int Ovals::compare(const Normal& a, const Normal& b) {
  // Names alone order the ends, with no geometry to count.
  if (a.name == b.name) return 0;
  if (a.name.is_end()) return 2 * a.name.nth - 1;
  if (b.name.is_end()) return 1 - 2 * b.name.nth;
  counter_->count();
  if (const int order = (a.x - b.x).sure_sign()) return order;
  if (const int order = (a.x * b.y - a.y * b.x).sure_sign()) return order;
  return (of_disks(a.name) && of_disks(b.name) ? disks::compare_normals : conics::compare_normals)(
      ovals_, a.name, b.name);
}

int Ovals::compare_supports(Index a, Index b, const Normal& normal) {
  counter_->count();
  const Oval& first = ovals_[a];
  const Oval& second = ovals_[b];
  const Ball lead = normal.x * difference(first.centre.x, second.centre.x) +
                    normal.y * difference(first.centre.y, second.centre.y) +
                    (reach_along(first, normal) - reach_along(second, normal));
  if (const int order = lead.sure_sign()) return order;
  const Crossing name = normal.name;
  const auto defines_normal = [&](const Oval& oval) {
    return !name.is_end() && (oval == ovals_[name.from] || oval == ovals_[name.to]);
  };
  if (first == second || (defines_normal(first) && defines_normal(second))) return 0;
  return (of_disks({a, b}) && of_disks(name) ? disks::compare_supports : conics::compare_supports)(
      ovals_, first, second, name);
}

Abscissa Ovals::contact(Index oval, const Normal& normal) const {
  const Oval& shape = ovals_[oval];
  if (shape.is_point()) return {{shape.centre.x}};
  const Ball offset =
      shape.is_disk()
          ? normal.x * shape.u.x
          : (along_normal(shape.u, normal) * shape.u.x + along_normal(shape.v, normal) * shape.v.x) /
                reach_along(shape, normal);
  return {Ball{shape.centre.x} + offset, oval, normal.name};
}

int Ovals::compare_closely(const Abscissa& a, const Abscissa& b) const {
  if (a.oval == no_index && b.oval == no_index) return hullscope::compare(a.x.mid, b.x.mid);
  const auto oval_of = [&](const Abscissa& at) {
    return at.oval == no_index ? Oval{{at.x.mid, 0}} : ovals_[at.oval];
  };
  const Oval first = oval_of(a);
  const Oval second = oval_of(b);
  if (first == second && a.normal == b.normal) return 0;
  const bool round = first.is_disk() && second.is_disk() && of_disks(a.normal) && of_disks(b.normal);
  return (round ? disks::compare_contacts : conics::compare_contacts)(ovals_, first, a.normal, second,
                                                                      b.normal);
}

Point2 Ovals::rounded(const Normal& normal, double tolerance) const {
  if (normal.x.radius < tolerance && normal.y.radius < tolerance) return {normal.x.mid, normal.y.mid};
  return (of_disks(normal.name) ? disks::rounded_normal : conics::rounded_normal)(ovals_, normal.name);
}

double Ovals::rounded(const Abscissa& abscissa) const {
  if (abscissa.x.radius <= std::abs(abscissa.x.mid) * 0x1p-28) return abscissa.x.mid;
  const Crossing name = abscissa.normal;
  const Normal normal = name.is_end() ? (name.nth == 0 ? west : east) : Normal{{0, 1}, {0, 1}, name};
  return contact_point(ovals_[abscissa.oval], rounded(normal)).x;
}

Oval unit_sized(const Oval& oval, int& exponent) {
  const double largest =
      std::max({std::abs(oval.u.x), std::abs(oval.u.y), std::abs(oval.v.x), std::abs(oval.v.y)});
  exponent = largest == 0 ? 0 : std::ilogb(largest);
  const auto scaled = [&](Point2 p) {
    return Point2{std::ldexp(p.x, -exponent), std::ldexp(p.y, -exponent)};
  };
  return {{0, 0}, scaled(oval.u), scaled(oval.v)};
}

Point2 contact_parameter(const Oval& oval, Point2 normal) {
  if (oval.is_disk()) return normal;
  int exponent = 0;
  const Oval unit = unit_sized(oval, exponent);
  const double s = unit.u.x * normal.x + unit.u.y * normal.y;
  const double t = unit.v.x * normal.x + unit.v.y * normal.y;
  // Both round to zero across a very thin ellipse, which is then touched near its centre.
  if (s == 0 && t == 0) {
    const Point2 tangent = contact_parameter(oval, {-normal.y, normal.x});
    return {tangent.y, -tangent.x};
  }
  const double length = std::hypot(s, t);
  return {s / length, t / length};
}

Point2 point_at(const Oval& oval, Point2 parameter) {
  return {oval.centre.x + (parameter.x * oval.u.x + parameter.y * oval.v.x),
          oval.centre.y + (parameter.x * oval.u.y + parameter.y * oval.v.y)};
}

}  // namespace hullscope::objects
