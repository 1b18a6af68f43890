#include "hullscope/objects/oracle.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numbers>

#include "io/result.hpp"
#include "io/text.hpp"
#include "support/rational.hpp"

namespace hullscope::testing {
namespace {

constexpr double half_turn = std::numbers::pi;

/// A point, disk or ellipse of an object: centre, u and v, as doubles and as integers.
struct Blob {
  Index owner;
  std::array<double, 6> values;
  std::array<Integer, 6> whole{};

  bool is_round() const {
    return values[3] == 0 && values[4] == 0 && values[2] == values[5] && values[2] >= 0;
  }
};

std::vector<Blob> blobs_of(std::span<const ConvexObject> objects) {
  std::vector<Blob> blobs;
  for (Index i = 0; i < objects.size(); ++i) {
    if (const auto* disk = std::get_if<Disk>(&objects[i])) {
      blobs.push_back({i, {disk->centre.x, disk->centre.y, disk->radius, 0, 0, disk->radius}});
    } else if (const auto* polygon = std::get_if<ConvexPolygon>(&objects[i])) {
      for (const Point2 vertex : polygon->vertices) blobs.push_back({i, {vertex.x, vertex.y}});
    } else if (const auto [c, u, v] = std::get<Ellipse>(objects[i]); u == Point2{0, 0} || v == Point2{0, 0}) {
      for (const int end : {-1, 1}) blobs.push_back({i, {c.x + end * (u.x + v.x), c.y + end * (u.y + v.y)}});
    } else {
      blobs.push_back({i, {c.x, c.y, u.x, u.y, v.x, v.y}});
    }
  }
  std::vector<double> values;
  for (const Blob& blob : blobs) values.insert(values.end(), blob.values.begin(), blob.values.end());
  const Scaled all = scaled(values);
  for (std::size_t i = 0; i < values.size(); ++i) blobs[i / 6].whole[i % 6] = all.integers[i];
  return blobs;
}

// Within 1 of the square root: one step of Newton's method doubles the digits of the root of the upper half.
Integer whole_root(const Integer& square) {
  if (square < (Integer(1) << 52)) return static_cast<std::int64_t>(std::sqrt(square.convert_to<double>()));
  const unsigned dropped = msb(square) / 4 - 2;
  const Integer guess = whole_root(square >> (2 * dropped)) << dropped;
  return (guess + square / guess) / 2;
}

using Terms = std::vector<Integer>;

Terms product(const Terms& a, const Terms& b) {
  Terms terms(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size() * b.size(); ++i) {
    terms[i / b.size() + i % b.size()] += a[i / b.size()] * b[i % b.size()];
  }
  return terms;
}

// a + factor · b, for polynomials of one length.
Terms combined(Terms a, const Integer& factor, const Terms& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * b[i];
  return a;
}

// Integers between −limit and limit, one within 3 of each real root, and some others.
std::vector<Integer> near_roots(Terms terms, const Integer& limit) {
  while (!terms.empty() && terms.back() == 0) terms.pop_back();
  std::vector<Integer> found;
  if (terms.size() == 2) found = {-terms[0] / terms[1]};
  if (terms.size() == 3) {
    const Integer square = terms[1] * terms[1] - 4 * terms[0] * terms[2];
    const Integer root = whole_root(square < 0 ? Integer(0) : square);
    found = {(root - terms[1]) / (2 * terms[2]), (-root - terms[1]) / (2 * terms[2])};
  }
  if (terms.size() > 3) {
    Terms slope;
    for (std::size_t power = 1; power < terms.size(); ++power) slope.push_back(terms[power] * power);
    std::vector<Integer> turns = found = near_roots(slope, limit);
    turns.push_back(limit);
    const auto sign_at = [&](const Integer& t) {
      Integer value;
      for (auto term = terms.rbegin(); term != terms.rend(); ++term) (value *= t) += *term;
      return value.sign();
    };
    for (std::size_t i = 0; i < turns.size(); ++i) {
      Integer low = i == 0 ? -limit : turns[i - 1];
      Integer high = turns[i];
      const int below = sign_at(low);
      if (below * sign_at(high) >= 0) continue;
      for (Integer middle; (middle = (low + high) / 2) != low && middle != high;) {
        (sign_at(middle) == below ? low : high) = middle;
      }
      found.push_back(low);
    }
  }
  std::erase_if(found, [&](const Integer& t) { return abs(t) > limit; });
  std::sort(found.begin(), found.end());
  return found;
}

/// Directions as the points of a square, numbered counter-clockwise from (−size, 0).
class Compass {
 public:
  explicit Compass(unsigned bits) : bits_(bits), size_(Integer(1) << bits) {}

