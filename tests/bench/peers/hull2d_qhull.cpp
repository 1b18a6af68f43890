#include "hull2d_peers.hpp"
#include "qhull.hpp"

namespace hullscope::bench {

PlanarPeer qhull_planar_peer(std::span<const Point2> points) { return qhull_peer<PlanarPeer>(points); }

}  // namespace hullscope::bench
