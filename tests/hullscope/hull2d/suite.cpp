// The planar oracle and cases for the shared suite.
#include "support/suite.hpp"

#include <algorithm>
#include <tuple>

#include "support/rational.hpp"

namespace hullscope::testing {
namespace {

// From the definition: a → b is an edge when every point is to its left or between a and b.
Result planar_oracle(const Input& input, const Options& /*options*/) {
  const Scaled all = scaled(input.values());
  const auto x = [&](Index i) -> const Integer& { return all.integers[2 * i]; };
  const auto y = [&](Index i) -> const Integer& { return all.integers[2 * i + 1]; };
  std::vector<Index> distinct;
  for (Index i = 0; i < input.size(); ++i) {
    const auto same = [&](Index j) { return x(i) == x(j) && y(i) == y(j); };
    if (std::none_of(distinct.begin(), distinct.end(), same)) distinct.push_back(i);
  }
  if (distinct.size() < 2) return Hull2{distinct, 0};
  const auto is_edge = [&](Index a, Index b) {
    return a != b && std::all_of(distinct.begin(), distinct.end(), [&](Index c) {
             const int side = Integer((x(a) - x(c)) * (y(b) - y(c)) - (y(a) - y(c)) * (x(b) - x(c))).sign();
             return side > 0 ||
                    (side == 0 && (x(a) - x(c)) * (x(b) - x(c)) + (y(a) - y(c)) * (y(b) - y(c)) <= 0);
           });
  };
  const Index start = *std::min_element(distinct.begin(), distinct.end(), [&](Index a, Index b) {
    return std::tie(x(a), y(a)) < std::tie(x(b), y(b));
  });
  Hull2 hull;
  Integer twice_area = 0;
  for (Index a = start; hull.vertices.empty() || a != start;) {
    const Index b =
        *std::find_if(distinct.begin(), distinct.end(), [&](Index next) { return is_edge(a, next); });
    twice_area += (x(a) - x(b)) * (y(a) + y(b));
    hull.vertices.push_back(std::exchange(a, b));
  }
  hull.area = nearest_double(Rational(twice_area) * all.unit * all.unit / 2);
  return hull;
}

std::vector<Case> planar_cases() {
  std::vector<Case> cases;
  for (const auto& [name, rows] : std::initializer_list<std::pair<const char*, const char*>>{
           {"empty", ""},
           {"one point", "3,4"},
           {"one point five times", "1,1;1,1;1,1;1,1;1,1"},
           {"two points", "2,0;1,5"},
           {"signed zeros", "-0,0;0,-0;1,0;0,1;-0,1"},
           {"a vertical line", "0,2;0,0;0,3;0,1;0,3;0,0"},
           {"a horizontal line", "2,0;0,0;3,0;1,0"},
           {"a square with points on its edges", "1,0;0,0;2,0;2,1;2,2;1,2;0,2;0,1;1,1;0,0;2,2"},
           {"copies of corners in later groups", "5,5;0,0;9,0;4,9;4,9;9,0;0,0;4,2;0,0"},
           {"one ulp off a line", "0.25,0.25000000000000006;7,7;19,19;13,12.999999999999998"},
           {"nearly vertical", "1,0;1.0000000000000002,50;1,100;0.9999999999999999,49;1,3"},
           {"close pairs", "0,0;1e-17,0;1,1e-300;1,0;0.5,1;0.5000000000000001,1"},
           {"the ends of the range", "-1.7e308,-1.7e308;1.7e308,-1.7e308;1.7e308,1.7e308;0,5e-324;0,0"},
           {"subnormal", "0,0;5e-324,0;0,5e-324;1e-323,1e-323;5e-324,5e-324"}}) {
    cases.push_back(typed_case(Problem::hull2d, name, rows));
  }
  for (const auto& more :
       {generated_cases(Problem::hull2d, {3, 17, 70}), nasty_cases(Problem::hull2d, 320, 36)}) {
    cases.insert(cases.end(), more.begin(), more.end());
  }
  return cases;
}

std::string planar_picture_fault(const Input& input, const Result& result, const Timeline& timeline,
                                 const Frame& frame) {
  const std::vector<Index>& corners = std::get<Hull2>(result).vertices;
  for (Index point = 0; point < input.size(); ++point) {
    const bool corner = std::count(corners.begin(), corners.end(), point) > 0;
    if (corner != (frame[point].style == Role::confirmed)) return text("point {} has the wrong role", point);
  }
  const std::vector<Spot> outline = spots_of(input.points2(), corners);
  const auto is_outline = [&](const Mark& mark) {
    const auto spots = timeline.spots(mark);
    return mark.form == Form::polygon &&
           std::equal(spots.begin(), spots.end(), outline.begin(), outline.end());
  };
  return corners.size() < 2 || std::any_of(frame.begin(), frame.end(), is_outline) ? ""
                                                                                   : "the outline is missing";
}

const bool planar_registered =
    register_suite({Problem::hull2d, planar_cases, planar_oracle, {}, planar_picture_fault});

}  // namespace
}  // namespace hullscope::testing