  Integer full_turn() const { return 8 * size_; }

  std::vector<Integer> tangent_places(const std::vector<Blob>& blobs) const {
    std::vector<Integer> places;
    for (int eighth = 0; eighth <= 8; ++eighth) places.push_back(eighth * size_);
    for (std::size_t a = 0; a < blobs.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        for (const int side : {0, 1}) {
          for (const Integer& t : near_roots(tangent_equation(blobs[a], blobs[b], side), size_)) {
            for (const int quarter : {side, side + 2})
              places.push_back((t + (2 * quarter + 8) * size_) % full_turn());
          }
        }
      }
    }
    std::sort(places.begin(), places.end());
    return places;
  }

  const Blob& farthest(const std::vector<Blob>& blobs, const Integer& place) const {
    const auto [x, y] = direction(place);
    Integer length;
    const Blob* best = nullptr;
    Integer record;
    for (const Blob& blob : blobs) {
      const auto& w = blob.whole;
      Integer reach = (w[0] * x + w[1] * y) * size_;
      if (!blob.is_round()) {
        reach += whole_root((pow(w[2] * x + w[3] * y, 2) + pow(w[4] * x + w[5] * y, 2)) << (2 * bits_));
      } else if (w[2] != 0) {
        if (length == 0) length = whole_root((x * x + y * y) << (2 * bits_));
        reach += w[2] * length;
      }
      if (best == nullptr || reach > record) std::tie(best, record) = std::pair{&blob, reach};
    }
    return *best;
  }

  double angle(const Integer& place) const {
    const auto [x, y] = direction(place);
    const auto shortened = [&](const Integer& value) {
      return Integer(abs(value) >> (bits_ - 60)).convert_to<double>();
    };
    return std::atan2(shortened(y), x.sign() * shortened(x)) * (place < 4 * size_ ? -1 : 1);
  }

 private:
  std::pair<Integer, Integer> direction(const Integer& place) const {
    const Integer shifted = (place + size_) % full_turn();
    std::pair<Integer, Integer> way{-size_, size_ - shifted % (2 * size_)};
    for (auto turns = (shifted >> (bits_ + 1)).convert_to<int>(); turns > 0; --turns)
      way = {-way.second, way.first};
    return way;
  }

  // It vanishes where the direction (size, t), or on side 1 (−t, size), is normal to a common tangent.
  Terms tangent_equation(const Blob& a, const Blob& b, int side) const {
    const auto dot = [&](const Integer& x, const Integer& y) {
      return side == 0 ? Terms{x * size_, y} : Terms{y * size_, -x};
    };
    const auto square = [](const Terms& terms) { return product(terms, terms); };
    const auto reach = [&](const std::array<Integer, 6>& w) {
      return combined(square(dot(w[2], w[3])), 1, square(dot(w[4], w[5])));
    };
    const Terms gap = dot(a.whole[0] - b.whole[0], a.whole[1] - b.whole[1]);
    if (a.is_round() && b.is_round()) {
      const Integer growth = a.whole[2] - b.whole[2];
      return growth == 0 ? gap : combined(square(gap), -growth * growth, {size_ * size_, 0, 1});
    }
    const Terms middle = combined(combined(square(gap), -1, reach(a.whole)), -1, reach(b.whole));
    return combined(square(middle), -4, product(reach(a.whole), reach(b.whole)));
  }

