#include <libqhull_r/libqhull_r.h>

#include <cstdio>
#include <memory>

#include "hull3d_peers.hpp"

namespace hullscope::bench {

SpatialPeer qhull_spatial_peer(std::span<const Point3> points) {
  const auto hull = std::make_shared<std::vector<Point3>>();
  const auto run = [=] {
    qhT state;
    qhT* qh = &state;
    qh_zero(qh, stderr);
    char command[] = "qhull";
    auto* coordinates = const_cast<double*>(&points[0].x);
    std::vector<Point3> found;
    if (qh_new_qhull(qh, 3, static_cast<int>(points.size()), coordinates, False, command, nullptr, stderr) ==
        0) {
      vertexT* vertex;
      FORALLvertices found.push_back({vertex->point[0], vertex->point[1], vertex->point[2]});
    }
    hull->swap(found);
    int blocks_left, bytes_left;
    qh_freeqhull(qh, !qh_ALL);
    qh_memfreeshort(qh, &blocks_left, &bytes_left);
  };
  return {run, [=] { return *hull; }};
}

}  // namespace hullscope::bench
