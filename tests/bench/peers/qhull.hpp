#pragma once

#include <libqhull_r/libqhull_r.h>

#include <cstdio>
#include <cstring>
#include <memory>
#include <span>
#include <vector>

namespace hullscope::bench {

/// Qhull with its default options, for Point2 or Point3.
template <class Peer, class Point>
Peer qhull_peer(std::span<const Point> points) {
  const auto hull = std::make_shared<std::vector<Point>>();
  const auto run = [=] {
    qhT state;
    qhT* qh = &state;
    qh_zero(qh, stderr);
    char command[] = "qhull";
    auto* coordinates = const_cast<double*>(&points[0].x);
    constexpr int dimension = sizeof(Point) / sizeof(double);
    std::vector<Point> found;
    if (qh_new_qhull(qh, dimension, static_cast<int>(points.size()), coordinates, False, command, nullptr,
                     stderr) == 0) {
      vertexT* vertex;
      FORALLvertices std::memcpy(&found.emplace_back(), vertex->point, sizeof(Point));
    }
    hull->swap(found);
    int blocks_left, bytes_left;
    qh_freeqhull(qh, !qh_ALL);
    qh_memfreeshort(qh, &blocks_left, &bytes_left);
  };
  return {run, [=] { return *hull; }};
}

}  // namespace hullscope::bench
