// The cases of the problem `objects` for the shared suite.
#include "support/suite.hpp"

#include <algorithm>
#include <cmath>

#include "hullscope/objects/grid_shapes.hpp"
#include "hullscope/objects/oracle.hpp"
#include "io/problems/objects.hpp"

namespace hullscope::testing {
namespace {

// The nasty cases' values, with the radii made valid.
Case with_valid_radii(Case test) {
  for (Index item = 0; item < test.input.size(); ++item) {
    const std::span<const double> v = test.input[item].values;
    test.input.replace(item, std::array{v[0], v[1], std::abs(v[2])});
  }
  return test;
}

std::vector<Case> make_object_cases() {
  std::vector<Case> cases;
  for (const auto& [name, rows] : std::initializer_list<std::pair<const char*, const char*>>{
           {"empty", ""},
           {"one point", "3,4,0"},
           {"equal disks", "1,1,2;1,1,2;ellipse,1,1,2,2,17"},
           {"concentric and nested disks", "0,0,1;0,0,3;1,0,1;0,0,3"},
           {"disks that touch inside", "3,4,5;0,0,10;-5,0,5;0,5,5;10,0,0;6,8,0"},
           {"three on one tangent, the middle one first", "2,0,1;0,0,1;4,0,1;7,-1,2"},
           {"three on one slanted tangent", "4,3,5;0,0,5;8,6,5;-3,4,0"},
           {"points on a vertical line", "0,2,0;0,0,0;0,3,0;0,1,0"},
           {"a disk in a square that it touches", "0,0,1;polygon,-1,-1,1,-1,1,1,-1,1"},
           {"polygons that share vertices and edges",
            "polygon,0,0,2,0,2,2;polygon,0,0,2,2,0,2;polygon,2,0,4,0,2,2;polygon,0,0,2,0,2,2"},
           {"a polygon that is not convex, and flat ones",
            "polygon,0,0,4,0,1,1,0,4;polygon,3,3;polygon,5,0,6,0,7,0"},
           {"an edge in line with a bitangent", "polygon,0,1,2,1,1,-3;5,0,1;-3,0,1"},
           {"equal ellipses, named differently", "ellipse,0,0,1,2,90;ellipse,0,0,2,1,0;ellipse,0,0,2,1,180"},
           {"concentric ellipses", "ellipse,0,0,3,1,0;ellipse,0,0,3,1,90;ellipse,0,0,3,1,45;0,0,2.5"},
           {"an ellipse that touches two disks twice", "0,0,1;ellipse,0,0,2,1,0;ellipse,0,0,2,0.5,90;0,0,2"},
           {"the circle of curvature at a vertex", "ellipse,0,0,2,1,0;1.5,0,0.5;0,-3,4"},
           {"three ellipses on one tangent", "ellipse,1,2,2,1,30;ellipse,0,0,2,1,30;ellipse,2,4,2,1,30"},
           {"ellipses an ulp apart",
            "ellipse,1,1,2,1,30;ellipse,1.0000000000000002,1,2,1,30;"
            "ellipse,1,1,2.0000000000000004,1,30.000000000000004"},
           {"flat and thin ellipses", "ellipse,0,0,2,0,0;ellipse,0,0,0,3,0;ellipse,1,0,3,1e-9,40"},
           {"the ends of the range", "1.7e308,0,1.7e308;-1.7e308,1,1e308;ellipse,0,1e308,1.7e308,1e308,90"},
           {"pairs of ellipses whose tiny objects share walls",
            "ellipse,0,0,2,1,0;ellipse,3,1,1,2,0;ellipse,0,5,2,2.5,0;ellipse,3,7.5,1,5,0;ellipse,0,-5,2,1,0;"
            "ellipse,3,-4,1,2,0"},
           {"ellipses of very different sizes",
            "ellipse,0,0,1e12,1e11,20;ellipse,1e12,0,2e-6,1e-6,70;0,1e12,1e-3"},
           {"a disk that sticks out by an ulp", "0,0,1;0.5000000000000001,0,0.5;0,-0.49999999999999994,0.5"},
           {"subnormal", "0,0,5e-324;1e-323,0,5e-324;ellipse,0,2e-323,1e-323,5e-324,0"}}) {
    cases.push_back(typed_case(Problem::objects, name, rows));
  }
  const int times = object_stress();
  for (int seed = 0; seed < 90 * times; ++seed)
    cases.push_back(grid_shapes_case(seed, seed % 3 == 0, seed % 3 == 0 ? 6 : 9));
  for (Case& test : nasty_cases(Problem::objects, 48 * times, 12))
    cases.push_back(with_valid_radii(std::move(test)));
  for (Case& test : generated_cases(Problem::objects, {2, 7})) cases.push_back(std::move(test));
  return cases;
}

// Every arc must be drawn on the stage, under a tag that also lights a piece in the inset.
std::string objects_picture_fault(const Input& input, const Result& result, const Timeline& /*timeline*/,
                                  const Frame& frame) {
  const std::vector<Arc>& arcs = std::get<ObjectHull>(result).arcs;
  for (Index item = 0; item < input.size(); ++item) {
    const bool owner =
        std::any_of(arcs.begin(), arcs.end(), [&](const Arc& arc) { return arc.index == item; });
    if (owner == (frame[item].style == Role::discarded)) return text("object {} has the wrong role", item);
  }
  const auto is_linked_arc = [&](const Mark& mark) {
    const auto is_its_piece = [&](const Mark& other) {
      return other.pane == Pane::inset && other.form == Form::path && other.tag == mark.tag;
    };
    return mark.pane == Pane::stage && mark.style == Role::confirmed && mark.tag != no_index &&
           std::any_of(frame.begin(), frame.end(), is_its_piece);
  };
  const auto linked = static_cast<std::size_t>(std::count_if(frame.begin(), frame.end(), is_linked_arc));
  return linked == arcs.size() ? "" : text("{} of {} arcs are drawn and linked", linked, arcs.size());
}

const bool objects_registered =
    register_suite({Problem::objects,
                    make_object_cases,
                    [](const Input& input, const Options& /*options*/) -> Result {
                      return objects_oracle(objects_of(input));
                    },
                    {},
                    objects_picture_fault,
                    [](const Input& /*input*/, const Result& found, const Result& expected) {
                      return object_hull_fault(std::get<ObjectHull>(found), std::get<ObjectHull>(expected));
                    }});

}  // namespace
}  // namespace hullscope::testing