  unsigned bits_;
  Integer size_;
};

double simpson(const std::function<double(double)>& f, double a, double b, int depth = 0) {
  const double step = (b - a) / 4;
  const double ends = f(a) + f(b);
  const double middle = f(a + 2 * step);
  const double coarse = (ends + 4 * middle) * step * 2 / 3;
  const double fine = (ends + 2 * middle + 4 * (f(a + step) + f(b - step))) * step / 3;
  if (depth > 30 || (depth > 2 && std::abs(fine - coarse) < 1e-11)) return fine + (fine - coarse) / 15;
  return simpson(f, a, a + 2 * step, depth + 1) + simpson(f, a + 2 * step, b, depth + 1);
}

struct BlobArc {
  const Blob* blob;
  double from, to;
};

// With h the support function, the perimeter is the integral of h and the area that of (h² − h′²)/2.
void add_measures(const std::vector<BlobArc>& arcs, ObjectHull& hull) {
  const auto local = [&](const BlobArc& arc, int i) {
    return static_cast<long double>(arc.blob->values[i]) - (i < 2 ? arcs[0].blob->values[i] : 0);
  };
  long double unit = 0;
  for (const BlobArc& arc : arcs) {
    for (int i = 0; i < 6; ++i) unit = std::max(unit, std::abs(local(arc, i)));
  }
  if (unit == 0) return;
  double perimeter = 0;
  double area = 0;
  for (const BlobArc& arc : arcs) {
    std::array<double, 6> w{};
    for (int i = 0; i < 6; ++i) w[i] = static_cast<double>(local(arc, i) / unit);
    const auto support_and_slope = [&](double angle) {
      const double x = std::cos(angle);
      const double y = std::sin(angle);
      const double u = w[2] * x + w[3] * y;
      const double v = w[4] * x + w[5] * y;
      const double reach = std::hypot(u, v);
      const double turning = reach == 0 ? 0 : (u * (w[3] * x - w[2] * y) + v * (w[5] * x - w[4] * y)) / reach;
      return Point2{w[0] * x + w[1] * y + reach, w[1] * x - w[0] * y + turning};
    };
    const auto area_density = [&](double angle) {
      const Point2 h = support_and_slope(angle);
      return (h.x * h.x - h.y * h.y) / 2;
    };
    perimeter += simpson([&](double angle) { return support_and_slope(angle).x; }, arc.from, arc.to);
    area += simpson(area_density, arc.from, arc.to);
  }
  hull.perimeter = static_cast<double>(perimeter * unit);
  hull.area = static_cast<double>(std::max(area, 0.0) * unit * unit);
}

}  // namespace

ObjectHull objects_oracle(std::span<const ConvexObject> objects) {
  if (objects.empty()) return {};
  const std::vector<Blob> blobs = blobs_of(objects);
  unsigned bits = 0;
  for (const Blob& blob : blobs) {
    for (const Integer& value : blob.whole) bits = std::max(bits, value == 0 ? 0 : msb(abs(value)));
  }
  const Compass compass(2 * bits + 80);
  const std::vector<Integer> places = compass.tangent_places(blobs);
  std::vector<BlobArc> parts;
  for (std::size_t i = 0; i + 1 < places.size(); ++i) {
    if (places[i + 1] - places[i] < 16) continue;
    const Blob& blob = compass.farthest(blobs, (places[i] + places[i + 1]) / 2);
    if (!parts.empty() && parts.back().blob == &blob) continue;
    const double from = compass.angle(places[i]);
    if (!parts.empty()) parts.back().to = from;
    parts.push_back({&blob, from, half_turn});
  }
  ObjectHull hull;
  for (const BlobArc& part : parts) {
    if (hull.arcs.empty() || hull.arcs.back().index != part.blob->owner)
      hull.arcs.push_back({part.blob->owner, part.from, 0});
    hull.arcs.back().to = part.to;
  }
  if (hull.arcs.size() > 1 && hull.arcs[0].index == hull.arcs.back().index) {
    hull.arcs[0].from = hull.arcs.back().from;
    hull.arcs[0].to += 2 * half_turn;
    hull.arcs.pop_back();
  }
  add_measures(parts, hull);
  return hull;
}

std::string object_hull_fault(const ObjectHull& found, const ObjectHull& expected) {
  const auto same_arc = [](const Arc& a, const Arc& b) {
    return a.index == b.index && std::abs(a.from - b.from) < 1e-13 && std::abs(a.to - b.to) < 1e-13;
  };
  const auto well_formed = [](const Arc& arc) {
    return -half_turn <= arc.from && arc.from < half_turn && arc.from < arc.to;
  };
  // The oracle's quadrature sets the tolerance, in units of the hull's size.
  const auto close = [](double a, double b, double unit) {
    return a == b || std::abs(a - b) <= 1e-9 * unit + 1e-321;
  };
  const double size = expected.perimeter;
  std::string fault;
  if (!close(found.area, expected.area, size * size)) fault = "area";
  if (!close(found.perimeter, size, std::min(size, found.perimeter))) fault = "perimeter";
  if (!std::equal(found.arcs.begin(), found.arcs.end(), expected.arcs.begin(), expected.arcs.end(),
                  same_arc) ||
      !std::all_of(found.arcs.begin(), found.arcs.end(), well_formed)) {
    fault = "arcs";
  }
  return fault.empty() ? ""
                       : text("wrong {}: {} is not {}", fault, result_json(found), result_json(expected));
}

}  // namespace hullscope::testing
