#include <algorithm>
#include <array>
#include <cmath>

#include "io/write/writers.hpp"

namespace hullscope::writing {
namespace {

using Facets = std::vector<std::vector<Index>>;

std::string vertex_text(const Input& input, Index item) {
  return numbers_text(input[item].values, " ") + (input.problem() == Problem::hull2d ? " 0" : "");
}

// The facets by positions in `result_items`. A planar hull is one facet.
Facets renumbered_facets(const Result& result) {
  if (const auto* hull = std::get_if<Hull2>(&result)) {
    if (hull->vertices.size() < 3) return {};
    Facets facets(1);
    for (Index i = 0; i < hull->vertices.size(); ++i) facets[0].push_back(i);
    return facets;
  }
  const auto& hull = std::get<Hull3>(result);
  Facets facets = hull.facets;
  for (std::vector<Index>& facet : facets) {
    for (Index& corner : facet)
      corner = std::lower_bound(hull.vertices.begin(), hull.vertices.end(), corner) - hull.vertices.begin();
  }
  return facets;
}

std::string corners_text(const std::vector<Index>& facet, Index first_number) {
  return joined(
      facet, [&](Index corner) { return text("{}", corner + first_number); }, " ");
}

using Vector = std::array<double, 3>;

// Zero stays zero, which tells an STL reader to use the order of the corners.
Vector normalised(Vector v) {
  const double largest = std::max({std::abs(v[0]), std::abs(v[1]), std::abs(v[2])});
  if (largest == 0) return {};
  for (double& part : v) part /= largest;
  const double length = std::sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
  return {v[0] / length + 0.0, v[1] / length + 0.0, v[2] / length + 0.0};
}

Vector unit_normal(const Input& input, const std::array<Index, 3>& triangle) {
  // Halves cannot overflow when they are subtracted.
  const auto edge = [&](Index to) {
    const std::span<const double> a = input[triangle[0]].values, b = input[to].values;
    return normalised({b[0] / 2 - a[0] / 2, b[1] / 2 - a[1] / 2, b[2] / 2 - a[2] / 2});
  };
  const Vector u = edge(triangle[1]), v = edge(triangle[2]);
  return normalised({u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]});
}

}  // namespace

std::string write_off(const Input& input, const Result& result) {
  const std::vector<Index> vertices = result_items(result);
  const Facets facets = renumbered_facets(result);
  std::string file = text("OFF\n{} {} 0\n", vertices.size(), facets.size());
  for (const Index vertex : vertices) file += vertex_text(input, vertex) + '\n';
  for (const std::vector<Index>& facet : facets)
    file += text("{} {}\n", facet.size(), corners_text(facet, 0));
  return file;
}

std::string write_obj(const Input& input, const Result& result) {
  const std::vector<Index> vertices = result_items(result);
  std::string file = "o hull\n";
  for (const Index vertex : vertices) file += text("v {}\n", vertex_text(input, vertex));
  for (const std::vector<Index>& facet : renumbered_facets(result))
    file += text("f {}\n", corners_text(facet, 1));
  return file + (vertices.size() == 1 ? "p 1\n" : vertices.size() == 2 ? "l 1 2\n" : "");
}

std::string write_stl(const Input& input, const Result& result) {
  std::string file = "solid hull\n";
  for (const std::vector<Index>& facet : std::get<Hull3>(result).facets) {
    for (std::size_t i = 2; i < facet.size(); ++i) {
      const std::array triangle{facet[0], facet[i - 1], facet[i]};
      file += text("facet normal {}\n  outer loop\n", numbers_text(unit_normal(input, triangle), " "));
      for (const Index corner : triangle) file += text("    vertex {}\n", vertex_text(input, corner));
      file += "  endloop\nendfacet\n";
    }
  }
  return file + "endsolid hull\n";
}

}  // namespace hullscope::writing
