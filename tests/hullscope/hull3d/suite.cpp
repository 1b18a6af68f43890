// The spatial oracle and cases for the shared suite.
#include "support/suite.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "support/rational.hpp"

namespace hullscope::testing {
namespace {

using Exact3 = std::array<Integer, 3>;

Exact3 minus(const Exact3& a, const Exact3& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }
Integer inner(const Exact3& a, const Exact3& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
Exact3 outer(const Exact3& a, const Exact3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

// From the definitions: a facet's plane has no point above it, and a → b is an edge of the facet when each
// of its points is to the left of ab or between a and b.
class SpatialOracle {
 public:
  explicit SpatialOracle(const Input& input) : scale_(scaled(input.values())) {
    for (Index i = 0; i < input.size(); ++i) {
      at_.push_back({scale_.integers[3 * i], scale_.integers[3 * i + 1], scale_.integers[3 * i + 2]});
      if (std::count(at_.begin(), at_.end(), at_.back()) == 1) distinct_.push_back(i);
    }
  }

  Hull3 hull() {
    if (distinct_.size() < 2) return {static_cast<int>(distinct_.size()) - 1, distinct_};
    for (std::size_t i = 0; i < distinct_.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        for (std::size_t k = 0; k < j; ++k) try_plane(distinct_[i], distinct_[j], distinct_[k]);
      }
    }
    Hull3 hull{facets_.empty() ? 1 : facets_.size() == 2 ? 2 : 3, {}, {facets_.begin(), facets_.end()}};
    std::set<Index> corners;
    for (const auto& facet : facets_) corners.insert(facet.begin(), facet.end());
    const auto ends = std::minmax_element(distinct_.begin(), distinct_.end(),
                                          [&](Index a, Index b) { return at_[a] < at_[b]; });
    corners.insert({*ends.first, *ends.second});
    hull.vertices.assign(corners.begin(), corners.end());
    measure(hull);
    return hull;
  }

 private:
  Exact3 normal(Index a, Index b, Index c) const {
    return outer(minus(at_[b], at_[a]), minus(at_[c], at_[a]));
  }

  void try_plane(Index a, Index b, Index c) {
    const Exact3 up = normal(a, b, c);
    if (up == Exact3{}) return;
    const Integer level = inner(up, at_[a]);
    bool above = false;
    bool below = false;
    std::vector<Index> members;
    for (const Index point : distinct_) {
      const int side = inner(up, at_[point]).compare(level);
      above = above || side > 0;
      below = below || side < 0;
      if (above && below) return;
      if (side == 0) members.push_back(point);
    }
    if (!planes_.insert(members).second) return;
    if (!above) add_facet(members, up);
    if (!below) add_facet(members, minus({}, up));
  }

  void add_facet(const std::vector<Index>& members, const Exact3& up) {
    const auto after = [&](Index a) {
      const auto end = std::find_if(members.begin(), members.end(), [&](Index b) {
        return a != b && std::all_of(members.begin(), members.end(), [&](Index c) {
                 const int side = inner(normal(a, b, c), up).sign();
                 return side > 0 || (side == 0 && inner(minus(at_[a], at_[c]), minus(at_[b], at_[c])) <= 0);
               });
      });
      return end == members.end() ? no_index : *end;
    };
    std::vector<Index> facet{
        *std::find_if(members.begin(), members.end(), [&](Index a) { return after(a) != no_index; })};
    for (Index next; (next = after(facet.back())) != facet.front();) facet.push_back(next);
    facets_.insert(facet);
  }

  void measure(Hull3& hull) const {
    Integer six_volumes = 0;
    Integer twice_area = 0;  // in units of 2^−64
    for (const auto& facet : hull.facets) {
      for (std::size_t i = 2; i < facet.size(); ++i) {
        const Exact3 up = normal(facet[0], facet[i - 1], facet[i]);
        six_volumes += inner(at_[facet[0]], outer(at_[facet[i - 1]], at_[facet[i]]));
        const Integer square = inner(up, up) << 128;
        const unsigned dropped = (msb(square) - 128) / 2;
        twice_area += sqrt(Integer(square >> 2 * dropped)) << dropped;
      }
    }
    const Rational unit_area = scale_.unit * scale_.unit;
    hull.volume = nearest_double(Rational(six_volumes) * unit_area * scale_.unit / 6);
    hull.area = nearest_double(Rational(twice_area) * unit_area * exact(0x1p-65));
  }

  Scaled scale_;
  std::vector<Exact3> at_;
  std::vector<Index> distinct_;
  std::set<std::vector<Index>> planes_, facets_;
};

Result spatial_oracle(const Input& input, const Options& /*options*/) { return SpatialOracle(input).hull(); }

// The area is a sum of square roots, which the library need not round correctly.
std::string spatial_result_fault(const Input& /*input*/, const Result& found, const Result& expected) {
  Hull3 hull = std::get<Hull3>(found);
  const auto& truth = std::get<Hull3>(expected);
  if (std::isfinite(truth.area) && std::abs(hull.area - truth.area) <= 1e-15 * truth.area + 1e-321)
    hull.area = truth.area;
  return hull == truth ? "" : result_json(found) + " is not " + result_json(expected);
}

std::vector<Case> spatial_cases() {
  std::vector<Case> cases;
  for (const auto& [name, rows] : std::initializer_list<std::pair<const char*, const char*>>{
           {"empty", ""},
           {"one point", "3,4,5"},
           {"one point five times", "1,1,1;1,1,1;1,1,1;1,1,1;1,1,1"},
           {"two points", "2,0,1;1,5,0"},
           {"a triangle", "0,0,1;0,1,0;1,0,0"},
           {"signed zeros", "-0,0,0;0,-0,0;1,0,0;0,1,-0;-0,1,0;0,0,1"},
           {"a vertical line", "0,0,2;0,0,0;0,0,3;0,0,1;0,0,3;0,0,0"},
           {"a square in the plane x = 1", "1,1,0;1,0,0;1,2,0;1,2,1;1,2,2;1,0,2;1,1,1;1,0,0;1,0,1"},
           {"a cube with points on its faces and edges",
            "1,1,0;1,0,0;0,1,1;0,0,0;2,0,0;0,2,0;2,2,0;2,1,2;0,0,2;2,0,2;0,2,2;2,2,2;1,1,1;0,0,1;1,1,2"},
           {"a box with a roof", "0,0,0;4,0,0;4,2,0;0,2,0;0,0,2;4,0,2;4,2,2;0,2,2;2,1,3;0,1,3;4,1,3"},
           {"collinear, flat and single groups",
            "0,0,0;1,1,1;2,2,2;3,3,3;0,0,3;3,0,3;0,3,3;3,3,3;3,0,0;3,0,0;3,0,0;3,0,0;0,0,0;0,3,0"},
           {"two skew lines", "0,0,0;1,0,0;2,0,0;3,0,0;4,0,0;2,-2,1;2,-1,1;2,0,1;2,1,1;2,2,1"},
           {"one ulp off a plane",
            "0,0,1;1,0,1;0,1,1;1,1,1.0000000000000002;0.5,0.5,1;0.25,0.5,0.9999999999999999"},
           {"the ends of the range",
            "-1.7e308,-1.7e308,0;1.7e308,-1.7e308,0;0,1.7e308,0;0,0,5e-324;0,0,0;0,0,-1.7e308"},
           {"subnormal",
            "0,0,0;5e-324,0,0;0,5e-324,0;0,0,5e-324;1e-323,1e-323,1e-323;5e-324,5e-324,5e-324"}}) {
    cases.push_back(typed_case(Problem::hull3d, name, rows));
  }
  for (const auto& more :
       {generated_cases(Problem::hull3d, {5, 21}), nasty_cases(Problem::hull3d, 240, 22)}) {
    cases.insert(cases.end(), more.begin(), more.end());
  }
  return cases;
}

std::string spatial_picture_fault(const Input& input, const Result& result, const Timeline& timeline,
                                  const Frame& frame) {
  const auto& hull = std::get<Hull3>(result);
  std::vector<Index> confirmed;
  for (Index point = 0; point < input.size(); ++point) {
    if (frame[point].style == Role::confirmed) confirmed.push_back(point);
  }
  if (confirmed != hull.vertices) return "the confirmed points are not the vertices";
  std::vector<std::vector<Spot>> drawn;
  for (const Mark& mark : frame) {
    if (mark.form == Form::facet)
      drawn.emplace_back(timeline.spots(mark).begin(), timeline.spots(mark).end());
  }
  const std::vector<Point3> points = input.points3();
  for (const auto& facet : hull.facets) {
    if (std::count(drawn.begin(), drawn.end(), spots_of(points, facet)) != 1) return "a facet is missing";
  }
  return drawn.size() == hull.facets.size() ? "" : "a stray facet is drawn";
}

const bool spatial_registered = register_suite(
    {Problem::hull3d, spatial_cases, spatial_oracle, {}, spatial_picture_fault, spatial_result_fault});

}  // namespace
}  // namespace hullscope::testing
