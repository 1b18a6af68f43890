#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_3.h>

#include <memory>

#include "hull3d_peers.hpp"

namespace hullscope::bench {

SpatialPeer cgal_spatial_peer(std::span<const Point3> points) {
  using Converted = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;
  const auto input = std::make_shared<std::vector<Converted>>();
  for (const Point3& point : points) input->emplace_back(point.x, point.y, point.z);
  const auto mesh = std::make_shared<CGAL::Surface_mesh<Converted>>();
  const auto run = [=] {
    mesh->clear();
    CGAL::convex_hull_3(input->begin(), input->end(), *mesh);
  };
  const auto corners = [=] {
    std::vector<Point3> found;
    for (const Converted& point : mesh->points()) found.push_back({point.x(), point.y(), point.z()});
    return found;
  };
  return {run, corners};
}

}  // namespace hullscope::bench
